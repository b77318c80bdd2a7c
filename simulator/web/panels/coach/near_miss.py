"""Why a participant's last attempt did not count, worked out from the task's own pattern."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from simulator.exchange import events
from simulator.exchange.terms import Action, OrderType, Side, State
from simulator.scenarios.coursework.gradebook import Sheet, TaskAttempt
from simulator.scenarios.definition.lesson import Task, Tool
from simulator.scenarios.definition.patterns import Pattern, Sighting, Wanted
from simulator.web.panels.coach.conditions import (
    Advice,
    advice_on,
    needs_continuous_trading,
    to_be_refused,
    to_price_a_stop,
    to_trade_at_once,
    wants_a_quote,
)
from simulator.web.panels.coach.pointers import tool_for
from simulator.wording import figures
from simulator.wording.explanation import explain
from simulator.wording.narration import pair
from simulator.wording.requests import describe_order

# The most telling first: an order that is accepted and then eliminated was eliminated.
_TOLD = (
    *(events.Verdict, events.Reviewed, events.Trade, events.Triggered),
    *(events.Accepted, events.Modified, events.Cancelled, events.Expired),
)
_CONDITIONS_TOLD = 2
_TIMES_TOO_LARGE = 20


class NearMiss(NamedTuple):
    tone: str  # "waiting" if nothing is wrong, and the market has yet to answer
    did: str
    needed: str
    change: str


def near_miss(task: Task, sheet: Sheet, shown_after: int | None = None) -> NearMiss | None:
    """`shown_after` is the number of the last attempt before the task came on screen.

    An order sent since then, that should have been refused, is still a miss once it has traded.
    """
    miss, progress = _judged(task, sheet, sheet.attempt), sheet.tasks[task.id]
    if miss or shown_after is None or progress.done_ms is not None:
        return miss
    is_a_try = sheet.own_attempt.number > shown_after and task.stages[progress.stage].wants_refusal
    return _judged(task, sheet, sheet.own_attempt) if is_a_try else None


def _judged(task: Task, sheet: Sheet, attempt: TaskAttempt) -> NearMiss | None:
    progress = sheet.tasks[task.id]
    seen = [one for kind in _TOLD for one in attempt.seen if isinstance(one.event, kind)]
    seen += filter(_is_declined, attempt.seen)
    if progress.done_ms is not None or not seen:
        return None
    if progress.slips and not (progress.stage or progress.amount):
        slips = (one for one in seen if any(pattern.worth(one) for pattern in task.without))
        if slip := next(slips, None):
            again = _("Do it again from its first step. It now earns half its points.")
            return NearMiss("missed", _did(slip), _("That starts this task over."), again)
    has_finished_another = any(sheet.tasks[one].done_ms is not None for one in attempt.advanced)
    if task.id in attempt.advanced or has_finished_another:
        return None
    pattern = task.stages[progress.stage]
    if _is_declined(seen[0]):
        change = _("Propose it again, at a price near the best bid and ask.")
        needed = _("A partner agrees only to a fair price.")
        return NearMiss("missed", _("The other party declined your deal."), needed, change)
    if own := next(filter(_is_with_oneself, seen), None):
        change = _unmet(pattern, own, _of_the_order(pattern)).change
        return NearMiss(
            "missed",
            _("You traded with your own order."),
            _("A trade with yourself never counts."),
            change or _("Cancel your order on the other side first, under Orders."),
        )
    if _is_quoting_as_asked(pattern, seen[0]):
        needed = _("Traders come to both sides of a quote, in their own time.")
        again = _("Stay near the middle, and quote again when a side is used up.")
        return NearMiss("waiting", _did(seen[0]), needed, again)
    if _is_left_over(task, pattern, seen[0]):
        return None
    if alike := [one for one in seen if type(one.event) in pattern.kinds]:
        closest = min(alike, key=lambda one: len(pattern.unmet(one)))
        advice = _unmet(pattern, closest, pattern.wanted)
        return NearMiss("missed", _did(closest), *advice) if advice.needed else None
    return _of_another_kind(task, pattern, seen[0])


def _of_another_kind(task: Task, pattern: Pattern, seen: Sighting) -> NearMiss | None:
    event, did, wants_refusal = seen.event, _did(seen), pattern.wants_refusal
    if isinstance(event, events.Verdict) and not wants_refusal:
        return NearMiss("missed", did, *_after_a_refusal(pattern, seen))
    if _needs_one_waiting(task, pattern):
        return _about_a_working_order(pattern, seen)
    if not {events.Trade, events.Accepted} & {*pattern.kinds} and not wants_refusal:
        return None  # it waits on a report, a review or the close, and not on an order
    if isinstance(event, events.Cancelled | events.Reviewed):
        return None
    if tool_for(task, pattern) is Tool.DEAL and seen.order.get("type") in OrderType:
        needed = _("This task needs a trade arranged with someone.")
        return NearMiss("missed", did, needed, _("Use the Deal tab."))
    keys = _of_the_order(pattern) + ["during"] * (events.Trade not in pattern.kinds)
    if _wants_a_committed_order(pattern) and seen.order.get("type") != OrderType.COMMITTED:
        keys.append("arranged")
    if (advice := _unmet(pattern, seen, keys)).needed:
        return NearMiss("missed", did, *advice)
    if wants_refusal:
        return NearMiss("missed", did, *_to_get_it_refused(pattern, seen))
    return _not_yet_traded(pattern, seen) if events.Trade in pattern.kinds else None


def _to_get_it_refused(pattern: Pattern, seen: Sighting) -> Advice:
    if needs_continuous_trading(pattern) and State.CONTINUOUS not in seen.during:
        return advice_on("during", Wanted((State.CONTINUOUS.value,)), None, seen)
    return Advice(_refusal_wanted(pattern), to_be_refused(pattern))


def _after_a_refusal(pattern: Pattern, seen: Sighting) -> Advice:
    if "order.suggested" in pattern.wanted and "order.suggested" not in pattern.unmet(seen):
        needed = _("The market moved after that price was worked out.")
        return Advice(needed, _("Press “Put it in the ticket” on the new card, and send at once."))
    if {events.Reviewed, events.ReviewChanged} & {*pattern.kinds}:
        needed = _("This task needs a review that the Bourse takes up.")
        return Advice(needed, _("Read the reason on its card. You may need a new trade."))
    if (control := _of_another_scale(seen)) is not None:
        needed = _("Prices in this book are near %(price)s.") % {"price": figures.number(control)}
        return Advice(needed, _("Pick a price on the ladder."))
    change = _("Read the reason on its card, put that right, and send it again.")
    return Advice(_("This task needs the market to accept it."), change)


def _of_another_scale(seen: Sighting) -> Decimal | None:
    """The control price, if the order's is many times X's bound, as a future's is to a basis."""
    price, bands = seen.order.get("price"), getattr(seen.event, "bands", None)
    if price is None or bands is None or bands.x is None:
        return None
    return Decimal(bands.control) if price > _TIMES_TOO_LARGE * max(map(abs, bands.x)) else None


def _not_yet_traded(pattern: Pattern, seen: Sighting) -> NearMiss:
    did, kind = _did(seen), seen.order.get("type")
    if isinstance(seen.event, events.Triggered):
        needed = _("No one was left within its limit, so it waits in the book.")
        return NearMiss("missed", did, needed, to_price_a_stop(seen.side))
    if isinstance(seen.event, events.Expired):
        again = _("Send it again.")
        if pattern.wanted.get("role", Wanted()).only == "auction":
            again = _("Send it again, at a price that reaches the theoretical price.")
        return NearMiss("missed", did, _("It had not traded."), again)
    if isinstance(seen.event, events.Accepted) and _is_short_of_its_trigger(seen):
        needed = _("When it wakes, the market will already be past that price.")
        return NearMiss("missed", did, needed, to_price_a_stop(seen.side))
    if _should_have_traded(pattern, seen):
        needed = _("It waits in the book, and this task needs a trade. Prices may have moved.")
        return NearMiss("missed", did, needed, to_trade_at_once(seen.side))
    if kind == OrderType.STOP_LIMIT:
        change = _("Wait for a trade to reach its trigger.")
    elif kind == OrderType.COMMITTED:
        change = _(
            "If its price is not strictly between the best bid and ask, change it under Orders."
        )
    elif kind == OrderType.LIMIT and State.CONTINUOUS not in seen.during:
        change = _("Its price must reach the theoretical price. If not, change it under Orders.")
    elif kind == OrderType.LIMIT:
        change = _(
            "Better prices are served first. If yours is not the best, change it under Orders."
        )
    else:
        change = _("If the market moves away from it, change it under Orders.")
    return NearMiss("waiting", did, _("It counts once it trades."), change)


def _is_short_of_its_trigger(seen: Sighting) -> bool:
    price, trigger = seen.order.get("price"), seen.order.get("trigger")
    if price is None or trigger is None:
        return False
    return bool(price < trigger if seen.side == Side.BUY else price > trigger)


def _is_left_over(task: Task, pattern: Pattern, seen: Sighting) -> bool:
    """The market acted on an earlier order, which was no try at this task."""
    if seen.role != "maker" and not isinstance(seen.event, events.Triggered | events.Expired):
        return False
    if _needs_one_waiting(task, pattern):
        return False
    if events.Trade not in pattern.kinds:
        return True
    if "arranged" in pattern.wanted and seen.order.get("type") != OrderType.COMMITTED:
        return True
    return bool({*pattern.unmet(seen)} & {*_of_the_order(pattern)})


def _wants_a_committed_order(pattern: Pattern) -> bool:
    return pattern.wanted.get("arranged", Wanted()).only == OrderType.COMMITTED


def _needs_one_waiting(task: Task, pattern: Pattern) -> bool:
    return task.uses is Tool.ORDERS or {events.Modified, events.Cancelled} >= {*pattern.kinds}


def _is_quoting_as_asked(pattern: Pattern, seen: Sighting) -> bool:
    """A quote has both sides, so the side that a task names is only a matter of time."""
    if not (wants_a_quote(pattern) and events.Trade in pattern.kinds):
        return False
    is_passive = isinstance(seen.event, events.Accepted) or seen.role == "maker"
    return is_passive and not {*pattern.unmet(seen)} & {*_of_the_order(pattern)} - {"side"}


def _about_a_working_order(pattern: Pattern, seen: Sighting) -> NearMiss | None:
    if isinstance(seen.event, events.Accepted):
        return None  # placing one is the first step
    if isinstance(seen.event, events.Trade):
        return NearMiss(
            "missed",
            _did(seen),
            _("It traded, and this task needs an order that is still waiting."),
            _("Buy well below the best bid, or sell well above the best ask."),
        )
    if (advice := _unmet(pattern, seen, ["during"])).needed:
        return NearMiss("missed", _did(seen), *advice)
    if isinstance(seen.event, events.Cancelled) and events.Modified in pattern.kinds:
        needed = _("This step needs a change, and not a cancellation.")
        return NearMiss("missed", _did(seen), needed, _("Send another order, then press Change."))
    return None


def _refusal_wanted(pattern: Pattern) -> str:
    if events.Repriced in pattern.kinds:
        return _("This task needs part of the order to trade, and the rest to be repriced.")
    if events.Eliminated in pattern.kinds:
        return _("This task needs the order to be eliminated.")
    return _("This task needs the market to reject it.")


def _should_have_traded(pattern: Pattern, seen: Sighting) -> bool:
    role = pattern.wanted.get("role")
    is_plain = seen.order.get("type") == OrderType.LIMIT and "arranged" not in pattern.wanted
    return is_plain and State.CONTINUOUS in seen.during and (not role or "taker" in role.values)


def _of_the_order(pattern: Pattern) -> list[str]:
    """The conditions that can be judged before anything comes of it."""
    return [key for key in pattern.wanted if key in ("symbol", "side") or key.startswith("order.")]


def _unmet(pattern: Pattern, seen: Sighting, keys: Iterable[str]) -> Advice:
    unmet = pattern.unmet(seen)
    told = [advice_on(key, pattern.wanted[key], unmet[key], seen) for key in keys if key in unmet]
    needed, change = (
        " ".join(dict.fromkeys(one[part] for one in told[:_CONDITIONS_TOLD])) for part in (0, 1)
    )
    return Advice(needed, change)


def _is_declined(seen: Sighting) -> bool:
    event = seen.event
    return (
        isinstance(event, events.DealChanged) and event.status == "declined" and event.by != seen.by
    )


def _is_with_oneself(seen: Sighting) -> bool:
    return isinstance(seen.event, events.Trade) and seen.event.buyer == seen.event.seller


def _did(seen: Sighting) -> str:
    match event := seen.event:
        case events.Verdict():
            told = explain(event)
            return f"{pair(told.outcome, told.headline)}."
        case events.Reviewed():
            return f"{explain(event).headline}."
        case events.Trade():
            text = (
                _("You bought %(qty)s %(symbol)s at %(price)s.")
                if seen.side == Side.BUY
                else _("You sold %(qty)s %(symbol)s at %(price)s.")
            )
            qty, price = figures.number(event.qty), figures.number(event.price)
            return text % {"qty": qty, "symbol": event.symbol, "price": price}
        case events.Triggered():
            return _("Your stop was triggered.")
        case events.Expired():
            return _("Your order has expired.")
        case events.Modified():
            return _("You changed an order.")
        case events.Cancelled():
            return _("Your order is cancelled.")
    if seen.order.get("type") == "quote":
        return _("You sent a quote.")
    terms = {key: seen.order.get(key) for key in ("side", "qty", "price", "type")}
    order = describe_order(events.Asked(action=Action.ORDER, **terms), seen.order.get("symbol"))
    return f"{pair(_('You sent'), order)}."
