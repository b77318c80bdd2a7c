"""One person all term: links, devices, live lessons, walk-ins and the roster."""

import re

from django.urls import reverse

from simulator.classroom import controls
from simulator.classroom.models import Room, Seat
from simulator.courses import live_lessons, students
from simulator.courses.models import ActivityKind
from simulator.scenarios import library
from tests.courses.term import days, get_right, sit, text_of
from tests.security.school import Person


def open_live(term, activity=None):
    term.desk.post(term.url("open_live", activity or term.live), {"confirmed": ""})
    return Room.objects.get(code=term.course.code)


def walk_in(term, name):
    browser = Person().browser()
    browser.post(reverse("join"), {"code": term.course.code.lower(), "name": name})
    return browser


def send_list(term, text, confirm=""):
    page = term.desk.post(term.url("course_roster"), {"pasted": text})
    preview = page.context["preview"]
    form = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page.text))
    form |= {f"column-{one.place}": one.content or "" for one in preview.columns}
    form |= {"rows": preview.carried, "first_row": preview.layout.first_row, "confirm": confirm}
    form["rename"] = list(preview.renamed)
    assert term.desk.post(term.url("course_roster"), form).status_code == 302
    return page


def test_a_link_signs_in_only_on_a_post_and_a_replaced_one_signs_out(term, ana):
    link, browser = reverse("student_link", args=[students.link_token(ana)]), Person().browser()
    assert "Ana Côté" in browser.get(link).text
    assert browser.get(term.url("course_home")).status_code == 403
    assert browser.post(link, follow=True).context["student"] == ana
    room = reverse("room", args=[term.begin(ana, term.homework, browser).seat.room.code])
    term.desk.post(term.url("course_student", ana), {"replace_link": ""})
    assert [browser.get(url).status_code for url in (link, term.url("course_home"))] == [404, 403]
    assert "seat" not in browser.get(room, follow=True).context


def test_homework_and_a_test_follow_a_student_to_another_device(term, ana):
    laptop, phone = term.device(ana), term.device(ana)
    seat, sitting = term.begin(ana, term.homework).seat, term.begin(ana, term.test).sitting
    for device in (laptop, phone, laptop):
        page = device.post(term.url("own_activity", term.homework), follow=True)
        assert page.context["seat"] == seat
        page = device.post(term.url("own_activity", term.test), follow=True)
        assert page.context["sitting"] == sitting
    bookmark = reverse("room", args=[seat.room.code])
    assert phone.get(bookmark, follow=True).context["seat"] == seat
    assert (ana.attempts.count(), seat.student_id) == (2, "001")


def test_the_next_student_at_a_shared_computer_gets_nothing_of_the_last(term, ana, bo):
    shared = term.device(ana)
    room = term.begin(ana, term.homework, shared).seat.room
    term.begin(ana, term.test, shared)
    shared.post(reverse("student_link", args=[students.link_token(bo)]))
    assert "seat" not in shared.get(reverse("room", args=[room.code]), follow=True).context
    assert "sitting" not in shared.get(reverse("exam", args=[term.test.exam.code])).context
    ana.refresh_from_db()
    assert not ana.learner.browsers.exists()


def test_a_courses_homework_takes_no_typed_name(term):
    link = reverse("homework", args=[term.homework.assignment.code])
    assert Person().browser().post(link, {"name": "Ana"}, follow=True).status_code == 403
    assert not Seat.objects.exists()


def test_their_page_shows_what_is_live_what_is_due_their_grades_and_mastery(term, ana):
    later = term.add(ActivityKind.HOMEWORK, opens_at=days(3))
    term.set(term.homework, due_at=days(2))
    term.set(term.test, due_at=days(1))
    browser = term.device(ana)
    get_right(term.begin(ana, term.homework, browser).seat, 1)
    assert browser.get(term.url("course_live"), {"shown": 0}).status_code == 204
    open_live(term)
    shown = browser.get(term.url("course_home")).context
    assert shown["live"].activity == term.live
    assert [cell.activity for cell in shown["to_do"]] == [term.test, term.homework]
    assert [cell.activity for cell in shown["upcoming"]] == [later]
    assert [cell.grade for cell in shown["graded"]] == [25]
    assert not shown["provisions"][0].is_mastered
    assert "Join the class" in browser.get(term.url("course_live"), {"shown": 0}).text


def test_dates_and_the_count_of_attempts_hold(term, ana):
    browser, url = term.device(ana), term.url("own_activity", term.homework)
    for dates, cause in [((days(1), None), "not open yet"), ((None, days(-1)), "past its due")]:
        term.set(term.homework, opens_at=dates[0], due_at=dates[1])
        assert cause in browser.post(url).context["problem"]
    term.set(term.homework, due_at=None, max_attempts=2)
    for after in (0, 0, 1, 1):  # each is a double click
        browser.post(url, {"after": after})
    assert [one.has_ended for one in ana.attempts.all()] == [True, False]
    assert "every attempt" in browser.post(url, {"after": 2}).context["problem"]


def test_one_code_opens_each_live_lesson_even_when_locked_and_asks_no_name(term, ana):
    browser, second = term.device(ana), term.add(ActivityKind.LIVE)
    assert browser.get(term.url("join")).url == term.url("course_home")
    for activity in (term.live, second):
        room = open_live(term, activity)
        controls.change(room.pk, is_locked=True)
        seat = browser.get(term.url("join"), follow=True).context["seat"]
        assert (seat.room, seat.name, seat.attempt.activity) == (room, "Ana Côté", activity)
    assert term.live.runs.get().room.status == "ended"


def test_opening_a_lesson_twice_opens_one_room_and_over_another_asks_first(term):
    assert open_live(term) == open_live(term)
    page = term.desk.post(term.url("open_live", term.add(ActivityKind.LIVE)))
    assert "is still live" in page.text
    assert Room.objects.count() == 1


def test_next_lesson_at_the_desk_counts_for_the_right_activity(term, ana):
    planned = term.add(ActivityKind.LIVE, library.lessons()["y-limits"].source)
    open_live(term)
    get_right(term.begin(ana, term.live).seat, 2)
    for lesson in ("y-limits", "fat-finger"):
        term.desk.post(term.url("next_lesson"), {"lesson": f"market={lesson}"})
    term.desk.post(term.url("restart"))
    unplanned = term.course.activities.last()
    assert unplanned.source == library.lessons()["fat-finger"].source
    assert [one.activity for one in ana.attempts.all()] == [term.live, planned, *[unplanned] * 2]
    assert term.grades(ana) == [66.7, None, None, None, None, 66.7]


def test_a_walk_in_is_matched_afterwards_and_can_be_unmatched(term, ana, bo):
    open_live(term)
    walk_in(term, "cote ana"), walk_in(term, "Cy")
    first, second = live_lessons.walk_ins(term.course)
    get_right(first, 2), get_right(second, 1)
    assert term.desk.get(term.url("course_walk_ins")).context["walk_ins"][0] == (first, ana)
    choices = {f"seat-{first.pk}": ana.pk, f"seat-{second.pk}": "new"}
    term.desk.post(term.url("course_walk_ins"), choices)
    everyone = term.course.students.order_by("pk")
    assert [term.grades(one)[0] for one in everyone] == [66.7, None, 33.3]
    term.desk.post(term.url("course_grade", ana, term.live), {"unmatch": ana.attempts.get().pk})
    assert term.grades(ana)[0] is None
    assert list(live_lessons.walk_ins(term.course)) == [first]


def test_typing_a_classmates_name_takes_nothing_from_them(term, ana):
    open_live(term)
    walk_in(term, "Ana Côté")
    assert term.begin(ana, term.live).seat.name == "Ana Côté (2)"


def test_a_walk_in_who_finds_their_link_keeps_their_seat(term, ana):
    room, browser = open_live(term), walk_in(term, "A")
    browser.post(reverse("student_link", args=[students.link_token(ana)]))
    assert term.begin(ana, term.live, browser).seat == room.seats.get(name="Ana Côté")
    assert room.seats.count() == 1


def test_the_code_says_when_no_lesson_is_live(term):
    page = Person().browser().post(reverse("join"), {"code": term.course.code, "name": "A"})
    assert "no live lesson now" in page.text


def test_a_list_sent_again_drops_corrects_and_brings_back_with_the_work(term):
    send_list(term, "Name,Student ID\nAna Cote,001\nBo Li,002")
    ana, bo = term.course.students.order_by("pk")
    browser = term.device(bo)
    get_right(term.begin(bo, term.homework, browser).seat, 2)
    sit(term.begin(ana, term.test).sitting, 1)
    assert "Bo Li" in text_of(send_list(term, "Name,Student ID\nAna Côté,001", "drop all"))
    rows = term.desk.get(term.url("gradebook")).context["book"].rows
    assert [row.student.name for row in rows] == ["Ana Côté"] == [ana.attempts.get().sitting.name]
    assert browser.get(term.url("course_home")).status_code == 403
    send_list(term, "Name,Student ID\nAna Côté,001\nBo Li,002")
    assert term.device(bo).get(term.url("course_home")).context["row"].total == 50


def test_two_students_cannot_be_given_one_id(term, ana, bo):
    form = {"correct": "", "name": "Bo Li", "student_id": "1"}
    assert "Ana Côté has this ID" in term.desk.post(term.url("course_student", bo), form).text


def test_the_roster_and_its_mail_merge_give_the_same_working_link(term, ana):
    page = term.desk.get(term.url("course_roster")).text
    assert term.url("course_slips") in page
    link = text_of(term.desk.get(term.url("course_links", "csv"))).split(",")[-1].strip()
    assert Person().browser().get(link, follow=True).context["student"] == ana
    assert link in page
