import asyncio
from secrets import token_hex

import pytest

from simulator.classroom.live import registry


@pytest.fixture
async def live_rooms(transactional_db):
    yield
    await registry.stop_all()


class Listener:
    """A viewer that keeps what it is told."""

    def __init__(self, room, participant=None):
        self.room, self.participant = room, participant
        self.heard, self.boards = asyncio.Queue(), asyncio.Queue()
        self.dismissed = asyncio.Event()
        room.admit(self)

    async def hear(self, deliveries):
        for delivery in deliveries:
            self.heard.put_nowait(delivery)

    async def watch(self, board):
        self.boards.put_nowait(board)

    async def dismiss(self):
        self.dismissed.set()

    async def ask(self, command):
        await self.room.submit(command, self)
        async with asyncio.timeout(20):
            while not (delivery := await self.heard.get()).is_answer:
                pass
        return delivery.record


def add_linked_seat(room, name, student_id="", email=""):
    """As a roster would."""
    identity = {"name": name, "student_id": student_id, "email": email}
    return room.seats.create(number=room.seats.count() + 1, link_nonce=token_hex(8), **identity)
