"""An event with its time, and a short memory of such."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple, overload

from msgspec import json

from simulator.exchange.events import Event
from simulator.exchange.views import PackedList

KEPT = 100  # a screen shows no more of a statement
_BUNDLE = 10


class TimedEvent(NamedTuple):
    serial: int  # orders the room's events
    time: datetime
    event: Event


_BUNDLE_TYPE = list[TimedEvent]


class Latest(Sequence[TimedEvent]):
    """At least the last `KEPT`, oldest first. Most are packed, as every seat has its own."""

    def __init__(self) -> None:
        self._packed = PackedList(_BUNDLE_TYPE)
        self._newest_as_pickled = b"[]"
        self._last_packed = 0  # its serial

    def __getstate__(self) -> dict[str, object]:
        """The newest stay as text until they are read, or they would be most of a resume's work."""
        state = dict(vars(self))
        if "_newest" in state:
            state["_newest_as_pickled"] = json.encode(state.pop("_newest"))
        return state

    @cached_property
    def _newest(self) -> list[TimedEvent]:
        return json.decode(vars(self).pop("_newest_as_pickled"), type=_BUNDLE_TYPE)

    def append(self, timed_event: TimedEvent) -> None:
        if len(self._newest) == _BUNDLE:
            self._packed.append(self._newest)
            self._last_packed, self._newest = self._newest[-1].serial, []
            if len(self._packed) * _BUNDLE > KEPT:
                del self._packed[0]
        self._newest.append(timed_event)

    def since(self, serial: int) -> list[TimedEvent]:
        """Those after it, newest first. It seldom has to unpack."""
        newest_first = reversed(self._newest if serial >= self._last_packed else self)
        return list(takewhile(lambda one: one.serial > serial, newest_first))

    def __len__(self) -> int:
        return len(self._packed) * _BUNDLE + len(self._newest)

    def __reversed__(self) -> Iterator[TimedEvent]:
        """The usual way to read it, which unpacks no more than is read."""
        yield from reversed(self._newest)
        for place in reversed(range(len(self._packed))):
            yield from reversed(self._packed[place])

    def __iter__(self) -> Iterator[TimedEvent]:
        return iter(self[:])

    @overload
    def __getitem__(self, place: int) -> TimedEvent: ...
    @overload
    def __getitem__(self, place: slice) -> list[TimedEvent]: ...
    def __getitem__(self, place: int | slice) -> TimedEvent | list[TimedEvent]:
        if isinstance(place, slice):
            return [self[one] for one in range(len(self))[place]]
        bundle, within = divmod(range(len(self))[place], _BUNDLE)
        return (self._packed[bundle] if bundle < len(self._packed) else self._newest)[within]
