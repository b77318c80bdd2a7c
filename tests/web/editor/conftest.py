import json
from functools import cached_property
from html.parser import HTMLParser

import pytest
from django.contrib.auth.models import User

from simulator.classroom import saved_lessons
from simulator.scenarios.loader import load_scenario

LESSON = """\
# The figures are illustrative.
format: 1
title: {en: Meet FUT, fr: Rencontrer FUT}
brief: Trade FUT, and not FUT-2 or FUTURES.
minutes: 5
instruments: [{symbol: FUT, tick: 0.5, control: 100.0, x: 10, y: 3}]
participants: [{id: dealer, market_maker: true}]
bots: [{id: maker, kind: market_maker}]
steps:
  - phase: continuous  # opens at once
  - order: {id: a1, by: dealer, side: sell, qty: 5, price: 103}
    expect: [{event: accepted, symbol: FUT}]
    note: Rests at Y.
  - wait: 60
  - news: {en: One minute gone., fr: Une minute d’écoulée.}
  - control: {y: null}
tasks:
  - id: sell
    text: Sell 50.
    when: {event: trade, side: sell, total: 50, symbol: [fut]}
questions:
  - id: beyond
    text: What becomes of this buy?
    given: [{phase: continuous}, {order: {id: A1, by: A, side: sell, qty: 5, price: 105}}]
    then: {order: {id: B1, by: B, side: buy, qty: 5, price: 105}}
    predict: outcome
"""


class Page(HTMLParser):
    """What a browser would send back, and what it would focus."""

    def __init__(self, html):
        super().__init__()
        self.html, self.values, self.focus, self.invalid = html, {}, None, []
        self.hidden_by_disclosure = set()
        self._open, self._folded = None, []
        self.feed(html.partition("<main")[2].partition("</main>")[0])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name = given.get("name")
        if "autofocus" in given:
            self.focus = given["id"]
        if "aria-invalid" in given:
            self.invalid.append(name)
        if tag == "details":
            self._folded.append("open" not in given)
        elif tag == "option" and ("selected" in given or self.values[self._open] is None):
            self.values[self._open] = given["value"]
        elif tag in ("input", "select", "textarea"):
            self.values[name], self._open = (
                given.get("value", None if tag == "select" else ""),
                name,
            )
            if any(self._folded):
                self.hidden_by_disclosure.add(name)

    def handle_data(self, data):
        if self.lasttag == "textarea" and self._open:
            self.values[self._open] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag == "details":
            self._folded.pop()
        self._open = None if tag == "textarea" else self._open


class Editor:
    def __init__(self, client, lesson, language="en", query=""):
        self.client, self.lesson = client, lesson
        self.url = f"/{language}/instructor/lessons/{lesson.pk}/edit/"
        self._address = self.url + query

    @cached_property
    def page(self):
        return Page(self.client.get(self._address).text)

    def press(self, button, changes=()):
        assert set(changes) <= set(self.page.values)
        values = self.page.values | dict(changes) | {"do": button}
        sent = values if "source" in values else {"packed": json.dumps(values)}
        response = self.client.post(self.url, sent)
        assert response.status_code in (200, 302)
        self.lesson.refresh_from_db()
        self.was_saved = response.status_code == 302
        if self.was_saved:
            self._address = response.url
            del self.page
            return None
        self.page = Page(response.text)
        return self.page

    def save(self, changes=()):
        self.press("save", changes)
        assert self.was_saved, (self.page.focus, self.page.html.partition('role="alert"')[2][:300])
        return load_scenario(self.lesson.source)


@pytest.fixture
def instructor(client, db):
    user = User.objects.create_user("instructor")
    client.force_login(user)
    return user


@pytest.fixture
def edit(client, instructor):
    return lambda source=LESSON, **how: Editor(client, saved_lessons.add(instructor, source), **how)
