"""Each event as one sentence."""

from collections import Counter
from collections.abc import Callable
from decimal import Decimal
from itertools import islice
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from simulator.exchange import events
from simulator.exchange.rules import Rule
from simulator.exchange.terms import ARTICLE_LIMITS, Limit
from simulator.wording import figures
from simulator.wording.explanation import explain
from simulator.wording.figures import number
from simulator.wording.labels import (
    DEAL_STATUSES,
    FLAGS,
    LIMITS,
    SESSIONS,
    STATES,
    label,
    trade_marks,
)
from simulator.wording.narration.phrases import (
    at,
    figures_given,
    pair,
    review_window,
    roles,
    sentences,
    span,
    yes_or_no,
)

_PRICES_TOLD = 4


def narrate_event(event: events.Event) -> str:
    return _SENTENCES[type(event)](event)


def report_facts(
    report: events.BookReport | events.LimitsReport, *, hides_top_of_book: bool = False
) -> tuple[str, ...]:
    """The parts of its narration. The first names the instrument."""
    if isinstance(report, events.BookReport):
        return _book(report)
    return _limits(report, hides_top_of_book)


def narrate_limits(report: events.LimitsReport, *, hides_top_of_book: bool = False) -> str:
    return sentences(*report_facts(report, hides_top_of_book=hides_top_of_book))


def narrate_plan(plan: events.Planned) -> str:
    by_price: Counter[Decimal] = Counter()
    for price, qty in plan.fills:
        by_price[price] += qty
    fills = ", ".join(at(qty, price) for price, qty in islice(by_price.items(), _PRICES_TOLD))
    if len(by_price) > _PRICES_TOLD:
        fills += ", …"
    said = [_("It would trade %(fills)s") % {"fills": fills}] if fills else []
    if plan.left and plan.rests_at is not None:
        said.append(
            _("It would leave %(rest)s in the book") % {"rest": at(plan.left, plan.rests_at)}
        )
    elif plan.left:
        said.append(_("It would wait for its moment, unseen on the ladder"))
    elif not fills:
        said.append(_("It would be cancelled, rather than trade with your own order"))
    return sentences(*said)


def _trade(trade: events.Trade) -> str:
    arranged_as_one = trade.buy == trade.sell
    text = _("%(trade)s: %(buy)s buys from %(sell)s, %(fill)s") % {
        "trade": trade.trade,
        "buy": trade.buyer if arranged_as_one else trade.buy,
        "sell": trade.seller if arranged_as_one else trade.sell,
        "fill": f"{trade.symbol} {at(trade.qty, trade.price)}",
    }
    return f"{text} ({marks})" if (marks := trade_marks(trade)) else text


def _basis_priced(priced: events.BasisPriced) -> str:
    stage = _("Final price") if priced.stage == "final" else _("Intermediate price")
    sign = "−" if priced.basis < 0 else "+"
    level = f"{priced.underlying} {number(priced.underlying_price)}"
    workings = f"{level} {sign} {number(priced.basis.copy_abs())}"
    source = " ".join(filter(None, (priced.trade, priced.class_symbol, priced.marker)))
    return sentences(source, pair(stage, f"{workings} = {priced.symbol} {number(priced.price)}"))


def _amended(change: events.Amended) -> str:
    if change.price is None:
        return _("%(trade)s is cancelled") % {"trade": change.trade}
    return _("%(trade)s now stands at %(price)s") % {
        "trade": change.trade,
        "price": number(change.price),
    }


def _flagged(flag: events.Flagged) -> str:
    text = pair(_("%(trade)s is flagged") % {"trade": flag.trade}, label(FLAGS, flag.rule))
    return f"{text} ({flag.by})" if flag.by else text


def _verdict(event: events.Verdict) -> str:
    told = explain(event)
    return pair(event.order or event.trade or "", sentences(told.outcome, told.headline))


def _reviewed(review: events.Reviewed) -> str:
    bounds = None if review.low is None or review.high is None else (review.low, review.high)
    return sentences(explain(review).headline, pair(_("No-review range"), span(bounds)))


def _review_changed(change: events.ReviewChanged) -> str:
    if change.status == "opened":
        return _("%(trade)s is under review") % {"trade": change.trade}
    return _("A party agrees to cancel %(trade)s") % {"trade": change.trade}


def _state(event: events.StateChanged) -> str:
    return sentences(
        pair(event.symbol or "", label(STATES, event.state)),
        event.cause and explain(event).headline,
    )


def _book(book: events.BookReport) -> tuple[str, ...]:
    sides = ((_("Bids"), book.bids), (_("Asks"), book.asks))
    implied = ((_("Implied bid"), book.implied_bid), (_("Implied ask"), book.implied_ask))
    return (
        pair(book.symbol, label(STATES, book.state)),
        *(
            pair(name, "; ".join(at(qty, price) for price, qty in levels) or "–")
            for name, levels in sides
        ),
        *(pair(name, at(level[1], level[0])) for name, level in implied if level),
        *figures_given(
            [(_("Theoretical price"), book.opening_price), (_("Volume"), book.volume or None)]
        ),
    )


def _limits(report: events.LimitsReport, hides_top_of_book: bool) -> tuple[str, ...]:
    shown = [limit for limit in Limit if limit in ARTICLE_LIMITS or getattr(report, limit)]
    if hides_top_of_book:
        shown.remove(Limit.TOP_OF_BOOK)
    return (
        report.symbol,
        *figures_given([(_("Model’s value"), report.model), (_("Control price"), report.control)]),
        *(pair(label(LIMITS, limit), span(getattr(report, limit))) for limit in shown),
        *(
            [_("A what-if of the simulator")]
            if report.what_if or report.rule == Rule.WHAT_IF
            else []
        ),
    )


def _measures(measures: events.MeasureTaken) -> str:
    return sentences(
        measures.symbol,
        yes_or_no(_("Liquidation only"), measures.liquidation_only),
        pair(_("Confined range"), span(measures.range)),
        *figures_given([(_("Settlement price"), measures.settlement)]),
    )


_SENTENCES: dict[type, Callable[[Any], str]] = {
    events.Accepted: lambda e: pair(e.order, _("Accepted")),
    events.Modified: lambda e: pair(e.order, _("Changed")),
    events.Cancelled: lambda e: pair(e.order, _("Cancelled")),
    events.Expired: lambda e: pair(e.order, _("Expired")),
    events.Triggered: lambda e: pair(e.order, _("Triggered")),
    events.Planned: lambda e: pair(e.order, narrate_plan(e)),
    events.Trade: _trade,
    events.BasisPriced: _basis_priced,
    events.Amended: _amended,
    events.Flagged: _flagged,
    events.Rejected: _verdict,
    events.Eliminated: _verdict,
    events.Repriced: _verdict,
    events.DealChanged: lambda e: pair(
        ", ".join(filter(None, (e.deal, e.by))), label(DEAL_STATUSES, e.status)
    ),
    events.ReviewChanged: _review_changed,
    events.Assessed: lambda e: sentences(
        e.trade, pair(_("No-review range"), span((e.low, e.high)))
    ),
    events.Reviewed: _reviewed,
    events.ReviewWindowSet: lambda e: review_window(e.minutes),
    events.StateChanged: _state,
    events.SessionStarted: lambda e: label(SESSIONS, e.session),
    events.UnderlyingMoved: lambda e: sentences(
        e.name, *figures_given([(_("Price"), e.price), (_("Closing price"), e.close)])
    ),
    events.MeasureTaken: _measures,
    events.LiquidationOrdered: lambda e: pair(
        _("Forced liquidation"), f"{e.by}, {number(e.qty)} {e.symbol}"
    ),
    events.Settled: lambda e: sentences(e.symbol, pair(_("Settlement price"), number(e.price))),
    events.DayStarted: lambda e: pair(_("Next day"), e.date.isoformat()),
    events.Appointed: lambda e: roles(e.by, e.market_maker, e.qualified),
    events.Announced: lambda e: e.fr if get_language() == "fr" else e.en,
    events.Predicted: lambda e: pair(_("Prediction"), e.value),
    events.BookReport: lambda e: sentences(*report_facts(e)),
    events.LimitsReport: narrate_limits,
    events.PositionReport: lambda e: pair(
        e.by, f"{figures.signed(e.qty)} {e.symbol} ({figures.money(e.profit)})"
    ),
}
