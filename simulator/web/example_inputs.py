"""The form of a worked example: a label for each value, and its choices if it has some."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from simulator.wording import labels

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_NONE = {"": _("None")}
_YES_OR_NO = {"yes": _("Yes"), "no": _("No")}

LABELS: labels.Labels = {
    "side": _("Side"),
    "qty": _("Quantity"),
    "price": _("Price"),
    "type": _("Type"),
    "trigger": _("Trigger price"),
    "second_trigger": _("Second trigger price"),
    "display": _("Shown quantity"),
    "duration": _("Duration"),
    "until": _("End date"),
    "account": _("Account"),
    "bid": _("Best bid"),
    "bid_qty": _("Bid quantity"),
    "ask": _("Best ask"),
    "ask_qty": _("Ask quantity"),
    "next_ask": _("Next ask"),
    "tick": _("Tick"),
    "control": _("Control price"),
    "new_control": _("New control price"),
    "x": _("Width of X"),
    "y": _("Width of Y"),
    "top_of_book": _("Top of book, in ticks"),
    "sides": _("Reading of the top of book"),
    "max_qty": _("Maximum size"),
    "state": _("State"),
    "lift": _("Lifted limits"),
    "market_maker": _("Market maker"),
    "quote_bid": _("Quoted bid"),
    "quote_ask": _("Quoted ask"),
    "quote_bid_qty": _("Quoted bid quantity"),
    "quote_ask_qty": _("Quoted ask quantity"),
    "then": _("Next state"),
    "wait": _("Wait, in seconds"),
    "date": _("Date"),
    "new_qty": _("New quantity"),
    "resent_qty": _("Quantity sent again"),
    "last_trade": _("Last trade"),
    "settlement": _("Settlement price"),
}

# Some choices are there to be refused.
CHOICES: dict[str, labels.Labels] = {
    "side": {**labels.SIDES, **_NONE},
    "type": {**labels.ORDER_TYPES, "fill_or_kill": _("Fill or kill")},
    "duration": {**labels.DURATIONS, "session": _("For the session")},
    "account": {**labels.ACCOUNTS, "unmarked": _("Unmarked")},
    "sides": {"aggressive": _("Aggressive side only"), "both": _("Literal: both sides")},
    "state": labels.STATES,
    "then": {**_NONE, **labels.STATES},
    "lift": {**_NONE, "y": _("Y limits"), "top_of_book": _("Top of book")},
    "market_maker": _YES_OR_NO,
}


class Input(NamedTuple):
    name: str
    label: "StrOrPromise"
    value: str
    choices: Mapping[str, "StrOrPromise"] | None


def input_for(name: str, value: str) -> Input:
    choices = CHOICES.get(name)
    if choices is not None and value not in choices:
        choices = {value: value or "–", **choices}
    if get_language() == "fr" and _is_decimal(value):
        value = value.replace(".", ",")
    return Input(name, LABELS[name], value, choices)


def from_input(typed: str, starting: str) -> str:
    """A starting value that has only been through a French form is still the starting value."""
    return starting if typed.strip().replace(",", ".") == starting else typed.strip()


def _is_decimal(value: str) -> bool:
    return re.fullmatch(r"-?\d+\.\d+%?", value) is not None
