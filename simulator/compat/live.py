"""What live rooms once did for themselves."""

import asyncio

from simulator.classroom.live.broadcast.broadcaster import Broadcaster


async def keep_watch(broadcaster: Broadcaster) -> None:
    while True:
        await asyncio.sleep(0.5)
        broadcaster.note_wait()
