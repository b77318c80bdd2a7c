"""Realistic mode, which withholds the top-of-book band, as the Bourse does not publish it.

They learn of it as a trader would: from a refusal under that very limit.
"""

from msgspec.structs import replace

from simulator.exchange.events import Bands, Event, Explained, LimitsReport, Verdict
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Limit


def published_bands(bands: Bands) -> Bands:
    return replace(bands, top_of_book=None, ticks=None)


def published(event: Event) -> Event:
    if isinstance(event, LimitsReport):
        return replace(event, top_of_book=None)
    if not isinstance(event, Explained) or event.bands is None or event.limit is Limit.TOP_OF_BOOK:
        return event
    nearest = None if _nearest_may_be_the_edge(event, event.bands) else event.nearest
    return replace(event, bands=published_bands(event.bands), nearest=nearest, withheld=True)


def _nearest_may_be_the_edge(event: Explained, bands: Bands) -> bool:
    """The nearest price that passes every check can be the band's own edge."""
    if event.nearest is None or bands.top_of_book is None or event.cause is Cause.TRIGGER_OFF_TICK:
        return False
    if not isinstance(event, Verdict) or event.asked.trigger is None or event.asked.price is None:
        return event.nearest in bands.top_of_book
    # A stop has a band of its own, around its trigger, which the event does not hold. So its
    # nearest price is kept only where the tick or a published limit accounts for it.
    edges = (*(bands.x or ()), *(bands.confined or ()), *(bands.variation or ()))
    return event.nearest not in edges and abs(event.nearest - event.asked.price) >= bands.tick
