"""One process's copy of a room.

`simulation` runs ahead of the journal while a commit is in flight. Everything else here holds only
what is stored, and is all that a screen may read.
"""

import asyncio
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from django.db import close_old_connections

from simulator.classroom.live.state.board import Board, WorkingOrder, WorkingOrders, take_board
from simulator.classroom.record import checkpointer
from simulator.classroom.record.journal import Record
from simulator.classroom.record.replay import Resumed, differs, is_long, is_slow_to_resume, resume
from simulator.exchange.events import participants_in

_thread = ThreadPoolExecutor(1, "resuming")
_thread_for_long_rooms = ThreadPoolExecutor(1, "resuming long")  # no new room waits behind one


class Diverged(Exception):
    """This process answers a command otherwise than the writer did: they run two releases."""


async def resume_aside(room_id: int, *, gives_way: bool = False) -> Resumed:
    """Off the event loop, one room at a time. A long replay is first done by the worker."""
    thread = _thread
    if await asyncio.wrap_future(thread.submit(_apart, is_long, room_id)):
        thread = _thread_for_long_rooms
        if await asyncio.wrap_future(thread.submit(_apart, is_slow_to_resume, room_id)):
            await asyncio.to_thread(checkpointer.make_now, room_id)
    return await asyncio.wrap_future(thread.submit(resume_apart, room_id, gives_way=gives_way))


def resume_apart(room_id: int, *, gives_way: bool = False) -> Resumed:
    return _apart(partial(resume, gives_way=gives_way), room_id)


def _apart[T](read: Callable[[int], T], room_id: int) -> T:
    """For a thread that serves no request, and so would never give its connection back."""
    try:
        return read(room_id)
    finally:
        close_old_connections()


class Replica:
    def __init__(self, resumed: Resumed) -> None:
        self.simulation, self.transcript = resumed.simulation, resumed.transcript
        self.number = resumed.last_number
        self.news: list[Record] = []  # since the last board
        self.working: dict[str, list[WorkingOrder]] = {}
        self._orders = WorkingOrders()
        if not resumed.diverged:
            self._list_orders({*resumed.names, *self.simulation.venue.orders.by_participant})

    def take_in(self, stored: list[Record]) -> None:
        """Records that `simulation` has already run."""
        for record in stored:
            self.transcript.add(record)
            self.number = record.number
        events = (event for record in stored for event in record.events)
        self._list_orders({owner for event in events for owner in participants_in(event)})
        self.news += stored

    def follow(self, stored: list[Record]) -> None:
        """Records that another process wrote. Raises `Diverged`."""
        for record in stored:
            if differs(self.simulation.apply(record.command).events, record.events):
                raise Diverged(f"entry {record.number} does not replay as it was stored")
        self.take_in(stored)

    def board(self, before: Board | None) -> Board:
        news, self.news = self.news, []
        return take_board(self.simulation.venue, self.number, news, before)

    def _list_orders(self, participants: Iterable[str]) -> None:
        for participant in participants:
            self.working[participant] = self._orders.of(self.simulation.venue, participant)
