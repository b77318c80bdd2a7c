"""Letting a view through for a course's instructors, or for its students."""

from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache

from simulator.courses import planning, students
from simulator.courses.models import Student
from simulator.web.common.browser_key import browser_key

View = Callable[..., HttpResponseBase]

COURSE_COOKIE = "fourchette_course"  # only for the link in the header: it opens nothing
_LIFETIME = timedelta(days=180)


def for_instructors(view: View) -> View:
    """The view gets the course in place of its code."""

    @never_cache
    @login_required
    @wraps(view)
    def checked(request: HttpRequest, code: str, **more: Any) -> HttpResponseBase:
        course = get_object_or_404(planning.taught_by(request.user.pk), code=code.upper())
        return view(request, course, **more)

    return checked


def for_students(view: View) -> View:
    """The view gets the student in place of the course's code."""

    @never_cache
    @wraps(view)
    def checked(request: HttpRequest, code: str, **more: Any) -> HttpResponseBase:
        signed_in = students.of_browser(browser_key(request))
        if student := signed_in.filter(course__code=code.upper()).first():
            return view(request, student, **more)
        # The same page whether or not the course exists, so that it confirms no code.
        response = render(request, "courses/signed_out.html", {"own_course": ""}, status=403)
        if request.COOKIES.get(COURSE_COOKIE) == code.upper():
            response.delete_cookie(COURSE_COOKIE)
        return response

    return checked


def instructor_of(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def sign_in(request: HttpRequest, response: HttpResponseBase, student: Student) -> None:
    """In a view that `gives_browser_key`."""
    students.sign_in(student, browser_key(request))
    response.set_cookie(
        COURSE_COOKIE,
        student.course.code,
        _LIFETIME,
        httponly=True,
        samesite="Lax",
        secure=request.is_secure(),
    )


def own_course(request: HttpRequest) -> dict[str, str]:
    """For every template: the code of the course that this browser last signed in to."""
    code = request.COOKIES.get(COURSE_COOKIE, "")
    return {"own_course": code if code.isascii() and code.isalnum() else ""}
