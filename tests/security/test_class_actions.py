"""What the desk puts before the class, and what must stay off the screens meanwhile."""

import re

import pytest
from asgiref.sync import sync_to_async
from django.utils.html import strip_tags

from simulator.classroom import controls, rooms
from simulator.classroom.models import Vote
from simulator.scenarios import library
from tests.security.line import TRY_AGAIN
from tests.security.messages import DESK, ORDER, message
from tests.security.school import SUPERVISOR, stored
from tests.security.test_leaks import BAND, PERSON, SOLUTION, TRADER_ID, found, pages

CLASS_ACTIONS = ("ask", "poll", "project", "take_down")


async def step_on(line, stage):
    return re.search(rf"\d+-\d-{stage}", await line.until(f'-{stage}"'))[0]


async def test_the_answer_reaches_no_one_before_the_reveal(live_school, dial):
    desk, seat = await dial("desk", "instructor"), await dial("room", "participant")
    projector = await dial("projector", "instructor")
    await desk.send({"action": "ask", "question": "volume"})
    step = await step_on(seat, "voting")
    assert "Your vote: 12" in await seat.ask({"action": "vote", "step": step, "value": "12"})
    await projector.until("<b>1</b> of 1")
    assert 'class="votes"' not in seat.text + projector.text
    await desk.send({"action": "poll", "step": step, "to": "counted"})
    step, _ = [await step_on(line, "counted") for line in (seat, projector)]
    assert found(SOLUTION | {"mark": "is-right|verdict"}, seat.text, projector.text) == {}
    await desk.until("673")

    await desk.send({"action": "poll", "step": step, "to": "revealed"})
    for line in (seat, projector):
        assert found(SOLUTION, await line.until("is-right")).keys() == {"answer"}


@pytest.mark.parametrize(("mode", "shows_band"), [("realistic", False), ("guided", True)])
async def test_a_realistic_poll_and_refusal_hide_the_band(live_school, dial, mode, shows_band):
    await sync_to_async(controls.change)(live_school.room.pk, mode=mode)
    desk, seat = await dial("desk", "instructor"), await dial("room", "participant")
    await seat.ask(message("room", "order", ORDER | {"price": "700.00"}))
    await desk.ask({"action": "project"})
    shown = await pages(live_school["instructor"], f"room/{live_school.room.code}/projected/")
    assert bool(found(BAND, *shown)) == shows_band
    await desk.send({"action": "ask", "question": "beyond"})
    for stage, to in (("voting", "counted"), ("counted", "revealed")):
        await desk.send({"action": "poll", "step": await step_on(seat, stage), "to": to})
    await seat.until("is-right")
    assert bool(found(BAND, *(one for one in seat.frames if "poll-scene" in one))) == shows_band


async def test_a_vote_is_its_senders_own_and_only_in_its_own_room(live_school, dial):
    desk, seat = await dial("desk", "instructor"), await dial("room", "participant")
    await desk.ask({"action": "ask", "question": "beyond"})
    vote = {"action": "vote", "step": await step_on(seat, "voting"), "value": "rests"}
    outsider = live_school["other room's participant"]
    elsewhere = await dial("room", outsider, outsider.seat.room)
    for line, more in ((seat, {"by": "#2"}), (seat, {"value": "no"}), (elsewhere, {}), (desk, {})):
        assert "answer bad" in await line.ask(vote | more)
    colleague = await dial("desk", "other instructor", outsider.seat.room)
    assert "answer bad" in await colleague.ask(
        {"action": "poll", "step": vote["step"], "to": "closed"}
    )
    await seat.ask(vote)
    await seat.ask(vote | {"value": "filled"})
    assert [one async for one in Vote.objects.values_list("participant", "value")] == [
        ("#1", "rests")
    ]


@pytest.mark.parametrize("kind", ["practice", "homework"])
async def test_a_room_with_no_class_takes_none_of_these(live_school, dial, kind):
    desk = await dial("desk", SUPERVISOR[kind], live_school.rooms[kind])
    before = await sync_to_async(stored)()
    for action in CLASS_ACTIONS:
        assert "This room has no class" in await desk.ask(message("desk", action, DESK[action]))
    assert await sync_to_async(stored)() == before


@pytest.mark.parametrize(
    "terms",
    [
        {"price": "900.00", "cross": "NAME-OF-B"},
        {"price": "900.00", "type": "committed", "with": "#2"},
        {"symbol": "NAME-OF-B"},
    ],
)
async def test_a_projected_refusal_names_no_one(live_school, dial, terms):
    await sync_to_async(controls.change)(live_school.room.pk, shows_names=True)
    program, desk = await dial("api", live_school.classmate), await dial("desk", "instructor")
    await program.ask({"order": ORDER | terms | {"id": "ID-OF-B"}})
    assert "answer bad" not in await desk.ask({"action": "project", "by": "#2"})
    room = f"room/{live_school.room.code}/"
    shown = await pages(live_school["instructor"], f"{room}projected/")
    read = [strip_tags(page) for page in shown]  # a link to a paragraph can end in #2
    assert ("Rejected" in shown[0], found(PERSON, *shown), found(TRADER_ID, *read)) == (
        True,
        {},
        {},
    )
    assert found(PERSON, *await pages(live_school["instructor"], f"{room}refusals/"))


async def test_a_desk_cannot_project_another_rooms_refusal(live_school, dial):
    await (await dial("api", "participant")).ask({"order": ORDER | {"price": "900.00"}})
    elsewhere = live_school["other room's participant"].seat.room
    colleague = await dial("desk", "other instructor", elsewhere)
    assert "no such refusal" in await colleague.ask({"action": "project", "by": "#1"})


async def test_the_next_lesson_keeps_the_removed_out_and_the_rest_in(live_school, dial):
    before = await dial("room", "participant")
    await sync_to_async(rooms.restart)(live_school.room, library.find("y-limits").source)
    assert await before.until_closed() == TRY_AGAIN
    assert "BAXH" in (await dial("room", "participant")).text
    assert (await dial("room", "removed")).closed
