"""The soak itself. Its seed fixes what people do and when kills are due, but not how they meet."""

import json
import os
import re
import subprocess
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from random import Random

from tests.faults.soak import people
from tests.faults.traders import Trader, assert_all_stored_once, eventually
from tests.lti.platform import INSTRUCTOR, LEARNER, MockPlatform
from tests.server import ROOT, Server, outcome

STUDENTS = {
    **{"class-1": people.InClass, "class-2": people.InClass, "program": people.Person},
    **{"home-1": people.AtHomework, "home-2": people.AtHomework},
    **{"test-1": people.AtTheTest, "test-2": people.AtTheTest},
}
_WHILE_RESUMING = 0.2  # the share of kills that do not wait for everyone to be back at work
_LONGEST_SECONDS_UP = 2.5
_SECONDS_TO_ANSWER_A_GRADE = 0.15
_SECONDS_OF_A_KILL = 120  # at the very most, after which the program gives up
_RECORDS = (
    "import django, json, sys; django.setup(); from tests.faults.soak import records;"
    "print(json.dumps(getattr(records, sys.argv[1])(*map(int, sys.argv[2:]))))"
)


class SlowGrades:
    """The platform takes a grade at once, and is slow to say so."""

    def __init__(self, platform):
        self.unanswered = set()
        platform.faults["/scores"] = self

    def __call__(self, request):
        def send_late(*answer, send=request.send):
            time.sleep(_SECONDS_TO_ANSWER_A_GRADE)
            send(*answer)

        self.unanswered.add(threading.current_thread())
        request.send = send_late
        try:
            with suppress(json.JSONDecodeError):  # the kill cut its body short
                request.on_scores()
        finally:
            self.unanswered.discard(threading.current_thread())


def records(server, *arguments):
    variables = os.environ | {
        "FOURCHETTE_DATA": str(server.data_folder),
        "DJANGO_SETTINGS_MODULE": "simulator.site.settings",
    }
    command = [sys.executable, "-c", _RECORDS, *map(str, arguments)]
    return json.loads(subprocess.check_output(command, cwd=ROOT, env=variables, timeout=600))


def soak(folder, kills, seed, *, retries_grades=False, tell=lambda line: None):
    """Returns a count of each thing that was checked."""
    with Server(folder) as server, MockPlatform() as platform:
        platform.trust(server.url)
        assert outcome(server.data_folder, "register_platform", *platform.arguments)[0] == 0
        grades, (everyone, trader) = SlowGrades(platform), _enrol(server, platform, seed)
        trader.longest_seconds = _SECONDS_OF_A_KILL * (kills + 1)
        workers, dice, tally = [*everyone.values(), trader], Random(seed), Counter(kills=kills)
        for one in workers:
            one.start()
        try:
            for number in range(1, kills + 1):
                if number == 1 or dice.random() > _WHILE_RESUMING:
                    _wait_for_progress(everyone.values(), trader)
                time.sleep(dice.uniform(0, _LONGEST_SECONDS_UP))
                tally["kills with a grade on the wire"] += bool(grades.unanswered)
                server.kill()
                server.start()
                tell(f"Kill {number} of {kills}")
            _wait_for_progress(everyone.values(), trader)
        finally:
            for one in workers:
                one.stopping.set()
            for one in workers:
                one.join(_SECONDS_OF_A_KILL)
        _raise_any_failure(everyone.values())
        if retries_grades:
            records(server, "retry_grades")
        stored = records(server, "read")
        _check_the_work(stored, everyone, trader, tally)
        _check_the_grades(stored["grades"], everyone["teacher"], platform, tally)
    assert "Traceback" not in server.log.read_text()
    return tally


def _enrol(server, platform, seed):
    kinds = {"teacher": people.Teacher, **STUDENTS}
    everyone = {name: kind(name, server, seed) for name, kind in kinds.items()}
    for name, person in everyone.items():
        role = INSTRUCTOR if name == "teacher" else LEARNER
        platform.members.append({"user_id": name, "name": name.title(), "roles": [role]})
        platform.launch(person.session, name, role).raise_for_status()
    course = records(server, "set_up", people.QUESTIONS)
    for person in everyone.values():
        person.course = course
    author = everyone.pop("program")
    screen = author.begin("live")  # first, and so #1
    token = re.search(r"\b[0-9a-f]{48}\b", author.ask(f"{screen}token/", new="").text)[0]
    return everyone, Trader(server, course["code"], token, 1, pause_seconds=0.05)


def _raise_any_failure(everyone):
    for person in everyone:
        if person.failure:
            raise person.failure


def _wait_for_progress(everyone, trader):
    before, accepted = {one: one.acknowledged for one in everyone}, len(trader.accepted)

    def all_have_moved():
        _raise_any_failure(everyone)
        return len(trader.accepted) > accepted and all(
            one.acknowledged > before[one] for one in before
        )

    eventually(all_have_moved, _SECONDS_OF_A_KILL)


def _check_the_work(stored, everyone, trader, tally):
    journals = stored["journals"]
    (live,) = stored["attempts"]["program"]
    assert_all_stored_once([trader], journals[live])
    tally["orders"] += len(trader.accepted)
    for name, person in everyone.items():
        if isinstance(person, people.AtTheTest):
            assert stored["attempts"][name] == person.sittings
            tally["answers in tests"] += sum(map(len, person.sittings))
        elif isinstance(person, people.ScreenStudent):
            assert stored["attempts"][name] == list(person.rooms)
            for code, told in person.rooms.items():
                assert _done_by(stored["seats"][name], journals[code]) == told
                tally["orders"] += len(told["orders"])
                tally["answers in lessons"] += len(told["answers"])
    for journal in journals.values():
        assert_all_stored_once([], journal)
    tally["rooms"] = len(journals)


def _done_by(seat, journal):
    own = [(command, events) for _, command, events in journal if command.get("by") == seat]
    verdicts = (event for _, events in own for event in events if not event.get("repeat"))
    return {
        "orders": [
            event["order"]
            for event in verdicts
            if event["event"] in ("accepted", "rejected") and event["by"] == seat
        ],
        "answers": [[one["question"], one["value"]] for one, _ in own if "question" in one],
    }


def _check_the_grades(due, teacher, platform, tally):
    """A grade may be sent twice, which sets it twice. A column must not be made twice."""
    wanted = {(tag, name): grade for tag, name, grade in due}
    with suppress(AssertionError):  # the comparison below says more
        eventually(lambda: platform.grades == wanted, _SECONDS_OF_A_KILL)
    assert platform.grades == wanted
    assert {(name, score) for name, (_, score) in teacher.given.items()} <= {
        one[1:] for one in map(tuple, due)
    }
    tags = [column["tag"] for column in platform.columns.values()]
    assert sorted(tags) == sorted({tag for tag, _ in wanted})
    tally.update({"overrides": teacher.acknowledged, "grades sent": len(platform.scores)})
