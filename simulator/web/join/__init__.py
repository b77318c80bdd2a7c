"""Joining a room with its code."""
