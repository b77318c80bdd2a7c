"""What the live chart is drawn from: its past once, and then each new point and mark.

A point is a JSON list: seconds since the start, the time, the state, the last, bid, ask and
theoretical prices, and the X, Y and top-of-book bands. `live-chart.js` draws them.
"""

from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from html import escape
from itertools import groupby
from typing import Any

import msgspec

from simulator.classroom.debrief.history import history_of
from simulator.classroom.live.broadcast.realism import published_bands
from simulator.classroom.live.state.board import Board
from simulator.classroom.models import Room
from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange import events
from simulator.exchange.terms import Side, State
from simulator.scenarios.format.bilingual import Bilingual

_PAST_POINTS = 600


def newest_point(board: Board, symbol: str, is_realistic: bool) -> str:
    view = board.markets[symbol]
    bands = published_bands(view.bands) if is_realistic else view.bands
    book = view.book
    point = _point(board.elapsed_ms, board.time, book.state, view.last, book.opening_price, bands)
    return _as_text([symbol, *point])


def past(room: Room, symbol: str) -> dict[str, list[Any]]:
    """Thinned evenly, but for each change of state."""
    history = history_of(room, symbol)
    if history is None:
        return {"points": [], "news": []}
    stretch_ms = history.duration_ms // _PAST_POINTS + 1
    stretches = groupby(
        history.samples, key=lambda one: (one.elapsed_ms // stretch_ms, one.seen.book.state)
    )
    points = []
    for _, samples in stretches:
        *_earlier, (elapsed_ms, seen) = samples
        bands = published_bands(seen.bands) if room.is_realistic else seen.bands
        book = seen.book
        points.append(
            _point(elapsed_ms, seen.time, book.state, seen.last, book.opening_price, bands)
        )
    news = [
        [one.elapsed_ms // 1000, str(Bilingual(one.said.en, one.said.fr))] for one in history.news
    ]
    return {"points": points, "news": news}


def marks(timed_events: Iterable[TimedEvent], participant: str | None = None) -> str:
    """For `#chart-marks`: the refusals among these, and the participant's fills."""
    return "".join(
        f"<i>{_as_text([one.serial, symbol, _clock(one.time), kind, _figure(price)])}</i>"
        for one in timed_events
        for symbol, kind, price in _marks_of(one.event, participant)
    )


def _marks_of(
    event: events.Event, participant: str | None
) -> Iterator[tuple[str | None, str, Decimal | None]]:
    if isinstance(event, events.Verdict):
        yield event.symbol, "refused", event.asked.price
    elif isinstance(event, events.Trade) and participant:
        yield event.symbol, Side.BUY if event.buyer == participant else Side.SELL, event.price


def _point(
    elapsed_ms: int,
    time: datetime,
    state: State,
    last: Decimal | None,
    theoretical: Decimal | None,
    bands: events.Bands,
) -> list[Any]:
    prices = map(_figure, (last, bands.bid, bands.ask, theoretical))
    limits = (ends and [*map(float, ends)] for ends in (bands.x, bands.y, bands.top_of_book))
    return [elapsed_ms // 1000, _clock(time), state.value, *prices, *limits]


def _clock(time: datetime) -> str:
    return time.isoformat(timespec="seconds")[:19]


def _figure(price: Decimal | None) -> float | None:
    return None if price is None else float(price)


def _as_text(value: object) -> str:
    return escape(msgspec.json.encode(value).decode(), quote=False)
