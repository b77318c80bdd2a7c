"""The one poll that serves all the live rooms of a process, so that none has to poll for itself."""

import asyncio
from functools import partial

from simulator.classroom.live.room import LOOK_SECONDS, LiveRoom
from simulator.classroom.live.state.room_settings import changed_rooms
from simulator.classroom.live.writing import journal_writer

_CHECK_SECONDS = 0.5


class Monitor:
    """Its tasks run for as long as it has a room. They are two, as the database may hang."""

    def __init__(self) -> None:
        self.rooms: dict[int, LiveRoom] = {}
        self._tasks: list[asyncio.Task[None]] = []

    def add(self, room: LiveRoom) -> None:
        if not self.rooms:
            self._tasks = [asyncio.create_task(job()) for job in (self._check_in, self._poll)]
        self.rooms[room.room.pk] = room

    def remove(self, room: LiveRoom) -> None:
        del self.rooms[room.room.pk]
        if not self.rooms:
            for task in self._tasks:
                task.cancel()

    async def _check_in(self) -> None:
        while True:
            await asyncio.sleep(_CHECK_SECONDS)
            for room in self.rooms.values():
                room.check_in()

    async def _poll(self) -> None:
        while True:
            await asyncio.sleep(LOOK_SECONDS)
            revisions = {id: room.room.revision for id, room in self.rooms.items()}
            led = [id for id, room in self.rooms.items() if room.leads]
            try:
                changed = await journal_writer.ask(partial(_changed_or_lost, revisions, led))
            except journal_writer.StorageFault:
                changed = set(revisions)  # each will meet the fault, and say so
            for room_id in changed & self.rooms.keys():
                self.rooms[room_id].refresh()


def _changed_or_lost(revisions: dict[int, int], led: list[int]) -> set[int]:
    """On the journal's thread. Asking also keeps its connection, and so its locks, alive."""
    return changed_rooms(revisions) | {id for id in led if not journal_writer.leads(id)}
