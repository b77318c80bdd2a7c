"""`serve`, `create_room` and the bot protocol, on a real Daphne."""

import json
import subprocess
from http.client import HTTPConnection
from types import SimpleNamespace

import pytest
from websockets.exceptions import InvalidStatus

from simulator.site import addresses
from tests.server import ROOT, Server, manage, outcome
from tests.visitors import first, order, program, until

MARKET = ROOT / "simulator/scenarios/markets/top-of-book.yaml"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server")) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


def status_for_host(server, host):
    connection = HTTPConnection("127.0.0.1", server.port)
    connection.request("GET", "/en/", headers={"Host": host})
    return connection.getresponse().status


def test_the_first_run_makes_a_private_key_and_answers_to_loopback_names_only(server):
    assert (server.data_folder / "secret_key").stat().st_mode & 0o077 == 0
    assert server.setup_link
    assert status_for_host(server, "localhost") == 200
    assert status_for_host(server, "other.test") == 400


def test_a_second_server_on_one_data_folder_is_refused(server):
    status, printed = outcome(server.data_folder, "serve", "--port", 0)
    assert (status, "Another server is already using" in printed) == (1, True)


def test_a_port_in_use_is_reported(server, tmp_path):
    second = manage(tmp_path, "serve", "--port", server.port, stderr=subprocess.PIPE)
    assert "Try another --port" in second.communicate(timeout=60)[1]
    assert second.returncode == 1


def test_a_classroom_gets_the_real_interfaces_first(monkeypatch):
    def adapter(name, address):
        return SimpleNamespace(nice_name=name, ips=[SimpleNamespace(ip=address, is_IPv4=True)])

    found = {"lo": "127.0.0.1", "docker0": "198.51.100.1", "wlan0": "192.0.2.7"}
    monkeypatch.setattr(
        addresses.ifaddr, "get_adapters", lambda: [adapter(*a) for a in found.items()]
    )
    assert addresses.classroom_addresses("0.0.0.0") == ["192.0.2.7", "198.51.100.1"]
    assert addresses.classroom_addresses("127.0.0.1") == []


def test_a_token_opens_its_own_room_and_no_other(server):
    one, other = (server.create_room(MARKET, "--seats", 1) for _ in range(2))
    for token in (*other["tokens"], ""):
        with pytest.raises(InvalidStatus, match="403"):
            program(server, one["code"], token)


def test_programs_trade_and_see_nothing_of_each_other(server):
    room = server.create_room(MARKET, "--seats", 3, "--market-makers", 1)
    maker, buyer, watcher = (program(server, room["code"], token) for token in room["tokens"])
    with maker, buyer, watcher:
        assert first(watcher, "book")["bids"] == [["807.10", 50]]
        quote = {"quotes": {"entries": [{"id": "q", "ask": 807.3, "ask_qty": 9}]}}
        assert first(buyer, "rejected", quote)["rule"] == "S.11"
        first(maker, "accepted", quote)
        mine = first(buyer, "trade", order("b", "buy", 807.3))
        assert (mine["buy"], mine["sell"], mine["price"], mine["qty"]) == ("b", None, "807.30", 5)
        assert first(maker, "trade").items() >= {"buy": None, "sell": "q.ask"}.items()

        public = until(watcher, "trade")
        assert {event["event"] for event in public} <= {"book", "limits", "trade"}
        assert "#" not in json.dumps(public)
        positions = until(buyer, "position", {"show": "positions"})
        assert [(e["by"], e["qty"]) for e in positions if e["event"] == "position"] == [("#2", 5)]


def test_programs_make_a_block_and_call_for_a_review(server):
    room = server.create_room(MARKET.with_name("bonds.yaml"), "--seats", 2)
    buyer, seller = (program(server, room["code"], token) for token in room["tokens"])
    with buyer, seller:
        until(seller, "book")
        block = {"id": "k", "side": "buy", "with": "#2", "qty": 1500, "price": "142.00"}
        assert first(buyer, "deal", {"block": block})["status"] == "proposed"
        deal = first(seller, "deal")["deal"]
        assert first(buyer, "rejected", {"confirm": {"id": deal}})["rule"] == "S.4"
        assert first(seller, "trade", {"confirm": {"id": deal}})["arranged"] == "block"
        assert first(seller, "deal", {"report": {"id": deal}})["status"] == "reported"
        assert (
            first(seller, "error", {"review": {"trade": "T1", "reference": 1}})["key"]
            == "reference"
        )
        assert first(seller, "review", {"review": {"trade": "T1"}})["status"] == "opened"
        assert first(buyer, "review")["by"] is None
        forged = {"id": "f", "buyer": "#2", "seller": "dealer", "qty": 1500, "price": "142.00"}
        assert "its buyer or its seller" in first(buyer, "error", {"block": forged})["message"]


@pytest.mark.parametrize(
    "message",
    ["nonsense", "{}", '{"phase": "closed"}', '{"order": {"id": "a", "by": "#2"}}', "[" * 5000],
    ids=range(5),
)
def test_a_bad_message_gets_an_error_and_the_socket_lives_on(server, message):
    room = server.create_room(MARKET, "--seats", 1)
    with program(server, room["code"], *room["tokens"]) as socket:
        assert first(socket, "error", message)["message"]
        assert first(socket, "accepted", order("a", "buy", "800"))["order"] == "a"


def test_an_acknowledged_order_survives_a_kill_and_its_resend_creates_nothing(server):
    room = server.create_room(MARKET, "--seats", 1)
    with program(server, room["code"], *room["tokens"]) as socket:
        first(socket, "accepted", order("a", "buy", "807.20"))
        server.kill()
    server.start()
    with program(server, room["code"], *room["tokens"]) as socket:
        assert first(socket, "accepted", order("a", "buy", "807.20"))["repeat"]
        assert first(socket, "book", {"show": "book"})["bids"][0] == ["807.20", 5]
