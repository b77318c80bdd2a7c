"""Each command as one sentence."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _
from msgspec import UNSET

from simulator.exchange import commands
from simulator.exchange.events import Asked
from simulator.exchange.terms import ARTICLE_LIMITS, Action, Limit
from simulator.exchange.views import asked_by, asked_for, initiator
from simulator.wording import figures
from simulator.wording.figures import number
from simulator.wording.labels import ACCOUNTS, DECISIONS, LIMITS, SESSIONS, STATES, label
from simulator.wording.narration.phrases import (
    both_sides,
    figures_given,
    pair,
    review_window,
    roles,
    sentences,
    span,
    yes_or_no,
)
from simulator.wording.requests import describe_request


def narrate_command(command: commands.Command) -> str:
    return _SENTENCES[type(command)](command)


def _whose(by: str, order_id: str) -> str:
    """An id such as A1 already says that it is A's."""
    return order_id if order_id.startswith(by) else f"{by}, {order_id}"


def _modify(change: commands.Modify) -> str:
    changes = ", ".join(figures_given([(_("Price"), change.price), (_("Quantity"), change.qty)]))
    return pair(_whose(change.by, change.id), sentences(_("Change an order"), changes))


def _quotes(quotes: commands.Quotes) -> str:
    entries = [f"{e.id} {e.symbol} {both_sides(e)}" for e in quotes.entries]
    return pair(quotes.by, _("Bulk quote: %(order)s") % {"order": "; ".join(entries)})


def _about(by: str | None, action: Action, name: str, qty: commands.Quantity | None = None) -> str:
    return pair(
        by or _("The Bourse"), describe_request(Asked(action=action, about=name, qty=qty), None)
    )


def _confirm(answer: commands.Confirm) -> str:
    if answer.agree:
        return _about(answer.by, Action.CONFIRM, answer.id)
    return pair(answer.by, _("Decline %(name)s") % {"name": answer.id})


def _references(review: commands.RequestReview | commands.Decide) -> list[str]:
    return figures_given(
        [
            (_("Reference price"), review.reference),
            (_("Future’s reference price"), review.future_reference),
        ]
    )


def _review(call: commands.RequestReview) -> str:
    return sentences(
        _about(call.by, Action.REVIEW, call.trade),
        call.trader and pair(_("Trader id"), call.trader),
        call.account and pair(_("Account"), label(ACCOUNTS, call.account).lower()),
        *_references(call),
    )


def _decide(decision: commands.Decide) -> str:
    return sentences(
        pair(f"{_('The Bourse')}, {decision.trade}", label(DECISIONS, decision.outcome)),
        *_references(decision),
        *figures_given([(_("Price"), decision.price)]),
        _("Use the Bourse’s discretion") if decision.discretion else None,
        _("Also cancel the trades of stops that it triggered") if decision.stops else None,
    )


def _control(change: commands.SetControl) -> str:
    parts = figures_given([(_("Control price"), change.price)])
    settings = {limit: getattr(change, limit) for limit in ARTICLE_LIMITS} | {
        Limit.VARIATION: change.max_variation
    }
    for limit, setting in settings.items():
        if setting is not UNSET:
            parts.append(
                pair(
                    label(LIMITS, limit),
                    _("off") if setting is None else figures.width(str(setting)),
                )
            )
    return sentences(change.symbol, *parts)


def _lift_or_restore(change: commands.Lift | commands.Restore) -> str:
    verb = _("Lift") if isinstance(change, commands.Lift) else _("Restore")
    return pair(verb, f"{label(LIMITS, change.limit)} ({change.symbol})")


def _underlying(news: commands.SetUnderlying) -> str:
    prices = [
        (_("Price"), news.price),
        (_("Closing price"), news.close),
        (_("Previous close"), news.previous_close),
    ]
    troubles = (
        yes_or_no(_("Disrupted"), news.disrupted),
        yes_or_no(_("Circuit breaker"), news.circuit_breaker),
    )
    return sentences(news.name, *figures_given(prices), *troubles)


def _emergency(measures: commands.Emergency) -> str:
    settlement = measures.settlement
    return sentences(
        pair(_("Emergency"), measures.symbol or _("All instruments")),
        yes_or_no(_("Halted"), measures.halt),
        yes_or_no(_("Liquidation only"), measures.liquidation_only),
        None if measures.range is UNSET else pair(_("Confined range"), span(measures.range)),
        None
        if settlement is UNSET
        else pair(
            _("Settlement price"), _("not fixed") if settlement is None else number(settlement)
        ),
    )


def _show(question: commands.Show) -> str:
    return {
        "book": _("Show the book"),
        "limits": _("Show the limits"),
        "positions": _("Show the positions"),
    }[question.what]


_SENTENCES: dict[type, Callable[[Any], str]] = {
    commands.NewOrder: lambda c: pair(
        _whose(c.by, c.id), describe_request(asked_by(c, Action.ORDER), c.symbol)
    ),
    commands.Modify: _modify,
    commands.Cancel: lambda c: pair(_whose(c.by, c.id), _("Cancel an order")),
    commands.Quotes: _quotes,
    commands.Arrange: lambda c: sentences(
        _whose(initiator(c), c.id), describe_request(asked_for(c), c.symbol)
    ),
    commands.Confirm: _confirm,
    commands.Participate: lambda c: _about(c.by, Action.PARTICIPATE, c.id, c.qty),
    commands.Report: lambda c: _about(c.by, Action.REPORT, c.id),
    commands.RequestReview: _review,
    commands.Consent: lambda c: _about(c.by, Action.CONSENT, c.trade),
    commands.Decide: _decide,
    commands.SetReviewWindow: lambda c: review_window(c.minutes),
    commands.SetPhase: lambda c: pair(
        c.symbol or _("All instruments"),
        _("moving to “%(state)s”") % {"state": label(STATES, c.to)},
    ),
    commands.ExtendReserved: lambda c: pair(
        c.symbol, _("Put off the next auction by %(seconds)s s") % {"seconds": c.seconds}
    ),
    commands.Wait: lambda c: (
        _("Wait %(seconds)s s") % {"seconds": number(Decimal(c.milliseconds) / 1000)}
    ),
    commands.SetControl: _control,
    commands.Lift: _lift_or_restore,
    commands.Restore: _lift_or_restore,
    commands.Appoint: lambda c: roles(c.by, c.market_maker, c.qualified),
    commands.SetUnderlying: _underlying,
    commands.Recompute: lambda c: sentences(
        _("Recompute the options’ control prices"), *figures_given([(_("Underlying"), c.spot)])
    ),
    commands.Emergency: _emergency,
    commands.Liquidate: lambda c: pair(
        _("Forced liquidation"), " ".join(filter(None, (c.by, c.symbol)))
    ),
    commands.SetSession: lambda c: label(SESSIONS, c.to),
    commands.Disconnect: lambda c: pair(c.by, _("Disconnected")),
    commands.NextDay: lambda c: _("Next day"),
    commands.Show: _show,
    commands.Withdraw: lambda c: pair(
        _("The supervisor cancels"), _whose(c.by, c.id) if c.id else pair(c.by, _("every order"))
    ),
    commands.Check: lambda c: pair(_("Without sending it"), narrate_command(c.order)),
    commands.Announce: lambda c: _("Announcement"),
    commands.MoveFair: lambda c: pair(
        c.symbol,
        (
            _("The fair value moves to %(price)s, over %(seconds)s s")
            if c.over
            else _("The fair value is now %(price)s")
        )
        % {"price": number(c.price), "seconds": c.over},
    ),
    commands.Predict: lambda c: pair(c.by, _("Answer %(question)s") % {"question": c.question}),
}
