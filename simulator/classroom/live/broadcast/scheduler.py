"""Turns to broadcast. Rooms share one event loop, on which orders go before boards.

One room broadcasts at a time, in short slices. However many rooms have a board due, an order
therefore waits for one slice. Slices grow the longer a board has been on its way, so that a full
loop slows both orders and boards a little, and does not starve the boards.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from weakref import WeakKeyDictionary

_SLICE_SECONDS = 0.001
_SHARE_OF_THE_WAIT = 0.02  # that a room adds to its slices
# The loop goes round once to read an order, once to parse it and once to run it.
_ROUNDS_FOR_AN_ORDER = 3

_locks: WeakKeyDictionary[asyncio.AbstractEventLoop, asyncio.Lock] = WeakKeyDictionary()


@asynccontextmanager
async def turn_to_broadcast() -> AsyncIterator[Callable[[], Awaitable[None]]]:
    """Waits for the room's turn. Await what it gives between screens, to let orders through."""
    since = asked_at = time.monotonic()

    async def give_way() -> None:
        nonlocal since
        if time.monotonic() - since > _SLICE_SECONDS + _SHARE_OF_THE_WAIT * (since - asked_at):
            for _ in range(_ROUNDS_FOR_AN_ORDER):
                await asyncio.sleep(0)
            since = time.monotonic()

    async with _locks.setdefault(asyncio.get_running_loop(), asyncio.Lock()):
        since = time.monotonic()
        yield give_way
