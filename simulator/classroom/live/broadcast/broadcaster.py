"""When a room's screens get their next board, and what they get while the room is held up.

A broadcast gives every viewer one board, with all the news since the last. In a large room it takes
a while, so `board` is renewed meanwhile, and a screen that needs no news draws that one instead.
"""

import asyncio
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from simulator.classroom.live.broadcast.audience import Audience
from simulator.classroom.live.state.board import Board
from simulator.classroom.live.state.replica import Replica

BOARD_SECONDS = 0.125
CROWDED_BOARD_SECONDS = 0.24
_SECONDS_FOR_A_SCREEN = 0.0001
HEARTBEAT_SECONDS = 1.0
_CROWDED_HEARTBEAT_SECONDS = 3.0  # a browser gives up after six
_STALE_SECONDS = 0.06  # the age at which a board is renewed during a broadcast
_CHECKS_BEFORE_A_HOLD_UP = 4


class Broadcaster:
    def __init__(
        self, replica: Replica, audience: Audience, on_sent: Callable[[], None] = lambda: None
    ) -> None:
        """`on_sent` is called when a broadcast ends and another is already owed."""
        self._on_sent = on_sent
        self.board = replace(replica.board(None), is_crowded=Audience.is_crowded())
        self._replica, self._audience = replica, audience
        self._shown_at = self._taken_at = self._slow_at = time.monotonic()
        self._sending: asyncio.Task[None] | None = None
        self._is_unsent = False  # no broadcast has yet taken the news of `board`
        self._checks_unanswered = 0

    @property
    def is_held_up(self) -> bool:
        """The room's task has been waiting for two seconds, most likely on the database."""
        return self._checks_unanswered >= _CHECKS_BEFORE_A_HOLD_UP

    @property
    def has_news(self) -> bool:
        return bool(self._replica.news) or self._is_unsent

    def seconds_to_next(self) -> float:
        heartbeat = _CROWDED_HEARTBEAT_SECONDS if Audience.is_crowded() else HEARTBEAT_SECONDS
        if self._is_sending():
            period = _STALE_SECONDS if self._replica.news else heartbeat
            return self._taken_at + period - time.monotonic()
        if not self.has_news:
            period = heartbeat
        elif Audience.is_crowded():
            # The longer a board takes to reach the last screen, the sooner the next must leave.
            sending = min(len(self._audience.viewers) * _SECONDS_FOR_A_SCREEN, _STALE_SECONDS)
            period = CROWDED_BOARD_SECONDS - sending
        else:
            period = BOARD_SECONDS
        return self._shown_at + period - time.monotonic()

    def hurry(self) -> None:
        self._shown_at = self._taken_at = self._slow_at = 0

    def publish_if_due(self) -> None:
        """Call between turns, when the exchange holds nothing that is not stored."""
        if self.is_held_up:
            self.hurry()
        self._checks_unanswered = 0
        if self.seconds_to_next() > 0:
            return
        is_crowded, slow = Audience.is_crowded(), self.board.slow
        if not is_crowded or time.monotonic() - self._slow_at >= HEARTBEAT_SECONDS:
            self._slow_at, slow = time.monotonic(), {}
        board = self._replica.board(self.board)
        news = self.board.news + board.news if self._is_unsent else board.news
        self._show(replace(board, news=news, is_crowded=is_crowded, slow=slow))

    def repeat(self) -> None:
        """The last board again, with the room's present status."""
        if not self._is_sending():
            news = self.board.news if self._is_unsent else ()
            self._show(replace(self.board, news=news, _shared={}))

    def note_wait(self) -> None:
        """The room was found mid-turn. Counted and not timed, as a laptop's sleep is no hold-up."""
        self._checks_unanswered += 1
        if self.is_held_up:
            self.repeat()

    def _is_sending(self) -> bool:
        """Or waiting its turn to. No other broadcast begins meanwhile, so there is no backlog."""
        return self._sending is not None and not self._sending.done()

    def _show(self, board: Board) -> None:
        self.board, self._taken_at, self._is_unsent = board, time.monotonic(), True
        if not self._is_sending():
            self._shown_at = self._taken_at
            begin = partial(self._begin_sending, self._shown_at)
            self._sending = asyncio.create_task(self._audience.broadcast(begin))
            self._sending.add_done_callback(self._after_sending)

    def _after_sending(self, _: asyncio.Task[None]) -> None:
        if self.has_news:
            self._on_sent()

    def _begin_sending(self, asked_at: float) -> Board:
        """A wait for its turn delays the next board too, or a busy loop would never catch up."""
        self._shown_at += time.monotonic() - asked_at
        self._is_unsent = False
        return self.board
