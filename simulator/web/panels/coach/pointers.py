"""The controls that a task calls for, in the order of use, worked out from its patterns.

The browser points at the first that is not yet set: see `workspace/pointer.js`.
"""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from simulator.exchange import events
from simulator.exchange.terms import Arrangement, OrderType, State
from simulator.scenarios.definition.lesson import Task, Tool
from simulator.scenarios.definition.patterns import Pattern, Wanted
from simulator.web.panels.coach.conditions import (
    needs_a_stopped_book,
    needs_continuous_trading,
    setting,
    spelled,
    to_be_refused,
    to_price_a_stop,
    to_set_a_trigger,
    to_trade_at_once,
    to_wait_in_the_book,
)

_NOTHING = Wanted()
_ANY = Wanted(("any",))
_DEALS = {Arrangement.BLOCK, Arrangement.BASIS_CROSS, Arrangement.GUARANTEED}
_RULES_OF_DEALS = ("6380d", "6380e", "6380c(4)")
_OF_A_PLAIN_TRADE = {"symbol", "side", "role", "order.display"}
_RULE_OF_SIZE = "S.2"
_BEFORE_AN_AUCTION = (State.PRE_OPEN, State.NO_CANCEL, State.RESERVED, State.PRE_CLOSE)
_OF_AN_ORDER = (events.Accepted, events.Trade, events.Verdict, events.Triggered, events.Expired)


class Pointer(NamedTuple):
    control: str
    text: str
    value: str = ""  # that the control must have. Without one, any will do

    @property
    def is_a_wait(self) -> bool:
        """For something in the lesson's script, which a solo player can skip to."""
        return self.control in ("last", "during", "opens", "stopped", "queued")


def pointers(task: Task) -> list[list[Pointer]]:
    """For each of its stages."""
    wait = []
    if task.waits:
        wait.append(Pointer("over", _("The moment for this one has passed. Go on to the next.")))
    if task.opens or task.waits:
        wait.append(Pointer("opens", _("This one cannot be done yet. Watch the news.")))
    return [[*wait, *_of_stage(pattern, tool_for(task, pattern))] for pattern in task.stages]


def tool_for(task: Task, pattern: Pattern) -> Tool | None:
    """Where that stage of the task is done."""
    if task.uses:
        return task.uses
    kinds, wanted = set(pattern.kinds), pattern.wanted
    named = {v for key in ("arranged", "order.type") for v in wanted.get(key, _NOTHING).values}
    rule = wanted.get("rule", _NOTHING).only or ""
    if kinds & {events.Reviewed, events.ReviewChanged} or rule.startswith(("6381", "6663")):
        return Tool.CALL
    if events.DealChanged in kinds or named & _DEALS or rule.startswith(_RULES_OF_DEALS):
        return Tool.DEAL
    if "quote" in named:
        return Tool.QUOTE
    if kinds <= {events.Modified, events.Cancelled}:
        return Tool.ORDERS
    return Tool.TICKET if any(issubclass(kind, _OF_AN_ORDER) for kind in kinds) else None


def _of_stage(pattern: Pattern, tool: Tool | None) -> Iterator[Pointer]:
    if tool is None:
        yield Pointer("last", _("All that is left is to wait: this comes by itself."))
        yield Pointer("wait", _("Nothing to do: this comes by itself. Go on in the meantime."))
        return
    if {events.DealChanged, events.ReviewChanged} & {*pattern.kinds}:
        yield Pointer("agenda", _("Press the button under “In progress”."))
    if symbol := pattern.wanted.get("symbol", _NOTHING).only:
        yield Pointer("symbol", setting("symbol", pattern.wanted["symbol"]), symbol)
    match tool:
        case Tool.ORDERS:
            yield Pointer(
                "working", _("First send an order that waits: bid well under the best bid.")
            )
            yield from _moment(pattern)
            if events.Modified in pattern.kinds:
                yield Pointer("change", _("Under Orders, press Change, and give a new price."))
            else:
                yield Pointer("cancel", _("Under Orders, press Cancel."))
        case Tool.QUOTE:
            yield Pointer("tool", _("Open the Quote tab."), tool)
            yield from _in_the_quote(pattern)
        case Tool.DEAL:
            yield Pointer("tool", _("Open the Deal tab."), tool)
            yield Pointer("redeal", _("These terms were just refused. Change them first."))
            yield Pointer("send", _("Fill in the deal, then propose it."), tool)
        case Tool.CALL:
            yield Pointer("review", _("Wait for the Bourse’s decision."))
            yield Pointer("trade", _("First make a new trade: each is reviewed only once."))
            yield Pointer("tool", _("Once you have the trade, open the Review tab."), tool)
            yield Pointer("send", _("Give the trade’s number and your id, then ask."), tool)
        case Tool.TICKET:
            yield from _moment(pattern)
            yield Pointer("tool", _("Open the Order tab."), tool)
            yield from _in_the_ticket(pattern)


def _in_the_quote(pattern: Pattern) -> Iterator[Pointer]:
    if events.Trade in pattern.kinds:
        text = _("Keep a quote near the middle, and wait. Send it again when it trades.")
        yield Pointer("send", text, Tool.QUOTE)
        return
    stale = _("These are the figures of your last quote. Change them for this task.")
    yield Pointer("requote", to_be_refused(pattern) if events.Rejected in pattern.kinds else stale)
    yield Pointer("send", _("Fill in both prices and quantities, then send."), Tool.QUOTE)


def _moment(pattern: Pattern) -> Iterator[Pointer]:
    implied = Wanted((State.CONTINUOUS.value,)) if needs_continuous_trading(pattern) else None
    if during := pattern.wanted.get("during", implied):
        wait = _("Wait for this, at the top: %(state)s.") % {"state": spelled("during", during)}
        yield Pointer("during", wait, " ".join(filter(None, during.values)))
    elif needs_a_stopped_book(pattern):
        yield Pointer(
            "stopped", _("Wait until the state, at the top, says that trading is stopped.")
        )
    elif pattern.wanted.get("role", _NOTHING).only == "auction":
        wait = _("Wait until the market gathers orders for an auction.")
        yield Pointer("during", wait, " ".join(_BEFORE_AN_AUCTION))
        yield Pointer(
            "queued",
            _("Your order waits for the auction. Its price must reach the theoretical price."),
        )


def _in_the_ticket(pattern: Pattern) -> Iterator[Pointer]:
    terms = {key.removeprefix("order."): value for key, value in pattern.wanted.items()}
    if terms.get("arranged", _NOTHING).only == Arrangement.COMMITTED:
        terms["type"] = Wanted((OrderType.COMMITTED.value,))
    if "suggested" in terms:
        yield Pointer("retry", _("On the refusal’s card, press “Put it in the ticket”."))
    if "second" in terms:
        terms["cross"] = _ANY
    for name in ("side", "type", "duration", "account"):
        if value := terms.get(name, _NOTHING).only:
            yield Pointer(name, setting(name, terms[name]), value)
    if _rests_first(pattern):
        yield Pointer("resting", _("Your order is waiting. If the market leaves it, change it."))
    for name in ("display", "cross"):
        if terms.get(name, _NOTHING) not in (_NOTHING, Wanted((None,))):
            yield Pointer(name, setting(name, _ANY))
    # These two are passed over unless the chosen type shows them.
    side = terms.get("side", _NOTHING).only
    yield Pointer("trigger", to_set_a_trigger(side) if side else setting("trigger", _ANY))
    yield Pointer("with", _("In “Other party”, give the trader id of your partner."))
    yield from _figures(pattern)
    yield from _sending(pattern)


def _sending(pattern: Pattern) -> Iterator[Pointer]:
    if "order.second" in pattern.wanted:
        yield Pointer("delay", _("Wait for the delay to end."))
    if not pattern.wants_refusal:
        yield Pointer("refused", _("It would be refused: read why under the ticket."))
    yield Pointer("send", _("Read your order again, then send it."), Tool.TICKET)


def _is_a_stop(pattern: Pattern) -> bool:
    return pattern.wanted.get("order.type", _NOTHING).only == OrderType.STOP_LIMIT


def _rests_first(pattern: Pattern) -> bool:
    is_maker = pattern.wanted.get("role", _NOTHING).only == "maker"
    return events.Trade in pattern.kinds and (is_maker or _is_a_stop(pattern))


def _figures(pattern: Pattern) -> Iterator[Pointer]:
    if (qty := pattern.wanted.get("order.qty", _NOTHING)).at_least is not None:
        yield Pointer("least", setting("qty", qty), str(qty.at_least))
    elif pattern.counts_contracts and pattern.needed > 1:
        text = _("Give a quantity: this task needs %(count)d in all.")
        yield Pointer("total", text % {"count": pattern.needed})
    elif pattern.needed > 1 and "order.display" in pattern.wanted:
        text = _("Give a quantity at least %(count)d times the shown one.")
        yield Pointer("slices", text % {"count": pattern.needed}, str(pattern.needed))
    if events.Trade in pattern.kinds and _is_a_stop(pattern):
        yield Pointer("reach", to_price_a_stop(pattern.wanted.get("side", _NOTHING).only))
    if pattern.wanted.get("rule", _NOTHING).only == _RULE_OF_SIZE:
        yield Pointer("qty", _("Type a very large quantity."))
    if events.Repriced in pattern.kinds:
        yield Pointer("total", _("Give more quantity than waits inside the limit."))
    yield Pointer("price", _to_price(pattern))


def _to_price(pattern: Pattern) -> str:
    wanted = pattern.wanted
    side, role = (wanted.get(key, _NOTHING).only for key in ("side", "role"))
    if wanted.get("arranged", _NOTHING).only == Arrangement.COMMITTED:
        return _("Give a price strictly between the best bid and ask.")
    if events.Rejected in pattern.kinds:  # the ladder may have no price that is refused
        return _("Type your price in the ticket.")
    if side and events.Trade in pattern.kinds and {*wanted} <= _OF_A_PLAIN_TRADE:
        if role == "maker":
            return to_wait_in_the_book(side)
        if pattern.counts_contracts and pattern.needed > 1 and role != "auction":
            return _("The best price may not fill it all. Go a few ticks past it.")
        if role != "auction":
            return to_trade_at_once(side)
    return _("Type a price, or pick one on the ladder.")
