from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test import Client
from django.utils import timezone

from simulator.classroom import attempts, controls, homework
from simulator.classroom.models import Assignment, JournalEntry, Room, SavedLesson, Seat
from simulator.exchange.commands import Predict
from simulator.web.homework import following
from tests.database_files import stored_bytes
from tests.web.files.common import LESSON, order, picked, play, xlsx_rows

NEW = "/en/instructor/homework/new/"


@pytest.fixture
def saved(instructor):
    return SavedLesson.objects.create(instructor=instructor, source=LESSON)


@pytest.fixture
def page(client, saved):
    return client.post(f"{NEW}?saved={saved.pk}", {"mode": "realistic"}).url


@pytest.fixture
def link(page):
    return f"/en/homework/{Assignment.objects.get().code}/"


@pytest.fixture
def begin(link):
    def begun(name, student_id="", browser=None):
        screen = (browser or Client()).post(link, {"name": name, "student_id": student_id}).url
        return Room.objects.get(code=screen.split("/")[-2])

    return begun


def test_a_due_date_is_in_montreal_time_and_must_lie_ahead(client, instructor):
    path = f"{NEW}?market=practice"
    for due, problem in (("2001-01-01T10:00", "has passed"), ("9999-12-31T23:59", "the year")):
        refused = client.post(path, {"mode": "guided", "due_at": due}).text
        assert problem in refused
        assert due in refused
    client.post(path, {"mode": "guided", "due_at": "2099-01-05T17:00"})
    assert Assignment.objects.get().due_at == datetime(2099, 1, 5, 22, tzinfo=UTC)


@pytest.mark.parametrize("query", ["market=none", "saved=x", "saved=²", f"saved={'9' * 30}"])
def test_an_unknown_lesson_cannot_be_set(client, instructor, query):
    assert client.get(f"{NEW}?{query}").status_code == 404


def test_each_browser_gets_one_room_of_its_own_and_finds_it_again(begin, link, instructor):
    browser = Client()
    assert "Small lesson" in browser.get(link).text
    assert not Room.objects.exists()
    room = begin("Student A", "007", browser)
    assert (room.mode, room.status, room.instructor) == ("realistic", "waiting", instructor)
    assert begin("Someone else", browser=browser) == room != begin("Student B")
    assert f"/en/room/{room.code}/" in browser.get(link).text
    assert browser.get(f"/en/room/{room.code}/").status_code == 200
    assert browser.get(f"/en/room/{room.code}/export/orders.csv").status_code == 302


def test_a_double_click_leaves_one_room(link, monkeypatch):
    assignment, open_room = Assignment.objects.get(), homework.rooms.open_room

    def overtaken(*arguments, **options):
        monkeypatch.undo()
        homework.begin(assignment, "Student A", "", "key")
        return open_room(*arguments, **options)

    monkeypatch.setattr(homework.rooms, "open_room", overtaken)
    assert homework.begin(assignment, "Student A", "", "key").room == Room.objects.get()


def test_results_and_grades_come_back(begin, client, page):
    done, midway, _waiting = begin("Student A", "007"), begin("Student B"), begin("Student C")
    bought = order("#1", "o1", "buy", 1, "101.25")
    play(done, bought, Predict(by="#1", question="far", value="rejected"))
    play(midway, bought)
    controls.change(midway.pk, status="running")
    rows = xlsx_rows(client.get(f"{page}grades.xlsx"))
    assert picked(rows, "Name", "Student ID", "Understanding (out of 100)", "Progress") == [
        ("Student A", "007", 100, "Finished"),
        ("Student B", None, 66.7, "In progress"),
        ("Student C", None, 0, "Not started"),
    ]
    shown = client.get(page).text
    for text in (
        "66.7%",
        "1 is finished",
        f"/en/room/{done.code}/debrief/",
        "testserver/homework/",
    ):
        assert text in shown


def test_second_attempts_are_known_by_id_or_by_name(begin, client, page):
    for given in [("Élève A", "007"), ("Student B", "1"), ("Alias", "7"), ("a eleve", "")]:
        begin(*given)
    begin("Student B", "2")
    found = attempts.attempts_at(Assignment.objects.get())
    assert [(a.seat.name, a.number, a.out_of, a.has_namesake) for a in found] == [
        ("Élève A", 1, 3, False),
        ("Alias", 2, 3, False),
        ("a eleve", 3, 3, False),
        ("Student B", 1, 1, True),
        ("Student B", 1, 1, True),
    ]
    assert "Attempt 2 of 3" in client.get(page).text


def test_students_who_type_that_they_have_no_id_are_counted_apart(begin):
    begin("Student A", "N/A")
    begin("Student B", "n/a")
    found = attempts.attempts_at(Assignment.objects.get())
    assert [(one.seat.student_id, one.out_of) for one in found] == [("", 1), ("", 1)]


def test_a_room_is_scored_again_only_once_it_has_moved(begin, client, page, monkeypatch):
    first, second, read, transcript_of = begin("A"), begin("B"), [], attempts.transcript_of
    monkeypatch.setattr(attempts, "transcript_of", lambda r: read.append(r) or transcript_of(r))
    monkeypatch.setattr(following, "SCORING_SECONDS", 0)  # one room for each request
    assert "1 still to score" in client.get(page).text
    assert "still to score" not in client.get(f"{page}results/").text
    client.get(page)
    play(second, order("#1", "o1", "buy", 1, "101.25"))
    assert "66.7%" in client.get(page).text
    assert read == [first, second, second]


def test_closed_past_due_and_full_each_say_so(begin, client, page, link, monkeypatch):
    def told():
        return Client().post(link, {"name": "Student B"}).text

    browser = Client()
    room = begin("Student A", browser=browser)
    client.post(page, {"closed": "yes"})
    assert "has closed" in told()
    assert f"/en/room/{room.code}/" in browser.get(link).text
    client.post(page, {"closed": "no"})
    Assignment.objects.update(due_at=timezone.now() - timedelta(minutes=1))
    assert "past its due date" in told()
    client.post(page, {"due_at": ""})
    monkeypatch.setattr(homework, "MAX_ROOMS", 2)
    begin("Student B")
    assert "holds 2 attempts" in told()
    assert Room.objects.count() == 2


def test_deleting_leaves_nothing_of_anyone(transactional_db, begin, client, page, link):
    for letter in "ABC":
        begin(f"Erased {letter}", "007")
    client.get(f"{page}delete/")
    assert Seat.objects.exists()
    client.post(f"{page}delete/")
    assert [model.objects.count() for model in (Assignment, Room, Seat, JournalEntry)] == [0] * 4
    assert Client().get(link).status_code == 404
    if connection.vendor == "sqlite":
        assert b"Erased" not in stored_bytes()


def test_an_assignment_is_its_instructors_alone(page, saved):
    colleague = Client()
    colleague.force_login(User.objects.create_user("colleague"))
    reads = [page, f"{page}results/", f"{page}grades.csv", f"{NEW}?saved={saved.pk}"]
    asks = [*((Client.get, p) for p in reads), (Client.post, page), (Client.post, f"{page}delete/")]
    for ask, path in asks:
        assert ask(Client(), path).url.startswith("/en/instructor/sign-in/")
        assert ask(colleague, path).status_code == 404
