"""Making a course, ordering it, sharing it and copying it."""

from datetime import date

from django.contrib.auth.models import User
from django.urls import reverse
from django.utils import timezone

from simulator.courses import activities, planning
from simulator.courses.models import ActivityKind, Course
from simulator.scenarios import library
from tests.courses.term import days, get_right, text_of, typed
from tests.security.school import signed_in


def local(moment):
    return f"{timezone.localtime(moment):%Y-%m-%d %H:%M}"


def test_one_click_makes_a_course_of_the_twelve_lessons_each_with_homework(term):
    page = term.desk.post(reverse("new_course"), {"title": "Winter"}, follow=True)
    made = page.context["course"].activities.all()
    titles = [one.scenario.title.en for one in library.lessons().values()]
    assert len(titles) == 12
    assert [(one.title_en, one.kind) for one in made] == [
        (title, kind) for title in titles for kind in ("live", "homework")
    ]


def test_a_first_day_gives_a_lesson_a_week_with_homework_due_the_night_before_the_next(term):
    form = {"title": "Winter", "lessons": "homework", "first_day": "2031-01-06"}
    made = term.desk.post(reverse("new_course"), form, follow=True).context["course"].activities
    first, last = made.first(), made.last()
    assert (local(first.opens_at), local(first.due_at)) == ("2031-01-06 00:00", "2031-01-12 23:59")
    assert local(last.assignment.due_at) == "2031-03-30 23:59"


def test_a_copy_keeps_the_activities_and_moves_their_dates_across_a_change_of_clocks(term, ana):
    term.desk.post(
        term.url("course_activity", term.homework),
        {"opens_at": "2030-09-02T08:00", "due_at": "2030-09-09T23:59", "weight": "2,5"}
        | {"max_attempts": 3, "counted": "last", "mode": "realistic"},
    )
    term.begin(ana, term.test)
    term.desk.post(term.url("copy_course"), {"title": "Next", "first_day": "2031-01-06"})
    copy = Course.objects.get(title="Next")
    live, homework, test = copy.activities.all()
    assert copy.code != term.course.code
    assert [one.key for one in (live, homework)] == [term.live.key, term.homework.key]
    assert (local(homework.opens_at), local(homework.due_at)) == (
        "2031-01-06 08:00",
        "2031-01-13 23:59",
    )
    assert (homework.weight, homework.max_attempts, homework.counted) == (2.5, 3, "last")
    assert (homework.assignment.mode, homework.assignment.team) == ("realistic", copy.team)
    assert (test.exam.team, test.exam.length, test.exam.sittings.count()) == (copy.team, 2, 0)
    assert not copy.students.exists()


def test_a_copy_with_no_first_day_has_no_dates(term):
    term.set(term.homework, due_at=days(-100))
    copy = planning.create("Next", term.instructor)
    planning.copy_activities(term.course, copy, term.instructor)
    assert [one.due_at for one in copy.activities.all()] == [None] * 3


def test_activities_are_added_and_moved(term):
    terms = {"weight": 1, "counted": "best", "max_attempts": 1}
    term.desk.post(term.url("add_homework"), terms | {"lesson": "y-limits"})
    added = term.course.activities.last()
    for activity, to in ((added, "earlier"), (term.live, "earlier"), (term.live, "later")):
        term.desk.post(term.url("move_activity", activity), {"to": to})
    assert list(term.course.activities.all()) == [term.homework, term.live, added, term.test]


def test_bad_terms_are_named_and_change_nothing(term):
    good = {"weight": 1, "counted": "best", "max_attempts": 1, "opens_at": typed(days(2))}
    for field, value in [
        *(("weight", bad) for bad in ("-1", "NaN", "1e9", "heavy", "")),
        *(("due_at", bad) for bad in (typed(days(1)), "9999-12-31T23:59", "soon")),
        *(("max_attempts", 0), ("counted", "worst")),
    ]:
        page = term.desk.post(term.url("course_activity", term.homework), good | {field: value})
        assert page.context["form"].errors.keys() == {field}, value
    assert term.course.activities.get(kind=ActivityKind.HOMEWORK).opens_at is None


def test_a_full_course_says_so_and_keeps_no_stray_homework(term, monkeypatch):
    monkeypatch.setattr(activities, "MAX_ACTIVITIES", 3)
    form = {"weight": 1, "counted": "best", "max_attempts": 1, "lesson": "y-limits"}
    assert "holds 3 activities" in term.desk.post(term.url("add_homework"), form).text
    assert term.course.team.assignment_set.count() == 1


def test_an_instructors_courses_and_a_courses_students_have_their_limits(term, monkeypatch):
    monkeypatch.setattr(planning, "MAX_COURSES", 1)
    assert "keep 1 courses" in term.desk.post(reverse("new_course"), {"title": "More"}).text
    names = "\n".join(f"Student Number{number}" for number in range(1001))
    shown = term.desk.post(term.url("course_roster"), {"pasted": f"Name\n{names}"}).context
    assert len(shown["students"]) == 1000
    assert "course is full" in shown["skipped"][-1].skipped


def test_a_co_instructor_has_the_course_and_its_rooms_until_removed(term, ana):
    colleague = User.objects.create_user("Colleague")
    theirs = signed_in(colleague).browser()
    seat = term.begin(ana, term.homework).seat
    term.desk.post(term.url("open_live", term.live))
    pages = [term.url("gradebook"), term.url("desk"), reverse("debrief", args=[seat.room.code])]
    pages.append(reverse("manage_exam", args=[term.test.exam.code]))
    assert {theirs.get(url).status_code for url in pages} == {404}
    term.desk.post(term.url("course_settings"), {"add": "", "username": "colleague "})
    assert {theirs.get(url).status_code for url in pages} == {200}
    for who in (colleague, term.instructor):  # no one can remove themselves
        theirs.post(term.url("course_settings"), {"remove": who.pk})
    assert list(term.course.team.user_set.all()) == [colleague]
    assert {term.desk.get(url).status_code for url in pages} == {404}


def test_a_courses_rooms_and_homework_stay_off_the_lists_of_those_outside_any(term):
    term.desk.post(term.url("open_live", term.live))
    shown = term.desk.get(reverse("rooms")).context
    assert [len(shown[one]) for one in ("courses", "rooms", "assignments", "exams")] == [1, 0, 0, 0]


def test_a_change_on_a_tests_own_page_reaches_the_course(term):
    form = {"do": "terms", "title": "Final", "minutes": 5, "pass_mark": 60}
    url = reverse("manage_exam", args=[term.test.exam.code])
    term.desk.post(url, form | {"closes_at": "2031-04-01T12:00"})
    term.test.refresh_from_db()
    assert (term.test.title_fr, term.test.due_at.date()) == ("Final", date(2031, 4, 1))


def test_deleting_an_activity_takes_its_grades_alone(term, ana):
    kept = term.add(ActivityKind.HOMEWORK)
    get_right(term.begin(ana, term.homework).seat, 2)
    get_right(term.begin(ana, kept).seat, 1)
    term.desk.post(term.url("delete_activity", term.homework))
    assert term.grades(ana) == [None, None, 25, 25]
    assert "Private things" in text_of(term.desk.get(term.url("course")))
