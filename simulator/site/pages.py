"""Django's ASGI handler, made to share an interpreter with live rooms.

Django's own gives each request a new thread and a new connection, and changes thread twice for each
middleware. A class that arrives at once then spends most of its time contending for the
interpreter, and takes it from the orders. Here a request runs from end to end on one thread of a
pool, and they run one at a time. One that is slow, as when it waits on a lock, stops counting.
"""

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, nullcontext
from contextvars import Context
from functools import cache, partial
from io import BytesIO
from typing import Any
from weakref import WeakKeyDictionary

from asgiref.sync import ThreadSensitiveContext, async_to_sync, sync_to_async
from django.core import signals
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.db import close_old_connections
from django.http import HttpResponseBase
from django.views.defaults import server_error

from simulator import worker
from simulator.web.common.heavy import HAS_WORKER, SendToWorker

logger = logging.getLogger(__name__)

Message = dict[str, Any]

_SLOW_SECONDS = 0.25
_HEAVY_PAGES_AT_ONCE = 4  # until each begins to answer, so that the worker's memory is bounded
_THREADS = 16


class _Turns:
    def __init__(self) -> None:
        self.run = asyncio.Lock()
        self.read = asyncio.Lock()  # taken first, so that saving an answer waits behind one page
        self.heavy_page = asyncio.Semaphore(_HEAVY_PAGES_AT_ONCE)


class PageHandler(ASGIHandler):
    def __init__(self) -> None:
        self.load_middleware(is_async=False)
        self._threads = ThreadPoolExecutor(_THREADS, "page")
        self._turns: WeakKeyDictionary[asyncio.AbstractEventLoop, _Turns] = WeakKeyDictionary()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        loop = asyncio.get_running_loop()
        turns = self._turns.get(loop) or self._turns.setdefault(loop, _Turns())
        try:
            with await self.read_body(receive) as received:
                body = received.read()
        except RequestAborted:
            return
        async with nullcontext() if scope["method"] == "POST" else turns.read, turns.run:
            respond = partial(self.respond, scope | {HAS_WORKER: True}, body)
            responding = loop.run_in_executor(self._threads, Context().run, respond)
            await asyncio.wait([responding], timeout=_SLOW_SECONDS)
        response = await responding
        if isinstance(response, SendToWorker):
            job = partial(_respond_in_worker, _portable(scope), body)
            await _while_connected(receive, self._relay(job, response, turns, send))
        elif response.streaming:
            await _while_connected(receive, self._stream(response, send))
        else:
            await self.send_response(response, send)

    def respond(self, scope: Message, body: bytes) -> HttpResponseBase:
        signals.request_started.send(type(self), scope=scope)
        request, response = self.create_request(scope, BytesIO(body))
        response = self.get_response(request) if request else response
        assert response is not None
        if response.streaming:
            close_old_connections()  # the rest is read on another thread
        else:
            response.close()
        return response

    async def _stream(self, response: HttpResponseBase, send: Any) -> None:
        async with ThreadSensitiveContext():
            try:
                await self.send_response(response, send)
            finally:
                await sync_to_async(response.close)()

    async def _relay(self, job: Any, first: SendToWorker, turns: _Turns, send: Any) -> None:
        """`first` is what the server's own pass gave. Its middleware may have renewed a cookie."""
        cookies = [(b"Set-Cookie", one.OutputString().encode()) for one in first.cookies.values()]
        messages: Any = worker.stream(job)
        thread = ThreadPoolExecutor(1, "relay")
        read = partial(asyncio.get_running_loop().run_in_executor, thread, next, messages, None)
        try:
            try:
                async with turns.heavy_page:
                    start: Any = await read()
            except worker.WorkerFailed as error:
                logger.error("A page could not be made. %s", error)
                failure = Context().run(server_error, first.request)
                return await self.send_response(failure, send)
            await send(start | {"headers": [*cookies, *start["headers"]]})
            while message := await read():
                await send(message)
        finally:
            thread.submit(messages.close)
            thread.shutdown(wait=False)


async def _while_connected(receive: Any, sending: Any) -> None:
    tasks = [asyncio.ensure_future(one) for one in (sending, receive())]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        for task in done:
            task.result()
    finally:
        for task in tasks:
            task.cancel()


def _portable(scope: Message) -> Message:
    return {name: value for name, value in scope.items() if not callable(value)}


_workers_handler = cache(PageHandler)


def _respond_in_worker(scope: Message, body: bytes, send: Callable[[Message], None]) -> None:
    async def send_now(message: Any) -> None:
        send(message)

    handler = _workers_handler()
    with closing(handler.respond(scope, body)) as response:
        async_to_sync(handler.send_response)(response, send_now)
