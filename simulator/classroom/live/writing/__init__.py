"""A command's way into a room: the throttle, admission, the writer and the journal."""
