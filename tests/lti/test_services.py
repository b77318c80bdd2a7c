"""Grades, rosters and Deep Linking."""

import time
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from simulator.courses import gradebook, students
from simulator.courses.models import Student
from simulator.lti import grade_queue, keys, transport
from simulator.lti.connector import connected
from simulator.lti.models import Platform, QueuedGrade
from tests.courses.term import get_right, sit, text_of
from tests.lti.platform import DEEP, GRADES, INSTRUCTOR, LEARNER, LTI, SCORE_SCOPE
from tests.lti.tool import dispatch, launch, linked_term


@pytest.fixture
def term(platform, caplog):
    yield linked_term(platform)
    assert [one.message for one in caplog.get_records("call") if one.exc_info] == []


@pytest.fixture
def ana(platform, term):
    return launch(platform, "ana", LEARNER).context["student"]


def give(term, student, score):
    gradebook.set_override(student, term.homework, score, "A reason", term.instructor)


def tag(activity):
    return f"fourchette-{activity.key}"


def member(user, role="Learner", **more):
    return {"user_id": user, "name": user.title(), "roles": [role], **more}


def test_homework_reaches_its_own_column_and_the_total_reaches_the_courses(platform, term, ana):
    launch(platform, "bo", LEARNER, column="total")
    get_right(term.begin(ana, term.homework).seat, 2)
    dispatch(), dispatch()
    total = f"{platform.url}/columns/total"
    assert platform.grades == {(tag(term.homework), "ana"): 50, (total, "ana"): 50}
    assert len(platform.scores) == 2
    sent = platform.scores[0][1]
    assert (sent["scoreMaximum"], sent["gradingProgress"]) == (100, "FullyGraded")
    assert [one["label"] for one in platform.columns.values()] == ["Private things (Homework)"]


def test_a_link_to_an_activity_opens_it_and_its_column_is_used(platform, term):
    link = {f"{LTI}custom": {"activity": term.homework.key}, "link": "2", "column": "7?type=1"}
    assert launch(platform, "ana", LEARNER, **link).context["activity"] == term.homework
    gone = {f"{LTI}custom": {"activity": "deleted"}, "link": "3", "column": "8"}
    give(term, launch(platform, "ana", LEARNER, **gone).context["student"], 0)
    dispatch()
    assert platform.grades == {(f"{platform.url}/columns/7", "ana"): 0}


def test_a_test_goes_only_once_released_and_a_grade_taken_back_is_cleared(platform, term, ana):
    sit(term.begin(ana, term.test).sitting, 1)
    for action, grades in [("", []), ("release", [50]), ("withhold", [None])]:
        term.desk.post(reverse("manage_exam", args=[term.test.exam.code]), {"do": action})
        dispatch()
        assert list(platform.grades.values()) == grades


def test_a_grade_that_fails_is_shown_and_tried_later_and_later_until_it_arrives(
    platform, term, ana
):
    platform.faults["/scores"] = 503
    give(term, ana, 70)
    waits = []
    for _ in range(3):
        QueuedGrade.objects.update(next_try_at=timezone.now())
        before = timezone.now()
        grade_queue.fill_queue(term.course.context), grade_queue.send_due()
        waits.append(QueuedGrade.objects.get().next_try_at - before)
    assert all(wait >= timedelta(seconds=s) for wait, s in zip(waits, (2, 4, 8), strict=True))
    page = text_of(term.desk.get(term.url("course_platform")))
    assert all(fact in page for fact in ("1 grade has not arrived", "Ana", "status 503"))
    assert "has not reached" in term.desk.get(term.url("gradebook")).text
    platform.faults.clear()
    term.desk.post(term.url("course_platform"), {"try_again": ""})
    dispatch()
    assert list(platform.grades.values()) == [70]
    assert "None is waiting" in term.desk.get(term.url("course_platform")).text


def test_a_grade_whose_sender_died_is_sent_once_its_lease_ends(platform, term, ana, monkeypatch):
    give(term, ana, 70)
    grade_queue.fill_queue(term.course.context)
    with monkeypatch.context() as patch:
        patch.setattr(grade_queue, "_deliver", lambda *_: None)
        assert grade_queue.send_due() == 1
    assert grade_queue.send_due() == 0  # another process leaves it alone
    later = timezone.now() + grade_queue.LEASE
    monkeypatch.setattr(timezone, "now", lambda: later)
    dispatch()
    assert list(platform.grades.values()) == [70]


def test_a_grade_changed_while_the_old_one_is_on_its_way_still_goes(
    platform, term, ana, monkeypatch
):
    send = grade_queue._send

    def overtaken(*arguments):
        monkeypatch.setattr(grade_queue, "_send", send)
        give(term, ana, 90)
        grade_queue.fill_queue(grade_queue.behind().get())
        send(*arguments)

    monkeypatch.setattr(grade_queue, "_send", overtaken)
    give(term, ana, 70)
    dispatch()
    assert [one["scoreGiven"] for _, one in platform.scores] == [70, 90]


def test_a_deleted_column_is_made_again_and_a_withdrawn_token_replaced(platform, term, ana):
    bo = launch(platform, "bo", LEARNER).context["student"]
    give(term, ana, 70), give(term, bo, 60)
    dispatch()
    platform.faults[f"{platform.columns.popitem()[0][-8:]}/scores"] = 404
    platform.tokens.clear(), platform.scores.clear()
    give(term, ana, 80)
    dispatch(), grade_queue.try_again_now(term.course.context), dispatch()
    assert platform.grades == {(tag(term.homework), "ana"): 80, (tag(term.homework), "bo"): 60}


def test_nothing_waits_for_a_student_who_dropped_or_a_platform_that_takes_no_grades(
    platform, term, ana
):
    platform.faults["/scores"] = 422
    give(term, ana, 70), dispatch()
    students.set_dropped(ana, True), dispatch()
    assert not QueuedGrade.objects.exists()
    launch(platform, "ana", LEARNER, **{GRADES: {"scope": []}}), dispatch()
    assert not QueuedGrade.objects.exists()
    assert "takes no grades" in term.desk.get(term.url("course_platform")).text


def test_a_token_is_kept_for_its_own_client_id_alone(platform):
    first = Platform.objects.get()
    second = Platform(**platform.details | {"client_id": "second"})
    tokens = []
    for registered in (first, first, second):
        platform.client_id = registered.client_id
        with connected(registered) as connector:
            tokens.append(connector.get_access_token([SCORE_SCOPE]))
    assert tokens[0] == tokens[1] != tokens[2]


def trickle(handler):
    handler.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n")
    for _ in range(40):
        handler.wfile.write(b" ")
        time.sleep(0.05)


@pytest.mark.parametrize(
    ("fault", "failure"),
    [
        (lambda handler: time.sleep(2), "too slow"),
        (trickle, "too slow"),
        (lambda handler: None, "unreachable"),
        (lambda handler: handler.send({}, 307, Location="/elsewhere"), "redirected"),
        (lambda handler: handler.send("x" * 20_000), "too long"),
        (lambda handler: handler.send("<html>"), "unreadable"),
        (lambda handler: handler.send([]), "unreadable"),
    ],
)
def test_a_platform_that_misbehaves_is_given_up_on(platform, monkeypatch, fault, failure):
    if failure == "too slow":
        monkeypatch.setattr(transport, "TIMEOUT_SECONDS", 0.2)
    monkeypatch.setattr(transport, "MAX_ANSWER_BYTES", 10_000)
    platform.faults["/keys"] = fault
    with pytest.raises(transport.PlatformError) as raised:
        keys.platform_key_set(Platform.objects.get(), "first")
    assert (raised.value.failure, platform.requests) == (failure, [("GET", "/keys")])


def test_every_page_of_a_roster_is_read_after_an_instructors_launch(platform, term, ana):
    platform.members = [
        *(member("teacher", "Instructor"), member("ana", LEARNER), member("parent", "Mentor")),
        member("bo", name=None, given_name="Bo", family_name="Li", lis_person_sourcedid=7),
        *(member("cy", status="Inactive"), member("di", email="di@school.test")),
        {"user_id": 12, "roles": ["Learner"]},
    ]
    launch(platform, "teacher", INSTRUCTOR), dispatch()
    assert list(Student.objects.order_by("pk").values_list("name", "student_id", "email")) == [
        *(("Ana", "", ""), ("Bo Li", "7", ""), ("Di", "", "di@school.test"), ("Student 12", "", ""))
    ]
    assert platform.requests.count(("GET", "/members")) == 4


def test_a_roster_drops_who_left_keeps_their_work_and_a_fault_drops_no_one(platform, term, ana):
    def read(*members):
        platform.members = [member("teacher", "Instructor"), *members]
        return term.desk.post(term.url("course_platform"), {"read_roster": ""}, follow=True)

    give(term, ana, 70)
    by_hand = term.enrol("Auditor")
    read()
    assert list(Student.objects.filter(is_dropped=False)) == [by_hand]
    read(member("ana"))
    assert gradebook.gradebook_of(term.course).rows[0].total == 70
    for fault in (500, lambda handler: handler.send({"members": []})):
        platform.faults["/members"] = fault
        assert read().context["problem"]
    assert not Student.objects.filter(is_dropped=True).exists()


def test_a_roster_whose_pages_go_round_ends(platform, term, monkeypatch):
    monkeypatch.setattr(transport, "MAX_REQUESTS", 5)
    again = f'<{platform.url}/members>; rel="next"'
    platform.faults["/members"] = lambda handler: handler.send({"members": []}, Link=again)
    assert "too long" in term.desk.post(term.url("course_platform"), {"read_roster": ""}).text


@pytest.mark.parametrize(("several", "count"), [(True, 2), ("false", 1)])
def test_deep_linking_returns_the_chosen_links_signed(platform, term, several, count):
    page = launch(platform, "teacher", INSTRUCTOR, **platform.deep_linking(accept_multiple=several))
    chosen = {"link": [term.homework.key, term.test.key, "unknown"]}
    page = page.client.post(page.redirect_chain[-1][0], chosen)
    answer = platform.read_from_tool(page.context["answer"], platform.url)
    links = answer[f"{DEEP}content_items"]
    assert (len(links), answer[f"{DEEP}data"]) == (count, "the platform's own")
    assert links[0]["custom"] == {"activity": term.homework.key}
    assert links[0]["lineItem"]["scoreMaximum"] == 100
    assert f"form-action 'self' {platform.url};" in page["Content-Security-Policy"]


def test_deep_linking_is_an_instructors_and_returns_only_to_a_sound_address(platform, term):
    assert launch(platform, "ana", LEARNER, **platform.deep_linking()).status_code == 403
    asked = platform.deep_linking(deep_link_return_url="javascript:alert(1)")
    assert launch(platform, "teacher", INSTRUCTOR, **asked).status_code == 400
    assert term.desk.post(term.url("choose_links"), {"link": "course"}).status_code == 400
