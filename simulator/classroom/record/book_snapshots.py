"""Snapshots of each book, and the seats' refusals: what a debrief is drawn from.

They are stored with the journal entries that they follow, so a replay shows what the class saw
whatever later becomes of the exchange. An instrument that has changed is pictured at each second
of market time, after each of the supervisor's commands, and at a seat's refusal.
"""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

import msgspec

from simulator.classroom.models import Picture, SeatRefusal
from simulator.classroom.record.inserting import insert
from simulator.classroom.record.journal import Record
from simulator.exchange.commands import ParticipantCommand, Predict, Wait
from simulator.exchange.events import Bands, BookReport, Eliminated, Rejected, Repriced, Verdict
from simulator.exchange.views import Venue, book_report
from simulator.scenarios.actions import SEAT_PREFIX

LEVELS = 20  # on each side
_REFUSALS_PICTURED = 4  # in one second


class Frame(msgspec.Struct, frozen=True):
    time: datetime
    book: BookReport
    bands: Bands
    last: Decimal | None


_encode = msgspec.json.Encoder().encode
decode_frame = msgspec.json.Decoder(Frame).decode
decode_refusal = msgspec.json.Decoder(Rejected | Eliminated | Repriced).decode

_OF_A_PICTURE = ("room_id", "symbol", "number", "elapsed_ms", "frame")
_OF_A_REFUSAL = (
    "room_id",
    "participant",
    "number",
    "elapsed_ms",
    "time",
    "symbol",
    "rule",
    "event",
)


@dataclass
class Snapshots:
    pictures: list[tuple[int | str, ...]] = field(default_factory=list)
    refusals: list[tuple[int | str, ...]] = field(default_factory=list)

    def store(self, room_id: int) -> None:
        insert(Picture, _OF_A_PICTURE, [(room_id, *row) for row in self.pictures])
        insert(SeatRefusal, _OF_A_REFUSAL, [(room_id, *row) for row in self.refusals])


class SnapshotRecorder:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._snapshots = Snapshots()
        self._pictured: dict[str, tuple[object, ...]] = {}
        self._second = -1
        self._refusals_left = _REFUSALS_PICTURED

    def follow(self, record: Record) -> None:
        """Call as soon as the command has run, before any other does."""
        second = self._venue.clock.elapsed_ms // 1000
        was_refused = self.note_refusals(record)
        if second != self._second:
            self._second, self._refusals_left = second, _REFUSALS_PICTURED
        elif was_refused and self._refusals_left:
            self._refusals_left -= 1
        elif isinstance(record.command, ParticipantCommand | Predict | Wait):
            return
        self.shoot(record.number)

    def note_refusals(self, record: Record) -> bool:
        found = [
            (
                *(event.by, record.number, self._venue.clock.elapsed_ms, record.time.isoformat()),
                *(event.symbol or "", str(event.rule), _encode(event).decode()),
            )
            for event in record.events
            if isinstance(event, Verdict) and event.by.startswith(SEAT_PREFIX) and not event.repeat
        ]
        self._snapshots.refusals += found
        return bool(found)

    def shoot(self, number: int) -> None:
        clock = self._venue.clock
        for symbol, market in self._venue.markets.items():
            book = book_report(market)
            book = msgspec.structs.replace(book, bids=book.bids[:LEVELS], asks=book.asks[:LEVELS])
            scene = (book, market.bands(), market.last_price)
            if scene != self._pictured.get(symbol):
                self._pictured[symbol] = scene
                frame = _encode(Frame(clock.now, *scene)).decode()
                self._snapshots.pictures.append((symbol, number, clock.elapsed_ms, frame))

    def unload(self) -> Snapshots:
        snapshots, self._snapshots = self._snapshots, Snapshots()
        return snapshots
