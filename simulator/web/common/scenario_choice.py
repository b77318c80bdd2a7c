"""Which scenario a form or a link names."""

from typing import NamedTuple

from django.contrib.auth.models import User
from django.http import HttpRequest, QueryDict

from simulator.classroom.models import SavedLesson
from simulator.scenarios import library


class Choice(NamedTuple):
    source: str | None = None
    author: User | None = None  # if it is a saved lesson


def choice(request: HttpRequest, given: QueryDict) -> Choice:
    """`market` is the name of one that is shipped, and `saved` is one of the instructor's own."""
    if shipped := library.find(given.get("market", "")):
        return Choice(shipped.source)
    user, saved = request.user, given.get("saved", "")
    is_number = saved.isascii() and saved.isdecimal() and len(saved) < 18
    if isinstance(user, User) and is_number:
        own = SavedLesson.objects.filter(instructor=user, pk=saved).first()
        return Choice(own.source, user) if own else Choice()
    return Choice()
