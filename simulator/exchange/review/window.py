"""How long after a trade its review may be asked for, 6381(b)."""

USUAL_WINDOW_MINUTES = 15
LONGEST_WINDOW_MINUTES = 60
