"""Where a code leads someone who is signed in to a course."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from simulator.classroom import rooms
from simulator.classroom.models import Seat
from simulator.courses import live_lessons, seating, students
from simulator.courses.students import CourseRefused
from simulator.web.common.browser_key import browser_key


def join_as_student(request: HttpRequest, typed: str) -> HttpResponse | None:
    """To their own seat, with no name to type. None if the code is of no course of theirs."""
    code, key = rooms.tidy_code(typed), browser_key(request)
    signed_in = students.of_browser(key)
    student = signed_in.filter(course__code=code).first()
    try:
        if student and (live := live_lessons.live_run(student.course)):
            return redirect("room", live_lessons.enter(student, live, key).room.code)
        if student:
            return redirect("course_home", code)
        if seat := Seat.objects.filter(room__code=code, attempt__student__in=signed_in).first():
            return redirect("room", seating.take(seat, key).room.code)
    except CourseRefused as refusal:
        return render(request, "courses/refused.html", {"problem": str(refusal)}, status=403)
    return None
