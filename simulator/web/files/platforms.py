"""Grades for a learning platform: what a page offers, and the file at `grades.csv?for=`."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from django.http import Http404, HttpRequest, StreamingHttpResponse

from simulator.classroom.exports.platforms import (
    GradedItem,
    GradedStudent,
    GradeLayout,
    Selection,
    platform_file,
    select_students,
)
from simulator.web.files.download import CSV_TYPE, attachment


class PlatformOffer(NamedTuple):
    platform: GradeLayout
    selection: Selection


def platform_offers(students: Sequence[GradedStudent]) -> list[PlatformOffer]:
    """For files/_platforms.html. The students need no grades."""
    return [PlatformOffer(one, select_students(one, students)) for one in GradeLayout]


def asked_platform(request: HttpRequest, format: str = "csv") -> GradeLayout | None:
    """None without `?for=`. Raises `Http404` for one that we do not write."""
    if "for" not in request.GET:
        return None
    name = request.GET["for"].strip().lower()
    if format != "csv" or name not in list(GradeLayout):
        raise Http404
    return GradeLayout(name)


def platform_download(
    platform: GradeLayout, items: Sequence[GradedItem], students: Iterable[GradedStudent], code: str
) -> StreamingHttpResponse:
    """`students` may be a generator that scores each in turn: the server rests between them."""

    def chunks() -> Iterator[bytes]:
        graded = []
        for student in students:
            graded.append(student)
            yield b""
        yield platform_file(platform, items, graded).content

    return attachment(chunks(), f"fourchette-{code}-{platform}.csv", CSV_TYPE)
