"""The passing of a day: states, halts, sessions, underlyings and option control prices."""
