"""A seat's lesson, as progress sees it: what it earns is stored, and its end offers a way on."""

from django.template.loader import render_to_string

from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import Room, Seat, Status
from simulator.progress import lessons, recorder
from simulator.scenarios import library
from simulator.scenarios.coursework.gradebook import Sheet
from simulator.scenarios.definition.lesson import Lesson
from simulator.web.drills import sets


class LessonProgress:
    """One for each trading screen."""

    def __init__(self, seat: Seat, room: LiveRoom) -> None:
        self._seat, self._room = seat, room
        self._first_revision = room.transcript.sheet(seat.participant).revision

    def panels(self, sheet: Sheet) -> dict[str, str]:
        """Call when the sheet has changed, or the room has ended."""
        room, transcript = self._room.room, self._room.transcript
        has_ended = room.status == Status.ENDED
        # Until the end, a question that is still to come could lower the score.
        lesson = transcript.counted_lesson if has_ended else transcript.lesson
        is_new = sheet.revision != self._first_revision
        recorder.note(self._seat, room, lesson, sheet, is_new=is_new)
        is_over = has_ended or lessons.is_complete(lesson, sheet)
        return {"lesson-end": _next_steps(room, lesson, sheet) if is_over else ""}


def _next_steps(room: Room, lesson: Lesson, sheet: Sheet) -> str:
    """Its button belongs to `progress/_practise_form.html`, which the page must include."""
    name = lessons.shipped_name(room.title_en)
    following = lessons.after(name) if name else None
    missed = lessons.missed(lesson, sheet)
    drill_set = sets.named(",".join(one.rule for one in missed), {})
    context = {
        "following": following,
        "following_title": following and library.lessons()[following].scenario.title,
        "is_in_class": not room.is_solo,  # where the instructor leads on
        "missed": missed,
        "missed_url": drill_set.next_url(),
    }
    return render_to_string("progress/_next_steps.html", context)
