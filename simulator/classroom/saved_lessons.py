"""The lessons that an instructor keeps. Only what the loader accepts is ever stored."""

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from simulator.classroom.models import SavedLesson
from simulator.scenarios.loader import load_scenario, source_text

MAX_LESSONS = 100


class TooManyLessons(Exception):
    pass


def add(instructor: User, source: str) -> SavedLesson:
    """Raises `InvalidInput` or `ShelfFull`."""
    lesson = _filled(SavedLesson(instructor=instructor), source)
    with transaction.atomic():
        User.objects.select_for_update().get(pk=instructor.pk)  # two tabs count one at a time
        if SavedLesson.objects.filter(instructor=instructor).count() >= MAX_LESSONS:
            problem = _("You can keep %(limit)d lessons. Delete one to make room for this one.")
            raise TooManyLessons(problem % {"limit": MAX_LESSONS})
        lesson.save()
    return lesson


def rewrite(lesson: SavedLesson, source: str) -> None:
    """Raises `InvalidInput`. Rooms and homework have their own copies, and do not change."""
    _filled(lesson, source).save()


def _filled(lesson: SavedLesson, source: str) -> SavedLesson:
    # Through bytes, so that typed text meets a file's limits and can be uploaded again.
    source = source_text(source.encode(errors="replace"))
    title = load_scenario(source).title
    lesson.source, lesson.title_en, lesson.title_fr = source, title.en, title.fr
    return lesson
