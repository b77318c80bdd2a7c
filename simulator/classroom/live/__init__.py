"""A room while people are in it: its writer, its followers and its audience."""
