"""Searching the rulebook."""
