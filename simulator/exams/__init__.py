"""Tests that an instructor sets from the drills. They are "exams" here, apart from our own tests.

An `Exam` fixes which provision each question is about, and how it is asked. A `Sitting` is one
student's turn at it, with numbers of their own. The instructor's guide describes them.
"""
