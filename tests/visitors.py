"""People and programs on a real server, with no browser."""

import json
import re
import time
from contextlib import closing
from http.client import HTTPConnection, HTTPMessage
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from websockets.sync.client import connect

from tests.browser.people import PASSWORD


class Page(NamedTuple):
    status: int
    text: str
    headers: HTTPMessage


class Browser:
    """One connection, and its cookies."""

    def __init__(self, port, cookie=""):
        self._connection = HTTPConnection("127.0.0.1", port, timeout=120)
        self._cookies = dict(one.split("=", 1) for one in cookie.split("; ") if one)

    @property
    def cookie(self):
        return "; ".join(map("=".join, self._cookies.items()))

    def ask(self, method, path, values=None, **headers):
        headers |= {"cookie": self.cookie, "content-type": "application/x-www-form-urlencoded"}
        self._connection.request(method, path, values and urlencode(values, doseq=True), headers)
        response = self._connection.getresponse()
        given = (one.partition(";")[0] for one in response.headers.get_all("set-cookie", []))
        self._cookies |= dict(one.split("=", 1) for one in given)
        text = response.read().decode(errors="replace")
        return Page(response.status, text, response.headers)

    def post(self, action, values, **headers):
        """Once any page with a form has been read."""
        token = {"csrfmiddlewaretoken": self._cookies["csrftoken"]}
        return self.ask("POST", action, values | token, **headers)

    def submit(self, page, action, values):
        """Reads the page and sends its form. Returns where that leads."""
        self.ask("GET", page)
        answer = self.post(action, values)
        assert answer.status == 302, answer.text
        return answer.headers["location"]

    def close(self):
        self._connection.close()


def post_form(port, page, action, values):
    """Returns the cookies that a browser would then hold."""
    with closing(Browser(port)) as browser:
        browser.submit(page, action, values)
    return browser.cookie


def join(port, code, name):
    return post_form(port, f"/en/join/{code}/", "/en/join/", {"code": code, "name": name})


def become_instructor(server):
    path = f"/en{urlsplit(server.setup_link).path}"
    values = {"username": "instructor", "password1": PASSWORD, "password2": PASSWORD}
    return post_form(server.port, path, path, values)


def program(server, code, token, **options):
    headers = {"Authorization": f"Bearer {token}"}
    address = f"ws://127.0.0.1:{server.port}/ws/api/{code}/"
    return connect(address, additional_headers=headers, proxy=None, **options)


def screen(server, kind, code, cookie):
    address = f"ws://127.0.0.1:{server.port}/ws/{kind}/{code}/en/"
    return connect(address, origin=server.url, additional_headers={"Cookie": cookie}, proxy=None)


def sight_of(socket, pattern, seconds=30):
    """The first text of this pattern that a screen is sent."""
    deadline = time.monotonic() + seconds
    while not (found := re.search(pattern, socket.recv(seconds))):
        assert time.monotonic() < deadline, f"never saw {pattern}"
    return found[0]


def until(socket, kind, message=None, **facts):
    """Everything up to the frame that holds such an event."""
    if message is not None:
        socket.send(message if isinstance(message, str) else json.dumps(message))
    events = []
    while not any(event.items() >= {"event": kind, **facts}.items() for event in events):
        events += json.loads(socket.recv(30))
    return events


def first(socket, kind, message=None, **facts):
    events = until(socket, kind, message, **facts)
    return next(event for event in events if event.items() >= {"event": kind, **facts}.items())


def order(id, side, price, **more):
    return {"order": {"id": id, "side": side, "qty": 5, "price": price, **more}}
