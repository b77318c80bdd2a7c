"""A lesson while it is being written: changed value by value, and judged by the loader alone."""
