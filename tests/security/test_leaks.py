"""Recognisable secrets go in, and all that others receive is searched for them.

Each test also finds them where they belong, or a search that can find nothing would pass.
"""

import html
import re
from urllib.parse import unquote

import pytest
from asgiref.sync import sync_to_async
from django.urls import reverse

from simulator.classroom import controls
from tests.security.messages import ORDER, SEAT, message
from tests.security.school import LESSON, Person, signed_in

LANGUAGES = ("en", "fr")


def figure(*written):
    """As either language or JSON writes it, and not as part of another number."""
    spelled = (re.sub(r"\B(?=\d{3}$)", r"[,\\s]?", one).replace(".", "[.,]") for one in written)
    return rf"(?<![\w.,])(?:{'|'.join(spelled)})0?(?![\w%])"


ORDERS = {
    "hidden quantity": figure("7319", "7314", "7308"),  # whole, after a trade, and not shown
    "stop": figure("6143", "831.7", "831.9"),
    "committed order": figure("4127"),
    "refused order": figure("5281"),
    "order id": f"ORDER-OF-B|{b'ORDER-OF-B'.hex()}",
}
PERSON = {"name": "NAME-OF-B", "student id": "ID-OF-B", "email": "address-of-b"}
TRADER_ID = {"trader id": r"#2(?![\w-])"}
SOLUTION = {
    "notes": "NOTES-FOR-THE-INSTRUCTOR",
    "answer": figure("673"),
    "question": "QUESTION-STILL-TO-COME",
    "news": "NEWS-STILL-TO-COME",
}
# The bid is 807.00 and the ask 808.00. A stop's band is measured from its trigger, 800.00.
BAND = {
    "early edges": figure("803.3", "811.7"),
    "regular edges": figure("802.7", "812.3"),
    "changed edges": figure("801.7", "813.3"),
    "a stop's edge": figure("796.3", "795.7", "794.7"),
    "width": r"(?:(?<![\w.,:])(?:37|43|53)\s[^\W\d]{4}|(?:ticks\":|=)(?:37|43|53)\b)",
}


def found(secrets, *texts):
    """Each secret that is there, with its surroundings."""
    text = unquote(html.unescape("\n".join(texts)))
    text = re.sub(r'(refusal="?|card-)\d+', "", text)  # a row's number can be any number
    hits = {name: re.search(pattern, text) for name, pattern in secrets.items()}
    return {name: text[max(at.start() - 80, 0) : at.end() + 40] for name, at in hits.items() if at}


@sync_to_async
def pages(person, *paths):
    browser = person.browser()
    responses = [browser.get(f"/{language}/{path}") for language in LANGUAGES for path in paths]
    assert {response.status_code for response in responses} == {200}
    return [response.text for response in responses]


class Onlookers:
    """The participant's browser and program, and the projector, in both languages."""

    def __init__(self, school, dial):
        self._school, self._dial = school, dial
        self._seat, self._projector = [], []

    async def connect(self):
        self.browsers = [await self._dial("room", "participant", language=x) for x in LANGUAGES]
        self.program = await self._dial("api", "participant")
        self._seat += [*self.browsers, self.program]
        for language in LANGUAGES:
            self._projector.append(await self._dial("projector", "instructor", language=language))
        return self

    async def send(self, order, id):
        """From each, after a preview."""
        for number, browser in enumerate(self.browsers):
            await browser.ask(message("room", "check", order))
            await browser.ask(message("room", "order", order | {"id": f"{id}-{number}"}))
        await self.program.ask({"order": order | {"id": id}})

    async def catch_up(self, desk, sign):
        await self.program.ask({"show": "book"})
        await self.program.ask({"show": "limits"})
        await self.program.ask({"show": "positions"})
        await desk.ask({"action": "news", "en": sign})
        for line in [*self._seat, *self._projector]:
            while sign not in line.text:
                await line.until("")

    async def seen(self):
        """The participant's frames and pages, then the projector's."""
        room = f"room/{self._school.room.code}/"
        own = await pages(self._school["participant"], "", room, f"{room}results/")
        shared = await pages(self._school["instructor"], f"{room}projector/", f"{room}chart/")
        return [*(x.text for x in self._seat), *own], [*(x.text for x in self._projector), *shared]


async def test_no_one_sees_anothers_orders_or_identity_or_the_solution(live_school, dial):
    others = await Onlookers(live_school, dial).connect()
    desk, first_program = await dial("desk", "instructor"), others.program
    browser, program = [await dial(one, live_school.classmate) for one in ("room", "api")]
    private = [
        {"side": "sell", "qty": "7319", "display": "11", "price": "807.60"},
        {"qty": "6143", "type": "stop_limit", "trigger": "831.70", "price": "831.90"},
        {"qty": "4127", "type": "committed", "with": "#3", "price": "807.40"},
        {"qty": "5281", "price": "900.00"},
        {"side": "sell", "price": "807.00"},  # T1, with the dealer
    ]
    for number, terms in enumerate(private):
        await program.ask({"order": ORDER | terms | {"id": f"ORDER-OF-B{number}"}})
    await browser.ask(message("room", "predict", {"question": "volume", "value": "673"}))
    await others.catch_up(desk, "All are in")

    await others.program.ask({"order": ORDER | {"price": "807.60"}})  # T2, with the hidden order
    for screen in others.browsers:  # a preview must not measure what is hidden
        sweep = ORDER | {"qty": "8000", "price": "811.00"}
        assert "<li" in await screen.ask(message("room", "check", sweep))
    await others.send(ORDER | {"qty": "200", "type": "committed", "with": "#3"}, "probe")
    await others.program.ask({"review": {"trade": "T1"}})
    await program.ask({"review": {"trade": "T2"}})
    await program.ask({"consent": {"trade": "T2"}})
    await others.catch_up(desk, "Under review")
    for trade in ("T1", "T2"):
        await desk.ask({"action": "decide", "trade": trade, "outcome": "cancel", "discretion": "1"})
    # An auction that cannot open counts hidden quantity.
    await desk.ask({"action": "phase", "to": "pre_open", "symbol": "SXF"})
    await others.program.ask({"order": ORDER | {"id": "big", "qty": "8000", "price": "807.60"}})
    await desk.ask({"action": "control", "symbol": "SXF", "price": "790.00", "y": "1.00"})
    await desk.ask({"action": "phase", "to": "continuous", "symbol": "SXF"})
    await (await others.connect()).catch_up(desk, "That is all")

    seat, projector = await others.seen()
    assert found(ORDERS | PERSON | SOLUTION | TRADER_ID, *seat) == {}
    assert found(ORDERS | PERSON | SOLUTION, *projector) == {}
    kinds = {event["event"] for event in first_program.events}
    assert kinds >= {"trade", "review", "reviewed", "amended", "state", "book"}

    await browser.until("That is all")
    assert found(ORDERS, browser.text).keys() == ORDERS.keys()
    assert found(ORDERS | TRADER_ID, program.text).keys() >= {"refused order", "trader id"}
    assert found(SOLUTION, browser.text).keys() == {"answer"}
    room = f"room/{live_school.room.code}/"
    theirs = await pages(live_school["instructor"], f"{room}desk/", f"{room}roster/")
    assert found(PERSON | SOLUTION, desk.text, *theirs).keys() == (PERSON | SOLUTION).keys()


async def test_names_reach_the_projector_only_when_the_desk_says_so(live_school, dial):
    await (await dial("api", live_school.classmate)).ask({"order": ORDER | {"price": "808.00"}})
    projector = await dial("projector", "instructor")
    assert found(PERSON | TRADER_ID, projector.text).keys() == {"trader id"}
    await (await dial("desk", "instructor")).send({"action": "run", "shows_names": "yes"})
    assert found(PERSON, await projector.until("NAME-OF-B")).keys() == {"name"}


@pytest.mark.parametrize(("mode", "expected"), [("realistic", set()), ("guided", BAND.keys())])
async def test_realistic_mode_keeps_the_top_of_book_band_from_participants(
    live_school, dial, mode, expected
):
    await sync_to_async(controls.change)(live_school.room.pk, mode=mode)
    others = await Onlookers(live_school, dial).connect()
    desk, classmate = await dial("desk", "instructor"), await dial("api", live_school.classmate)
    sell, stop = ORDER | {"side": "sell"}, {"type": "stop_limit", "trigger": "800.00"}
    await others.send(sell | {"price": "700.00"}, "beyond X")
    await others.send(ORDER | {"price": "820.05"}, "off tick")
    await others.send(sell | stop | {"price": "700.00"}, "stop beyond X")
    await others.send(sell | stop | {"price": "780.05"}, "stop off tick")
    await others.program.ask({"order": sell | stop | {"id": "close", "price": "799.02"}})
    assert '"nearest":"799.00"' in others.program.text  # help that tells nothing is still given
    await classmate.ask({"order": sell | {"price": "795.00"}})
    assert "early edges" in found(BAND, classmate.text)  # a refusal under that limit does tell
    await others.browsers[0].ask(
        message("room", "predict", {"question": "beyond", "value": "rests"})
    )
    changes = [
        {"action": "session", "value": "regular"},
        *({"action": one, "symbol": "SXF", "limit": "top_of_book"} for one in ("lift", "restore")),
        {"action": "control", "symbol": "SXF", "top_of_book": "53", "y": "0.10"},
    ]
    for number, change in enumerate(changes):
        await desk.ask(change)
        await others.catch_up(desk, f"Change {number}")
    await others.send(ORDER | {"price": "808.00"}, "beyond Y")
    await others.send(ORDER | {"qty": "9999"}, "too large")
    await desk.ask({"action": "phase", "to": "reserved", "symbol": "SXF"})
    await (await others.connect()).catch_up(desk, "That is all")

    seat, projector = await others.seen()
    hits = found(BAND, *seat, *projector)
    assert hits.keys() == expected, hits
    assert "try=" in others.browsers[0].text  # the cards' example links were searched too
    assert {"early edges", "width"} <= found(BAND, desk.text).keys()


@pytest.mark.parametrize(("mode", "ladders"), [("realistic", 1), ("guided", 2)])
async def test_a_realistic_ladder_looks_the_same_whatever_the_band(
    live_school, dial, mode, ladders
):
    await sync_to_async(controls.change)(live_school.room.pk, mode=mode)
    desk, drawn = await dial("desk", "instructor"), set()
    for ticks in ("2", "4"):
        await desk.ask({"action": "control", "symbol": "SXF", "top_of_book": ticks})
        await desk.send({"action": "news", "en": f"Now {ticks}"})
        await desk.until(f"Now {ticks}")
        while f"Now {ticks}" not in (screen := (await dial("projector", "instructor")).text):
            await desk.until("")
        drawn.add(screen[screen.index('id="rung-0"') : screen.index('id="attendance"')])
    assert len(drawn) == ladders


def _supervisors_pages(person, room):
    views = ("desk", "projector", "debrief", "own_results", "room")
    paths = [reverse(view, args=[room.code]) for view in views]
    paths += [reverse("seat_results", args=[room.code, 1])]
    return [person.browser().get(path).text for path in paths]


def test_a_saved_lessons_solution_does_not_stay_with_the_browser_that_tried_it(school):
    author = school["instructor"]
    author.key = "the lectern"
    page = author.browser().post(reverse("practise"), {"saved": school.saved.pk}, follow=True)
    room = page.context["room"]
    assert room.source == LESSON
    assert found(SOLUTION, *_supervisors_pages(author, room)).keys() >= {"notes", "answer"}
    assert room not in author.browser().get(reverse("rooms")).context["rooms"]
    author.browser().post(reverse("restart", args=[room.code]))
    for next_person in (Person(author.key), signed_in(school.administrator, author.key)):
        assert found(SOLUTION, *_supervisors_pages(next_person, room)) == {}


def test_a_homework_student_gets_no_solution(school):
    student = school["homework student"]
    link = student.browser().get(reverse("homework", args=[school.assignment.code]))
    assert found(SOLUTION, link.text, *_supervisors_pages(student, school.rooms["homework"])) == {}


async def test_a_market_maker_learns_nothing_of_a_guaranteed_crosss_parties(live_school, dial):
    desk, maker = await dial("desk", "instructor"), await dial("api", "participant")
    await desk.ask({"action": "appoint", "by": "#1"})
    cross = SEAT["guaranteed"] | {"id": "ORDER-OF-B", "with": "#2"}
    answer = await (await dial("api", live_school.classmate)).ask({"guaranteed": cross})
    assert "offered" in str(answer), answer
    told = await maker.ask({"participate": {"id": "D1", "qty": "1000"}})
    assert "trade" in {event["event"] for event in told}
    assert found(ORDERS | TRADER_ID, maker.text) == {}


def test_a_practice_rooms_holder_never_gets_the_notes(school):
    seen = _supervisors_pages(school["practice holder"], school.rooms["practice"])
    assert "answer" in found(SOLUTION, *seen)  # they supervise it
    assert "notes" not in found(SOLUTION, *seen)
