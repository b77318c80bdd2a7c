"""A socket, in process, that keeps all that it receives."""

import asyncio
import json

from channels.testing import WebsocketCommunicator

from simulator.site.asgi import application

PATIENCE_SECONDS = 30
NO_PLACE, TRY_AGAIN, REFUSED = 4404, 4503, "refused"


class Line:
    def __init__(self, screen, code, person, language="en", **headers):
        self.is_program = screen == "api"
        self.frames, self.closed = [], None
        sent = {
            "host": "localhost:8000",
            "origin": "http://localhost:8000",
            "cookie": "; ".join(f"{name}={value}" for name, value in person.cookies.items()),
            "authorization": f"Bearer {person.token}",
        } | headers
        path = f"/ws/api/{code}/" if self.is_program else f"/ws/{screen}/{code}/{language}/"
        encoded = [(name.encode(), value.encode()) for name, value in sent.items() if value]
        self._socket = WebsocketCommunicator(application, path, encoded)

    @property
    def text(self):
        return "\n".join(self.frames)

    @property
    def events(self):
        return _events(self.frames)

    async def open(self):
        accepted, _ = await self._socket.connect(PATIENCE_SECONDS)
        if accepted:
            await self._receive()
        else:
            self.closed = REFUSED
        return self

    async def hang_up(self):
        """Returns what was sent and not read, once every message has been dealt with."""
        if not self._socket.future.done():
            await self._socket.disconnect(timeout=PATIENCE_SECONDS)
        self._socket.future.result()  # raises what the socket raised
        unread = self._socket.output_queue
        return [unread.get_nowait() for _ in range(unread.qsize())]

    async def send(self, message):
        if isinstance(message, bytes):
            await self._socket.send_input({"type": "websocket.receive", "bytes": message})
        else:
            text = message if isinstance(message, str) else json.dumps(message)
            await self._socket.send_input({"type": "websocket.receive", "text": text})

    async def until(self, *signs):
        """The next frame that holds one of them."""
        async with asyncio.timeout(PATIENCE_SECONDS):
            while True:
                frame = await self._receive()
                assert self.closed is None
                if any(sign in frame for sign in signs):
                    return frame

    async def until_closed(self):
        async with asyncio.timeout(PATIENCE_SECONDS):
            while self.closed is None:
                await self._receive()
        return self.closed

    async def ask(self, message):
        """A browser's answer, or all that a program hears because of its message."""
        start = len(self.frames)
        await self.send(message)
        if not self.is_program:
            return await self.until('-answer"', 'id="preview"')
        # Its answer comes after all that was sent before it, and no journal keeps it.
        await self.send({"show": {"what": "limits", "symbol": "MARK"}})
        while _events([await self.until("MARK")])[-1].get("symbol") != "MARK":
            pass
        return _events(self.frames[start:])[:-1]

    async def _receive(self):
        message = await self._socket.receive_output(PATIENCE_SECONDS)
        if message["type"] == "websocket.close":
            self.closed = message["code"]
            return ""
        self.frames.append(message["text"])
        return message["text"]


def _events(frames):
    return [event for frame in frames for event in json.loads(frame)]
