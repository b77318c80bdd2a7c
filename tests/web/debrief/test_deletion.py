import random
import sqlite3
import threading
from contextlib import closing

import pytest
from django.db import connection
from django.test import Client

from simulator.classroom import erasure, rooms
from simulator.classroom.models import Assignment, JournalEntry, Picture, Room, Seat, SeatRefusal
from simulator.exchange.commands import Announce
from simulator.web.common.browser_key import COOKIE
from tests.database_files import stored_bytes
from tests.web.debrief.taught import LESSON, short_class

pytestmark = pytest.mark.django_db(transaction=True)


def stored():
    return [model.objects.count() for model in (Room, Seat, JournalEntry, Picture, SeatRefusal)]


def copies_on_disk(text):
    return stored_bytes().count(text.encode())


def wait_for_the_sweep():
    for thread in threading.enumerate():
        if thread.name == "erasure":
            thread.join(20)


def test_only_a_confirmed_post_by_the_instructor_deletes_and_only_that_room(teacher, client):
    short_class(teacher).store()
    before = stored()
    url = f"/en/room/{short_class(teacher).store().code}/delete/"
    participant, forger = Client(), Client(enforce_csrf_checks=True)
    participant.cookies[COOKIE] = "key-1"
    forger.force_login(teacher)
    assert "3 seats" in client.get(url).text
    assert "sign-in" in participant.post(url).url
    assert forger.post(url).status_code == 403
    assert stored() == [2 * count for count in before]
    assert client.post(url).url == "/en/instructor/"
    wait_for_the_sweep()
    assert stored() == before


def test_homework_returns_to_the_instructors_home_and_practice_to_the_sites(teacher, client):
    homework = Assignment.objects.create(code="homework", instructor=teacher, source=LESSON)
    attempt = rooms.open_room(LESSON, teacher, assignment=homework)
    assert client.post(f"/en/room/{attempt.code}/delete/").url == "/en/instructor/"
    client.cookies[COOKIE] = "alone"
    practice = rooms.open_practice_room("alone").room
    assert client.post(f"/en/room/{practice.code}/delete/").url == "/en/"
    assert (Room.objects.count(), Assignment.objects.count()) == (0, 1)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It reads SQLite's files.")
def test_no_name_lingers_in_the_files(taught):
    connection.cursor().execute("PRAGMA secure_delete=OFF")  # as many builds of SQLite start
    connection.cursor().executescript(connection.settings_dict["OPTIONS"]["init_command"])
    room = taught.do(Announce("Well done, Erased.", "Bravo, Erased.")).store()
    kept, dice = rooms.open_room(LESSON), random.Random(1)
    for number in range(10, 150):
        room.seats.create(number=number, name=f"Erased {number}", email="Erased@example.org")
        kept.seats.create(number=number, name=f"Kept {number}")
    for number in dice.sample(range(10, 150), 60):
        room.seats.filter(number=number).update(name="Erased" * 6, browser_digest="0" * 64)
    before = list(kept.seats.values())
    assert copies_on_disk("Erased") > 280
    erasure.erase(room)
    wait_for_the_sweep()
    assert copies_on_disk("Erased") == 0
    assert list(kept.seats.values()) == before


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It reads SQLite's files.")
def test_a_reader_only_puts_off_the_emptying_of_the_log(room, monkeypatch):
    monkeypatch.setattr(erasure, "PATIENCE_SECONDS", 0)
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as reader:
        reader.executescript("BEGIN; SELECT count(*) FROM classroom_seat;")
        erasure.erase(room)
        assert copies_on_disk("Student A")
    wait_for_the_sweep()
    assert copies_on_disk("Student A") == 0


def test_a_large_room_is_out_of_reach_at_once_and_a_cut_sweep_is_finished_later(
    room, teacher, monkeypatch
):
    monkeypatch.setattr(erasure, "ROWS_AT_A_TIME", 40)
    monkeypatch.setattr(erasure, "PATIENCE_SECONDS", 0)
    with monkeypatch.context() as stopped_server:
        stopped_server.setattr(erasure, "_sweep_to_the_end", lambda: None)
        erasure.erase(room)
    left = Room.objects.get()
    assert left.journal.exists()
    assert (left.instructor, left.seats.count()) == (None, 0)
    assert rooms.find_room(room.code) is rooms.find_room(left.code) is None
    erasure.erase(short_class(teacher).store())
    wait_for_the_sweep()
    assert stored() == [0] * 5
