"""A lesson set through a link."""
