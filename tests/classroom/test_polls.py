"""A class poll's steps, its votes, and what it does to the room."""

import pytest

from simulator.classroom import controls, erasure, polls, rooms, seats
from simulator.classroom.models import Poll, PollStage, Status, Vote
from simulator.scenarios import library
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.web.panels.poll import public_choices

LESSON = library.find("y-limits")
OUTCOME, VOLUME, _ = LESSON.scenario.lesson.questions


@pytest.fixture
def room(db):
    return rooms.open_room(LESSON.source)


def go(room, *stages):
    for stage in stages:
        polls.advance(room.pk, polls.open_poll(room).step, PollStage(stage))
    return polls.open_poll(room)


def cast(room, *typed):
    poll = polls.open_poll(room)
    for number, text in enumerate(typed, start=1):
        polls.vote(room.pk, poll.step, f"#{number}", polls.read_vote(poll.question, Node(text)))


def spread(poll):
    return [(one.label, [share.votes for share in one.shares]) for one in public_choices(poll)]


def status(room):
    room.refresh_from_db()
    return room.status


def test_each_round_keeps_its_own_votes_and_the_first_of_each_stands(room):
    polls.ask(room, OUTCOME.id)
    cast(room, "rests", "filled")
    cast(room, "rejected")
    go(room, "counted", "voting")
    cast(room, "filled")
    assert polls.open_poll(room).votes == ({"#1": "rests", "#2": "filled"}, {"#1": "filled"})


@pytest.mark.parametrize(
    "stages",
    [
        ["revealed"],
        ["voting"],
        ["counted", "voting", "counted", "voting"],
        ["counted", "revealed", "voting"],
    ],
)
def test_a_step_out_of_turn_is_refused(room, stages):
    polls.ask(room, OUTCOME.id)
    go(room, *stages[:-1])
    with pytest.raises(InvalidInput, match="cannot go to that step"):
        go(room, stages[-1])


def test_a_late_press_and_a_late_vote_change_nothing(room):
    polls.ask(room, OUTCOME.id)
    first = polls.open_poll(room).step
    counted = go(room, "counted").step
    with pytest.raises(InvalidInput, match="vote is over"):
        polls.vote(room.pk, counted, "#1", "rests")
    go(room, "voting")
    with pytest.raises(InvalidInput, match="moved on"):
        polls.vote(room.pk, first, "#1", "rests")
    with pytest.raises(InvalidInput, match="moved on"):
        polls.advance(room.pk, first, PollStage.COUNTED)
    assert polls.open_poll(room).votes == ({}, {})


@pytest.mark.parametrize("before", Status)
def test_the_market_stands_still_for_a_poll_and_then_goes_on_as_it_was(room, before):
    controls.change(room.pk, status=before.value)
    polls.ask(room, OUTCOME.id)
    polls.ask(room, VOLUME.id)
    assert status(room) == (Status.PAUSED if before is Status.RUNNING else before)
    assert (go(room, "closed"), status(room)) == (None, before)


def test_closing_a_poll_does_not_undo_the_end(room):
    polls.ask(room, OUTCOME.id)
    controls.change(room.pk, status=Status.ENDED.value)
    go(room, "closed")
    assert status(room) == Status.ENDED


def test_numbers_are_counted_together_however_they_were_typed(room):
    polls.ask(room, VOLUME.id)
    cast(room, "20", "20,0", " 20.00 ", "-0", "0", "1", "2", "3", "4", "5")
    before = [("0", [2]), ("1", [1]), ("2", [1]), ("3", [1]), ("20", [3]), ("Other answers", [2])]
    assert spread(go(room, "counted")) == before
    assert spread(go(room, "revealed")) == [*before[:4], ("10", [0]), *before[4:]]


@pytest.mark.parametrize("rule", ["6.102B(2)(a)", "6381(d)(ii)"])
def test_a_drill_is_drawn_afresh_and_then_stays_the_same(room, rule):
    polls.ask_a_drill(room, rule)
    question = polls.open_poll(room).question
    cast(room, question.answer)
    polls._drawn.cache_clear()  # as in another process
    poll = go(room, "counted", "revealed")
    assert (poll.question, poll.question.rule) == (question, rule)
    assert [one.shares[0].votes for one in public_choices(poll) if one.is_right] == [1]
    polls.ask_a_drill(room, rule)
    assert len({one.source for one in room.polls.all()}) == 2


def test_a_removed_seats_vote_is_not_counted(room):
    seat = seats.join(room, "Student", "key")
    polls.ask(room, OUTCOME.id)
    cast(room, "rests", "filled")
    controls.change_seat(seat, is_removed=True)
    assert polls.open_poll(room).votes == ({"#2": "filled"},)


def test_deleting_a_room_deletes_its_votes(room, django_capture_on_commit_callbacks, monkeypatch):
    monkeypatch.setattr(erasure, "_empty_the_log", lambda: True)  # not in a test's transaction
    polls.ask(room, OUTCOME.id)
    cast(room, "rests")
    with django_capture_on_commit_callbacks(execute=True):
        erasure.erase(room)
    assert (Poll.objects.count(), Vote.objects.count()) == (0, 0)
