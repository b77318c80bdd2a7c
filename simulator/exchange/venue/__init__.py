"""The state of the whole exchange, by subject."""
