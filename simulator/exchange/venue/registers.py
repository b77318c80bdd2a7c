"""The deals and the reviews that the exchange has in hand, each under its number."""

from simulator.exchange.archive.records import Deal, Review

# How long after a trade its review may be asked for, 6381(b).
USUAL_WINDOW_MINUTES = 15
LONGEST_WINDOW_MINUTES = 60


class DealRegister(dict[str, Deal]):
    """The deals with something left to do, by their number: D1, D2 and so on."""

    made = 0


class ReviewRegister(dict[str, Review]):
    """Every review, open or decided, by the number of its trade."""

    window_minutes = USUAL_WINDOW_MINUTES
