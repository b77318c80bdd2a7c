"""A question put to the whole class: a vote, its spread, perhaps a second vote, then the answer.

Polls and votes are stored as the desk's settings are, so they reach every process and outlive a
restart. They are not commands: the exchange never sees them, and they count for no grade.
"""

import secrets
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

import msgspec
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from simulator.classroom import controls
from simulator.classroom.models import Poll, PollStage, Room, Status
from simulator.classroom.record.replay import scenario_of
from simulator.scenarios import drills
from simulator.scenarios.definition.lesson import Question
from simulator.scenarios.drills.drawing import SEEDS
from simulator.scenarios.drills.in_lessons import as_asked
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node

ROUNDS = 2


@dataclass(frozen=True, eq=False)
class OpenPoll:
    """A poll as a live room last read it. Removed seats' votes are left out."""

    id: int
    question: Question
    stage: PollStage
    votes: tuple[dict[str, str], ...]  # for each round so far, by participant

    @property
    def round(self) -> int:
        return len(self.votes)

    @property
    def step(self) -> str:
        """Names this moment of the poll. A late press is known by the step that it was made in."""
        return _step(self.id, self.round, self.stage)

    def spreads(self) -> list[Counter[str]]:
        return [Counter(votes.values()) for votes in self.votes]

    def is_right(self, value: str) -> bool:
        answer = self.question.answer
        return value == answer if self.question.choices else Decimal(value) == Decimal(answer)


def open_poll(room: Room) -> OpenPoll | None:
    poll = _not_closed(room.pk).first()
    if poll is None:
        return None
    removed = {seat.participant for seat in room.seats.filter(is_removed=True)}
    votes: list[dict[str, str]] = [{} for _round in range(poll.round)]
    cast = poll.votes.filter(round__lte=poll.round).exclude(participant__in=removed)
    for number, participant, value in cast.values_list("round", "participant", "value"):
        votes[number - 1][participant] = value
    question = _question(room, poll.source, poll.question)
    return OpenPoll(poll.pk, question, PollStage(poll.stage), tuple(votes))


def ask_a_drill(room: Room, rule: str) -> None:
    """A fresh question on this provision. It is stored whole, and so outlives an upgrade."""
    drill = drills.draw(rule, secrets.randbelow(SEEDS))
    ask(room, rule, msgspec.json.encode(drill).decode())


@transaction.atomic
def ask(room: Room, question_id: str, source: str = "") -> None:
    """It replaces any other poll, and pauses a running market. Raises `InvalidInput`."""
    _question(room, source, question_id)
    controls.change(room.pk, projected_refusal=None)
    was_paused = _not_closed(room.pk).filter(paused_the_room=True).exists()
    _not_closed(room.pk).update(stage=PollStage.CLOSED.value)
    pauses = _move(room.pk, Status.RUNNING, Status.PAUSED) or was_paused
    room.polls.create(question=question_id, source=source, paused_the_room=pauses)


@transaction.atomic
def advance(room_id: int, step: str, to: PollStage) -> None:
    """From `step`, so that two desks or two presses move it once. Raises `InvalidInput`."""
    poll = _at_step(room_id, step)
    controls.change(room_id, projected_refusal=None)
    if to not in stages_after(PollStage(poll.stage), poll.round):
        raise InvalidInput(_("The question cannot go to that step from here."))
    poll.stage, poll.round = to.value, poll.round + (to is PollStage.VOTING)
    poll.save(update_fields=["stage", "round"])
    if to is PollStage.CLOSED and poll.paused_the_room:
        _move(room_id, Status.PAUSED, Status.RUNNING)


def stages_after(stage: PollStage, round: int) -> list[PollStage]:
    if stage is PollStage.VOTING:
        return [PollStage.COUNTED, PollStage.CLOSED]
    if stage is PollStage.COUNTED:
        return [PollStage.VOTING] * (round < ROUNDS) + [PollStage.REVEALED, PollStage.CLOSED]
    return [PollStage.CLOSED]


@transaction.atomic
def vote(room_id: int, step: str, participant: str, value: str) -> str:
    """Returns the vote that stands, which is the round's first. Raises `InvalidInput`."""
    poll = _at_step(room_id, step)
    if poll.stage != PollStage.VOTING:
        raise InvalidInput(_("This vote is over."))
    stored, _is_new = poll.votes.get_or_create(
        round=poll.round, participant=participant, defaults={"value": value}
    )
    return stored.value


def read_vote(question: Question, node: Node) -> str:
    """One spelling for each answer, so that 807,10 and 807.1 are counted together."""
    if question.choices:
        return fields.one_of(question.choices)(node)
    nearest = min(fields.readings(node), key=lambda one: abs(one - Decimal(question.answer)))
    return f"{nearest.normalize() + 0:f}"


def _step(poll_id: int, round: int, stage: str) -> str:
    return f"{poll_id}-{round}-{stage}"


def _at_step(room_id: int, step: str) -> Poll:
    controls.change(room_id)  # others wait for the room's row, so no vote lands after the count
    poll = _not_closed(room_id).first()
    if poll is None or step != _step(poll.pk, poll.round, poll.stage):
        raise InvalidInput(_("The question has moved on."))
    return poll


def _not_closed(room_id: int) -> QuerySet[Poll]:
    return Poll.objects.filter(room_id=room_id).exclude(stage=PollStage.CLOSED.value)


def _move(room_id: int, status: Status, to: Status) -> bool:
    return bool(Room.objects.filter(pk=room_id, status=status.value).update(status=to.value))


def _question(room: Room, source: str, question_id: str) -> Question:
    if source:
        return _drawn(source, question_id)
    for question in scenario_of(room).lesson.questions:
        if question.id == question_id:
            return question
    raise InvalidInput(_("This lesson has no such question."))


@lru_cache(maxsize=32)
def _drawn(source: str, question_id: str) -> Question:
    """A live room reads its poll again as the votes come in."""
    return as_asked(msgspec.json.decode(source, type=drills.Drill), question_id)
