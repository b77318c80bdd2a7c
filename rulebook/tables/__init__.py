"""The tables of circular 054-18, the products that they name, and the due dates of 6654."""
