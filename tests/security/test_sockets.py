"""Every socket and every message, as every kind of person. A new one fails until it is listed."""

import json
from itertools import product

import pytest
from asgiref.sync import sync_to_async

from simulator.access import instructors
from simulator.classroom import controls, rooms, seats
from simulator.classroom.models import JournalEntry, Room
from simulator.classroom.roster.seating import replace_link
from simulator.courses import planning
from simulator.scenarios.actions import ACTIONS, PARTICIPANT_ACTIONS
from simulator.scenarios.run import simulation
from simulator.web.sockets import supervised
from simulator.web.sockets.desk import DeskSocket
from simulator.web.sockets.projector import ProjectorSocket
from simulator.web.sockets.routing import sockets
from simulator.web.sockets.trading import TradingSocket
from tests.security.line import NO_PLACE, REFUSED, TRY_AGAIN
from tests.security.messages import BROWSING, DESK, ORDER, PROGRAM, RUNNING, SEAT, VOTING, message
from tests.security.school import EVERYONE, PASSWORD, SEATED, SUPERVISOR, Person, stored

ADMITTED = {"room": SEATED, "api": SEATED, "desk": SUPERVISOR, "projector": SUPERVISOR}
MESSAGES = {"room": SEAT | RUNNING | VOTING, "api": PROGRAM, "desk": DESK, "projector": {}}
EVERY_ACTION = {action: {} for action in ACTIONS} | BROWSING | DESK | PROGRAM | SEAT | VOTING

everything = sync_to_async(stored)


async def journal(room):
    entries = JournalEntry.objects.filter(room=room).order_by("number")
    return [(json.loads(one.command), json.loads(one.events)) async for one in entries]


def is_refusal(answer):
    if isinstance(answer, str):
        return "answer bad" in answer
    return [one["event"] for one in answer if one["event"] not in ("book", "limits")] == ["error"]


async def test_every_socket_and_message_is_listed(dial):
    *routes, fallback = (str(route.pattern) for route in sockets.routes)
    assert ({route.split("/")[1] for route in routes}, fallback) == (ADMITTED.keys(), "")
    assert len(routes) == len(ADMITTED)
    assert (await dial("other", "instructor")).closed == REFUSED
    assert MESSAGES["api"].keys() == set(PARTICIPANT_ACTIONS)
    screens = {"room": TradingSocket, "desk": DeskSocket, "projector": ProjectorSocket}
    for screen, socket in screens.items():
        assert MESSAGES[screen].keys() == socket.forms.keys()
    choices = await (await dial("projector", "instructor")).ask({"action": "?"})
    assert f"The choices are: {', '.join(BROWSING)}." in choices


@pytest.mark.parametrize("screen", ADMITTED)
async def test_a_socket_is_for_its_own_people_and_deaf_to_the_rest(live_school, dial, screen):
    before = await everything()
    for (kind, room), who in product(live_school.rooms.items(), EVERYONE):
        line = await dial(screen, who, room)
        if who == ADMITTED[screen][kind]:
            assert (line.closed, len(line.frames)) == (None, 1), (kind, who)
        else:
            assert line.closed == (REFUSED if screen == "api" else NO_PLACE), (kind, who)
            for action, form in (MESSAGES[screen] | BROWSING).items():
                await line.send(message(screen, action, form))
            assert await line.hang_up() == [], (kind, who)
    assert await everything() == before


async def test_a_cookie_is_no_token_and_a_token_is_no_cookie(live_school, dial):
    held = live_school["participant"]
    assert (await dial("api", Person(key=held.key, token=held.key))).closed == REFUSED
    assert (await dial("api", held, authorization=f"Basic {held.token}")).closed == REFUSED
    assert (await dial("room", Person(key=held.token, token=held.token))).closed == NO_PLACE
    digests = Person(key=held.seat.browser_digest, token=held.seat.token_digest)
    assert (await dial("room", digests)).closed == NO_PLACE
    assert (await dial("api", digests)).closed == REFUSED


@pytest.mark.parametrize("screen", ["room", "desk", "projector"])
async def test_a_browsers_socket_refuses_a_foreign_origin_and_logs_why(dial, screen, caplog):
    who = ADMITTED[screen]["class"]
    for origin in ("http://other.test", "http://localhost:3000", "http://localhost", "null", ""):
        assert (await dial(screen, who, origin=origin)).closed == REFUSED
        assert f"from the origin {origin!r}" in caplog.records[-1].message
    assert (await dial(screen, who, host="o.test", origin="http://o.test")).closed == REFUSED
    assert "FOURCHETTE_HOSTS" in caplog.records[-1].message


@pytest.mark.parametrize("screen", ADMITTED)
async def test_a_socket_takes_no_message_that_is_another_sockets(live_school, dial, screen):
    own = MESSAGES[screen].keys() | ({} if screen == "api" else BROWSING)
    before = await everything()
    for kind, room in live_school.rooms.items():
        line = await dial(screen, ADMITTED[screen][kind], room)
        for action in EVERY_ACTION.keys() - own:
            answer = await line.ask(message(screen, action, EVERY_ACTION[action]))
            assert is_refusal(answer), (kind, action)
    assert await everything() == before


async def test_only_someone_who_is_alone_runs_the_room_and_they_set_only_its_pace(
    live_school, dial
):
    before, in_class = await everything(), await dial("room", "participant")
    for action, form in RUNNING.items():
        assert "Only the instructor" in await in_class.ask(message("room", action, form))
    student = await dial("room", "homework student", live_school.rooms["homework"])
    for setting in ({"mode": "realistic"}, {"is_locked": "yes"}, {"shows_names": "yes"}):
        assert is_refusal(await student.ask(message("room", "run", setting)))
    assert await everything() == before
    await student.send(message("room", "run", RUNNING["run"]))
    await student.until("×2")


@pytest.mark.parametrize(("screen", "examples"), [("room", SEAT), ("api", PROGRAM)])
async def test_every_message_is_its_senders_own(live_school, dial, screen, examples):
    line, start = await dial(screen, "participant"), len(await journal(live_school.room))
    for action, form in examples.items():
        others = [{"by": "#2"}, {"BY": "2"}, {"by": "dealer"}, {"buyer": "#2", "seller": "#3"}]
        for other in [*others, {"reference": "807"}, {"reported_after": "0"}]:
            answer = await line.ask(message(screen, action, form | other))
            assert is_refusal(answer) or (action == "check" and "<li" not in answer), action
    assert len(await journal(live_school.room)) == start
    for action, form in examples.items():
        await line.ask(message(screen, action, form))
    commands = [command for command, _ in (await journal(live_school.room))[start:]]
    assert [one["by"] for one in commands] == ["#1"] * (len(examples) - 1)  # one only asks


@pytest.mark.parametrize("screen", ["room", "api"])
async def test_no_one_touches_anothers_order_deal_or_trade(live_school, dial, screen):
    owner, line = await dial("api", live_school.classmate), await dial(screen, "participant")
    await owner.ask({"order": ORDER})
    await owner.ask({"order": ORDER | {"id": "taken", "price": "808.00"}})
    await owner.ask({"block": PROGRAM["block"] | {"with": "dealer"}})
    await line.ask(message(screen, "block", PROGRAM["block"] | {"id": "mine"}))
    told = [one for _, events in await journal(live_school.room) for one in events]
    assert [one["deal"] for one in told if one["event"] == "deal"] == ["D1", "D2"]
    start = len(await journal(live_school.room))
    tries = [
        *((action, {"id": id}) for action in ("confirm", "decline") for id in ("D1", "b")),
        *(("report", {"id": "D1"}), ("participate", {"id": "D1", "qty": "5"})),
        *(("modify", PROGRAM["modify"]), ("cancel", {"id": "o"}), ("cancel", {"id": "bid"})),
        *(("consent", {"trade": "T1"}), ("review", {"trade": "T1", "trader": "#2"})),
        ("confirm", {"id": "D2"}),  # a proposal needs the other party's word
    ]
    for action, form in tries:
        await line.ask(message(screen, action, form))
    outcomes = [events for _, events in (await journal(live_school.room))[start:]]
    assert [[(one["event"], one["by"]) for one in events] for events in outcomes] == [
        [("rejected", "#1")]
    ] * len(tries)


def _remove(seat):
    controls.change_seat(seat, is_removed=True)


@pytest.mark.parametrize(
    ("change", "closes"),
    [
        (_remove, {"room", "api"}),
        (replace_link, {"room", "api"}),
        (lambda seat: seats.claim(seat, "another browser"), {"room"}),
        (seats.issue_token, {"api"}),
    ],
)
async def test_a_socket_closes_once_its_secret_opens_nothing(live_school, dial, change, closes):
    holder = live_school.classmate
    lines = {screen: await dial(screen, holder) for screen in ("room", "api")}
    await sync_to_async(change)(holder.seat)
    for screen in closes:
        assert await lines[screen].until_closed() == NO_PLACE
        await lines[screen].send(message(screen, "order", ORDER | {"id": "too-late"}))
        assert (await dial(screen, holder)).closed
    for screen in lines.keys() - closes:
        assert "ccepted" in str(await lines[screen].ask(message(screen, "order", ORDER)))
    assert "too-late" not in str(await journal(live_school.room))


async def test_removal_at_the_desk_closes_the_sockets_and_cancels_the_orders(live_school, dial):
    lines = [await dial(screen, "participant") for screen in ("room", "api")]
    await lines[1].ask({"order": ORDER})
    desk = await dial("desk", "instructor")
    await desk.send({"action": "seat", "by": "#1", "is_removed": "yes"})
    assert [await line.until_closed() for line in lines] == [NO_PLACE, NO_PLACE]
    await desk.until("answer good")
    _, [cancelled] = (await journal(live_school.room))[-1]
    assert (cancelled["event"], cancelled["order"]) == ("cancelled", "o")


async def test_a_restart_keeps_seats_removed_and_muted(live_school, dial):
    await sync_to_async(controls.change_seat)(live_school["participant"].seat, is_muted=True)
    before = await dial("api", "participant")
    fresh = await sync_to_async(rooms.restart)(live_school.room)
    await sync_to_async(controls.change)(fresh.pk, status="running")
    assert await before.until_closed() == TRY_AGAIN
    assert [(await dial(one, "removed")).closed for one in ("room", "api")] == [NO_PLACE, REFUSED]
    answer = await (await dial("api", "participant")).ask({"order": ORDER})
    assert [one["cause"] for one in answer if one["event"] == "rejected"] == ["suspended"]


def _sign_out(school):
    school["instructor"].browser().post("/en/instructor/sign-out/")


def _deactivate(school):
    instructors.act(school.administrator, instructors.AccountAction.DEACTIVATE, school.instructor)


def _reset_password(school):
    link = instructors.find_link(instructors.issue_link(school.instructor, None))
    instructors.use_link(link, PASSWORD[::-1])


@pytest.mark.parametrize("end", [_sign_out, _deactivate, _reset_password])
async def test_the_desk_and_the_projector_close_with_their_session(
    live_school, dial, end, monkeypatch
):
    monkeypatch.setattr(supervised, "SESSION_CHECK_SECONDS", 0.02)
    lines = {screen: await dial(screen, "instructor") for screen in ("desk", "projector")}
    elsewhere = live_school["other room's participant"].seat.room
    colleague = await dial("desk", "other instructor", elsewhere)
    await sync_to_async(end)(live_school)
    for screen, line in lines.items():
        assert await line.until_closed() == TRY_AGAIN
        await line.send(message(screen, "news", {"en": "too-late"}))
        assert (await dial(screen, "instructor")).closed == NO_PLACE
    assert "answer good" in await colleague.ask(message("desk", "news", DESK["news"]))
    assert "too-late" not in str(await journal(live_school.room))


async def test_a_courses_desk_is_its_teams_and_closes_on_one_who_is_taken_off_it(
    live_school, dial, monkeypatch
):
    monkeypatch.setattr(supervised, "SESSION_CHECK_SECONDS", 0.02)
    course = await sync_to_async(planning.create)("Course", live_school.administrator)
    await Room.objects.filter(pk=live_school.room.pk).aupdate(team=course.team)
    assert (await dial("desk", "instructor")).closed == NO_PLACE  # though they opened the room
    line = await dial("desk", "other instructor")
    assert "answer good" in await line.ask(message("desk", "news", DESK["news"]))
    await course.team.user_set.aclear()
    assert await line.until_closed() == TRY_AGAIN


@pytest.mark.parametrize(("work", "answer"), [(25_000, "moved forward"), (0, "stopped short")])
async def test_the_desk_hears_when_a_jump_stops_short(dial, monkeypatch, work, answer):
    monkeypatch.setattr(simulation, "MAX_WORK_IN_A_JUMP", work)
    desk = await dial("desk", "instructor")
    await desk.ask({"action": "phase", "to": "reserved", "symbol": "SXF"})
    assert answer in await desk.ask({"action": "wait", "until": "07:30"})
