"""A course's pages: its instructors', and each student's own."""
