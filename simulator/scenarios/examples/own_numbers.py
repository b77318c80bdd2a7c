"""From an event's facts to the values on which its provision's example might give it again."""

from collections.abc import Callable, Iterator

from simulator.exchange.events import Bands, Explained, Repriced, Reviewed, Verdict
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Action, Limit, Side
from simulator.scenarios.examples import Example, Values

_ABOUT_A_PRICE = {
    *(Cause.OFF_TICK, Cause.TOO_LARGE, Cause.OUTSIDE_X, Cause.OUTSIDE_TOP_OF_BOOK),
    *(Cause.STOP_TOO_WIDE, Cause.TRADE_OUT_OF_RANGE, Cause.REMAINDER_AT_BOUND, Cause.OUTSIDE_FENCE),
}
_BOOK_ACTIONS = (Action.MODIFY, Action.QUOTE, Action.TRIGGER)
_OPTION_TERMS = ("right", "style", "strike", "spot", "years", "volatility")

Facts = dict[str, object]


def guesses(event: Explained | Reviewed, example: Example) -> Iterator[Values]:
    """The likeliest first. None is sure to give the same outcome."""
    guess = _BY_FAMILY.get(example.family)
    for facts in guess(event, example) if guess else ():
        yield {name: "" if value is None else str(value) for name, value in facts.items()}


def _one_order(event: Explained | Reviewed, example: Example) -> Iterator[Facts]:
    if isinstance(event, Reviewed) or event.bands is None or event.leg:
        return
    facts: Facts = dict.fromkeys(example.values) | _market(event, event.bands)
    if not isinstance(event, Verdict):
        price = event.execution
        opening = {"state": "pre_open", "bid": price, "ask": price, "then": "continuous"}
        yield facts | opening | {"wait": example.values["wait"]}
    elif event.asked.action is Action.ORDER or (
        event.asked.action in _BOOK_ACTIONS and event.cause in _ABOUT_A_PRICE
    ):
        yield facts | _request(event) | _what_it_met(event, event.bands)


def _one_option(event: Explained | Reviewed, example: Example) -> Iterator[Facts]:
    """The control price is given, so the model's inputs play no part."""
    for facts in _one_order(event, example):
        facts |= {name: example.values[name] for name in _OPTION_TERMS}
        yield facts
        yield facts | {"tick": None}  # an equity option's two ticks


def _market(event: Explained, bands: Bands) -> Facts:
    low, high = bands.confined or (None, None)
    facts: Facts = {
        **{"tick": bands.tick, "control": bands.control, "x": bands.x_width, "y": bands.y_width},
        **{"bid": bands.bid, "ask": bands.ask, "bid_qty": 10, "ask_qty": 10},
        **{"low": low, "high": high, "min_width": bands.min_width, "top_of_book": bands.ticks},
        "sides": "both" if bands.both_sides else "aggressive",
        "state": event.state,
        "max_qty": event.maximum if event.cause is Cause.TOO_LARGE else None,
        "date": event.day,
    }
    if event.limit is Limit.VARIATION:
        facts |= {"max_variation": event.width, "previous_settlement": event.reference}
    return facts


def _request(event: Verdict) -> Facts:
    asked = event.asked
    if asked.action is Action.QUOTE:
        side = "quote_bid" if asked.side == Side.BUY else "quote_ask"
        return {"market_maker": "yes", side: asked.price, f"{side}_qty": asked.qty}
    names = ("side", "qty", "price", "type", "trigger", "display", "duration", "until", "account")
    return {name: getattr(asked, name) for name in names}


def _what_it_met(event: Verdict, bands: Bands) -> Facts:
    """Where it traded first, or would have gone deep, the best prices no longer tell the story."""
    own, opposite = ("bid", "ask") if event.asked.side == Side.BUY else ("ask", "bid")
    if isinstance(event, Repriced):
        return {
            own: None,
            opposite: event.last_fill,
            f"{opposite}_qty": event.volume,
            "top_of_book": None,
        }
    if event.execution not in (None, getattr(bands, opposite)):
        return {own: None, opposite: event.execution, "top_of_book": None}
    return {}


def _holdings(event: Explained | Reviewed, example: Example) -> Iterator[Facts]:
    if isinstance(event, Verdict) and event.bands and event.position is not None:
        asked = event.asked
        yield {
            **{
                "side": asked.side,
                "qty": asked.qty,
                "price": asked.price,
                "tick": event.bands.tick,
            },
            **{"long": max(event.position, 0) or None, "short": max(-event.position, 0) or None},
            **{"working": event.working or None, "position_limit": event.maximum},
        }


def _basis_cross(event: Explained | Reviewed, example: Example) -> Iterator[Facts]:
    if isinstance(event, Verdict) and event.percentage is not None:
        asked = event.asked
        failed = "coverage" if event.cause is Cause.BASKET_TOO_NARROW else "correlation"
        yield {
            **{"qty": asked.qty, "cash_price": asked.price, "basis": asked.basis},
            **{"coverage": "100%", "correlation": "100%", failed: f"{event.percentage}%"},
        }


def _reviews(event: Explained | Reviewed, example: Example) -> Iterator[Facts]:
    if isinstance(event, Reviewed):
        yield {
            **{"product": None, "tick": event.tick, "increment": event.increment},
            **{"traded_at": event.traded_at, "reference": event.reference},
        }
    elif event.seconds and event.elapsed:
        yield {"wait": event.elapsed, "window": event.seconds // 60}


_BY_FAMILY: dict[str, Callable[[Explained | Reviewed, Example], Iterator[Facts]]] = {
    "one-order": _one_order,
    "one-option": _one_option,
    "holdings": _holdings,
    "basis-cross": _basis_cross,
    "reviews": _reviews,
}
