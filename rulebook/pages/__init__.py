"""Laying out an article's page, with its links."""
