"""Getting a room's news to the screens and programs that are connected to it."""
