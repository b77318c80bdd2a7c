"""Programs that trade without pause, come back when cut off, and note all that they are told."""

import json
import time
from collections import Counter
from contextlib import contextmanager
from itertools import count
from random import Random
from threading import Event, Thread

from websockets.exceptions import WebSocketException

from tests.server import ROOT
from tests.visitors import order, program

MARKET = ROOT / "simulator/scenarios/markets/practice.yaml"
_IN_FLIGHT = 5


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never came true"
        time.sleep(0.01)


class Trader(Thread):
    longest_seconds = 600

    def __init__(self, server, code, token, number, pause_seconds=0.01):
        super().__init__(daemon=True)
        self._pause_seconds = pause_seconds
        self.name, self.stopping = f"#{number}", Event()
        self.accepted, self.trades, self.statuses = set(), [], []
        self._connect = lambda: program(server, code, token, open_timeout=5, close_timeout=0)
        self._dice, self._ids, self._unanswered = Random(number), count(), {}

    def run(self):
        deadline = time.monotonic() + self.longest_seconds
        while not self.stopping.wait(0.05) and time.monotonic() < deadline:
            try:
                with self._connect() as socket:
                    self._trade(socket, deadline)
            except OSError, WebSocketException:
                continue

    def _trade(self, socket, deadline):
        for message in self._unanswered.values():  # under the same ids
            socket.send(message)
        while not self.stopping.wait(self._pause_seconds) and time.monotonic() < deadline:
            if len(self._unanswered) < _IN_FLIGHT:
                id, side = f"o{next(self._ids)}", self._dice.choice(["buy", "sell"])
                price = f"{980 + self._dice.randint(-3, 3) / 10:.2f}"
                self._unanswered[id] = json.dumps(order(id, side, price))
                socket.send(self._unanswered[id])
            try:
                while True:
                    for event in json.loads(socket.recv(0.001)):
                        self._note(event)
            except TimeoutError:
                continue

    def _note(self, event):
        if event["event"] == "accepted":
            self.accepted.add(event["order"])
        if event["event"] in ("accepted", "rejected"):
            self._unanswered.pop(event["order"], None)
        elif event["event"] == "error":
            self._unanswered.clear()
        elif event["event"] == "trade":
            self.trades.append((event["trade"], event["price"], event["qty"]))
        elif event["event"] == "room":
            self.statuses.append(event["status"])


@contextmanager
def trading(servers, room):
    """One trader for each token, on the servers in turn."""
    traders = [
        Trader(servers[number % len(servers)], room["code"], token, number + 1)
        for number, token in enumerate(room["tokens"])
    ]
    for trader in traders:
        trader.start()
    try:
        yield traders
    finally:
        for trader in traders:
            trader.stopping.set()
        for trader in traders:
            trader.join(30)


def each_gets_more_in(traders, more=10):
    goals = [len(trader.accepted) + more for trader in traders]
    eventually(lambda: all(len(t.accepted) >= goal for t, goal in zip(traders, goals, strict=True)))


def entries(database):
    """From a connection of `sqlite3` or of `psycopg`."""
    rows = database.execute("SELECT number, command, events FROM classroom_journalentry ORDER BY 1")
    return [(number, json.loads(command), json.loads(events)) for number, command, events in rows]


def assert_all_stored_once(traders, journal):
    assert [number for number, *_ in journal] == list(range(1, len(journal) + 1))
    events = [event for *_, happened in journal for event in happened if not event.get("repeat")]
    accepted = Counter((e["by"], e["order"]) for e in events if e["event"] == "accepted")
    trades = [(e["trade"], e["price"], e["qty"]) for e in events if e["event"] == "trade"]
    assert [number for number, *_ in trades] == [f"T{n + 1}" for n in range(len(trades))]
    for trader in traders:
        assert {accepted[trader.name, id] for id in trader.accepted} == {1}
        assert trader.trades
        assert set(trader.trades) <= set(trades)
        assert len(set(trader.trades)) == len(trader.trades)
