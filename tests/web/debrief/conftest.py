import pytest
from django.contrib.auth.models import User
from django.test import Client

from simulator.web.common.browser_key import COOKIE
from tests.web.debrief.taught import short_class


@pytest.fixture
def teacher(db, client):
    client.force_login(user := User.objects.create_user("teacher"))
    return user


@pytest.fixture
def taught(teacher):
    return short_class(teacher)


@pytest.fixture
def room(taught):
    return taught.store()


@pytest.fixture
def page(client, room):
    """A page of the room, for its instructor or for the holder of a seat."""

    def get(name, seat=None, language="en", **query):
        browser = client if seat is None else Client()
        if seat:
            browser.cookies[COOKIE] = f"key-{seat}"
        return browser.get(f"/{language}/room/{room.code}/{name}/", query)

    return get
