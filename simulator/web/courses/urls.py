from django.urls import include, path

from simulator.courses.models import ActivityKind
from simulator.web.courses import activity, course, grades, roster, student

_ACTIVITY, _STUDENT = "activities/<int:pk>/", "students/<int:student_pk>/"

_instructors = [
    path("", course.overview, name="course"),
    path("settings/", course.course_settings, name="course_settings"),
    path("copy/", course.copy_course, name="copy_course"),
    path("export.json", course.export_course, name="export_course"),
    path("erase/", course.erase_course, name="erase_course"),
    path("add/live/", activity.new_lesson, {"kind": ActivityKind.LIVE}, name="add_live_lesson"),
    path(
        "add/homework/", activity.new_lesson, {"kind": ActivityKind.HOMEWORK}, name="add_homework"
    ),
    path("add/test/", activity.new_test, name="add_test"),
    path(_ACTIVITY, activity.activity_page, name="course_activity"),
    path(f"{_ACTIVITY}move/", activity.move_activity, name="move_activity"),
    path(f"{_ACTIVITY}open/", activity.open_live, name="open_live"),
    path(f"{_ACTIVITY}delete/", activity.delete_activity, name="delete_activity"),
    path(f"{_ACTIVITY}grades.<slug:format>", grades.grades_file, name="activity_grades"),
    path("gradebook/", grades.gradebook_page, name="gradebook"),
    path("grades.<slug:format>", grades.grades_file, name="course_grades"),
    path("roster/", roster.roster, name="course_roster"),
    path("roster/links.<slug:format>", roster.links_file, name="course_links"),
    path("roster/slips/", roster.slips, name="course_slips"),
    path("roster/walk-ins/", roster.walk_ins, name="course_walk_ins"),
    path(_STUDENT, roster.student_page, name="course_student"),
    path(f"{_STUDENT}export.json", roster.export_student, name="export_student"),
    path(f"{_STUDENT}erase/", roster.erase_student, name="erase_student"),
    path(f"{_STUDENT}grades/<int:pk>/", grades.grade_page, name="course_grade"),
]

urlpatterns = [
    path("instructor/courses/new/", course.new_course, name="new_course"),
    path("instructor/courses/<slug:code>/", include(_instructors)),
    path("course/<slug:code>/", student.home, name="course_home"),
    path("course/<slug:code>/live/", student.live_now, name="course_live"),
    path(f"course/<slug:code>/{_ACTIVITY}", student.activity, name="own_activity"),
    path("course/<slug:code>/sign-out/", student.sign_out, name="student_sign_out"),
    path("student/<str:token>/", student.student_link, name="student_link"),
]
