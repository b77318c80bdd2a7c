"""A course's people. Each sends again whatever got no answer, and notes all that did."""

import json
import re
from contextlib import ExitStack
from html import unescape
from itertools import count
from random import Random
from threading import Event, Thread

import requests
from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

QUESTIONS = 4
_PATIENCE_SECONDS = 60
_CUT_OFF = (OSError, WebSocketException)  # which includes every failure of `requests`


class Person(Thread):
    """Once asked to stop, it does so between two acts, so that it knows how each one ended."""

    def __init__(self, name, server, seed):
        super().__init__(name=name, daemon=True)
        self.server, self.dice, self.stopping = server, Random(f"{seed}/{name}"), Event()
        self.session, self.acknowledged, self.failure = requests.Session(), 0, None
        self.session.trust_env = False

    def run(self):
        try:
            for _ in self.acts():
                self.acknowledged += 1
                if self.stopping.wait(self.dice.uniform(0, 0.2)):
                    return
        except BaseException as failure:
            self.failure = failure
            raise

    def until_answered(self, request):
        for _ in range(_PATIENCE_SECONDS * 20):
            try:
                return request()
            except _CUT_OFF:
                Event().wait(0.05)
        raise TimeoutError("The server never came back.")

    def ask(self, path, status=200, **form):
        """A POST if there is a form."""

        def request():
            token = {"csrfmiddlewaretoken": self.session.cookies.get("csrftoken")}
            options = {"allow_redirects": False, "timeout": _PATIENCE_SECONDS}
            method, body = ("POST", form | token) if form else ("GET", None)
            return self.session.request(method, self.server.url + path, data=body, **options)

        page = self.until_answered(request)
        assert page.status_code == status, (path, form, page.status_code)
        return page

    def begin(self, activity, earlier_attempts=0):
        path = f"/en/course/{self.course['code']}/activities/{self.course[activity]}/"
        return self.ask(path, 302, after=earlier_attempts).headers["Location"]


class ScreenStudent(Person):
    """On the browser's protocol. `rooms` has what was acknowledged in each, in order."""

    def __init__(self, *given):
        super().__init__(*given)
        self.rooms, self._socket, self._open = {}, None, ExitStack()

    def enter(self, screen):
        self._open.close()
        self._code, self._socket = screen.split("/")[-2], None
        self.rooms[self._code] = {"orders": [], "answers": []}

    def send(self, answer, **message):
        """Returns the frame that holds `answer`."""

        def request():
            socket, self._socket = self._socket or self._connect(), None
            socket.send(json.dumps(message))
            while not re.search(answer, frame := socket.recv(_PATIENCE_SECONDS)):
                pass
            self._socket = socket
            return frame

        return self.until_answered(request)

    def _connect(self):
        cookie = {"cookie": "; ".join(map("=".join, self.session.cookies.items()))}
        address = f"ws://127.0.0.1:{self.server.port}/ws/room/{self._code}/en/"
        options = {"proxy": None, "close_timeout": 0, "max_queue": None}
        self._open.close()
        socket = self._open.enter_context(
            connect(address, origin=self.server.url, additional_headers=cookie, **options)
        )
        socket.recv(_PATIENCE_SECONDS)
        return socket

    def order(self):
        """It is noted if the exchange judged it, and not if the room was standing still."""
        orders = self.rooms[self._code]["orders"]
        terms = {"side": self.dice.choice(["buy", "sell"]), "qty": 1, "id": f"o{len(orders)}"}
        price = f"{980 + self.dice.randint(-3, 3) / 10:.2f}"
        frame = self.send('id="ticket-answer"', action="order", price=price, **terms)
        if f'data-answers="{terms["id"]}"' in frame:
            orders.append(terms["id"])

    def answer(self, number):
        question, value = f"q{number}", self.dice.choice("01")
        taken = r'id="lesson-answer"[^>]*>(</div>|<p[^>]*>You have already answered)'
        self.send(taken, action="predict", question=question, value=value)
        self.rooms[self._code]["answers"].append([question, value])


class InClass(ScreenStudent):
    def acts(self):
        self.enter(self.begin("live"))
        for number in count():
            yield (
                self.answer(number // 10)
                if number in range(0, 10 * QUESTIONS, 10)
                else self.order()
            )


class AtHomework(ScreenStudent):
    def acts(self):
        for attempt in count():
            yield self.enter(self.begin("homework", attempt))
            self.send('id="clock"|id="room-notice"', action="run", status="running")
            for number in range(QUESTIONS):
                for _ in range(self.dice.randint(1, 8)):
                    yield self.order()
                yield self.answer(number)


class AtTheTest(Person):
    def __init__(self, *given):
        super().__init__(*given)
        self.sittings = []

    def acts(self):
        for attempt in count():
            cover, answers = self.begin("test", attempt), []
            self.sittings.append(answers)
            yield self.ask(cover, 302, do="start")
            for number in range(1, QUESTIONS + 1):
                page = self.ask(f"{cover}{number}/").text
                choices = re.findall(r'name="answer" value="([^"]*)"', page)
                for choice in map(unescape, self.dice.choices(choices, k=3)):
                    self._check(f"{cover}{number}/", answers[number - 1 :])
                    self.ask(f"{cover}{number}/", 204, answer=choice)
                    answers[number - 1 :] = [choice]
                    yield
            yield self.ask(cover, 302, do="hand_in")

    def _check(self, question, saved):
        """Before it is changed, since the next answer would hide the loss of this one."""
        shown = re.findall(r'name="answer" value="([^"]*)" checked', self.ask(question).text)
        assert [*map(unescape, shown)] == saved


class Teacher(Person):
    """Overrides grades without end, so that some are always on their way."""

    def acts(self):
        self.given, course = {}, self.course
        for number in count():
            name = self.dice.choice(sorted(course["students"]))
            student = f"/en/instructor/courses/{course['code']}/students/{course['students'][name]}"
            page, score = f"{student}/grades/{course['marked']}/", self.dice.randint(0, 100)
            if name in self.given:
                assert f"Note {self.given[name][0]}." in self.ask(page).text
            self.ask(page, 302, override="", score=score, reason=f"Note {number}.")
            self.given[name] = (number, score)
            yield
