"""The soak's course, as the database has it. Each function runs in a process of its own."""

import json
from collections import defaultdict

from django.contrib.auth.models import User

from simulator.classroom import controls
from simulator.classroom.models import Status
from simulator.courses import activities, gradebook, live_lessons, scoring
from simulator.courses.models import Activity, ActivityKind, Attempt, Course
from simulator.exams import setting
from simulator.lti import grade_queue
from simulator.lti.models import PlatformCourse
from simulator.scenarios import library
from simulator.scenarios.loader import load_scenario

QUESTION = """\
  - {id: qN, text: How many trade?, then: {order: {id: a, by: A, side: buy, qty: 1, price: 970}},
     predict: volume}
"""


def set_up(questions):
    """Adds to the course that the teacher's launch made. Returns the keys of what is in it."""
    course, teacher = Course.objects.get(), User.objects.get()
    asked = "".join(QUESTION.replace("N", str(number)) for number in range(questions))
    source = f"{library.markets()[library.PRACTICE].source}questions:\n{asked}"

    def lesson(kind):
        blank = Activity(kind=kind, max_attempts=10_000)
        return activities.add_lesson(course, teacher, blank, source, load_scenario(source))

    live, homework, marked = (
        lesson(ActivityKind.LIVE),
        lesson(ActivityKind.HOMEWORK),
        lesson(ActivityKind.HOMEWORK),
    )
    controls.change(live_lessons.open_lesson(live, teacher).pk, status=Status.RUNNING.value)
    exam = setting.create(teacher, "Test", ["x-limits"], questions, 600, team=course.team)
    test = activities.add_test(course, exam, Activity(max_attempts=10_000))
    exam.is_released = True  # so that its grades leave as each sitting ends
    exam.save()
    made = {"live": live, "homework": homework, "marked": marked, "test": test}
    students = dict(PlatformCourse.objects.get().members.values_list("subject", "student"))
    return {"code": course.code, "students": students} | {k: one.pk for k, one in made.items()}


def retry_grades():
    """As the instructor's button does. Otherwise one that a kill cut off waits half a minute."""
    grade_queue.try_again_now(PlatformCourse.objects.get())


def read():
    """By student: the journal or the answers of each attempt, and the grades that are due."""
    scoring.refresh(Attempt.objects.all())
    subjects = dict(PlatformCourse.objects.get().members.values_list("student", "subject"))
    attempts, journals, seats = defaultdict(list), {}, {}
    for attempt in Attempt.objects.order_by("pk"):
        if attempt.sitting:
            answers = attempt.sitting.questions.exclude(answer="").order_by("number")
            kept = list(answers.values_list("answer", flat=True))
        else:
            kept = attempt.seat.room.code
            seats[subjects[attempt.student_id]] = attempt.seat.participant
            entries = attempt.seat.room.journal.order_by("number")
            journals[kept] = [
                (number, json.loads(command), json.loads(events))
                for number, command, events in entries.values_list("number", "command", "events")
            ]
        attempts[subjects[attempt.student_id]].append(kept)
    grades = [
        (f"fourchette-{cell.activity.key}", subjects[row.student.pk], float(cell.grade))
        for row in gradebook.gradebook_of(Course.objects.get(), released_only=True).rows
        for cell in row.cells
        if cell.grade is not None
    ]
    return {"attempts": attempts, "journals": journals, "seats": seats, "grades": grades}
