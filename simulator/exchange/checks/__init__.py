"""The checks that an order meets. `table` lists them in order, and each has its module."""
