import logging

import pytest
from django.contrib.auth.models import User
from django.test import Client

PASSWORD = "a long walk to the exchange"


@pytest.fixture(autouse=True)
def _database_and_logs(db, caplog):
    caplog.set_level(logging.INFO, "simulator")


@pytest.fixture
def first():
    return User.objects.create_superuser("first", password=PASSWORD)


def sign_in(browser, username, password=PASSWORD, **request):
    form = {"username": username, "password": password}
    return browser.post("/en/instructor/sign-in/", form, **request)


def browser_of(instructor):
    browser = Client()
    browser.force_login(instructor)
    return browser


def is_signed_in(browser):
    return browser.get("/en/instructor/colleagues/").status_code == 200
