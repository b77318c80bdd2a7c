"""What the desk puts before the whole class: a question, or a refusal."""

from channels.db import database_sync_to_async
from django.utils.translation import gettext as _

from simulator.classroom import polls, projection
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import PollStage, Room
from simulator.scenarios.drills import generators
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields


def _ask(room: Room, form: Node) -> None:
    given = Fields(form, ["question", "drill"])
    if rule := given.get("drill", fields.one_of(generators())):
        polls.ask_a_drill(room, rule)
    else:
        polls.ask(room, given.require("question", fields.name))


def _advance(room: Room, form: Node) -> None:
    given = Fields(form, ["step", "to"])
    step, to = given.require("step", fields.name), given.require("to", fields.one_of(PollStage))
    polls.advance(room.pk, step, to)


def _project(room: Room, form: Node) -> None:
    readers = dict.fromkeys(("by", "time", "rule", "order"), fields.name)
    matching = Fields(form, readers).those_given(readers)
    if "by" in matching:
        matching["participant"] = matching.pop("by")
    projection.project(room.pk, **matching)


def _take_down(room: Room, form: Node) -> None:
    Fields(form, [])
    projection.take_down(room.pk)


ACTIONS = {"ask": _ask, "poll": _advance, "project": _project, "take_down": _take_down}


async def act(room: LiveRoom, action: str, form: Node) -> None:
    if room.room.is_solo:  # anyone can open a practice room, and a poll would give its answers
        raise InvalidInput(_("This room has no class."))
    await database_sync_to_async(ACTIONS[action])(room.room, form)
    room.refresh()
