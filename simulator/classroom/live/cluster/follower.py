"""A room in a process that is not its writer. It forwards commands, and replays the outcomes."""

import time
from collections import deque
from functools import partial
from itertools import count, islice, takewhile

from simulator.classroom.live.broadcast.audience import Viewer
from simulator.classroom.live.cluster.peers import Outcomes, Peers, Requests
from simulator.classroom.live.state.replica import Replica
from simulator.classroom.live.writing import journal_writer
from simulator.classroom.live.writing.writer import Outcome, Request
from simulator.classroom.record import journal
from simulator.classroom.record.journal import Record

ANSWER_SECONDS = 3.0
_RECORDS_AT_A_TIME = 500


class Follower:
    def __init__(self, room_id: int, replica: Replica, peers: Peers) -> None:
        self.inbox: deque[Outcomes] = deque()
        self._room_id, self._replica, self._peers = room_id, replica, peers
        self._tickets = (f"{peers.name}/{serial}" for serial in count())
        self._unanswered: dict[str, tuple[Viewer, float]] = {}

    def forward(self, requests: list[Request[Viewer]]) -> None:
        # Redis may deliver late. By the time that we give up, the writer must have too.
        commands, latest = [], time.time() + ANSWER_SECONDS - 1
        for (command, asker, seat, deadline), ticket in zip(requests, self._tickets, strict=False):
            assert asker is not None
            self._unanswered[ticket] = (asker, time.monotonic())
            commands.append((command, ticket, seat, min(deadline, latest)))
        self._peers.send(Requests(self._peers.name, commands))

    def overdue(self) -> set[Viewer]:
        """Those whose command may or may not have run. Connecting again shows them which."""
        cutoff = time.monotonic() - ANSWER_SECONDS
        late = list(takewhile(lambda t: self._unanswered[t][1] < cutoff, self._unanswered))
        return {self._unanswered.pop(ticket)[0] for ticket in late}

    async def take_next(self) -> list[Outcome[Viewer]]:
        """The oldest message in the inbox, after whatever was lost before it."""
        records = self.inbox.popleft().records
        first = next((record.number for record, _, is_stored in records if is_stored), None)
        outcomes = await self.catch_up(first - 1) if first else []
        fresh = [one for one in records if not one[2] or one[0].number > self._replica.number]
        self._replica.follow([record for record, _, is_stored in fresh if is_stored])
        for record, ticket, is_stored in fresh:
            asker, _ = self._unanswered.pop(ticket or "", (None, 0))
            outcomes.append(Outcome(record, asker, is_stored))
        return outcomes

    async def catch_up(self, number: int) -> list[Outcome[Viewer]]:
        outcomes: list[Outcome[Viewer]] = []
        while self._replica.number < number:
            missed = await journal_writer.ask(partial(self._read, self._replica.number, number))
            if not missed:
                raise journal_writer.StorageFault(f"the journal ends before entry {number}")
            self._replica.follow(missed)
            outcomes += (Outcome(record, None, True) for record in missed)
        return outcomes

    def _read(self, after: int, until: int) -> list[Record]:
        wanted = min(until - after, _RECORDS_AT_A_TIME)
        return list(islice(journal.read(self._room_id, after), wanted))
