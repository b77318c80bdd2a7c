"""The sum behind a price limit, line by line, from the facts of its event."""

from decimal import Decimal
from fractions import Fraction
from functools import partial
from math import floor
from typing import NamedTuple

from simulator.exchange.events import Bounds, Explained, Reviewed, Verdict
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Limit
from simulator.wording import figures
from simulator.wording.speaking import gettext as _


class SumLine(NamedTuple):
    label: str
    figures: str


def judged_price(event: Explained) -> Decimal | None:
    """The price that met the limit: a trade's for Y, and otherwise the order's own."""
    if event.execution is not None:
        return event.execution
    if not isinstance(event, Verdict):
        return None
    return event.asked.trigger if event.cause is Cause.TRIGGER_OFF_TICK else event.asked.price


def arithmetic(event: Explained) -> list[SumLine]:
    if event.bands is None:
        return []
    if event.cause in (Cause.OFF_TICK, Cause.TRIGGER_OFF_TICK):
        return _between_ticks(judged_price(event), event.bands.tick)
    if event.cause in (Cause.COMMITTED_NOT_INSIDE, Cause.CROSS_NOT_INSIDE):
        prices = (
            (_("Best bid"), event.low),
            (_("Best ask"), event.high),
            (_("Order’s price"), judged_price(event)),
        )
        return [
            SumLine(name, figures.price(price, event.bands.tick))
            for name, price in prices
            if price is not None
        ]
    if event.low is None or event.high is None:
        return []
    sums = _from_the_book if event.limit is Limit.TOP_OF_BOOK else _from_the_control_price
    show = partial(figures.price, tick=event.bands.tick)
    allowed = _("%(low)s to %(high)s") % {"low": show(event.low), "high": show(event.high)}
    lines, exact = (
        ([], True) if event.reference is None else sums(event, event.reference, event.bands.tick)
    )
    label = _("Range") if exact else _("Range, brought inward to valid prices")
    x = event.bands.x
    if not exact and event.limit is Limit.Y and x and (event.low == x[0] or event.high == x[1]):
        label = _("Range, cut to the X limits")
    return [
        *lines,
        SumLine(label, allowed),
        *_shortfall(event, event.low, event.high, event.bands.tick),
    ]


def no_review_range(review: Reviewed) -> list[SumLine]:
    show = partial(figures.price, tick=review.tick)
    traded = SumLine(_("Trade’s price"), show(review.traded_at))
    if review.increment is None or review.low is None or review.high is None:
        return [traded]
    reference, half = show(review.reference), show(review.increment)
    return [
        SumLine(_("Reference price"), reference),
        SumLine(_("Lower limit"), f"{reference} − {half} = {show(review.low)}"),
        SumLine(_("Upper limit"), f"{reference} + {half} = {show(review.high)}"),
        traded,
    ]


def _from_the_control_price(
    event: Explained, control: Decimal, tick: Decimal
) -> tuple[list[SumLine], bool]:
    show = partial(figures.price, tick=tick)
    written = event.width or "0"
    points = Decimal(written.removesuffix("%"))
    is_variation = event.limit is Limit.VARIATION
    lines = [
        SumLine(
            _("Previous settlement price") if is_variation else _("Control price"), show(control)
        )
    ]
    least = None if is_variation or event.bands is None else event.bands.min_width
    if written.endswith("%"):
        points = EXACT.multiply(control.copy_abs(), points).scaleb(-2, EXACT)
        lines.append(
            SumLine(_("Width"), f"{figures.width(written)} × {show(control)} = {show(points)}")
        )
        if least is not None and points < least:
            points = least
            lines.append(SumLine(_("Minimum width"), show(least)))
    low, high = EXACT.subtract(control, points), EXACT.add(control, points)
    lines += [
        SumLine(_("Lower limit"), f"{show(control)} − {show(points)} = {show(low)}"),
        SumLine(_("Upper limit"), f"{show(control)} + {show(points)} = {show(high)}"),
    ]
    return lines, (low, high) == (event.low, event.high)


def _from_the_book(
    event: Explained, reference: Decimal, tick: Decimal
) -> tuple[list[SumLine], bool]:
    assert event.bands is not None
    show = partial(figures.price, tick=tick)
    judged = judged_price(event)
    below = judged is not None and event.low is not None and judged < event.low
    bound = event.low if below else event.high
    if event.cause is Cause.STOP_TOO_WIDE:
        name = _("Trigger price")
    elif reference == event.bands.bid:
        name = _("Best bid") if below else _("Best bid, as there is no ask")
    else:
        name = _("Best ask, as there is no bid") if below else _("Best ask")
    assert bound is not None
    ticks = event.ticks or 0
    points = EXACT.subtract(reference, bound).copy_abs()
    count = figures.ticks(ticks)
    uniform = points == EXACT.multiply(tick, ticks)
    sign, label = ("−", _("Lower limit")) if below else ("+", _("Upper limit"))
    return [
        SumLine(name, show(reference)),
        SumLine(_("Width"), f"{count} × {show(tick)} = {show(points)}" if uniform else count),
        SumLine(label, f"{show(reference)} {sign} {show(points)} = {show(bound)}"),
    ], True


def _shortfall(event: Explained, low: Decimal, high: Decimal, tick: Decimal) -> list[SumLine]:
    judged = judged_price(event)
    if judged is None or low <= judged <= high:
        return []
    gap = EXACT.subtract(judged, low if judged < low else high).copy_abs()
    facts = {"price": figures.price(judged, tick), "gap": figures.price(gap, tick)}
    text = (
        _("%(price)s, too low by %(gap)s") if judged < low else _("%(price)s, too high by %(gap)s")
    )
    return [
        SumLine(_("Order’s price") if event.execution is None else _("Trade’s price"), text % facts)
    ]


def neighbouring_prices(value: Decimal | None, tick: Decimal) -> Bounds | None:
    if value is None or not EXACT.remainder(value, tick):  # a whole tick can only be too low
        return None
    below = EXACT.multiply(tick, floor(Fraction(value) / Fraction(tick)))
    return below, EXACT.add(below, tick)


def _between_ticks(value: Decimal | None, tick: Decimal) -> list[SumLine]:
    if (neighbours := neighbouring_prices(value, tick)) is None:
        return []
    below, above = neighbours
    return [
        SumLine(_("Tick"), figures.number(tick)),
        SumLine(_("Tick below"), figures.price(below, tick)),
        SumLine(_("Tick above"), figures.price(above, tick)),
    ]
