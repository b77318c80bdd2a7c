"""One moment of a room, for its replay. Each is found by a few bounded queries."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

import msgspec
from django.db.models import Q, QuerySet

from simulator.classroom.board import MarketView
from simulator.classroom.footage import Frame, decode_frame
from simulator.classroom.history import in_trade_range
from simulator.classroom.models import Room, SeatRefusal
from simulator.classroom.replay import scenario_of
from simulator.exchange.clock import MILLISECOND
from simulator.exchange.events import Event, LimitsReport, Trade
from simulator.exchange.instrument import Instrument

NEARBY = 6  # trades, and refusals
_LOOKBACK = 50_000  # journal entries searched for those trades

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
    view: MarketView
    trades: list[Print]  # newest first, as they were made
    refusals: list[SeatRefusal]  # newest first


def refusals_about(room: Room, symbol: str) -> QuerySet[SeatRefusal]:
    """In order. One that names no listed instrument goes with each of them."""
    others = [one.symbol for one in scenario_of(room).instruments if one.symbol != symbol]
    return room.refusals.exclude(symbol__in=others).order_by("number", "pk")


def neighbour(
    refusals: QuerySet[SeatRefusal], start: SeatRefusal | int, *, is_later: bool
) -> SeatRefusal | None:
    """The next or the previous, from a refusal or from a second."""
    if isinstance(start, SeatRefusal):
        later = Q(number__gte=start.number, pk__gt=start.pk)
        earlier = Q(number__lte=start.number, pk__lt=start.pk)
    else:
        later, earlier = Q(elapsed_ms__gte=1000 * start), Q(elapsed_ms__lt=1000 * (start + 1))
    return refusals.filter(later).first() if is_later else refusals.filter(earlier).last()


def moment_of(room: Room, instrument: Instrument, when: SeatRefusal | int) -> Moment | None:
    """At a refusal, or as a second ended. None if the instrument had not been pictured."""
    pictures = room.pictures.filter(symbol=instrument.symbol)
    refusals = refusals_about(room, instrument.symbol)
    if isinstance(when, SeatRefusal):
        elapsed_ms = when.elapsed_ms
        pictures = pictures.filter(number__lte=when.number)
        refusals = refusals.filter(number__lte=when.number, pk__lte=when.pk)
    else:
        elapsed_ms = 1000 * when + 999
        refusals = refusals.filter(elapsed_ms__lte=elapsed_ms)
    picture = pictures.filter(elapsed_ms__lte=elapsed_ms).order_by("elapsed_ms", "number").last()
    if picture is None:
        return None
    frame = decode_frame(picture.frame)
    elapsed_ms = min(elapsed_ms, picture.elapsed_ms + _ms_left(room, frame.time))
    latest = list(refusals.reverse().values_list("pk", flat=True)[:NEARBY])
    return Moment(
        second=elapsed_ms // 1000,
        time=frame.time + (elapsed_ms - picture.elapsed_ms) * MILLISECOND,
        view=_view(frame, instrument),
        trades=list(islice(_trades_until(room, instrument, picture.number), NEARBY)),
        refusals=list(SeatRefusal.objects.filter(pk__in=latest).order_by("-pk")),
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


def _view(frame: Frame, instrument: Instrument) -> MarketView:
    """What a ladder is drawn from. A picture keeps no countdown and none of the desk's settings."""
    grid, bands, auction = instrument.grid(), frame.bands, frame.book.opening_price
    touch = [p for p in (bands.bid, bands.ask) if p is not None and in_trade_range(bands, p)]
    resting = bands.control if frame.last is None else frame.last
    steps = [grid.nearest(p) for p in ([auction] if auction is not None else touch or [resting])]
    return MarketView(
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
