"""The coach: a lesson's opening, the control to use next, near misses and definitions."""
