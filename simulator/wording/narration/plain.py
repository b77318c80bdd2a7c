"""Commands and events as a beginner would say them: people and orders, with no ids."""

from collections.abc import Iterable
from decimal import Decimal

from django.utils.translation import gettext as _

from simulator.exchange import commands, events
from simulator.exchange.terms import Account, Arrangement, Duration, OrderType, Side, State
from simulator.wording.explanation import explain
from simulator.wording.figures import number
from simulator.wording.labels import ACCOUNTS, ARRANGEMENTS, DEAL_STATUSES, DURATIONS, STATES, label
from simulator.wording.narration.commands import narrate_command
from simulator.wording.narration.events import narrate_event, narrate_limits
from simulator.wording.narration.phrases import at, pair


def person(name: str) -> str:
    """A bare letter would read as a word, or as a limit."""
    return _("Trader %(name)s") % {"name": name} if len(name) <= 2 else name


def plain_command(command: commands.Command) -> str:
    match command:
        case commands.NewOrder(side=Side.BUY | Side.SELL):
            return _order(command)
        case commands.Quotes(entries=[quote]):
            return _("%(who)s quotes: a bid for %(bid)s, and an ask for %(ask)s.") % {
                "who": person(command.by),
                "bid": at(quote.bid_qty, quote.bid),
                "ask": at(quote.ask_qty, quote.ask),
            }
        case commands.Cancel():
            return _("%(who)s asks to cancel an order.") % {"who": person(command.by)}
        case commands.Arrange(kind=Arrangement.BLOCK, price=Decimal()):
            return _("%(buyer)s agrees to buy a block from %(seller)s: %(terms)s.") % {
                "buyer": person(command.buyer),
                "seller": _mid_sentence(command.seller),
                "terms": at(command.qty, command.price),
            }
        case commands.SetPhase(to=State.CONTINUOUS):
            return _("The Bourse tries to open the market.")
        case commands.SetUnderlying(close=Decimal() as close):
            return _("%(name)s closes at %(price)s.") % {
                "name": command.name,
                "price": number(close),
            }
        case commands.RequestReview(by=str() as caller):
            text = _("%(who)s asks the Bourse to review the trade.") % {"who": person(caller)}
            if command.reference is None:
                return text
            return f"{text} {pair(_('Reference price'), number(command.reference))}."
    return f"{narrate_command(command)}."


def _mid_sentence(name: str) -> str:
    return _("trader %(name)s") % {"name": name} if len(name) <= 2 else name


def _order(order: commands.NewOrder) -> str:
    text = (
        _("%(who)s sends an order to buy %(what)s")
        if order.side == Side.BUY
        else _("%(who)s sends an order to sell %(what)s")
    )
    what = " ".join(filter(None, ("?" if order.qty is None else number(order.qty), order.symbol)))
    if order.price is not None:
        what = _("%(order)s at %(price)s") % {"order": what, "price": number(order.price)}
    return ", ".join([text % {"who": person(order.by), "what": what}, *_terms(order)]) + "."


def _terms(order: commands.NewOrder) -> Iterable[str]:
    if order.type == OrderType.MARKET:
        yield _("as a market order")
    elif order.type == OrderType.ON_OPEN:
        yield _("at the opening price")
    elif order.type == OrderType.ON_CLOSE:
        yield _("at the closing price")
    if order.trigger is not None:
        yield _("as a stop with a trigger of %(price)s") % {"price": number(order.trigger)}
    if order.counterparty:
        yield _("as a committed order with %(who)s") % {"who": _mid_sentence(order.counterparty)}
    if order.display is not None:
        yield _("showing %(qty)s") % {"qty": number(order.display)}
    if order.duration != Duration.DAY:
        yield label(DURATIONS, order.duration).lower()
    if order.account != Account.FIRM:
        yield _("for the %(account)s account") % {"account": label(ACCOUNTS, order.account)}
    if order.cross:
        yield _("as one side of a cross")


def plain_events(
    happened: Iterable[events.Event], *, hides_top_of_book: bool = False
) -> tuple[str, ...]:
    """A line for each, but one for a notice that several parties get."""
    lines: list[str] = []
    for event in happened:
        # These only echo their command, or the trade that follows.
        if isinstance(event, events.UnderlyingMoved) or getattr(event, "status", "") == "done":
            continue
        line = plain_event(event, hides_top_of_book=hides_top_of_book)
        if isinstance(event, events.Trade) or line not in lines[-1:]:
            lines.append(line)
    return tuple(lines)


def plain_event(event: events.Event, *, hides_top_of_book: bool = False) -> str:
    match event:
        case events.Accepted():
            return _("The order is accepted.")
        case events.Triggered():
            return _("The stop of %(who)s is triggered.") % {"who": _mid_sentence(event.by)}
        case events.Cancelled():
            return _("An order of %(who)s is cancelled.") % {"who": _mid_sentence(event.by)}
        case events.Trade():
            return _trade(event)
        case events.DealChanged():
            return pair(_("The deal"), label(DEAL_STATUSES, event.status).lower()) + "."
        case events.BasisPriced():
            return f"{basis_sum(event)}."
        case events.Verdict():
            told = explain(event)
            return f"{pair(told.outcome, told.headline)}. {told.reason}"
        case events.Reviewed() | events.StateChanged() if getattr(event, "cause", True):
            told = explain(event)
            return f"{told.headline}. {told.reason}"
    return _of_the_market(event, hides_top_of_book)


def _of_the_market(event: events.Event, hides_top_of_book: bool) -> str:
    if isinstance(event, events.StateChanged):
        return pair(_("The market’s state"), label(STATES, event.state)) + "."
    if isinstance(event, events.LimitsReport):
        return f"{narrate_limits(event, hides_top_of_book=hides_top_of_book)}."
    return f"{narrate_event(event)}."


def _trade(trade: events.Trade) -> str:
    text = _("%(buyer)s buys %(qty)s from %(seller)s at %(price)s") % {
        "buyer": person(trade.buyer),
        "qty": number(trade.qty),
        "seller": _mid_sentence(trade.seller),
        "price": number(trade.price),
    }
    if trade.arranged:
        return f"{text} ({label(ARRANGEMENTS, trade.arranged).lower()})."
    return f"{text}."


def basis_sum(priced: events.BasisPriced) -> str:
    text = (
        _("Final price of %(symbol)s: close %(level)s %(sign)s basis %(basis)s = %(price)s")
        if priced.stage == "final"
        else _(
            "Intermediate price of %(symbol)s: "
            "%(name)s %(level)s %(sign)s basis %(basis)s = %(price)s"
        )
    )
    return text % {
        "symbol": priced.symbol,
        "name": priced.underlying,
        "level": number(priced.underlying_price),
        "sign": "−" if priced.basis < 0 else "+",
        "basis": number(priced.basis.copy_abs()),
        "price": number(priced.price),
    }
