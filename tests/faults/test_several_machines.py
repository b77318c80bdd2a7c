"""Two real servers on one PostgreSQL and one Redis."""

import json
import signal
import time

import psycopg
import pytest
from websockets.exceptions import ConnectionClosed

from tests.faults.traders import (
    MARKET,
    assert_all_stored_once,
    each_gets_more_in,
    entries,
    eventually,
    trading,
)
from tests.server import Server
from tests.services import shared_environment
from tests.visitors import (
    Browser,
    become_instructor,
    first,
    join,
    order,
    program,
    screen,
    sight_of,
)


class Pair:
    """The first to be visited becomes the room's writer."""

    def __init__(self, writer, follower):
        self.writer, self.follower, self.both = writer, follower, [writer, follower]
        self.room = writer.create_room(MARKET, "--seats", 2)
        with self.program(writer, 0) as link:
            first(link, "book")

    def program(self, server, seat):
        return program(server, self.room["code"], self.room["tokens"][seat])

    def journal(self):
        with psycopg.connect(self.writer.environment["DATABASE_URL"]) as database:
            return entries(database)


@pytest.fixture
def pair(postgres, redis, tmp_path):
    environment = shared_environment(postgres, redis)
    with (
        Server(tmp_path / "one", environment=environment) as one,
        Server(tmp_path / "two", environment=environment) as two,
    ):
        yield Pair(one, two)
    postgres.start()
    redis.start()
    assert "It resumes from its journal" not in one.log.read_text() + two.log.read_text()


def test_clients_of_two_processes_trade_in_one_room(pair):
    with pair.program(pair.follower, 1) as seller:
        with pair.program(pair.writer, 0) as buyer:
            first(buyer, "book")
            first(seller, "accepted", order("s", "sell", "984.90", qty=1))
            bid = order("b", "buy", "975.10", duration="while_connected")
            first(buyer, "accepted", bid)
            eventually(lambda: ["975.10", 5] in first(seller, "book")["bids"])
        eventually(
            lambda: any(command["command"] == "disconnect" for _, command, _ in pair.journal())
        )
    with trading(pair.both, pair.room) as traders:
        each_gets_more_in(traders, 60)
    journal = pair.journal()
    assert_all_stored_once(traders, journal)
    parties = [{e.get("buyer"), e.get("seller")} for *_, events in journal for e in events]
    assert {"#1", "#2"} in parties
    assert "is now the writer" not in pair.follower.log.read_text()


def test_a_poll_and_the_next_lesson_reach_the_screens_of_another_process(pair):
    code, instructor = pair.room["code"], become_instructor(pair.writer)

    def move_on(lesson):
        page = f"/en/room/{code}/"
        form = {"lesson": f"market={lesson}"}
        Browser(pair.writer.port, instructor).submit(f"{page}desk/", f"{page}next-lesson/", form)

    move_on("y-limits")
    student = join(pair.follower.port, code, "Student")
    with (
        screen(pair.writer, "desk", code, instructor) as desk,
        screen(pair.follower, "room", code, student) as seat,
    ):
        desk.send(json.dumps({"action": "ask", "question": "how-many"}))
        step = sight_of(seat, r"\d+-1-voting")
        seat.send(json.dumps({"action": "vote", "step": step, "value": "10"}))
        sight_of(desk, "<b>1</b> of 1 has voted")
        desk.send(json.dumps({"action": "poll", "step": step, "to": "counted"}))
        sight_of(seat, "How the class voted")
        move_on("first-order")
        with pytest.raises(ConnectionClosed, match="4503"):
            sight_of(seat, "nothing more is sent")


def test_when_the_writer_is_killed_another_takes_over_with_nothing_lost(pair):
    with trading(pair.both, pair.room) as traders:
        each_gets_more_in(traders)
        pair.writer.kill()
        each_gets_more_in(traders[1:])
        pair.writer.start()
        each_gets_more_in(traders)
    assert_all_stored_once(traders, pair.journal())
    assert "is now the writer" in pair.follower.log.read_text()


def test_a_frozen_writer_that_wakes_cannot_write(pair):
    with trading(pair.both, pair.room) as traders:
        each_gets_more_in(traders)
        pair.writer.process.send_signal(signal.SIGSTOP)
        eventually(lambda: "is now the writer" in pair.follower.log.read_text())
        each_gets_more_in(traders[1:])
        pair.writer.process.send_signal(signal.SIGCONT)
        each_gets_more_in(traders)
    assert_all_stored_once(traders, pair.journal())
    assert pair.writer.log.read_text().count("is now the writer") == 1
    assert "is paused" not in pair.follower.log.read_text()


def test_screens_catch_up_while_redis_is_down_and_trade_once_it_is_back(pair, redis):
    with trading(pair.both, pair.room) as traders:
        each_gets_more_in(traders)
        redis.stop()
        eventually(lambda: "stalled" in traders[1].statuses)
        before = len(traders[0].trades)
        eventually(lambda: set(traders[0].trades[before:]) & set(traders[1].trades[:]))
        redis.start()
        each_gets_more_in(traders)
    assert_all_stored_once(traders, pair.journal())


def test_a_lost_database_pauses_the_room_until_it_is_back(pair, postgres):
    with trading(pair.both, pair.room) as traders:
        each_gets_more_in(traders)
        postgres.stop()
        eventually(lambda: all("stalled" in trader.statuses for trader in traders))
        told = [len(trader.accepted) for trader in traders]
        time.sleep(1)
        assert [len(trader.accepted) for trader in traders] == told
        postgres.start()
        each_gets_more_in(traders)
    assert_all_stored_once(traders, pair.journal())


def test_an_order_that_redis_delivers_late_is_not_run(pair, redis):
    with pair.program(pair.follower, 1) as link:
        first(link, "accepted", order("at once", "buy", "975"))
        redis.process.send_signal(signal.SIGSTOP)
        try:
            with pytest.raises(ConnectionClosed, match="4503"):
                first(link, "accepted", order("late", "buy", "975"))
        finally:
            redis.process.send_signal(signal.SIGCONT)
    with trading(pair.both, pair.room) as traders:
        each_gets_more_in(traders)
    assert "late" not in [command.get("id") for _, command, _ in pair.journal()]


def test_a_writer_that_no_timeout_catches_is_evicted(postgres, redis, tmp_path):
    environment = shared_environment(postgres, redis)
    with (
        Server(tmp_path, environment=environment) as server,
        psycopg.connect(environment["DATABASE_URL"], autocommit=True) as stuck,
    ):
        room = server.create_room(MARKET, "--seats", 1)
        stuck.execute("SELECT pg_advisory_lock(id) FROM classroom_room")
        with trading([server], room) as traders:
            each_gets_more_in(traders)
        with pytest.raises(psycopg.OperationalError):
            stuck.execute("SELECT 1")
