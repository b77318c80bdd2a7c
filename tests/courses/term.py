"""A small course, and what its people do in it."""

from datetime import timedelta
from html import unescape

from asgiref.sync import async_to_sync
from django.contrib.auth.models import User
from django.urls import reverse
from django.utils import timezone

from simulator.classroom.record import journal, replay
from simulator.courses import activities, gradebook, planning, scoring, students
from simulator.courses.models import Activity, ActivityKind, Attempt
from simulator.exams import answering, setting, sittings
from simulator.exchange.commands import Predict
from tests.security.school import LESSON, Person, loaded, signed_in

# The lesson has a task and three questions, of which the last never opens in a class.
RIGHT = {question.id: question.answer for question in loaded(LESSON).lesson.questions}


def days(count):
    return timezone.now() + timedelta(days=count)


def typed(moment):
    return timezone.localtime(moment).strftime("%Y-%m-%dT%H:%M")


def text_of(response):
    if not response.streaming:
        return unescape(response.text)

    async def read():
        return b"".join([chunk async for chunk in response.streaming_content])

    return async_to_sync(read)().decode("utf-8-sig")


def answer(seat, **values):
    """As the seat would in its room. A homework's score is then 25 for each right answer."""
    resumed = replay.resume(seat.room_id)
    commands = (Predict(by=seat.participant, question=q, value=v) for q, v in values.items())
    played = enumerate(map(resumed.simulation.apply, commands), start=resumed.last_number + 1)
    journal.append(seat.room_id, [journal.Record(number, *one) for number, one in played])


def get_right(seat, count):
    values = {"volume": "1", "beyond": "none"} | dict(list(RIGHT.items())[:count])
    answer(seat, **values)


def sit(sitting, right):
    sittings.start(sitting)
    for number in range(1, right + 1):
        answering.save_answer(sitting, number, answering.question_of(sitting, number).drill.answer)
    sittings.hand_in(sitting)


class Term:
    """A live lesson, homework and a test of two questions."""

    def __init__(self, course=None, instructor=None):
        self.instructor = instructor or User.objects.create_user("teacher")
        self.course = course or planning.create("Derivatives", self.instructor)
        self.live, self.homework = self.add(ActivityKind.LIVE), self.add(ActivityKind.HOMEWORK)
        exam = setting.create(self.instructor, "Quiz", ["x-limits"], 2, 10, team=self.course.team)
        self.test = activities.add_test(self.course, exam, Activity())
        self.desk = signed_in(self.instructor).browser()

    def add(self, kind, source=LESSON, **terms):
        activity = Activity(kind=kind, **terms)
        return activities.add_lesson(self.course, self.instructor, activity, source, loaded(source))

    def url(self, name, *more):
        return reverse(name, args=[self.course.code, *(getattr(one, "pk", one) for one in more)])

    def enrol(self, name, student_id="", **details):
        return students.enrol(self.course, name, student_id=student_id, **details)

    def device(self, student):
        """A new browser, on which they have opened their link."""
        browser = Person().browser()
        browser.post(reverse("student_link", args=[students.link_token(student)]))
        return browser

    def begin(self, student, activity, browser=None):
        """Returns the newest attempt."""
        theirs = student.attempts.filter(activity=activity)
        browser = browser or self.device(student)
        page = browser.post(self.url("own_activity", activity), {"after": theirs.count()})
        assert page.status_code == 302, page.context["problem"]
        return theirs.last()

    def set(self, activity, **terms):
        activity.refresh_from_db()
        vars(activity).update(terms)
        activities.save(activity)

    def grades(self, student):
        """Of each activity, then the total."""
        scoring.refresh(Attempt.objects.all())
        row = gradebook.row_of(student)
        grades = [*(cell.grade for cell in row.cells), row.total]
        return [None if grade is None else float(grade) for grade in grades]
