"""The learner behind a request."""

from django.http import HttpRequest

from simulator.classroom.seats import digest
from simulator.progress import learners
from simulator.progress.models import Learner
from simulator.web.common.browser_key import browser_key


def browser_of(request: HttpRequest) -> str:
    """As `progress.learners` takes it. To store it, the view needs `gives_browser_key`."""
    return digest(browser_key(request))


def learner_of(request: HttpRequest) -> Learner | None:
    return learners.learner_of(browser_of(request)) if browser_key(request) else None
