"""Rooms, seats, the journal and the live room."""
