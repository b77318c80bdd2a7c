"""One instrument's past, small enough to draw however long the room ran.

The database does the sifting, so that no more than a few thousand rows ever reach Python.
"""

from bisect import bisect_right
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

import msgspec
from django.core.cache import cache
from django.db.models import Count, F, Max, Min, QuerySet

from simulator.classroom.models import JournalEntry, Picture, Room, SeatRefusal
from simulator.classroom.record.book_snapshots import decode_refusal
from simulator.exchange.commands import Announce
from simulator.exchange.events import Bands, Verdict
from simulator.exchange.terms import State
from simulator.exchange.views import MILLISECOND

MAX_SAMPLES = 3000  # one a second for 50 minutes
MAX_REFUSALS = 1500
MAX_NEWS = 60
_STRETCHES = 60  # of time, into which refusals are gathered once there are too many


class _Book(msgspec.Struct, frozen=True, gc=False):
    state: State
    opening_price: Decimal | None


class Glimpse(msgspec.Struct, frozen=True, gc=False):
    """A `book_snapshots.Frame` without its depth, which is most of the cost of reading one."""

    time: datetime
    book: _Book
    bands: Bands
    last: Decimal | None


_decode_glimpse = msgspec.json.Decoder(Glimpse).decode


class Sample(NamedTuple):
    elapsed_ms: int
    seen: Glimpse

    def time_at(self, elapsed_ms: int) -> datetime:
        return self.seen.time + (elapsed_ms - self.elapsed_ms) * MILLISECOND

    def elapsed_at(self, time: datetime) -> int:
        return self.elapsed_ms + (time - self.seen.time) // MILLISECOND


class Refused(NamedTuple):
    """A refusal, which may stand for others under its rule at about its time."""

    row: SeatRefusal
    event: Verdict
    weight: int


class News(NamedTuple):
    elapsed_ms: int
    time: datetime
    said: Announce


@dataclass(frozen=True)
class History:
    samples: list[Sample]
    duration_ms: int
    news: list[News]

    def time_at(self, elapsed_ms: int) -> datetime:
        place = bisect_right(self.samples, elapsed_ms, key=lambda sample: sample.elapsed_ms)
        return self.samples[max(place - 1, 0)].time_at(elapsed_ms)


def history_of(room: Room, symbol: str) -> History | None:
    """None if the instrument was never pictured."""
    last = room.journal.order_by("-number").values_list("number", "time").first()
    return _history(room.pk, room.created_at, symbol, *(last or (0, "")))


@lru_cache(maxsize=8)  # a whole class opens its results at the same moment
def _history(
    room_id: int, created_at: datetime, symbol: str, last_number: int, last_time: str
) -> History | None:
    samples = _samples(Picture.objects.filter(room_id=room_id, symbol=symbol))
    if not samples:
        return None
    end_ms = _elapsed_at(samples, datetime.fromisoformat(last_time)) if last_time else 0
    numbers = _news_numbers(room_id, created_at, last_number)
    entries = JournalEntry.objects.filter(room_id=room_id, number__in=numbers).order_by("number")
    news = []
    for stamp, command in entries.values_list("time", "command"):
        time = datetime.fromisoformat(stamp)
        said = msgspec.json.decode(command, type=Announce)
        news.append(News(_elapsed_at(samples, time), time, said))
    return History(samples, max(end_ms, samples[-1].elapsed_ms), news)


def _samples(pictures: QuerySet[Picture]) -> list[Sample]:
    """All of them, or else the first and then the last of each even stretch of time."""
    extent = pictures.aggregate(count=Count("pk"), first=Min("pk"), end_ms=Max("elapsed_ms"))
    if extent["count"] > MAX_SAMPLES:
        stretches = pictures.values(stretch=F("elapsed_ms") / (extent["end_ms"] // MAX_SAMPLES + 1))
        lasts = stretches.annotate(last=Max("pk")).values_list("last", flat=True)
        pictures = Picture.objects.filter(pk__in=[extent["first"], *lasts])
    rows = pictures.order_by("elapsed_ms", "number").values_list("elapsed_ms", "frame")
    return [Sample(elapsed_ms, _decode_glimpse(frame)) for elapsed_ms, frame in rows.iterator(200)]


def _elapsed_at(samples: list[Sample], time: datetime) -> int:
    """Nights are not counted, so it is measured from a sample of the same day if there is one."""
    place = bisect_right(samples, time, key=lambda sample: sample.seen.time)
    around = samples[max(place - 1, 0) : place + 1]
    same_day = (sample for sample in around if sample.seen.time.date() == time.date())
    return max(next(same_day, around[0]).elapsed_at(time), 0)


def _news_numbers(room_id: int, created_at: datetime, last_number: int) -> list[int]:
    """The latest. No index finds them, so each stretch of the journal is searched only once."""
    key = f"news:{room_id}:{created_at.timestamp()}"
    searched, numbers = cache.get(key, (0, []))
    if searched < last_number:
        fresh = JournalEntry.objects.filter(
            room_id=room_id,
            number__range=(searched + 1, last_number),
            command__startswith='{"command":"news"',
        )
        latest = fresh.order_by("-number").values_list("number", flat=True)[:MAX_NEWS]
        numbers = [*latest, *numbers][:MAX_NEWS]
        cache.set(key, (last_number, numbers), timeout=None)
    return list(numbers)


def refusals_on(room: Room, symbol: str, participant: str | None = None) -> list[Refused]:
    """In order. Their weights add up to the number that there were."""
    last = room.refusals.aggregate(last=Max("pk"))["last"]
    return _refusals(room.pk, room.created_at, symbol, participant, last) if last else []


@lru_cache(maxsize=4)  # a projector asks every few seconds
def _refusals(
    room_id: int, created_at: datetime, symbol: str, participant: str | None, last: int
) -> list[Refused]:
    rows = SeatRefusal.objects.filter(room_id=room_id, symbol=symbol)
    if participant is not None:
        rows = rows.filter(participant=participant)
    weights = dict.fromkeys(rows.values_list("pk", flat=True)[: MAX_REFUSALS + 1], 1)
    if len(weights) > MAX_REFUSALS:
        end_ms = SeatRefusal.objects.get(pk=last).elapsed_ms
        groups = rows.values("rule", stretch=F("elapsed_ms") / (end_ms // _STRETCHES + 1))
        counted = groups.annotate(first=Min("pk"), weight=Count("pk"))
        weights = dict(counted.values_list("first", "weight"))
    chosen = SeatRefusal.objects.filter(pk__in=weights).order_by("pk")
    return [Refused(row, decode_refusal(row.event), weights[row.pk]) for row in chosen]


def in_trade_range(bands: Bands, price: Decimal) -> bool:
    """A stray order lies outside it, and must not drag a ladder or a chart away."""
    fences = (bands.y or bands.x, bands.confined, bands.variation)
    return all(low <= price <= high for low, high in filter(None, fences))
