"""How a real server runs its pages: on a few threads, and the heavy ones in the worker."""

import os
import signal
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.benchmarks.meters import children
from tests.faults.traders import MARKET, eventually
from tests.server import Server
from tests.visitors import Browser, become_instructor, join

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="It looks into another process.")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("pages")) as running:
        running.instructor = become_instructor(running)
        running.code = running.create_room(MARKET)["code"]
        join(running.port, running.code, "Zoé")
        yield running


def get(server, path, cookie=""):
    with closing(Browser(server.port, cookie)) as browser:
        return browser.ask("GET", path)


def test_the_worker_answers_a_heavy_page_and_a_stranger_cannot_start_it(server):
    room = f"/fr/room/{server.code}"
    assert get(server, f"{room}/debrief/").status == 302
    assert children(server.process.pid) == []
    page = get(server, f"{room}/debrief/", server.instructor)
    assert (page.status, '<html lang="fr"' in page.text, "Zoé" in page.text) == (200, True, True)
    (worker,) = children(server.process.pid)
    assert "Zoé" in get(server, f"{room}/export/grades.csv", server.instructor).text
    assert get(server, f"{room}/export/grades.doc", server.instructor).status == 404

    os.kill(worker, signal.SIGKILL)
    eventually(lambda: get(server, f"{room}/debrief/", server.instructor).status == 200)


def test_pages_that_wait_for_the_database_hold_up_no_other(server):
    path = server.data_folder / "fourchette.sqlite3"
    with (
        closing(sqlite3.connect(path, isolation_level=None)) as other,
        ThreadPoolExecutor() as pool,
    ):
        other.execute("BEGIN IMMEDIATE")
        joining = [pool.submit(join, server.port, server.code, f"Seat {n}") for n in range(4)]
        for _ in range(20):
            assert get(server, "/static/logo.svg").status == 200
        assert not any(one.done() for one in joining)
        other.execute("ROLLBACK")
        assert all(one.result() for one in joining)


def test_a_static_file_has_its_type_and_is_not_sent_twice(server):
    with closing(Browser(server.port)) as browser:
        page = browser.ask("GET", "/static/logo.svg")
        again = browser.ask("GET", "/static/logo.svg", **{"if-none-match": page.headers["etag"]})
    assert (page.headers["content-type"], "<svg" in page.text) == ("image/svg+xml", True)
    assert (again.status, again.text) == (304, "")
