"""The live rooms of this process: at most one for each room, resumed when first wanted."""

import asyncio

from simulator.classroom.live.broadcast.audience import Audience
from simulator.classroom.live.monitor import Monitor
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.live.state.replica import resume_aside
from simulator.classroom.live.writing import journal_writer

_rooms: dict[int, asyncio.Task[LiveRoom]] = {}
_writers: set[asyncio.Task[None]] = set()
_monitor = Monitor()


async def live_room(room_id: int) -> LiveRoom:
    """Call `admit` on the result before the next `await`, or an idle room may stop in between."""
    while True:
        if room_id not in _rooms:
            _rooms[room_id] = asyncio.create_task(_start(room_id))
        # Shielded: the first to ask may hang up while the others still wait.
        room = await asyncio.shield(_rooms[room_id])
        if room.running:
            return room
        await asyncio.sleep(0.01)  # it is closing its sockets


async def stop_all() -> None:
    """Drop every room as a crash would. Their journals are all that they need."""
    for writer in _writers:
        writer.cancel()
    await asyncio.gather(*_writers, return_exceptions=True)


async def _start(room_id: int) -> LiveRoom:
    try:
        room = LiveRoom(await resume_aside(room_id, gives_way=Audience.is_crowded()))
        await room.look()
    except BaseException:
        del _rooms[room_id]
        journal_writer.resign(room_id)
        raise

    def forget(writer: asyncio.Task[None]) -> None:
        _writers.discard(writer)
        _monitor.remove(room)
        del _rooms[room_id]

    writer = asyncio.create_task(room.run(), name=f"room {room.room}")
    writer.add_done_callback(forget)
    _writers.add(writer)
    _monitor.add(room)
    return room
