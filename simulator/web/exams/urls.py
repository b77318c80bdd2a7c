from django.urls import path

from simulator.web.exams import instructor, student

_OWN, _SAT = "instructor/tests/<slug:code>/", "test/<slug:code>/"

urlpatterns = [
    path("instructor/tests/new/", instructor.new_exam, name="new_exam"),
    path(_OWN, instructor.exam_page, name="manage_exam"),
    path(f"{_OWN}sample/", instructor.sample, name="exam_sample"),
    path(f"{_OWN}grades.<slug:format>", instructor.grades, name="exam_grades"),
    path(f"{_OWN}delete/", instructor.delete, name="delete_exam"),
    path(f"{_OWN}students/<int:sitting>/", instructor.sitting_page, name="manage_sitting"),
    path(f"{_OWN}students/<int:sitting>/record/", instructor.record, name="sitting_record"),
    path(_SAT, student.exam_page, name="exam"),
    path(f"{_SAT}<int:number>/", student.question, name="exam_question"),
    path(f"{_SAT}record/", student.record, name="exam_record"),
]
