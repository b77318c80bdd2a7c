"""The passing of a day: states, halts, sessions, underlyings, control prices and reports."""
