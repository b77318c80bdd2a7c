import time
from datetime import UTC, datetime

import pytest
from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.utils import timezone

DAY = 24 * 3600


@pytest.fixture
def visit(client, db, monkeypatch):
    client.force_login(User.objects.create_user("instructor"))
    start = time.time()

    def after(days):
        monkeypatch.setattr(time, "time", lambda: start + days * DAY)
        monkeypatch.setattr(timezone, "now", lambda: datetime.fromtimestamp(time.time(), UTC))
        return client.get("/en/instructor/")

    return after


def test_a_weekly_class_stays_signed_in_all_term(visit):
    for week in range(1, 16):
        page = visit(7 * week)
        assert page.status_code == 200
        assert page.cookies[settings.SESSION_COOKIE_NAME]["max-age"] == 14 * DAY


def test_a_session_left_for_two_weeks_ends(visit):
    assert [visit(days).status_code for days in (13, 27.1)] == [200, 302]


def test_most_pages_do_not_write_the_session(visit):
    visit(1)
    assert settings.SESSION_COOKIE_NAME not in visit(1.01).cookies


def test_a_visitor_gets_no_session(client, db):
    client.get("/en/")
    assert not Session.objects.exists()
