"""A data folder and a backup that a release made both open whole, and the class goes on."""

import csv
import io
import json
from zipfile import ZipFile

import pytest

from simulator.site.backups import layout
from tests.fixtures.store_installation import FOLDER, WORK, Browser, downloads
from tests.server import Server, outcome

KEPT = sorted(path.parent for path in FOLDER.glob("*/shown.json"))


def run(server, *arguments):
    status, said = outcome(server.data_folder, *arguments, environment=server.environment)
    assert status == 0, said


def rows_in(backup):
    with ZipFile(backup) as archive:
        return {
            name: [
                dict(zip(table["columns"], json.loads(line), strict=True))
                for line in archive.read(layout.member(name)).splitlines()
            ]
            for name, table in json.loads(archive.read(layout.MANIFEST))["tables"].items()
        }


def assert_holds(today, then, where):
    """Today's rows may have more columns, and more rows may follow them."""
    assert len(today) >= len(then), where
    for new, old in zip(today, then, strict=False):
        assert new.items() >= old.items(), where


def table(text):
    """Without what follows from a correction: a question that never opened no longer counts."""
    corrected = ("Understanding", "Points possible", "Question 2", "Question 3")
    rows = csv.DictReader(io.StringIO(text, newline=""))
    return [{k: v for k, v in row.items() if not k.startswith(corrected)} for row in rows]


@pytest.mark.parametrize("way", ["data folder", "backup", "backup to postgres"])
@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.name)
def test_all_that_a_release_stored_is_there_and_in_use(request, tmp_path, kept, way):
    shown, server = json.loads((kept / "shown.json").read_text("utf-8")), Server(tmp_path)
    places = shown["places"]
    if way == "data folder":
        with ZipFile(kept / "data.zip") as archive:
            archive.extractall(server.data_folder)
    else:
        if "postgres" in way:
            server.environment["DATABASE_URL"] = request.getfixturevalue(
                "postgres"
            ).fresh_database()
        run(server, "restore", kept / "backup.zip")

    with server:
        run(server, "backup", tmp_path / "today.zip")
        stored_today = rows_in(tmp_path / "today.zip")
        for name, rows in rows_in(kept / "backup.zip").items():
            assert_holds(stored_today[name], rows, name)

        for path, today in downloads(server, places).items():
            if path.endswith(".csv"):
                assert_holds(table(today), table(shown["downloads"][path]), path)
            else:
                assert today == shown["downloads"][path]

        assert "collègue" in Browser(server).sign_in("collègue").get("/en/instructor/colleagues/")
        teacher, room = Browser(server).sign_in("instructor"), places["room"]
        for page in ("debrief/", "roster/", "results/1/"):
            assert "Élève A" in teacher.get(room + page)
        assert "Élève A" in teacher.get(places["homework"])
        assert "# Ma leçon" in teacher.get(f"{places['saved']}edit/?tab=file")
        assert "Student C" in Browser(server).get(f"/en{places['links'][2]}")

        for cookie, screen in places["seats"].items():
            (student := Browser(server, cookie)).get(screen)
            assert student.path == screen
            with student.socket("room", screen.split("/")[3]) as socket:
                socket.send(json.dumps(WORK[0] | {"id": "today", "price": "1.23"}))
                while "1.23" not in socket.recv(30):  # the card of its refusal
                    pass
        assert "today" in teacher.get(f"{room}export/orders.csv")
    assert "Traceback" not in server.log.read_text()
