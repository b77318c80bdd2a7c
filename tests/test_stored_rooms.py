"""Each room in tests/fixtures opens whole, and goes on."""

import json
import os
import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import pytest

from tests.fixtures.store_room import BROWSER_KEY, FOLDER, PASSWORD
from tests.server import ROOT, Server, outcome
from tests.visitors import first, order, program

DUMPS = sorted(FOLDER.glob("*.sql"))


def unpack(dump, folder):
    folder.mkdir()
    with closing(sqlite3.connect(folder / "fourchette.sqlite3")) as database:
        database.executescript(dump.read_text("utf-8"))


def facts_of(dump):
    return json.loads(dump.with_suffix(".json").read_text("utf-8"))


def seen_today(server):
    command = [sys.executable, "-m", "tests.fixtures.store_room", "--describe"]
    variables = os.environ | server.environment | {"FOURCHETTE_DATA": str(server.data_folder)}
    return json.loads(subprocess.check_output(command, cwd=ROOT, env=variables))


def browser():
    return build_opener(ProxyHandler({}), HTTPCookieProcessor())


def as_the_instructor(url):
    instructor = browser()
    asked = instructor.open(url)
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', asked.read().decode())[1]
    form = {"username": "instructor", "password": PASSWORD, "csrfmiddlewaretoken": token}
    return instructor.open(asked.url, urlencode(form).encode())


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_a_room_that_an_earlier_release_stored_opens_and_trades_on(tmp_path, dump):
    stored = facts_of(dump)
    server = Server(tmp_path)
    unpack(dump, server.data_folder)
    with server:
        seen = seen_today(server)
        assert not seen["diverged"]
        assert seen == stored["seen"]

        room = f"{server.url}/en/room/{stored['code']}/"
        seat = Request(room, headers={"Cookie": f"fourchette_seats={BROWSER_KEY}"})
        assert "Étudiante A" in browser().open(seat).read().decode()
        for page in (f"{room}desk/", f"{room}debrief/"):
            assert as_the_instructor(page).url == page

        with program(server, stored["code"], stored["token"]) as socket:
            trade = first(socket, "trade", order("today", "sell", "141.90", symbol="CGB"))
        assert (trade["price"], trade["qty"]) == ("141.90", 5)  # with the stored bid of #1
    assert "Traceback" not in server.log.read_text()


def test_the_oldest_room_is_backed_up_as_it_is_and_restored_to_postgres(tmp_path, postgres):
    unpack(DUMPS[0], tmp_path / "old")
    assert outcome(tmp_path / "old", "backup", tmp_path / "old.zip")[0] == 0
    new = Server(tmp_path, environment={"DATABASE_URL": postgres.fresh_database()})
    assert new.manage("restore", tmp_path / "old.zip").wait(120) == 0
    assert seen_today(new) == facts_of(DUMPS[0])["seen"]
