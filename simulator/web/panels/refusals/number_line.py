"""The geometry of a card's number line. Positions are whole units of its SVG's view box."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from simulator.exchange.events import Bands, Bounds, Explained, Reviewed
from simulator.exchange.rules import Cause
from simulator.exchange.terms import ARTICLE_LIMITS, Limit
from simulator.wording import figures
from simulator.wording.arithmetic import judged_price, neighbouring_prices
from simulator.wording.labels import SHORT_LIMITS

WIDTH = 340
_TOP, _LANE, _AXIS = 26, 13, 80
_BAND_START, _BAND_END = 100, 240  # where the limit in question is always drawn
_NEAR_EDGE, _OFF_SCALE = 52, 26  # from either end
_CLEARANCE = 12  # a miss by one tick must still look like a miss
_LABEL_MARGIN = 44
_ROOM_FOR_A_NAME = 24


@dataclass(frozen=True)
class NumberLineMark:
    x: int
    text: str

    @property
    def label_x(self) -> int:
        return min(max(self.x, _LABEL_MARGIN), WIDTH - _LABEL_MARGIN)


@dataclass(frozen=True)
class Stripe:
    limit: str
    name: str
    x: int
    width: int
    y: int
    height: int
    outline: str  # an SVG path, open on a side where the band goes on

    @property
    def name_x(self) -> int:
        return self.x + self.width // 2


@dataclass(frozen=True)
class NumberLine:
    stripes: list[Stripe]
    low: NumberLineMark
    high: NumberLineMark
    judged: NumberLineMark
    is_miss: bool
    nearest: NumberLineMark | None
    axis_break: int | None  # where the scale stops, if the judged price is far away
    shades_range: bool  # it is allowed, and is none of the price limits

    @property
    def range_width(self) -> int:
        return self.high.x - self.low.x


def number_line(event: Explained | Reviewed) -> NumberLine | None:
    """None when no price is at stake."""
    if isinstance(event, Reviewed):
        return _of_review(event)
    bands, judged = event.bands, judged_price(event)
    if bands is None:
        return None
    if event.cause in (Cause.MARKET_REMAINDER, Cause.AUCTION_REMAINDER):
        return draw(bands, bands.y or bands.x, event.nearest, None, is_miss=False)
    if event.cause in (Cause.OFF_TICK, Cause.TRIGGER_OFF_TICK):
        plain = Bands(control=bands.control, tick=bands.tick)
        return draw(plain, neighbouring_prices(judged, bands.tick), judged, event.nearest)
    if event.low is None or event.high is None:
        return None
    bounds = (event.low, event.high)
    is_miss = event.cause is not Cause.ORDER_STRANDED_OUTSIDE_X  # there, the price is in range
    return draw(
        bands,
        bounds,
        judged,
        event.nearest,
        is_miss=is_miss,
        cited=event.limit,
        shades_range=event.limit is None,
    )


def _of_review(review: Reviewed) -> NumberLine | None:
    if review.low is None or review.high is None:
        return None
    plain, bounds = Bands(control=review.reference, tick=review.tick), (review.low, review.high)
    adjusted = review.price if review.outcome == "adjusted" else None
    return draw(
        plain,
        bounds,
        review.traded_at,
        adjusted,
        shades_range=True,
        is_miss=not review.low <= review.traded_at <= review.high,
    )


def draw(
    bands: Bands,
    bounds: Bounds | None,
    judged: Decimal | None,
    nearest: Decimal | None,
    *,
    is_miss: bool = True,
    cited: Limit | None = None,
    shades_range: bool = False,
) -> NumberLine | None:
    if bounds is None or judged is None:
        return None
    low, high = bounds
    span = max(Fraction(high) - Fraction(low), Fraction(bands.tick))

    def place(price: Decimal) -> int:
        return _BAND_START + round(
            (Fraction(price) - Fraction(low)) / span * (_BAND_END - _BAND_START)
        )

    def mark(price: Decimal, x: int) -> NumberLineMark:
        return NumberLineMark(x, figures.price(price, bands.tick))

    x, axis_break = place(judged), None
    if not _NEAR_EDGE <= x <= WIDTH - _NEAR_EDGE:
        x, axis_break = (
            (_OFF_SCALE, _NEAR_EDGE) if judged < low else (WIDTH - _OFF_SCALE, WIDTH - _NEAR_EDGE)
        )
    elif not low <= judged <= high:
        x = min(x, _BAND_START - _CLEARANCE) if judged < low else max(x, place(high) + _CLEARANCE)
    # Up to the break only: past it, a price would seem to be inside a band that it is not in.
    left, right = (axis_break, WIDTH) if axis_break == _NEAR_EDGE else (0, axis_break or WIDTH)
    drawn = {
        limit: bounds if limit is cited else getattr(bands, limit)
        for limit in Limit
        if limit in ARTICLE_LIMITS or limit is cited
    }
    spans = [(limit, place(band[0]), place(band[1])) for limit, band in drawn.items() if band]
    # A band that does hold that price runs on past the break.
    holding = {limit for limit, band in drawn.items() if band and band[0] <= judged <= band[1]}
    visible = [span for span in spans if span[1] <= right and span[2] >= left]
    stripes = [
        _stripe(lane, *span, *((0, WIDTH) if span[0] in holding else (left, right)))
        for lane, span in enumerate(visible)
    ]
    if nearest is not None and not left <= place(nearest) <= right:
        nearest = None
    return NumberLine(
        stripes=stripes,
        low=mark(low, _BAND_START),
        high=mark(high, max(place(high), _BAND_START)),
        judged=mark(judged, x),
        is_miss=is_miss,
        nearest=None if nearest is None else mark(nearest, place(nearest)),
        axis_break=axis_break,
        shades_range=shades_range,
    )


def _stripe(lane: int, limit: Limit, start: int, end: int, left: int, right: int) -> Stripe:
    x, width = max(start, left), max(min(end, right) - max(start, left), 2)
    top = _TOP + _LANE * lane
    outline = f"M{x} {_AXIS}V{top}" if start >= left else f"M{x} {top}"
    outline += f"h{width}" + (f"V{_AXIS}" if end <= right else "")
    name = str(SHORT_LIMITS[limit]) if width >= _ROOM_FOR_A_NAME else ""
    return Stripe(limit, name, x, width, top, _AXIS - top, outline)
