from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.db.models import F
from django.test import Client

from simulator.exams import setting
from simulator.exams.models import Sitting


@pytest.fixture
def teacher(db, client):
    client.force_login(user := User.objects.create_user("teacher"))
    return user


@pytest.fixture
def exam(teacher):
    return setting.create(teacher, "Quiz 1", ["x-limits", "y-limits"], 4, 10)


class Student:
    """In a browser of their own."""

    def __init__(self, exam, name, student_id="", language="en"):
        self.exam, self.browser, self.url = exam, Client(), f"/{language}/test/{exam.code}/"
        self.name, self.student_id = name, student_id
        self.entry = self.browser.post(self.url, {"name": name, "student_id": student_id})

    @property
    def sitting(self):
        return Sitting.objects.get(exam=self.exam, name=self.name, student_id=self.student_id)

    def do(self, action):
        self.last = self.browser.post(self.url, {"do": action})
        return self

    def page(self, rest=""):
        return self.browser.get(f"{self.url}{rest}")

    def drill(self, number):
        self.page(f"{number}/")
        return self.sitting.questions.get(number=number).drill

    def send(self, number, value):
        return self.browser.post(f"{self.url}{number}/", {"answer": value})

    def answer(self, number, *, rightly=True):
        drill = self.drill(number)
        wrong = [*drill.mistakes, *drill.posed.choices]
        value = next(v for v in wrong if v in drill.posed.choices and v != drill.answer)
        return self.send(number, drill.answer if rightly else value)

    def let_pass(self, **time):
        Sitting.objects.filter(pk=self.sitting.pk).update(
            started_at=F("started_at") - timedelta(**time)
        )


@pytest.fixture
def student(exam):
    return Student(exam, "Student A", "001").do("start")
