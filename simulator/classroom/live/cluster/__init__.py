"""A room that several processes serve."""
