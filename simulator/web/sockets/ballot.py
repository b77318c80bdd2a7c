"""One participant's side of a class poll."""

from functools import partial

from channels.db import database_sync_to_async
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from simulator.classroom import polls
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import PollStage
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields
from simulator.web.panels import poll as panels
from simulator.web.panels.swaps import Display, swap


class Ballot:
    def __init__(self, room: LiveRoom, participant: str) -> None:
        self._room, self._participant, self._display = room, participant, Display()
        self._cast: dict[str, str] = {}  # by step, until the room next reads the votes
        self._drawn_for: object = ()

    async def cast(self, form: Node) -> None:
        """Raises `InvalidInput`."""
        given, poll = Fields(form, ["step", "value"]), self._room.room_settings.poll
        step = given.require("step", fields.name)
        if poll is None or poll.step != step or poll.stage is not PollStage.VOTING:
            raise InvalidInput(_("This vote is over."))
        value = given.require("value", partial(polls.read_vote, poll.question))
        if self._own_vote(poll) is None:
            store = database_sync_to_async(polls.vote)
            self._cast = {step: await store(self._room.room.pk, step, self._participant, value)}

    def receipt(self) -> str:
        return self.changes() + swap("poll-answer", "")

    def changes(self) -> str:
        room, poll = self._room, self._room.room_settings.poll
        if room.room.is_solo:
            return ""
        own = self._own_vote(poll) if poll else None
        state = poll and (poll.step, own, room.room.is_realistic)
        if state == self._drawn_for:
            return ""
        self._drawn_for = state
        if poll is None:
            return self._display.update(panels.NO_POLL)
        key = (poll.step, get_language(), room.room.is_realistic)
        shared, choices = room.board.once(key, self._shared, poll)
        return self._display.update(shared | {"poll-choices": panels.ballot(poll, choices, own)})

    def _shared(self, poll: polls.OpenPoll) -> tuple[dict[str, str], tuple[panels.PollChoice, ...]]:
        is_realistic = self._room.room.is_realistic
        asked = panels.question_panels(poll, is_realistic=is_realistic)
        asked["poll-scene"] += panels.workings(poll, is_realistic=is_realistic)
        return asked, panels.public_choices(poll)

    def _own_vote(self, poll: polls.OpenPoll) -> str | None:
        return poll.votes[-1].get(self._participant) or self._cast.get(poll.step)
