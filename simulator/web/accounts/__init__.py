"""Instructors' accounts: signing in, colleagues and passwords."""
