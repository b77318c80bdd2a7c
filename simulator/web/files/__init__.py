"""Rosters in, and grades, orders and trades out."""
