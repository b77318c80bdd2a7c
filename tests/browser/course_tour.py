"""The part of the tour that goes through a course, and then through a learning platform."""

import re
import subprocess
from urllib.parse import urlencode

from playwright.sync_api import expect

from tests.browser import people
from tests.lti.platform import INSTRUCTOR, LEARNER, MockPlatform

CLASS_LIST = "Name,Student ID,Email\n" + "".join(
    f"{name},00{number}12,student{number}@school.test\n"
    for number, name in enumerate(("Élève A", "Student B", "Student C", "Student D"), start=1)
)
_DO_SOME_WORK = """
from simulator.classroom.record.replay import scenario_of
from simulator.courses import attempts, gradebook, planning
from tests.courses.term import answer
course = planning.find_course({code!r})
for skill, student in enumerate(course.students.order_by("pk")[:3]):
    for activity in course.activities.filter(kind="homework")[: 3 - skill]:
        seat = attempts.begin(student, gradebook.cell_of(student, activity)).seat
        asked = enumerate(scenario_of(seat.room).lesson.questions)
        answer(seat, **{{one.id: one.answer if n >= skill else "0" for n, one in asked}})
"""


def make_course(desk):
    """From the instructor's page. Returns its code, and leaves the desk on its roster."""
    desk.locator("#ready-course").click()
    code = desk.locator("#course-code").inner_text()
    desk.locator(".course-tabs [href$='/roster/']").click()
    desk.locator("#roster-pasted").fill(CLASS_LIST)
    desk.locator("#roster-preview").click()
    desk.locator("#roster-confirm").click()
    expect(desk.locator("#personal-links li")).to_have_count(4)
    return code


class CourseTour:
    def __init__(self, tour):
        self.tour, self.server, self.desk = tour, tour.server, tour.instructor

    def __iter__(self):
        yield from self.course()
        with MockPlatform() as platform:
            platform.trust(self.server.url)
            yield from self.platform(platform)

    def follow(self, page, selector, more=""):
        return self.tour.follow(page, page.locator(selector).first.get_attribute("href") + more)

    def course(self):
        visit, desk, student = self.tour.visit, self.desk, self.tour.student
        yield "course-new", visit(desk, "instructor/courses/new/")
        code = make_course(visit(desk, "instructor/"))
        root = f"instructor/courses/{code}/"
        yield "course-roster", desk
        link = desk.locator("#personal-links input").nth(1).input_value()
        script = _DO_SOME_WORK.format(code=code)
        assert self.server.manage("shell", "-c", script, stdout=subprocess.DEVNULL).wait() == 0
        for path in ("add/live", "add/homework", "add/test", "settings", "copy", "erase"):
            yield f"course-{path.replace('/', '-')}", visit(desk, f"{root}{path}/")
        yield "course-slips", visit(desk, f"{root}roster/slips/")
        visit(desk, root).locator(".activities [id^=open-]").first.click()
        people.wait_until_online(desk)
        people.join(student, self.server, code, "student d")
        yield "course-activities", visit(desk, root)
        yield "course-open", self.follow(desk, ".is-live a >> nth=1", "open/")
        yield "course-activity", self.follow(visit(desk, root), ".is-homework a")
        yield "course-delete-activity", self.follow(desk, "#delete-activity")
        yield "course-walk-ins", visit(desk, f"{root}roster/walk-ins/")
        desk.locator("#confirm-matches").click()
        expect(desk.locator("#confirm-matches")).to_have_count(0)
        visit(desk, f"{root}gradebook/")
        expect(desk.locator("#scored [role=status]")).to_have_count(0)
        yield "course-gradebook", desk
        yield "course-grade", self.follow(desk, "#gradebook td a >> nth=1")
        yield "course-student", self.follow(desk, "h2 a")
        yield "course-erase-student", self.follow(desk, "#erase-student")
        yield "course-signed-out", visit(student, f"course/{code}/", 403)
        yield "course-link", self.tour.follow(student, link)
        student.locator("#enter-course").click()
        expect(student.locator("#join-live")).to_be_visible()
        yield "course-home", student
        yield "course-own-activity", self.follow(student, "#own-grades a")

    def platform(self, platform):
        visit, desk, page = self.tour.visit, self.desk, self.tour.student

        def launch(user, role, **more):
            query = urlencode(platform.login_query(platform.claims(user, role, **more)))
            page.goto(f"{self.server.url}/lti/login/?{query}", wait_until="commit")
            page.wait_for_url(re.compile("/(en|fr)/"))
            return page

        visit(desk, "instructor/platforms/").locator("#new-registration-link").click()
        link = desk.locator("#registration-link").input_value()
        page.goto(f"{link}?openid_configuration={platform.url}/configuration")
        yield "lti-registered", page
        yield "lti-platforms", visit(desk, "instructor/platforms/")
        yield "lti-platform", self.follow(desk, "#platforms a")
        page.context.expected_failures.add(400)
        for route in ("login", "launch"):
            page.goto(f"{self.server.url}/lti/{route}/")
            yield f"lti-refused-{route}", page
        yield "lti-empty-course", launch("teacher", INSTRUCTOR)
        page.locator("#add-lessons").click()
        expect(page.locator(".activities li")).to_have_count(24)
        launch("ana", LEARNER)
        yield "lti-links", launch("teacher", INSTRUCTOR, **platform.deep_linking())
        platform.faults["/scores"] = 503
        self.follow(self.follow(visit(page, "instructor/"), "[href$='/gradebook/']"), "td a")
        page.locator("[name=score]").fill("80")
        page.locator("[name=reason]").fill("Done on paper")
        page.locator("#save-override").click()
        expect(page.locator("#remove-override")).to_be_visible()
        self.follow(page, "[href$='/platform/']")
        for _ in range(60):
            if "503" in page.locator("main").inner_text():
                break
            page.wait_for_timeout(500), page.reload()
        yield "lti-course", page
        yield "lti-own-window", visit(page, "own-window/")
