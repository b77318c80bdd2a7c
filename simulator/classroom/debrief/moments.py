"""One moment of a room, for its replay. Each is found by a few bounded queries."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

import msgspec
from django.db.models import Max, Q

from simulator.classroom.debrief.history import in_trade_range
from simulator.classroom.live.state.board import MarketSnapshot
from simulator.classroom.models import Room, SeatRefusal
from simulator.classroom.record.book_snapshots import Frame, decode_frame
from simulator.classroom.record.replay import scenario_of
from simulator.exchange.events import Event, LimitsReport, Trade
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.views import MILLISECOND

NEARBY = 6  # trades, and refusals
_LOOKBACK = 20_000  # journal entries

_decode_events = msgspec.json.Decoder(list[Event]).decode


class Print(NamedTuple):
    time: datetime
    trade: Trade
    price: Decimal
    qty: int


@dataclass(frozen=True)
class Moment:
    second: int
    time: datetime
    view: MarketSnapshot
    trades: list[Print]  # newest first, as they were made
    refusals: list[SeatRefusal]  # newest first


def refusals_near(
    room: Room, symbol: str, start: SeatRefusal | int, *, is_later: bool, rule: str = ""
) -> list[SeatRefusal]:
    """The closest first, from a refusal, which is left out, or from a second, which is not.

    One that names no listed instrument goes with each of them.
    """
    others = [one.symbol for one in scenario_of(room).instruments if one.symbol != symbol]
    refusals = room.refusals.exclude(symbol__in=others).filter(Q(rule=rule) if rule else Q())
    if isinstance(start, SeatRefusal):
        edge, later, earlier = start.number, Q(pk__gt=start.pk), Q(pk__lt=start.pk)
    else:
        edge = _entry_beside(room, symbol, start, is_before=is_later)
        later, earlier = Q(elapsed_ms__gte=1000 * start), Q(elapsed_ms__lt=1000 * (start + 1))
    if is_later:
        refusals = refusals.filter(later, number__gte=edge).order_by("number", "pk")
    else:
        refusals = refusals.filter(earlier, number__lte=edge).order_by("-number", "-pk")
    # The index holds `number`, so a range of it spares reading nearly every row.
    keys = refusals.values_list("pk", flat=True)
    found = list(keys.filter(number__range=(edge - _LOOKBACK, edge + _LOOKBACK))[:NEARBY])
    if len(found) < NEARBY:
        found = list(keys[:NEARBY])
    rows = SeatRefusal.objects.in_bulk(found)
    return [rows[key] for key in found]


def _entry_beside(room: Room, symbol: str, second: int, *, is_before: bool) -> int:
    """A journal number that no entry of that second comes before, or else after."""
    pictures = room.pictures.filter(symbol=symbol).order_by("elapsed_ms", "number")
    numbers = pictures.values_list("number", flat=True)
    if is_before:
        return numbers.filter(elapsed_ms__lt=1000 * second).last() or 0
    following = numbers.filter(elapsed_ms__gte=1000 * (second + 1)).first()
    return following or room.journal.aggregate(last=Max("number"))["last"] or 0


def moment_of(room: Room, instrument: Instrument, when: SeatRefusal | int) -> Moment | None:
    """At a refusal, or as a second ended. None if the instrument had not been pictured."""
    pictures = room.pictures.filter(symbol=instrument.symbol)
    refusals = refusals_near(room, instrument.symbol, when, is_later=False)
    if isinstance(when, SeatRefusal):
        elapsed_ms = when.elapsed_ms
        pictures = pictures.filter(number__lte=when.number)
        refusals = [when, *refusals][:NEARBY]
    else:
        elapsed_ms = 1000 * when + 999
    picture = pictures.filter(elapsed_ms__lte=elapsed_ms).order_by("elapsed_ms", "number").last()
    if picture is None:
        return None
    frame = decode_frame(picture.frame)
    elapsed_ms = min(elapsed_ms, picture.elapsed_ms + _ms_left(room, frame.time))
    return Moment(
        second=elapsed_ms // 1000,
        time=frame.time + (elapsed_ms - picture.elapsed_ms) * MILLISECOND,
        view=_view(frame, instrument),
        trades=list(islice(_trades_until(room, instrument, picture.number), NEARBY)),
        refusals=refusals,
    )


def _ms_left(room: Room, time: datetime) -> int:
    end = room.journal.order_by("number").values_list("time", flat=True).last()
    return max((datetime.fromisoformat(end) - time) // MILLISECOND, 0) if end else 0


def _trades_until(room: Room, instrument: Instrument, number: int) -> Iterator[Print]:
    """On a strategy's tape, its first leg stands for the whole trade."""
    symbol, ratio = instrument.legs[0] if instrument.legs else (instrument.symbol, 1)
    key = "strategy" if instrument.legs else "symbol"
    entries = room.journal.filter(
        Q(events__contains='"event":"trade"'),
        Q(events__contains=f'"{key}":{msgspec.json.encode(instrument.symbol).decode()}'),
        number__range=(number - _LOOKBACK, number),
    )
    for time, events in entries.order_by("-number").values_list("time", "events")[: 2 * NEARBY]:
        for trade in reversed(_decode_events(events)):
            if not isinstance(trade, Trade) or trade.symbol != symbol:
                continue
            price = trade.strategy_price if instrument.legs else trade.price
            if price is not None and getattr(trade, key) == instrument.symbol:
                yield Print(datetime.fromisoformat(time), trade, price, trade.qty // abs(ratio))


def _view(frame: Frame, instrument: Instrument) -> MarketSnapshot:
    """What a ladder is drawn from. A picture keeps no countdown and none of the desk's settings."""
    grid, bands, auction = instrument.grid(), frame.bands, frame.book.opening_price
    touch = [p for p in (bands.bid, bands.ask) if p is not None and in_trade_range(bands, p)]
    resting = bands.control if frame.last is None else frame.last
    steps = [grid.nearest(p) for p in ([auction] if auction is not None else touch or [resting])]
    return MarketSnapshot(
        grid=grid,
        book=frame.book,
        limits=LimitsReport(instrument.symbol, bands.control, bands.x, bands.y, bands.top_of_book),
        bands=bands,
        centre=sum(steps) // len(steps),
        last=frame.last,
        auction_in_range=auction is None or in_trade_range(bands, auction),
        seconds_to_auction=None,
        settings={},
        lifted=frozenset(),
        liquidation_only=False,
        fixed_settlement=None,
    )
