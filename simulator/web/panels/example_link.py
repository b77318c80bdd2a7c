"""From a refusal card to its provision's worked example, on the participant's own numbers.

The link is built from the event alone, which its owner has already seen. It cannot show hidden
quantity, stops or names, because the event holds none.
"""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import urlencode

from django.utils.translation import get_language

from rulebook.lookup import provision_url
from simulator.exchange.events import Bands, Explained, Repriced, Reviewed, Verdict
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Action, Side
from simulator.scenarios.examples import Example, examples

_ABOUT_A_PRICE = {
    *(Cause.OFF_TICK, Cause.TOO_LARGE, Cause.OUTSIDE_X, Cause.OUTSIDE_TOP_OF_BOOK),
    *(Cause.STOP_TOO_WIDE, Cause.TRADE_OUT_OF_RANGE, Cause.REMAINDER_AT_BOUND),
}
_NEEDS_THE_WHOLE_BOOK = {
    *(Cause.AUCTION_REMAINDER, Cause.ORDER_STRANDED_OUTSIDE_X, Cause.RESERVED_BY_SUPERVISOR),
    Cause.CLOSE_OUT_OF_RANGE,
}

Values = dict[str, object]


class ExampleLink(NamedTuple):
    url: str
    has_own_numbers: bool


def example_url(example: Example, values: Mapping[str, str], **more: str) -> str:
    """The provision's page, with the values that differ from the starting ones."""
    changed = {name: value for name, value in values.items() if example.values[name] != value}
    page, _, anchor = provision_url(example.citation, get_language() or "en").partition("#")
    return f"{page}?{urlencode({'try': example.citation, **more, **changed})}#{anchor}"


def example_link(event: Explained | Reviewed) -> ExampleLink | None:
    example = examples().get(event.rule or "")
    if example is None:
        return None
    values = {} if isinstance(event, Reviewed) else own_values(event, example)
    return ExampleLink(example_url(example, values), bool(values))


def own_values(event: Explained, example: Example) -> dict[str, str]:
    """Empty if one order against a small book cannot stand for what happened."""
    if example.family != "one-order" or event.bands is None or event.cause in _NEEDS_THE_WHOLE_BOOK:
        return {}
    values: Values = dict.fromkeys(example.values) | _market(event, event.bands)
    if not isinstance(event, Verdict):
        price = event.execution
        values |= {"state": "pre_open", "bid": price, "ask": price, "then": "continuous"}
        values |= {"wait": example.values["wait"]}
    elif event.asked.action is Action.ORDER or event.cause in _ABOUT_A_PRICE:
        values |= _request(event) | _what_it_met(event, event.bands)
    else:
        return {}
    return {name: "" if value is None else str(value) for name, value in values.items()}


def _market(event: Explained, bands: Bands) -> Values:
    return {
        **{"tick": bands.tick, "control": bands.control, "x": bands.x_width, "y": bands.y_width},
        **{"bid": bands.bid, "ask": bands.ask, "bid_qty": 10, "ask_qty": 10},
        "top_of_book": bands.ticks,
        "sides": "both" if bands.both_sides else "aggressive",
        "state": event.state,
        "max_qty": event.maximum,
        "date": event.day,
    }


def _request(event: Verdict) -> Values:
    asked = event.asked
    if asked.action is Action.QUOTE:
        side = "quote_bid" if asked.side == Side.BUY else "quote_ask"
        return {"market_maker": "yes", side: asked.price, f"{side}_qty": asked.qty}
    names = ("side", "qty", "price", "type", "trigger", "display", "duration", "until", "account")
    return {name: getattr(asked, name) for name in names}


def _what_it_met(event: Verdict, bands: Bands) -> Values:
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
