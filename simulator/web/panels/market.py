"""What everyone in a room sees: rendered once for each language and instrument."""

import time
from functools import partial

from django.utils.translation import gettext as _

from simulator.classroom.board import Board, MarketView
from simulator.classroom.transcript import Happening, Transcript
from simulator.exchange import events
from simulator.exchange.terms import Side
from simulator.web.panels.ladder import ladder
from simulator.web.panels.rendering import remembered
from simulator.wording import figures, labels
from simulator.wording.narration import narrate_event, pair

_TAPE_LENGTH = 8
_NOTICES_LENGTH = 5
_ARROWS = {Side.BUY: "▲", Side.SELL: "▼", None: "◆"}


def market_panels(board: Board, symbol: str, transcript: Transcript) -> dict[str, str]:
    view = board.markets[symbol]
    show = partial(figures.price, tick=view.bands.tick)
    return {
        # The stamp comes back with each order, which is how a delayed one is recognised.
        "clock": f'<time data-stamp="{int(time.time())}">{board.time:%Y-%m-%d %H:%M:%S}</time>',
        "state": _state(view),
        "control-price": show(view.bands.control),
        "last-price": "–" if view.last is None else show(view.last),
        "tape": remembered(
            "tape", trades=tuple(map(_print, reversed(transcript.tape[symbol])))[:_TAPE_LENGTH]
        ),
        "notices": remembered(
            "happenings",
            lines=tuple(map(_notice, list(transcript.notices)[: -_NOTICES_LENGTH - 1 : -1])),
        ),
        **ladder(view),
    }


def _state(view: MarketView) -> str:
    state, price = view.book.state, view.book.opening_price
    return remembered(
        "state",
        state=state.value,
        name=labels.label(labels.STATES, state),
        meaning=labels.label(labels.STATE_MEANINGS, state),
        price="" if price is None else figures.number(price),
        in_range=view.auction_in_range,
        seconds=view.seconds_to_auction,
    )


def _print(happening: Happening) -> tuple[str, ...]:
    trade = happening.event
    assert isinstance(trade, events.Trade)
    return (
        f"{happening.time:%H:%M:%S}",
        trade.aggressor or "auction",
        _ARROWS[trade.aggressor],
        figures.number(trade.price),
        figures.number(trade.qty),
    )


def _notice(happening: Happening) -> tuple[str, ...]:
    event = happening.event
    text = narrate_event(event)
    if isinstance(event, events.LimitsReport):
        text = pair(_("New limits"), text)
    return f"{happening.time:%H:%M:%S}", "", text, getattr(event, "rule", None) or ""
