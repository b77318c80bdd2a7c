"""Each command and each event as one sentence."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _
from msgspec import UNSET

from simulator.exchange import commands, events
from simulator.exchange.refusal import asked_by
from simulator.exchange.terms import Action, Limit
from simulator.wording import figures
from simulator.wording.explanation import explain
from simulator.wording.figures import number
from simulator.wording.labels import LIMITS, STATES, label
from simulator.wording.requests import describe_order


def narrate_command(command: commands.Command) -> str:
    return _COMMANDS[type(command)](command)


def narrate_event(event: events.Event) -> str:
    return _EVENTS[type(event)](event)


def pair(name: str, value: str) -> str:
    """French puts a space before the colon."""
    return _("%(name)s: %(value)s") % {"name": name, "value": value}


def span(bounds: events.Bounds | None) -> str:
    if bounds is None:
        return _("off")
    return _("%(low)s to %(high)s") % {"low": number(bounds[0]), "high": number(bounds[1])}


def _at(qty: commands.Quantity | None, price: Decimal | None) -> str:
    if qty is None or price is None:
        return "–"
    return _("%(order)s at %(price)s") % {"order": number(qty), "price": number(price)}


def _whose(command: commands.NewOrder | commands.Modify | commands.Cancel) -> str:
    """An id such as A1 already says that it is A's."""
    return command.id if command.id.startswith(command.by) else f"{command.by}, {command.id}"


def _new_order(order: commands.NewOrder) -> str:
    text = describe_order(asked_by(order, Action.ORDER), order.symbol)
    return pair(_whose(order), text)


def _modify(change: commands.Modify) -> str:
    parts = [(_("Price"), change.price), (_("Quantity"), change.qty)]
    changes = ", ".join(
        f"{name.lower()} {number(value)}" for name, value in parts if value is not None
    )
    return pair(_whose(change), _("Change to: %(order)s") % {"order": changes})


def _quotes(quotes: commands.Quotes) -> str:
    entries = [
        f"{e.id} {e.symbol} {_at(e.bid_qty, e.bid)} / {_at(e.ask_qty, e.ask)}"
        for e in quotes.entries
    ]
    return pair(quotes.by, _("Bulk quote: %(order)s") % {"order": "; ".join(entries)})


def _control(change: commands.SetControl) -> str:
    parts = [] if change.price is None else [pair(_("Control price"), number(change.price))]
    for limit in Limit:
        setting = getattr(change, limit.value)
        if setting is not UNSET:
            value = _("off") if setting is None else figures.width(str(setting))
            parts.append(pair(label(LIMITS, limit), value))
    return f"{change.symbol}. {'. '.join(parts)}"


def _lift_or_restore(change: commands.Lift | commands.Restore) -> str:
    verb = _("Lift") if isinstance(change, commands.Lift) else _("Restore")
    return pair(verb, f"{label(LIMITS, change.limit)} ({change.symbol})")


def _appointment(appointment: commands.Appoint | events.Appointed) -> str:
    role = _("Market maker") if appointment.market_maker else _("Ordinary participant")
    return pair(appointment.by, role)


def _show(question: commands.Show) -> str:
    return {
        "book": _("Show the book"),
        "limits": _("Show the limits"),
        "positions": _("Show the positions"),
    }[question.what]


_COMMANDS: dict[type, Callable[[Any], str]] = {
    commands.NewOrder: _new_order,
    commands.Modify: _modify,
    commands.Cancel: lambda c: pair(_whose(c), _("Cancel an order")),
    commands.Quotes: _quotes,
    commands.SetPhase: lambda c: pair(c.symbol or _("All instruments"), label(STATES, c.to)),
    commands.Wait: lambda c: (
        _("Wait %(seconds)s s") % {"seconds": number(Decimal(c.milliseconds) / 1000)}
    ),
    commands.SetControl: _control,
    commands.Lift: _lift_or_restore,
    commands.Restore: _lift_or_restore,
    commands.Appoint: _appointment,
    commands.Disconnect: lambda c: pair(c.by, _("Disconnected")),
    commands.NextDay: lambda c: _("Next day"),
    commands.Show: _show,
}


def _trade(trade: events.Trade) -> str:
    return _("%(trade)s: %(buy)s buys from %(sell)s, %(fill)s") % {
        "trade": trade.trade,
        "buy": trade.buy,
        "sell": trade.sell,
        "fill": f"{trade.symbol} {_at(trade.qty, trade.price)}",
    }


def _verdict(event: events.Verdict) -> str:
    told = explain(event)
    return pair(event.order, f"{told.outcome}. {told.headline}")


def _state(event: events.StateChanged) -> str:
    text = pair(event.symbol or "", label(STATES, event.state))
    return f"{text}. {explain(event).headline}" if event.cause else text


def _book(book: events.BookReport) -> str:
    parts = [pair(book.symbol, label(STATES, book.state))]
    for name, levels in ((_("Bids"), book.bids), (_("Asks"), book.asks)):
        parts.append(pair(name, "; ".join(_at(qty, price) for price, qty in levels) or "–"))
    if book.opening_price is not None:
        parts.append(pair(_("Theoretical price"), number(book.opening_price)))
    return ". ".join(parts)


def _limits(report: events.LimitsReport) -> str:
    bands = [pair(label(LIMITS, limit), span(getattr(report, limit.value))) for limit in Limit]
    return ". ".join([report.symbol, pair(_("Control price"), number(report.control)), *bands])


_EVENTS: dict[type, Callable[[Any], str]] = {
    events.Accepted: lambda e: pair(e.order, _("Accepted")),
    events.Modified: lambda e: pair(e.order, _("Changed")),
    events.Cancelled: lambda e: pair(e.order, _("Cancelled")),
    events.Expired: lambda e: pair(e.order, _("Expired")),
    events.Triggered: lambda e: pair(e.order, _("Triggered")),
    events.Trade: _trade,
    events.Flagged: lambda e: pair(e.by, _("%(trade)s is flagged") % {"trade": e.trade}),
    events.Rejected: _verdict,
    events.Eliminated: _verdict,
    events.Repriced: _verdict,
    events.StateChanged: _state,
    events.Settled: lambda e: pair(f"{e.symbol}. {_('Settlement price')}", number(e.price)),
    events.DayStarted: lambda e: pair(_("Next day"), e.date.isoformat()),
    events.Appointed: _appointment,
    events.BookReport: _book,
    events.LimitsReport: _limits,
    events.PositionReport: lambda e: pair(
        e.by, f"{figures.signed(e.qty)} {e.symbol} ({figures.money(e.profit)})"
    ),
}
