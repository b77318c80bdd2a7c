"""Which scenario a form or a link names."""

from django.http import HttpRequest, QueryDict

from simulator.classroom.models import SavedLesson
from simulator.scenarios import library


def chosen_source(request: HttpRequest, given: QueryDict) -> str | None:
    """`market` is the name of one that is shipped, and `saved` is one of the instructor's own."""
    if shipped := library.find(given.get("market", "")):
        return shipped.source
    saved = given.get("saved", "")
    if request.user.is_authenticated and saved.isascii() and saved.isdecimal() and len(saved) < 18:
        own = SavedLesson.objects.filter(instructor=request.user, pk=saved).first()
        return own.source if own else None
    return None
