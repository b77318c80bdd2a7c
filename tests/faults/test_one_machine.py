"""A real server on SQLite, and what can go wrong around it."""

import json
import re
import socket
import sqlite3
import sys
import time
from contextlib import closing, suppress
from pathlib import Path
from random import Random

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.frames import Frame, Opcode

from tests.faults.traders import (
    MARKET,
    assert_all_stored_once,
    each_gets_more_in,
    entries,
    eventually,
    trading,
)
from tests.server import Server
from tests.visitors import first, order, program

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="It looks into another process.")


@pytest.fixture
def server(tmp_path):
    with Server(tmp_path) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


def journal_of(server):
    with closing(sqlite3.connect(server.data_folder / "fourchette.sqlite3")) as database:
        return entries(database)


def market_seconds(journal):
    return sum(command.get("milliseconds", 0) for _, command, _ in journal) / 1000


def megabytes(server):
    return (
        int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{server.process.pid}/status").read_text())[1])
        / 1000
    )


def deaf_program(server, code, token):
    """It reads the handshake, and nothing after."""
    link = socket.socket()
    link.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    link.settimeout(20)
    link.connect(("127.0.0.1", server.port))
    lines = [
        *(f"GET /ws/api/{code}/ HTTP/1.1", "Host: 127.0.0.1", f"Authorization: Bearer {token}"),
        *("Upgrade: websocket", "Connection: Upgrade", "Sec-WebSocket-Version: 13"),
        *(f"Sec-WebSocket-Key: {'A' * 22}==", "", ""),
    ]
    link.sendall("\r\n".join(lines).encode())
    assert link.recv(12) == b"HTTP/1.1 101"
    return link


def frame(text, opcode=Opcode.TEXT):
    return Frame(opcode, text.encode()).serialize(mask=True)


def test_twenty_kills_under_load_lose_nothing_and_stop_the_clock(server):
    room, dice, up_seconds = server.create_room(MARKET, "--seats", 4), Random(0), 0
    up_since = time.monotonic()
    with trading([server], room) as traders:
        for _ in range(20):
            each_gets_more_in(traders, dice.randint(3, 15))
            server.kill()
            up_seconds += time.monotonic() - up_since
            server.start()
            up_since = time.monotonic()
        each_gets_more_in(traders)
        eventually(lambda: market_seconds(journal_of(server)))  # no run may have lasted a second
    journal = journal_of(server)
    up_seconds += time.monotonic() - up_since
    assert_all_stored_once(traders, journal)
    assert market_seconds(journal) <= up_seconds


@on_linux
def test_a_full_disk_pauses_the_room_until_there_is_space(server):
    import resource

    room = server.create_room(MARKET, "--seats", 2)
    with trading([server], room) as traders:
        each_gets_more_in(traders)
        # No file can then be written past this, which leaves room for the log alone.
        usual = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (4000, usual[1]))
        eventually(lambda: all("stalled" in trader.statuses for trader in traders))
        assert_all_stored_once(traders, journal_of(server))
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, usual)
        each_gets_more_in(traders)
    assert_all_stored_once(traders, journal_of(server))
    assert "is paused, as it cannot be stored" in server.log.read_text()


def test_a_client_that_stops_reading_is_cut_and_the_others_trade_on(server):
    room = server.create_room(MARKET, "--seats", 2)
    with deaf_program(server, room["code"], room["tokens"][1]) as deaf, suppress(ConnectionError):
        for batch in range(250):  # each is answered by 100 refusals
            quotes = [{"id": f"{batch}/{number}"} for number in range(100)]
            deaf.sendall(frame(json.dumps({"quotes": {"entries": quotes}})))
        eventually(lambda: "had stopped reading" in server.log.read_text())
    assert "had stopped reading" in server.log.read_text()
    with program(server, room["code"], room["tokens"][0]) as other:
        assert first(other, "accepted", order("a", "buy", "979"))["order"] == "a"


@on_linux
@pytest.mark.parametrize(
    "message",
    [frame("{}"), frame(" " * 60_000), frame("", Opcode.PING)],
    ids=["small", "large", "ping"],
)
def test_a_flood_is_held_back_in_the_network_and_the_others_trade_on(server, message):
    room = server.create_room(MARKET, "--seats", 2)
    burst = message * (100_000 // len(message))
    with trading([server], room | {"tokens": room["tokens"][:1]}) as traders:
        each_gets_more_in(traders)
        before = megabytes(server)
        with deaf_program(server, room["code"], room["tokens"][1]) as flooder:
            flooder.settimeout(1)
            with pytest.raises(TimeoutError):
                flooder.sendall(burst * 500)
            each_gets_more_in(traders)
            assert megabytes(server) - before < 20


def test_a_stall_of_eleven_seconds_is_survived_and_silence_is_not(server):
    def next_ping(link):
        while (head := link.recv(2, socket.MSG_WAITALL))[0] != 0x80 | Opcode.PING:
            size = head[1] if head[1] < 126 else int.from_bytes(link.recv(2, socket.MSG_WAITALL))
            link.recv(size, socket.MSG_WAITALL)
        return link.recv(head[1], socket.MSG_WAITALL)

    room = server.create_room(MARKET, "--seats", 2)
    stalling, silent = (deaf_program(server, room["code"], token) for token in room["tokens"])
    with stalling, silent:
        asked = next_ping(stalling)
        time.sleep(11)
        stalling.sendall(Frame(Opcode.PONG, asked).serialize(mask=True))
        with suppress(ConnectionResetError):
            while silent.recv(4096):  # until it is cut, by a timer as old as the other's
                pass
        assert next_ping(stalling) != asked
        stalling.sendall(frame(json.dumps(order("a", "buy", "979"))))
        eventually(lambda: b'"accepted"' in stalling.recv(4096))


def test_a_message_past_the_limit_closes_the_socket(server):
    room = server.create_room(MARKET, "--seats", 1)
    with program(server, room["code"], *room["tokens"]) as link:
        link.send(" " * 70_000)
        with pytest.raises(ConnectionClosed) as closed:
            first(link, "never")
    assert closed.value.rcvd.code == 1009
