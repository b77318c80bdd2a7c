"""An instructor's own page: their rooms, lessons and homework."""
