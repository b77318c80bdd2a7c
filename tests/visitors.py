"""People and programs on a real server, with no browser."""

import json
import re
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

from websockets.sync.client import connect

from tests.browser.people import PASSWORD


def post_form(port, page, action, values):
    """Returns the cookies that a browser would then hold."""
    connection, cookies = HTTPConnection("127.0.0.1", port, timeout=60), []

    def ask(method, path, body=None):
        kind = "application/x-www-form-urlencoded"
        connection.request(method, path, body, {"cookie": "; ".join(cookies), "content-type": kind})
        response = connection.getresponse()
        cookies.extend(one.partition(";")[0] for one in response.headers.get_all("set-cookie", []))
        return response.status, response.read().decode()

    token = re.search(r'csrfmiddlewaretoken" value="(\w+)', ask("GET", page)[1])[1]
    status, answer = ask("POST", action, urlencode(values | {"csrfmiddlewaretoken": token}))
    connection.close()
    assert status == 302, answer
    return "; ".join(cookies)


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
