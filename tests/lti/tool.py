"""Launching through Django's test client."""

from math import inf
from unittest.mock import patch

from simulator.lti import dispatcher as dispatching
from simulator.lti.models import Platform, PlatformCourse
from tests.courses.term import Term
from tests.lti.platform import INSTRUCTOR, query_of
from tests.security.school import Person


def register(platform):
    return Platform.objects.create(**platform.details, deployment_ids=[platform.deployment_id])


def log_in(platform, claims, browser, **changes):
    """The form that the platform then posts."""
    login = browser.post("/lti/login/", platform.login_query(claims))
    return platform.answer(query_of(login.url), **changes)


def launch(platform, user, role, browser=None, **more):
    """Returns the page, whose `client` is the browser."""
    browser = browser or Person().browser()
    form = log_in(platform, platform.claims(user, role, **more), browser)
    return browser.post("/lti/launch/", form, follow=True)


def linked_term(platform, **more):
    page = launch(platform, "teacher", INSTRUCTOR, **more)
    PlatformCourse.objects.update(roster_is_wanted=False)
    return Term(page.context["course"], page.context["user"])


def dispatch():
    """As the server's thread would, until it rests. A room is scored once it stands still."""
    dispatcher = dispatching.Dispatcher()
    with patch.object(dispatching, "LOOKING_SHARE", inf):
        dispatcher.work()
        while dispatcher.work():
            pass
