from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone

from simulator.classroom import practice, rooms, saved_lessons, seats
from simulator.classroom.models import Room, SavedLesson, Seat
from simulator.scenarios import library
from simulator.web.accounts.views import first_instructor_path

pytestmark = pytest.mark.django_db

SOURCE = library.markets()["top-of-book"].source


@pytest.fixture
def instructor(client):
    user = User.objects.create_user("instructor")
    client.force_login(user)
    return user


@pytest.fixture
def room(instructor):
    return rooms.open_room(SOURCE, instructor)


def join(browser, code, name):
    browser.get("/en/join/")
    return browser.post("/en/join/", {"code": code, "name": name})


def test_the_setup_link_makes_one_instructor_and_then_is_dead(client):
    path = f"/en{first_instructor_path()}"
    form = {"username": "first", "password1": "nine lives here", "password2": "nine lives here"}
    assert client.post("/en/setup/guess/", form).status_code == 403
    assert client.post(path, form).url == "/en/instructor/"
    assert Client().post(path, form | {"username": "second"}).status_code == 403
    assert [user.username for user in User.objects.all()] == ["first"]
    assert first_instructor_path() is None


def test_a_link_without_a_language_follows_the_browsers(client, room):
    assert client.get(f"/join/{room.code}/", headers={"accept-language": "fr-CA"}).url.startswith(
        "/fr/"
    )


def test_a_code_is_found_however_it_is_typed(room):
    typed = f" {room.code[:3]}-{room.code[3:]} ".lower()
    assert join(Client(), typed, "Student A").url == f"/en/room/{room.code}/"


def test_joining_twice_gives_the_same_seat_and_the_cookie_is_not_stored(room):
    browser = Client()
    join(browser, room.code, "Student A")
    join(browser, room.code, "Student A")
    assert browser.get(f"/en/join/{room.code}/").url == f"/en/room/{room.code}/"
    assert browser.cookies["fourchette_seats"].value not in str(list(Seat.objects.values()))
    assert room.seats.count() == 1


@pytest.mark.parametrize(
    ("code", "name", "message"),
    [
        ("ZZZZZZZ", "Student B", "No room has this code"),
        (None, " e\u0301le\u0300ve A\u200b ", "has that name"),
        (None, "Élève \u200b A", "has that name"),
        (None, "E\u200b\u0301lève A", "has that name"),
        (None, "Élève A\u3164\ufe0f\u034f", "has that name"),
        (None, "\u3164\u2800", "Use visible characters"),
        (None, "x" * 41, "at most 40"),
    ],
)
def test_a_failed_join_says_why_and_keeps_what_was_typed(room, code, name, message):
    join(Client(), room.code, "Élève A")
    page = join(Client(), code or room.code, name).text
    assert message in page
    assert f'value="{name}"' in page


def test_a_full_room_says_so(room, monkeypatch):
    monkeypatch.setattr(seats, "MAX_SEATS", 1)
    join(Client(), room.code, "Student A")
    assert "This room is full" in join(Client(), room.code, "Student B").text


def test_a_name_stays_text(room):
    browser = Client()
    assert "&lt;b&gt;Student A" in browser.get(join(browser, room.code, "<b>Student A").url).text


def test_only_its_instructor_gets_a_rooms_desk(client, room):
    desk, participant, colleague = f"/en/room/{room.code}/desk/", Client(), Client()
    join(participant, room.code, "Student A")
    colleague.force_login(User.objects.create_user("colleague"))
    assert [one.get(desk).status_code for one in (client, participant, colleague)] == [
        200,
        302,
        404,
    ]


def test_the_desk_lists_traders_that_only_a_deal_names(client, instructor):
    bond = "{symbol: CGB, tick: 0.01, control: 142}"
    block = "{id: k, buyer: fund, seller: bank, qty: 1500, price: 142}"
    source = f"{{format: 1, instruments: [{bond}], steps: [block: {block}]}}"
    page = client.get(f"/en/room/{rooms.open_room(source, instructor).code}/desk/")
    assert list(page.context["others"]) == ["fund", "bank"]


def test_the_desk_gives_the_class_an_address_other_than_localhost(client, room, settings):
    settings.CLASSROOM_ADDRESSES = ["192.0.2.7"]
    page = client.get(f"/en/room/{room.code}/desk/", headers={"host": "localhost:8000"})
    assert page.context["join_url"] == f"http://192.0.2.7:8000/join/{room.code}/"


def test_an_uploaded_scenario_opens_a_room_or_names_its_fault(client, instructor):
    def upload(text):
        return client.post(
            "/fr/instructor/", {"file": SimpleUploadedFile("a.yaml", text.encode("utf-16"))}
        )

    assert "a.yaml, ligne 16, tik" in upload(SOURCE.replace("tick: 0", "tik: 0")).text
    assert not Room.objects.exists()
    assert upload(SOURCE).url == f"/fr/room/{Room.objects.get().code}/desk/"


def test_a_stranger_opens_no_class_room(client):
    assert "sign-in" in client.post("/en/instructor/", {"market": "opening"}).url
    assert not Room.objects.exists()


@pytest.mark.django_db(transaction=True)  # the sweep follows a commit
def test_a_practice_room_is_its_owners_alone_and_expires(client):
    screen = client.post("/en/practise/").url
    assert client.get(f"{screen}desk/").status_code == 200
    assert f'href="{screen}">Go on practising' in client.get("/en/").text
    assert "No room has this code" in join(Client(), Room.objects.get().code, "Student B").text
    assert Client().get(f"{screen}desk/").status_code == 302
    Room.objects.update(attended_at=timezone.now() - timedelta(hours=25))
    client.post("/en/practise/")
    assert Room.objects.get().code not in screen


def test_a_saved_lesson_that_no_longer_loads_names_its_fault(client, instructor):
    saved = saved_lessons.add(instructor, SOURCE)
    SavedLesson.objects.update(source=SOURCE.replace("tick: 0", "tik: 0"))
    assert "tik" in client.post("/en/practise/", {"saved": saved.pk}).text
    assert not Room.objects.exists()


def test_practice_rooms_are_limited(client, monkeypatch):
    monkeypatch.setattr(practice, "MAX_PRACTICE_ROOMS", 0)
    assert "no practice room free" in client.post("/en/practise/").text
