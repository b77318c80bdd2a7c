"""Opening a room from a scenario."""

import re
import secrets
from collections.abc import Iterable
from datetime import date, timedelta

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone
from django.utils.translation import gettext as _

from rulebook.tables.trading_days import is_holiday
from simulator.classroom import controls, erasure, practice, seats
from simulator.classroom.models import Assignment, Room, Seat, Status
from simulator.classroom.record import journal
from simulator.classroom.record.book_snapshots import SnapshotRecorder
from simulator.classroom.record.replay import scenario_of, simulation_of
from simulator.exchange.commands import Command
from simulator.exchange.views import next_trading_day
from simulator.scenarios import library
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.drills import in_lessons
from simulator.scenarios.run.simulation import day_before_any_expiry

CODE_LENGTH = 6

# No vowel, so that no code spells a word, and nothing that reads as 0 or 1 from the back row.
CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789"

# Sent with `old` and `fresh`, in the transaction in which `fresh` takes over the code and seats.
room_replaced = Signal()


class NoPracticeRoom(Exception):
    pass


def find_room(code: str) -> Room | None:
    """By its code, however it was typed."""
    return Room.objects.filter(code=tidy_code(code)).first()


def tidy_code(typed: str) -> str:
    return re.sub(r"[\W_]", "", typed).upper()


def supervised_room(code: str, user_id: int | None, browser_key: str) -> Room | None:
    """The room, if this is its instructor, or the one who practises in it."""
    room = find_room(code)
    if room is None:
        return None
    if room.is_practice:
        # The seat outlasts a sign-in, and the next person at the lectern must not get the answers.
        may_see = room.instructor_id in (user_id, None)
        return room if may_see and seats.seat_of_browser(room.code, browser_key) else None
    return room if user_id is not None and _may_supervise(user_id, room) else None


def _may_supervise(user_id: int, room: Room) -> bool:
    user = User.objects.filter(pk=user_id)
    if room.team_id is not None:
        return user.filter(groups=room.team_id).exists()
    if room.instructor_id is None:  # from `create_room`: any of the server's own may run it
        return user.exclude(username__startswith=settings.PLATFORM_ACCOUNT_PREFIX).exists()
    return room.instructor_id == user_id


def open_room(
    source: str,
    instructor: User | None = None,
    *,
    is_practice: bool = False,
    then: Iterable[Command] = (),
    waits: bool = False,
    assignment: Assignment | None = None,
) -> Room:
    """Store the room, play its script up to the first wait, then `then`. Raises `InvalidInput`.

    With `waits`, a lesson stands still until it is started. A plain market never does.
    """
    scenario = scenario_of(Room(source=source))  # read once for a whole class's homework
    room = Room(
        instructor=instructor,
        is_practice=is_practice,
        source=source,
        title_en=scenario.title.en,
        title_fr=scenario.title.fr,
        seed=secrets.randbits(31) if is_practice else scenario.seed,
        drills=in_lessons.draw_for_a_room(scenario.lesson, is_homework=assignment is not None),
        first_day=_first_day(scenario),
        assignment=assignment,
        team=assignment.team if assignment else None,
        mode=assignment.mode if assignment else scenario.lesson.mode.value,
        status=(Status.WAITING if waits and scenario.lesson.is_graded else Status.RUNNING).value,
        has_footage=True,
    )
    simulation = simulation_of(room, scenario)
    played = [*simulation.start_script(), *map(simulation.apply, then)]
    recorder = SnapshotRecorder(simulation.venue)
    recorder.shoot(len(played))
    with transaction.atomic():
        room.code = unused_code()
        room.save()
        journal.append(room.pk, (journal.Record(n, *one) for n, one in enumerate(played, start=1)))
        recorder.unload().store(room.pk)
    return room


@transaction.atomic
def restart(room: Room, source: str | None = None) -> Room:
    """A fresh run takes over the code and the seats. The old run stays, for its debrief.

    With a `source`, the run is of that scenario, in its own mode and at normal speed.
    """
    old = Room.objects.select_for_update().get(pk=room.pk)
    fresh = open_room(source or old.source, old.instructor, is_practice=old.is_practice, waits=True)
    code, spare, held = old.code, fresh.code, list(old.seats.all())
    fresh.code = f"-{spare}"  # out of the way: no two rooms share a code, even for a moment
    fresh.save()
    controls.change(old.pk, code=spare, status=Status.ENDED.value, is_locked=True)
    old.seats.update(link_nonce="", token_digest="", is_given_back=False)
    fresh.code, fresh.is_locked, fresh.shows_names = code, old.is_locked, old.shows_names
    fresh.team = old.team
    if source is None:
        fresh.mode, fresh.speed = old.mode, old.speed
    fresh.save()
    for seat in held:
        seat.pk, seat.room = None, fresh
    Seat.objects.bulk_create(held)
    room_replaced.send(Room, old=old, fresh=fresh)
    if old.is_practice:
        erasure.erase(old)
    return fresh


def open_practice_room(
    browser_key: str, source: str | None = None, author: User | None = None
) -> Seat:
    """With an `author`, the lesson is their own, and the room is supervised by no one else."""
    if not practice.make_room(browser_key):
        raise NoPracticeRoom(_("This server has no practice room free. Try again later."))
    source = source or library.markets()[library.PRACTICE].source
    return seats.join(
        open_room(source, author, is_practice=True, waits=True), _("You"), browser_key
    )


def unused_code(length: int = CODE_LENGTH) -> str:
    while True:
        code = "".join(secrets.choice(CODE_LETTERS) for _ in range(length))
        if not Room.objects.filter(code=code).exists():
            return code


def _first_day(scenario: Scenario) -> date:
    """The first trading day from today, unless a contract would already have expired."""
    today = next_trading_day(timezone.localdate() - timedelta(days=1), is_holiday)
    expiries = [instrument.expiry for instrument in scenario.instruments if instrument.expiry]
    return today if all(expiry >= today for expiry in expiries) else day_before_any_expiry(scenario)
