"""A refusal in words: what the card and the command line both show."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from django.utils.translation import pgettext

from simulator.exchange.events import (
    Eliminated,
    Explained,
    Repriced,
    Reviewed,
    StateChanged,
    Verdict,
)
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Limit
from simulator.wording import figures, labels
from simulator.wording.arithmetic import SumLine, arithmetic, no_review_range
from simulator.wording.causes import CAUSES
from simulator.wording.counts import counts
from simulator.wording.requests import describe_request
from simulator.wording.speaking import gettext as _


@dataclass(frozen=True)
class Explanation:
    outcome: str
    headline: str
    asked: str
    reason: str
    arithmetic: list[SumLine]
    nearest: str  # a sentence, empty where no price is at fault
    rule: str


def explain(event: Explained | Reviewed) -> Explanation:
    if isinstance(event, Reviewed):
        return _explain_review(event)
    assert event.cause is not None
    assert event.rule is not None
    tick = event.bands.tick if event.bands else None
    words, facts = CAUSES[event.cause], _facts(event, tick)
    return Explanation(
        outcome=_outcome(event),
        headline=words.headline % facts,
        asked=_asked(event, facts, tick),
        reason=" ".join([words.reason % facts, *_asides(event)]),
        arithmetic=arithmetic(event) + counts(event),
        nearest=_nearest(event, tick),
        rule=event.rule,
    )


def _asides(event: Explained) -> Iterator[str]:
    if isinstance(event, Verdict) and event.cause in (Cause.OFF_TICK, Cause.TRIGGER_OFF_TICK):
        price = event.asked.price if event.cause is Cause.OFF_TICK else event.asked.trigger
        if price is None or price <= 0:
            yield _("Only a basis or a spread can be zero or negative.")
    if event.what_if:
        yield what_if()


def what_if() -> str:
    return _("This is a what-if: the Bourse sets no maximum variation on this product.")


def _explain_review(review: Reviewed) -> Explanation:
    facts = {"trade": review.trade, "price": figures.price(review.price, review.tick)}
    headline = {
        "stands": _("%(trade)s stands"),
        "adjusted": _("%(trade)s is adjusted to %(price)s"),
        "cancelled": _("%(trade)s is cancelled"),
    }[review.outcome]
    if review.rule == Rule.REVIEW_DISCRETION:
        reason = _("The Bourse used its discretion, and its decision is final.")
    elif review.outcome == "cancelled" and review.rule == Rule.INSIDE_NO_REVIEW_RANGE:
        reason = _("Both parties agreed in time to cancel it, so it is struck out.")
    else:
        reason = {
            "stands": _("Its price is inside the no-review range, so nothing changes."),
            "adjusted": _("Its price was outside the no-review range, so it moves to the edge."),
            "cancelled": _("The conditions for cancelling were met, so it is struck out."),
        }[review.outcome]
    traded = {"order": review.symbol, "price": figures.price(review.traded_at, review.tick)}
    return Explanation(
        outcome=_("Reviewed"),
        headline=headline % facts,
        asked=_("%(order)s at %(price)s") % traded,
        reason=reason,
        arithmetic=no_review_range(review),
        nearest="",
        rule=review.rule,
    )


def _outcome(event: Explained) -> str:
    match event:
        case Eliminated():
            return _("Eliminated")
        case Repriced():
            return _("Repriced")
        case StateChanged():
            return labels.label(labels.STATES, event.state)
    return _("Rejected")


def _asked(event: Explained, facts: dict[str, str], tick: Decimal | None) -> str:
    if isinstance(event, Verdict):
        return describe_request(event.asked, event.symbol, tick)
    if event.cause is Cause.CLOSE_OUT_OF_RANGE:
        return _("Close %(symbol)s by auction") % facts
    if event.execution is None or event.leg:
        return _("Hold trading in %(symbol)s") % facts
    return _("Open %(symbol)s by auction at %(execution)s") % facts


def _nearest(event: Explained, tick: Decimal | None) -> str:
    if event.cause in (Cause.MARKET_REMAINDER, Cause.AUCTION_REMAINDER):
        return ""
    if event.nearest is None:
        if (
            isinstance(event, Verdict)
            and not event.withheld
            and (event.limit or event.cause is Cause.OFF_TICK)
            and _is_for_the_book(event)
        ):
            return _("No price on this side would have passed every limit, as the book stood.")
        return ""
    if isinstance(event, StateChanged):
        sentence = _("The nearest auction price that would have opened is %(price)s.")
    elif event.cause is Cause.TRIGGER_OFF_TICK:
        sentence = _("The nearest valid trigger is %(price)s.")
    else:
        sentence = _("The nearest price that would have passed every check is %(price)s.")
    return sentence % {"price": figures.price(event.nearest, tick)}


def _is_for_the_book(event: Verdict) -> bool:
    """No nearest price is looked for on a deal, or through a strategy's legs."""
    return event.leg is None and event.asked.counterparty is None and event.asked.about is None


def _facts(event: Explained, tick: Decimal | None) -> dict[str, str]:
    prices = {"execution": event.execution, "tick": tick, "price": getattr(event, "price", None)}
    numbers = {
        "volume": event.volume,
        "maximum": event.maximum,
        "qty": getattr(event, "qty", None),
        "seconds": getattr(event, "retry_seconds", event.seconds),
        "minutes": event.seconds and event.seconds // 60,
        "minimum": event.minimum,
    }
    in_a_sentence = {
        Limit.X: pgettext("within a sentence", "X limits"),
        Limit.Y: pgettext("within a sentence", "Y limits"),
        Limit.CONFINED: pgettext("within a sentence", "confined range"),
        Limit.VARIATION: pgettext("within a sentence", "maximum variation"),
        None: pgettext("within a sentence", "valid prices"),
    }
    return {
        **{key: figures.price(value, tick) for key, value in prices.items() if value is not None},
        **{key: figures.number(value) for key, value in numbers.items() if value is not None},
        "symbol": event.symbol or "",
        "limit": in_a_sentence.get(event.limit, ""),
        "leg": event.leg or "",
        "moment": event.moment or "",
        "day": event.day.isoformat() if event.day else "",
        "state": labels.label(labels.STATES, event.state).lower(),
        "state_meaning": labels.label(labels.STATE_MEANINGS, event.state),
        "types": ", ".join(str(name).lower() for name in labels.ORDER_TYPES.values()),
        "durations": ", ".join(str(name).lower() for name in labels.DURATIONS.values()),
    }
