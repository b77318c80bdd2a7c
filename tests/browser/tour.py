"""A walk through every screen, each in the state that a class would leave it in."""

import re
from itertools import cycle
from urllib.parse import urlsplit

from django.template.loader import render_to_string
from playwright.sync_api import expect

from simulator.scenarios import drills
from tests.browser import people
from tests.browser.course_tour import CourseTour

_CLASS_LIST = "Name,Student ID\nStudent B,00123\nStudent C,456\nStudent C,456\n"
_SEND_TOO_MUCH = """() => {
  const { form } = document.querySelector("[name=name]");
  form.elements.csrfmiddlewaretoken.value = "x".repeat(7e6);
  form.submit();
}"""


class Tour:
    """Iterating gives each screen's name, and the page that is showing it."""

    def __init__(self, server, new_page, languages):
        self.server, self._languages = server, cycle(languages)
        self.instructor, self.student = new_page(), new_page()

    def __iter__(self):
        for part in (
            self.reader,
            self.drills,
            self.errors,
            self.accounts,
            self.lesson,
            self.files,
            self.editor,
        ):
            yield from part()
        yield from self.exam()
        yield from CourseTour(self)

    def visit(self, page, path, status=200):
        if status != 200:
            page.context.expected_failures.add(status)
        answer = page.goto(f"{self.server.url}/{next(self._languages)}/{path}")
        assert answer.status == status, path
        if page.locator("#live").count():
            people.wait_until_online(page)
        return page

    def follow(self, page, link):
        return self.visit(page, re.sub("^/(en/|fr/)?", "", urlsplit(link).path))

    def reader(self):
        page = self.student
        yield "home", self.visit(page, "")
        for path in ("", "products/", "glossary/", "history/", "background/", "6.102B/changes/"):
            yield f"rules-{path.rstrip('/').rpartition('/')[2]}", self.visit(page, f"rules/{path}")
        for path in ("in-force/", "reasons/", "refused/", "lessons/fat-finger/"):
            yield f"rules-{path.partition('/')[0]}", self.visit(page, f"rules/{path}")
        yield "rules-search", self.visit(page, "rules/?q=limit")
        self.visit(page, "rules/6.102B/#2-c-ii")
        page.locator("[id='2-c-ii'] .try-it > summary").first.click()
        expect(page.locator(".example").first).to_be_visible()
        yield "rules-article", page
        yield "rules-both", self.visit(page, "rules/6.116/?view=both")
        yield "rules-former", self.visit(page, "rules/6379/")
        yield "rules-gathered", self.visit(page, "rules/6706-15999.9/")
        yield "rules-calculator", self.visit(page, "rules/6654/?traded=2019-06-28")

    def drills(self):
        page = self.student
        yield "nothing-due", self.visit(page, "drills/next/?set=review")
        for rule in ("6380d(1)(ix)", "6381(d)", "6.102B(2)(b)(vi)"):
            yield f"drill-{rule}", self.visit(page, f"drills/{rule}/1/")
            page.locator(f"[name=value]:not([value='{drills.draw(rule, 1).answer}'])").last.click()
            expect(page.locator("#next-drill")).to_be_visible()
            yield f"solution-{rule}", page
        for path in ("drills/", "progress/", "progress/erase/", "progress/keep/"):
            yield path.strip("/").replace("/", "-"), self.visit(page, path)
        link = page.locator("#progress-link").input_value()
        page.context.clear_cookies()
        yield "progress-link", self.follow(page, link)
        yield "progress-dead-link", self.visit(page, "progress/link/nothing/", 404)

    def errors(self):
        page = self.student
        yield "rules-not-found", self.visit(page, "rules/9999/", 404)
        yield "not-found", self.visit(page, "nowhere/", 404)
        yield "dead-link", self.visit(page, "seat/nothing/", 404)
        self.visit(page, "join/ZZZZZZ/").locator("[name=name]").fill("Student A")
        page.keyboard.press("Enter")
        expect(page.locator(".errorlist")).to_be_visible()
        yield "wrong-code", page
        page.context.clear_cookies()
        page.context.expected_failures.add(403)
        page.locator("main button").click()
        expect(page.locator("form")).to_have_count(0)
        yield "expired-form", page

        page.context.expected_failures |= {400, 413}
        # To a browser, every name under localhost is this machine.
        assert page.goto(f"http://unlisted.localhost:{self.server.port}/fr/").status == 400
        yield "wrong-host", page
        with self.visit(page, "").expect_navigation() as sent:
            page.evaluate(_SEND_TOO_MUCH)
        assert sent.value.status == 413
        yield "too-large", page
        # This server neither fails nor fills up, so those two pages are rendered here.
        for name, status in (("server-error", 500), ("server-full", 503)):
            answer = {"status": status, "body": render_to_string(f"{status}.html")}
            page.route(f"**/{name}/", lambda route, _, answer=answer: route.fulfill(**answer))
            yield name, self.visit(page, f"{name}/", status)

    def accounts(self):
        page = self.instructor
        yield "setup", self.visit(page, "setup/" + self.server.setup_link.split("/setup/")[1])
        people.sign_in(page, self.server)
        yield "no-rooms", page
        yield "sign-in", self.visit(self.student, "instructor/sign-in/")
        yield "password", self.visit(page, "instructor/password/")
        self.visit(page, "instructor/colleagues/").locator("[name=username]").fill("colleague")
        page.keyboard.press("Enter")
        link = page.locator("#new-link").input_value()
        yield "colleagues", page
        yield "choose-password", self.follow(self.student, link)
        for name in ("new_password1", "new_password2"):
            self.student.locator(f"[name={name}]").fill(people.PASSWORD)
        self.student.keyboard.press("Enter")
        self.student.wait_for_url("**/instructor/")
        self.student.context.clear_cookies()
        self.visit(page, "instructor/colleagues/").locator("[value=deactivate]").click()
        expect(page.locator(".erases")).to_be_visible()
        yield "deactivate", page

    def lesson(self):
        desk, student = self.visit(self.instructor, "instructor/"), self.student
        self.code = people.open_room(desk, "fat-finger")
        room = f"room/{self.code}/"
        people.join(student, self.server, self.code, "Student A")
        desk.locator("#run-toggle").click()
        expect(self.visit(student, room).locator("#room-notice")).to_be_empty()
        people.send_order(student, "sell", 5, "141.00")
        people.send_order(student, "buy", 2, "141.20")
        people.send_order(student, "buy", 1, "1420.00")
        desk.locator("#run-next").click()
        desk.locator("#run-toggle").click()
        student.locator("#tab-question-0").click()
        yield "trading", student
        self.visit(desk, f"{room}desk/").locator("#seats button").click()
        yield "desk", desk
        people.open_tab(desk, "supervision")
        yield "desk-supervision", desk
        expect(self.visit(desk, f"{room}projector/").locator("#play-phase")).to_be_visible()
        yield "projector", desk
        yield "own-results", self.visit(student, f"{room}results/")
        past = f"room/{people.teach_a_class(self.server)}/"
        yield "debrief", self.visit(desk, f"{past}debrief/")
        yield "seat-results", self.visit(desk, f"{past}results/2/")
        yield "delete-room", self.visit(desk, f"{past}delete/")
        people.open_room(self.visit(desk, "instructor/"), "option-limits")
        people.join(student, self.server, desk.locator("#room-code").inner_text(), "Student A")
        yield "options", student
        yield "market-maker", people.practise(student, self.server, "making-markets")

    def files(self):
        page, roster = self.instructor, f"room/{self.code}/roster/"
        self.visit(page, roster).locator("#roster-pasted").fill(_CLASS_LIST)
        page.locator("#roster-preview").click()
        expect(page.locator("#roster-confirm")).to_be_visible()
        yield "roster-preview", page
        page.locator("#roster-confirm").click()
        link = page.locator("#link-2").input_value()
        yield "roster", page
        yield "slips", self.visit(page, f"{roster}slips/")
        yield "new-link", self.visit(page, f"{roster}2/new-link/")
        yield "seat-link", self.follow(self.student, link)

        yield "new-homework", self.visit(page, "instructor/homework/new/?market=first-order")
        page.locator("#create-assignment").click()
        link, homework = page.locator("#homework-link").input_value(), page.url
        yield "homework-link", self.follow(self.student, link)
        self.student.locator("[name=name]").fill("Student A")
        self.student.locator("[name=student_id]").fill("007")
        self.student.keyboard.press("Enter")
        people.wait_until_online(self.student)
        yield "alone", self.student
        yield "homework", self.follow(page, homework)
        page.locator("#close-assignment").click()
        expect(page.locator("#reopen-assignment")).to_be_visible()
        yield "homework-closed", self.follow(self.student, link)
        yield "delete-homework", self.follow(page, f"{homework}delete/")

    def exam(self):
        desk, student = self.instructor, self.student
        yield "new-exam", self.visit(desk, "instructor/tests/new/")
        desk.locator("[name=title]").fill("Quiz 1")
        desk.locator("[value=y-limits]").check()
        desk.locator("[name=length]").fill("2")
        desk.keyboard.press("Enter")
        path = f"test/{desk.locator('#exam-code').inner_text()}/"
        yield "exam-entry", self.visit(student, f"{path}?name=Student+A")
        student.locator("#enter-exam").click()
        student.locator("#start-exam").click()
        student.get_by_role("radio").first.check()
        yield "exam-question", student
        student.locator("[value=list]").click()
        expect(student.locator("#hand-in")).to_be_visible()
        yield "exam-overview", student
        student.locator("#hand-in").click()
        expect(student.locator("#exam-over")).to_be_visible()
        desk.locator("#release-exam").click()
        expect(desk.locator("#withhold-exam")).to_be_visible()
        yield "exam-class", desk
        managed = desk.url
        sitting = desk.get_by_role("link", name="Student A").get_attribute("href")
        yield "exam-sample", self.follow(desk, f"{managed}sample/")
        yield "exam-delete", self.follow(desk, f"{managed}delete/")
        yield "exam-sitting", self.follow(desk, sitting)
        yield "exam-sitting-record", self.follow(desk, f"{sitting}record/")
        yield "exam-results", self.visit(student, path)
        yield "exam-record", self.visit(student, f"{path}record/")

    def editor(self):
        page = self.instructor
        yield "sheet", self.visit(page, "instructor/library/first-order/")
        page.locator("[formaction$='/copy/']").click()
        expect(page.locator("#editor")).to_be_visible()
        saved = page.url.partition("edit/")[0]
        yield "editor", page
        page.locator("#questions-title").click()
        page.locator("#questions .editor-row > summary").first.click()
        yield "editor-scene", page
        page.locator(".editor-tabs button").click()
        expect(page.locator("#source")).to_be_visible()
        yield "editor-file", page
        yield "saved-sheet", self.follow(page, saved)
        yield "delete-lesson", self.follow(page, f"{saved}delete/")
        yield "upload", self.visit(page, "instructor/lessons/upload/")
        yield "rooms", self.visit(page, "instructor/")
