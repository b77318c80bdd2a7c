"""A database backend: Django's own for PostgreSQL, with one change."""
