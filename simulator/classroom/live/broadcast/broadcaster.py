"""When a room's screens get their next board, and what they get while the room is held up."""

import asyncio
import time
from dataclasses import replace

from simulator.classroom.live.broadcast.audience import Audience
from simulator.classroom.live.state.board import Board
from simulator.classroom.live.state.replica import Replica

BOARD_SECONDS = 0.125
CROWDED_BOARD_SECONDS = 0.24
_SECONDS_FOR_A_SCREEN = 0.0001
HEARTBEAT_SECONDS = 1.0
_CROWDED_HEARTBEAT_SECONDS = 2.5  # a browser gives up after six
_STALE_IN_THE_QUEUE_SECONDS = 0.05
_CHECKS_BEFORE_A_HOLD_UP = 4


class Broadcaster:
    def __init__(self, replica: Replica, audience: Audience) -> None:
        self.board = replace(replica.board(None), is_crowded=Audience.is_crowded())
        self._replica, self._audience = replica, audience
        self._shown_at = self._slow_at = time.monotonic()
        self._sending: asyncio.Task[None] | None = None
        self._is_queued = False  # `board` is waiting its turn, and a newer can take its place
        self._checks_unanswered = 0

    @property
    def is_held_up(self) -> bool:
        """The room's task has been waiting for two seconds, most likely on the database."""
        return self._checks_unanswered >= _CHECKS_BEFORE_A_HOLD_UP

    def seconds_to_next(self) -> float:
        if not self._replica.news:
            period = _CROWDED_HEARTBEAT_SECONDS if Audience.is_crowded() else HEARTBEAT_SECONDS
        elif self._is_queued:
            period = _STALE_IN_THE_QUEUE_SECONDS
        elif Audience.is_crowded():
            # The longer a board takes to reach the last screen, the sooner the next must leave.
            sending = len(self._audience.viewers) * _SECONDS_FOR_A_SCREEN
            period = max(CROWDED_BOARD_SECONDS - sending, BOARD_SECONDS)
        else:
            period = BOARD_SECONDS
        return self._shown_at + period - time.monotonic()

    def hurry(self) -> None:
        self._shown_at = self._slow_at = 0

    def publish_if_due(self) -> None:
        """Call between turns, when the exchange holds nothing that is not stored."""
        if self.is_held_up:
            self.hurry()
        self._checks_unanswered = 0
        if self.seconds_to_next() > 0 or (self._is_sending() and not self._is_queued):
            return
        is_crowded, slow = Audience.is_crowded(), self.board.slow
        if not is_crowded or time.monotonic() - self._slow_at >= HEARTBEAT_SECONDS:
            self._slow_at, slow = time.monotonic(), {}
        board = self._replica.board(self.board)
        news = self.board.news + board.news if self._is_queued else board.news
        self._show(replace(board, news=news, is_crowded=is_crowded, slow=slow))

    def repeat(self) -> None:
        """The last board again, with the room's present status."""
        if not self._is_sending():
            self._show(replace(self.board, news=(), _shared={}))

    def note_wait(self) -> None:
        """The room was found mid-turn. Counted and not timed, as a laptop's sleep is no hold-up."""
        self._checks_unanswered += 1
        if self.is_held_up:
            self.repeat()

    def _is_sending(self) -> bool:
        """A board is skipped meanwhile, so that a slow broadcast builds no backlog."""
        return self._sending is not None and not self._sending.done()

    def _show(self, board: Board) -> None:
        self.board, self._shown_at = board, time.monotonic()
        if not self._is_queued:
            self._is_queued = True
            self._sending = asyncio.create_task(self._audience.broadcast(self._go_on_air))

    def _go_on_air(self) -> Board:
        self._is_queued = False
        return self.board
