import logging

import pytest
from asgiref.sync import sync_to_async

from simulator.classroom import saved_lessons
from simulator.classroom.live import monitor
from simulator.classroom.live.broadcast import broadcaster
from simulator.classroom.models import Room, Status
from tests.classroom.conftest import live_rooms  # noqa: F401
from tests.security.line import Line
from tests.security.school import School, loaded


@pytest.fixture(autouse=True)
def _read_the_lesson_once(monkeypatch):
    monkeypatch.setattr(saved_lessons, "load_scenario", loaded)


@pytest.fixture
def school(db):
    return School()


@pytest.fixture
async def live_school(live_rooms, monkeypatch):  # noqa: F811
    monkeypatch.setattr(broadcaster, "BOARD_SECONDS", 0.02)
    monkeypatch.setattr(monitor, "LOOK_SECONDS", 0.05)
    school = await sync_to_async(School)()
    # Every market is open and its clock stands still, so that only a message changes a journal.
    await Room.objects.aupdate(status=Status.RUNNING.value, speed=0)
    return school


@pytest.fixture
async def dial(live_school, caplog):
    """Opens sockets, by default to the class. No test that uses it may log an error."""
    lines = []

    async def opened(screen, who, room=live_school.room, language="en", **headers):
        person = live_school[who] if isinstance(who, str) else who
        lines.append(Line(screen, room.code, person, language, **headers))
        return await lines[-1].open()

    yield opened
    for line in lines:
        await line.hang_up()
    assert [one for one in caplog.get_records("call") if one.levelno >= logging.ERROR] == []
