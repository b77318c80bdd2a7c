"""Grades, orders and trades as tables, and tables as files. Everything is made a page at a time."""
