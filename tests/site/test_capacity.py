"""A real server that may open few files."""

import json
import resource
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest
from websockets.exceptions import InvalidStatus

from tests.server import Server
from tests.visitors import first, join, order, program
from tests.web.test_serve import MARKET

FILES, SOCKETS, SCREENS = 92, 18, 17


class Cramped(Server):
    def manage(self, *arguments, **options):
        def limit():
            resource.setrlimit(resource.RLIMIT_NOFILE, (FILES // 2, FILES))

        return super().manage(*arguments, preexec_fn=limit, **options)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Cramped(tmp_path_factory.mktemp("server")) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


def connect(server):
    return closing(HTTPConnection("127.0.0.1", server.port, timeout=45))


def get(connection, path, cookies=""):
    connection.request("GET", path, headers={"cookie": cookies})
    response = connection.getresponse()
    return response.status, response.read().decode()


def test_more_browsers_than_files_are_all_served_and_a_socket_outlasts_them(server):
    room = server.create_room(MARKET, "--seats", 1)
    with program(server, room["code"], *room["tokens"]) as seat, ExitStack() as left_open:
        browsers = [left_open.enter_context(connect(server)) for _ in range(FILES)]
        with ThreadPoolExecutor(FILES) as pool:
            answers = pool.map(lambda browser: get(browser, "/en/join/AAAAAA/")[0], browsers)
        assert list(answers) == [200] * FILES
        assert first(seat, "accepted", order("a", "buy", "800"))["order"] == "a"


def test_a_full_server_says_so_and_goes_on_serving_those_who_are_in(server):
    room = server.create_room(MARKET, "--seats", SOCKETS + 1)
    *tokens, late = room["tokens"]
    student = join(server.port, room["code"], "Student A")

    def page(path):
        with connect(server) as browser:
            return get(browser, path, student)

    screen = f"/en/room/{room['code']}/"
    with ExitStack() as held:
        seats, statuses = [], []
        for token in tokens:
            statuses.append(page(screen)[0])
            seats.append(held.enter_context(program(server, room["code"], token)))
        assert statuses == [200] * SCREENS + [503] * (SOCKETS - SCREENS)
        assert "Your seat is kept" in page(screen)[1]
        with pytest.raises(InvalidStatus, match="503"):
            program(server, room["code"], late)
        assert first(seats[0], "accepted", order("a", "buy", "800"))["order"] == "a"
        assert json.loads(page("/health/")[1]) == {"database": "ok"}
    assert server.log.read_text().count(f"This server is full, with {SCREENS} sockets") == 1
    assert page(screen)[0] == 200
    with program(server, room["code"], late) as seat:
        assert first(seat, "book")["bids"]
