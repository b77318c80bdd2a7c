"""What docs/deployment.md says of each database's files."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import psycopg
import pytest
from django.db import connection

from simulator.classroom.record import write_ahead_log
from tests.faults.traders import MARKET, eventually
from tests.server import ROOT, Server, outcome

GUIDE = (ROOT / "docs/deployment.md").read_text("utf-8")


def test_commits_reach_the_disk_and_sqlite_makes_no_checkpoint_of_its_own(db):
    wanted = {"synchronous": 2, "fullfsync": 1, "checkpoint_fullfsync": 1, "wal_autocheckpoint": 0}
    with connection.cursor() as cursor:
        assert {name: cursor.execute(f"PRAGMA {name}").fetchone()[0] for name in wanted} == wanted


@pytest.mark.parametrize("upkeep", [write_ahead_log.checkpoint, write_ahead_log.empty])
def test_no_one_can_write_during_a_checkpoint(transactional_db, monkeypatch, upkeep):
    could_write, connect = [], write_ahead_log._connect

    def try_to_write(statement):
        if "wal_checkpoint" in statement:
            with closing(sqlite3.connect(connection.settings_dict["NAME"], timeout=0)) as writer:
                try:
                    could_write.append(bool(writer.execute("BEGIN IMMEDIATE")))
                except sqlite3.OperationalError:
                    could_write.append(False)

    def traced():
        (direct := connect()).set_trace_callback(try_to_write)
        return direct

    monkeypatch.setattr(write_ahead_log, "_connect", traced)
    assert upkeep()
    with closing(connect()) as busy:
        busy.execute("BEGIN IMMEDIATE")
        assert not upkeep()
    assert could_write == [False]


def test_no_other_module_makes_a_checkpoint():
    sources = (ROOT / "simulator").rglob("*.py")
    making = [path.name for path in sources if "wal_checkpoint(" in path.read_text("utf-8")]
    assert making == ["write_ahead_log.py"]


def test_a_server_keeps_the_log_short(tmp_path):
    with Server(tmp_path) as server:
        file = server.data_folder / "fourchette.sqlite3"
        with closing(sqlite3.connect(file, timeout=20, isolation_level=None)) as writer:
            writer.executescript(connection.settings_dict["OPTIONS"]["init_command"])
            (limit,) = writer.execute("PRAGMA journal_size_limit").fetchone()
            writer.execute("CREATE TABLE ballast AS SELECT zeroblob(?)", [limit + 2_000_000])
            log = Path(f"{file}-wal")
            assert log.stat().st_size > limit

            def is_cut_back():
                writer.execute("INSERT INTO ballast VALUES (1)")
                return log.stat().st_size <= limit

            eventually(is_cut_back)


def test_postgres_keeps_an_erased_name_until_the_operator_follows_the_guide(tmp_path, postgres):
    url = postgres.fresh_database()
    here = Server(tmp_path, environment={"DATABASE_URL": url})
    for _ in range(2):
        here.create_room(MARKET, "--seats", 2)
    erasing = (
        "from simulator.classroom import erasure, models;"
        "erasure.erase(models.Seat.objects.get(name='Zzerased').room)"
    )
    with psycopg.connect(url, autocommit=True) as operator:
        operator.execute("UPDATE classroom_seat SET name = 'Zzerased' WHERE id = 1; ANALYZE")
        assert (
            outcome(here.data_folder, "shell", "-c", erasing, environment=here.environment)[0] == 0
        )
        found = operator.execute("SELECT oid FROM pg_database WHERE datname = current_database()")
        folder = postgres.folder / "data/base" / str(found.fetchone()[0])
        operator.execute("CHECKPOINT")
        assert any(b"Zzerased" in file.read_bytes() for file in folder.iterdir())
        for statement in re.search(r"```sql\n(.*?)```", GUIDE, re.DOTALL)[1].splitlines():
            operator.execute(statement)
        assert not any(b"Zzerased" in file.read_bytes() for file in folder.iterdir())
