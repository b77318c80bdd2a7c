"""Turns to broadcast. Rooms share one event loop, on which orders go before boards.

One room broadcasts at a time, in short slices. However many rooms have a board due, an order
therefore waits for one slice. Slices grow the later a board is, so that a full
loop slows both orders and boards a little, and does not starve the boards.
"""

import asyncio
import time
from collections import deque
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from weakref import WeakKeyDictionary

_SLICE_SECONDS = 0.001
_SHARE_OF_THE_WAIT = 0.02  # that a room adds to its slices
_USUAL_BROADCAST_SECONDS = 0.2  # a room's own counts as a wait only past this
# The loop goes round once to read an order, once to parse it and once to run it.
_ROUNDS_FOR_AN_ORDER = 3
# Rooms of one screen never give way, so only so many are let in to each round of the loop.
_ROOMS_IN_A_ROUND, _SHARE_OF_THE_QUEUE = 3, 0.02

_queues: WeakKeyDictionary[asyncio.AbstractEventLoop, deque[asyncio.Future[None]]]
_queues = WeakKeyDictionary()
_locks: WeakKeyDictionary[asyncio.AbstractEventLoop, asyncio.Lock] = WeakKeyDictionary()


@asynccontextmanager
async def turn_to_broadcast() -> AsyncIterator[Callable[[], Awaitable[None]]]:
    """Waits for the room's turn. Await what it gives between screens, to let orders through."""
    since = began_at = asked_at = time.monotonic()

    async def give_way() -> None:
        nonlocal since
        delay = max(began_at - asked_at, since - asked_at - _USUAL_BROADCAST_SECONDS)
        if time.monotonic() - since > _SLICE_SECONDS + _SHARE_OF_THE_WAIT * delay:
            for _ in range(_ROUNDS_FOR_AN_ORDER):
                await asyncio.sleep(0)
            since = time.monotonic()

    await _let_in()
    async with _locks.setdefault(asyncio.get_running_loop(), asyncio.Lock()):
        since = began_at = time.monotonic()
        yield give_way


def _let_in() -> asyncio.Future[None]:
    loop = asyncio.get_running_loop()
    queue = _queues.setdefault(loop, deque())
    if not queue:
        loop.call_soon(_let_some_in, queue)
    queue.append(loop.create_future())
    return queue[-1]


def _let_some_in(queue: deque[asyncio.Future[None]]) -> None:
    for _ in range(min(len(queue), _ROOMS_IN_A_ROUND + int(_SHARE_OF_THE_QUEUE * len(queue)))):
        if not (turn := queue.popleft()).cancelled():
            turn.set_result(None)
    if queue:
        asyncio.get_running_loop().call_soon(_let_some_in, queue)
