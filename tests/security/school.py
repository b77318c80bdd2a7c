"""A server with one of everything, and one of each kind of person who can come to it."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import User
from django.test.client import Client, ClientHandler

from simulator.classroom import controls, homework, rooms, saved_lessons, seats
from simulator.classroom.models import Seat
from simulator.exams import setting, sittings
from simulator.scenarios.loader import load_scenario
from simulator.web.common.browser_key import COOKIE
from tests.classroom.conftest import add_linked_seat

LESSON = Path(__file__).with_name("lesson.yaml").read_text(encoding="utf-8")
PASSWORD = "a long walk to the exchange"

INSTRUCTORS = {"instructor", "other instructor"}
# For each kind of room: who supervises it, and who has a seat there.
SUPERVISOR = {"class": "instructor", "homework": "instructor", "practice": "practice holder"}
SEATED = {"class": "participant", "homework": "homework student", "practice": "practice holder"}
EVERYONE = {"stranger", "other room's participant", "removed", *INSTRUCTORS, *SEATED.values()}


loaded = cache(load_scenario)
_handler = cache(ClientHandler)  # a new one would list the static files again


@dataclass
class Person:
    key: str = ""
    token: str = ""
    session: str = ""
    seat: Seat | None = None

    @property
    def cookies(self):
        held = {COOKIE: self.key, settings.SESSION_COOKIE_NAME: self.session}
        return {name: value for name, value in held.items() if value}

    def browser(self, enforce_csrf_checks=False):
        client = Client()
        client.handler = _handler(enforce_csrf_checks)
        client.cookies.load(self.cookies)
        return client


def seated(take_seat):
    key = seats.new_secret()
    seat = take_seat(key)
    return Person(key, seats.issue_token(seat), seat=seat)


def signed_in(user, key=""):
    client = Client()
    client.force_login(user)
    return Person(key, session=client.session.session_key)


class School:
    """In the class, #1 is the participant, #2 a classmate from the roster, and #3 is removed."""

    def __init__(self):
        self.instructor = User.objects.create_user("instructor", password=PASSWORD)
        # Rank gives power over accounts, and none over a colleague's rooms.
        self.administrator = User.objects.create_superuser("administrator", password=PASSWORD)
        self.room = room = rooms.open_room(LESSON, self.instructor)
        elsewhere = rooms.open_room(LESSON, self.administrator)
        self.saved = saved_lessons.add(self.instructor, LESSON)
        self.assignment = homework.assign(LESSON, loaded(LESSON), self.instructor, "guided", None)
        self.exam = setting.create(self.instructor, "Quiz", ["x-limits"], 2, 10)
        self.sitting = sittings.enter(self.exam, "Student F", "", seats.new_secret())
        sittings.start(self.sitting), sittings.hand_in(self.sitting)
        participant = seated(lambda key: seats.join(room, "Student A", key))
        listed = add_linked_seat(room, "NAME-OF-B", "ID-OF-B", "address-of-b@school.test")
        self.classmate = seated(lambda key: seats.claim(listed, key))
        self.people = {
            "stranger": Person(),
            "participant": participant,
            "removed": seated(lambda key: seats.join(room, "Student C", key)),
            "other room's participant": seated(lambda key: seats.join(elsewhere, "Student A", key)),
            "homework student": seated(
                lambda key: homework.begin(self.assignment, "Student D", "", key)
            ),
            "practice holder": seated(lambda key: rooms.open_practice_room(key, LESSON)),
            "instructor": signed_in(self.instructor),
            "other instructor": signed_in(self.administrator),
        }
        controls.change_seat(self["removed"].seat, is_removed=True)
        self.rooms = {kind: self[who].seat.room for kind, who in SEATED.items()}

    def __getitem__(self, who):
        return self.people[who]


def stored(*but):
    """Every row of every table."""
    return {
        model.__name__: list(model.objects.order_by("pk").values_list())
        for model in apps.get_models()
        if model.__name__ not in ("Permission", "ContentType", *but) and hasattr(model, "objects")
    }
