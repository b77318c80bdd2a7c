"""Playing a scenario: in a room, or from end to end within a stated amount of work."""
