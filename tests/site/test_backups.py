"""`backup` and `restore`, against real servers."""

import json
import threading
from contextlib import contextmanager
from itertools import count
from zipfile import ZipFile

import psycopg
import pytest

from simulator.site.backups import layout, restoring
from tests.server import Server, outcome
from tests.visitors import first, order, program
from tests.web.test_serve import MARKET


def run(server, *arguments):
    return outcome(server.data_folder, *arguments, environment=server.environment)


@contextmanager
def trading(server, room):
    """Yields the ids of the orders acknowledged so far, while more are sent."""
    acknowledged, under_way, done = [], threading.Event(), threading.Event()

    def trade(socket):
        for number in count():
            acknowledged.append(first(socket, "accepted", order(number, "buy", "807.00"))["order"])
            if number == 20:
                under_way.set()
            if done.wait(0.025):
                return

    with program(server, room["code"], *room["tokens"]) as socket:
        trader = threading.Thread(target=trade, args=[socket])
        trader.start()
        try:
            assert under_way.wait(60)
            yield acknowledged
        finally:
            done.set()
            trader.join()


def test_every_order_acknowledged_before_a_backup_is_restored(tmp_path, database):
    file = tmp_path / "backup.zip"
    with Server(tmp_path / "old", environment=database()) as old:
        room = old.create_room(MARKET, "--seats", 1)
        with trading(old, room) as acknowledged:
            before = list(acknowledged)
            assert run(old, "backup", file)[0] == 0
        assert len(acknowledged) > len(before)
        assert "Stop it first" in run(old, "restore", file, "--force")[1]
    assert file.stat().st_mode & 0o077 == 0

    new = Server(tmp_path / "new", environment=database())
    assert run(new, "restore", file)[0] == 0
    assert len({(one.data_folder / "secret_key").read_text() for one in (old, new)}) == 1
    with new, program(new, room["code"], *room["tokens"]) as socket:
        resent = [first(socket, "accepted", order(id, "buy", "807.00")) for id in before]
        assert [answer.get("repeat") for answer in resent] == [True] * len(before)
        assert first(socket, "trade", order("more", "buy", "807.50"))["qty"] == 5


@pytest.mark.parametrize("cut", ["restart", "terminate"])
def test_an_idle_server_is_still_seen_after_losing_its_connections(tmp_path, backup, postgres, cut):
    with Server(tmp_path, environment={"DATABASE_URL": postgres.fresh_database()}) as server:
        if cut == "restart":
            postgres.stop()
            postgres.start()
        else:
            with psycopg.connect(server.environment["DATABASE_URL"]) as administrator:
                administrator.execute(
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity"
                    " WHERE datname = current_database() AND pid <> pg_backend_pid()"
                )
        assert "Stop it first" in run(server, "restore", backup, "--force")[1]


@pytest.fixture(scope="module")
def backup(tmp_path_factory):
    folder = tmp_path_factory.mktemp("backup")
    outcome(folder / "data", "create_room", MARKET, "--seats", 2)
    (folder / "data" / layout.WORDING).write_text('{"fr": {}}')
    outcome(folder / "data", "backup", folder)
    (file,) = folder.glob("fourchette-*.zip")
    return file


def contents(file):
    with ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != layout.MANIFEST}


def altered(backup, target, name, change):
    with ZipFile(backup) as source, ZipFile(target, "w") as copy:
        for member in source.namelist():
            data = source.read(member)
            copy.writestr(member, change(data) if member == name else data)
    return target


def test_a_restore_replaces_data_only_when_told_and_only_whole(tmp_path, backup, database):
    """On PostgreSQL this is also a move from SQLite."""
    here = Server(tmp_path, environment=database())
    here.create_room(MARKET)
    assert "Add --force" in run(here, "restore", backup)[1]
    assert run(here, "restore", backup, "--force")[0] == 0
    seats = layout.member("classroom_seat")
    failing = altered(backup, tmp_path / "failing.zip", seats, lambda rows: rows * 2)
    assert run(here, "restore", failing, "--force")[0] == 1
    run(here, "backup", tmp_path / "again.zip")
    assert contents(tmp_path / "again.zip") == contents(backup)


def test_a_damaged_database_can_be_replaced(tmp_path, backup):
    (tmp_path / "fourchette.sqlite3").write_bytes(b"rubbish" * 1000)
    assert "Restore a backup" in outcome(tmp_path, "serve")[1]
    assert outcome(tmp_path, "restore", backup, "--force")[0] == 0
    assert (tmp_path / "fourchette.sqlite3.before-restore").read_bytes() == b"rubbish" * 1000


def test_a_backup_replaces_no_file_and_is_never_empty(tmp_path, backup):
    assert "add --force" in outcome(tmp_path, "backup", backup)[1]
    assert "nothing to back up" in outcome(tmp_path, "backup", tmp_path / "empty.zip")[1]
    assert not [*tmp_path.glob("*.zip"), *tmp_path.glob(".fourchette-*")]


@pytest.mark.parametrize("kind", ["empty", "text", "another zip", "cut short", "flipped"])
def test_what_is_not_a_backup_is_named_as_such(tmp_path, backup, kind):
    file, whole = tmp_path / "file", backup.read_bytes()
    data = {"text": b"format: 1", "cut short": whole[:-30]}
    data["flipped"] = whole.replace(whole[whole.index(b"classroom_seat") + 45 :][:8], b"\xff" * 8)
    file.write_bytes(data.get(kind, b""))
    if kind == "another zip":
        with ZipFile(file, "w") as archive:
            archive.writestr("grades.csv", "")
    with pytest.raises(layout.BackupError, match="not a Fourchette backup"), restoring.opened(file):
        pass


def test_a_backup_from_a_later_release_asks_for_an_upgrade(tmp_path, backup):
    def from_the_future(manifest):
        return json.dumps(json.loads(manifest) | {"migrations": [["classroom", "9999_later"]]})

    later = altered(backup, tmp_path / "later.zip", layout.MANIFEST, from_the_future)
    status, said = outcome(tmp_path, "restore", later)
    assert (status, said.count("\n")) == (1, 1)
    assert "Upgrade first" in said
