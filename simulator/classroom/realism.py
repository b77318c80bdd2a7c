"""Realistic mode. The Bourse does not publish the top-of-book band, so participants never get it.

They learn of it as a trader would: from a refusal under that very limit.
"""

from msgspec.structs import replace

from simulator.exchange.events import Bands, Event, Explained, LimitsReport
from simulator.exchange.terms import Limit


def published_bands(bands: Bands) -> Bands:
    return replace(bands, top_of_book=None, ticks=None)


def published(event: Event) -> Event:
    if isinstance(event, LimitsReport):
        return replace(event, top_of_book=None)
    if not isinstance(event, Explained) or event.bands is None or event.limit is Limit.TOP_OF_BOOK:
        return event
    # The nearest price that passes every check can be the band's own edge.
    nearest = None if event.nearest in (event.bands.top_of_book or ()) else event.nearest
    return replace(event, bands=published_bands(event.bands), nearest=nearest, withheld=True)
