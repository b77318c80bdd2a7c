"""Who is connected to a room, and getting its news to them.

Sockets are written to directly. A channel layer's groups cost time quadratic in their size, and
drop messages in silence when a queue is full.
"""

import logging
from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterable
from typing import NamedTuple, Protocol

from simulator.classroom.live.broadcast.scheduler import turn_to_broadcast
from simulator.classroom.live.state.board import Board
from simulator.classroom.record.journal import Record
from simulator.exchange.commands import Inquiry
from simulator.exchange.events import participants_in

logger = logging.getLogger(__name__)

_CROWD = 100  # screens


class Delivery(NamedTuple):
    record: Record
    is_answer: bool  # to what this very viewer sent


class Viewer(Protocol):
    @property
    def participant(self) -> str | None:
        """A supervisor has none."""

    async def hear(self, deliveries: list[Delivery]) -> None:
        """Records that concern this viewer, as soon as they are stored."""

    async def watch(self, board: Board) -> None:
        """The market, several times a second while it moves and once a second otherwise."""

    async def dismiss(self) -> None:
        """The room has stopped. Connecting again resumes it."""


class Audience:
    _in_this_process = 0

    @classmethod
    def is_crowded(cls) -> bool:
        """All the rooms of a process share its one event loop."""
        return cls._in_this_process > _CROWD

    def __init__(self) -> None:
        self.viewers: dict[Viewer, None] = {}
        self.seated: dict[str, list[Viewer]] = {}

    def add(self, viewer: Viewer) -> None:
        self.viewers[viewer] = None
        Audience._in_this_process += 1
        if viewer.participant is not None:
            self.seated.setdefault(viewer.participant, []).append(viewer)

    def remove(self, viewer: Viewer) -> None:
        del self.viewers[viewer]
        Audience._in_this_process -= 1
        if viewer.participant is not None:
            self.seated[viewer.participant].remove(viewer)
            if not self.seated[viewer.participant]:
                del self.seated[viewer.participant]

    async def tell(self, records: Iterable[tuple[Record, Viewer | None]]) -> None:
        """Each record goes to the viewer who asked for it, and to the owners of its events."""
        mail: defaultdict[Viewer, list[Delivery]] = defaultdict(list)
        for record, asker in records:
            events = () if isinstance(record.command, Inquiry) else record.events
            owners = (owner for event in events for owner in participants_in(event))
            concerned = dict.fromkeys(v for owner in owners for v in self.seated.get(owner, ()))
            for viewer in concerned | ({asker: None} if asker else {}):
                mail[viewer].append(Delivery(record, viewer is asker))
        for viewer, deliveries in mail.items():
            if viewer in self.viewers:
                await _guarded(viewer, viewer.hear(deliveries))

    async def broadcast(self, newest_board: Callable[[], Board]) -> None:
        """The board is asked for when the room's turn comes."""
        async with turn_to_broadcast() as give_way:
            board = newest_board()
            for viewer in list(self.viewers):
                await give_way()
                if viewer in self.viewers:
                    await _guarded(viewer, viewer.watch(board))

    async def dismiss(self, viewers: Iterable[Viewer] | None = None) -> None:
        for viewer in list(self.viewers if viewers is None else viewers):
            if viewer in self.viewers:
                await _guarded(viewer, viewer.dismiss())


async def _guarded(viewer: Viewer, sending: Awaitable[None]) -> None:
    """One screen's failure is not the room's."""
    try:
        await sending
    except Exception:
        logger.exception("Could not update the screen of %s", viewer.participant or "a supervisor")
