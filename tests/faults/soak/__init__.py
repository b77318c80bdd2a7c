"""Killing a server again and again in the middle of a course, and checking that nothing is lost."""
