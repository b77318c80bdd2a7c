"""A room's past and its results, read from what it stored."""
