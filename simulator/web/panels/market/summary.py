"""What everyone in a room sees: rendered once for each language and instrument."""

import time
from collections.abc import Iterator
from datetime import time as TimeOfDay
from decimal import Decimal
from functools import partial
from html import escape
from itertools import islice

from django.utils.translation import pgettext

from simulator.classroom.live.state.board import Board, MarketSnapshot
from simulator.classroom.record.timed_events import TimedEvent
from simulator.classroom.record.transcript import Transcript
from simulator.exchange import events
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Session, Side, State
from simulator.exchange.views import strategy_price
from simulator.web.panels.lines import LogLine, log
from simulator.web.panels.market.chain import chain_cells
from simulator.web.panels.rendering import remembered
from simulator.wording import figures, labels
from simulator.wording.narration import narrate_event, pair
from simulator.wording.narration.events import narrate_limits
from simulator.wording.narration.phrases import span
from simulator.wording.speaking import gettext as _

_TAPE_LENGTH = 8
_NOTICES_LENGTH = 5
_ARROWS = {Side.BUY: "▲", Side.SELL: "▼", None: "◆"}


def headline(board: Board, symbol: str, instrument: Instrument | None = None) -> dict[str, str]:
    """What moves with the ladder."""
    view = board.markets[symbol]
    show = partial(figures.price, tick=view.bands.tick)
    is_in_hours = instrument is None or instrument.is_within_hours(board.time.time())
    return {
        # The stamp comes back with each order, which is how a delayed one is recognised.
        "clock": f'<time data-stamp="{int(time.time())}"><span>{board.time:%Y-%m-%d}</span> '
        f"{board.time:%H:%M:%S}</time>",
        "state": _state(view, is_in_hours),
        "control-price": show(view.bands.control),
        "last-price": "–" if view.last is None else show(view.last),
    }


def background(
    board: Board, symbol: str, transcript: Transcript, *, is_realistic: bool = False
) -> dict[str, str]:
    view = board.markets[symbol]
    latest = islice(reversed(transcript.tape[symbol]), _TAPE_LENGTH)
    notices = islice(reversed(transcript.notices), _NOTICES_LENGTH)
    return {
        "news": remembered("news", line=_notice(transcript.news[-1])) if transcript.news else "",
        "volume": figures.number(view.book.volume),
        "conditions": remembered(
            "conditions",
            conditions=(
                *_conditions(board, view, transcript.instruments[symbol]),
                *_emergency_measures(view),
            ),
        ),
        "tape": "".join(_print(one, symbol, transcript) for one in latest),
        "notices": log(_notice(one, is_realistic) for one in notices),
        **chain_cells(board),
    }


def _state(view: MarketSnapshot, is_in_hours: bool) -> str:
    state, price = view.book.state, view.book.opening_price
    if state is State.CONTINUOUS and not is_in_hours:
        name, meaning = _("Outside its hours"), _("This book is shut.")
        return remembered("state", state="closed", name=name, meaning=meaning, seconds=None)
    return remembered(
        "state",
        state=state.value,
        name=labels.label(labels.STATES, state),
        meaning=labels.label(labels.STATE_MEANINGS, state),
        price="" if price is None else figures.number(price),
        in_range=view.auction_in_range,
        seconds=view.seconds_to_auction,
    )


def _conditions(
    board: Board, view: MarketSnapshot, instrument: Instrument
) -> Iterator[tuple[str, str, str]]:
    """Whatever else a trader must know of this instrument now: each one's tone, text and rule."""
    if board.session is Session.EARLY:
        yield "", labels.label(labels.SESSIONS, board.session), ""
    if level := board.underlyings.get(instrument.underlying or ""):
        yield "", pair(_("Underlying"), f"{instrument.underlying} {figures.number(level)}"), ""
    if instrument.future:
        yield (
            "",
            _("Prices are a basis on the close, for %(future)s") % {"future": instrument.future},
            Rule.BASIS_TRADE,
        )
    if instrument.hours:
        yield _hours(*instrument.hours, instrument.is_within_hours(board.time.time()))
    if instrument.legs:
        yield (
            "",
            " ".join(f"{figures.signed(ratio)} {leg}" for leg, ratio in instrument.legs),
            "6369(2)(g)" * instrument.implied,
        )
    if view.limits.model is not None:
        yield (
            "",
            pair(_("Model’s value"), figures.number(round(view.limits.model, 4))),
            Rule.OPTION_MODEL,
        )
    if instrument.position_limit is not None:
        yield (
            "",
            pair(_("Position limit"), figures.number(instrument.position_limit)),
            Rule.POSITION_LIMIT,
        )


def _emergency_measures(view: MarketSnapshot) -> Iterator[tuple[str, str, str]]:
    if view.liquidation_only:
        yield "bad", _("Liquidation only"), Rule.LIQUIDATION_ONLY
    if view.bands.confined:
        yield "bad", pair(_("Confined range"), span(view.bands.confined)), Rule.CONFINED_RANGE
    if view.fixed_settlement is not None:
        yield (
            "bad",
            pair(_("Settlement price"), figures.number(view.fixed_settlement)),
            Rule.FIXED_SETTLEMENT,
        )


def _hours(opens: TimeOfDay, shuts: TimeOfDay, is_open: bool) -> tuple[str, str, str]:
    ends = {"opens": f"{opens:%H:%M}", "shuts": f"{shuts:%H:%M}"}
    text = _("Takes orders from %(opens)s to %(shuts)s") % ends
    if is_open:
        return "", text, ""
    return "bad", _("This book is shut.") + f" {text}", ""


def _print(timed_event: TimedEvent, symbol: str, transcript: Transcript) -> str:
    trade = timed_event.event
    assert isinstance(trade, events.Trade)
    price, qty, is_amended = _as_it_stands(trade, symbol, transcript)
    if price is None:
        note = pgettext("of a trade", "Cancelled")
    else:
        note = _("Adjusted") if is_amended else labels.trade_marks(trade)
    style = "struck" if price is None else trade.aggressor or "auction"
    shown = "" if price is None else f"{_ARROWS[trade.aggressor]} {figures.number(price)}"
    return (
        f"<li><time>{timed_event.time:%H:%M:%S}</time><small>{trade.trade}</small>"
        f'<b class="{style}">{shown}</b><span>{figures.number(qty)}</span>'
        f"{note and f'<em>{escape(note)}</em>'}</li>"
    )


def _as_it_stands(
    trade: events.Trade, symbol: str, transcript: Transcript
) -> tuple[Decimal | None, int, bool]:
    """Its price, which is None once cancelled, its quantity, and whether it was amended.

    On a strategy's tape, its first leg stands for the whole trade.
    """
    amendments = transcript.amendments
    price, is_amended = amendments.get(trade.trade, trade.price), trade.trade in amendments
    if symbol != trade.strategy:
        return price, trade.qty, is_amended
    legs = transcript.instruments[symbol].legs
    second = transcript.ledger.trades[f"T{int(trade.trade[1:]) + 1}"]
    other = amendments.get(second.trade, second.price)
    net = None if price is None or other is None else strategy_price(legs, [price, other])
    return net, trade.qty // abs(legs[0][1]), is_amended or second.trade in amendments


def _notice(timed_event: TimedEvent, is_realistic: bool = False) -> LogLine:
    event = timed_event.event
    text = narrate_event(event)
    if isinstance(event, events.LimitsReport):
        text = pair(_("New limits"), narrate_limits(event, hides_top_of_book=is_realistic))
    return f"{timed_event.time:%H:%M:%S}", "", text, getattr(event, "rule", None) or ""
