"""A class poll as the projector, the desk and each participant see it.

Until it is revealed, only the desk's fragments may depend on the answer.
"""

import re
from collections import Counter
from decimal import Decimal
from string import ascii_uppercase
from typing import NamedTuple

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from simulator.classroom.models import PollStage
from simulator.classroom.polls import OpenPoll, stages_after
from simulator.exchange.events import Reviewed, StateChanged, Verdict
from simulator.exchange.terms import Limit
from simulator.web.panels.participant import questions
from simulator.web.panels.rendering import fragment, remembered
from simulator.wording import figures
from simulator.wording.explanation import explain

NO_POLL = dict.fromkeys(("poll-question", "poll-scene", "poll-choices"), "")

_NUMBERS_LISTED = 5
_CHOICES_ABOVE_WORKINGS = 4  # more would fill the projector's column
_WORTH_DISCUSSING = range(30, 71)  # per cent right


class VoteShare(NamedTuple):
    votes: int
    percent: int


class PollChoice(NamedTuple):
    value: str
    letter: str
    label: str
    shares: tuple[VoteShare, ...] = ()  # of each round
    is_right: bool = False


def question_panels(poll: OpenPoll, *, is_realistic: bool) -> dict[str, str]:
    """What is asked, and once it is revealed, what the exchange does."""
    question, is_revealed = poll.question, poll.stage is PollStage.REVEALED
    scene = questions.question_scene(question, is_realistic=is_realistic, plays=is_revealed)
    text = str(question.text)
    return {
        "poll-question": remembered(
            "poll/question", step=poll.step, stage=_stage_name(poll), text=text
        ),
        "poll-scene": scene + (remembered("poll/rule", rule=question.rule) if is_revealed else ""),
    }


def public_choices(poll: OpenPoll) -> tuple[PollChoice, ...]:
    """No spread while a vote is open, or people would follow the crowd."""
    if poll.stage is PollStage.VOTING:
        return tuple(_choice(poll, value) for value in poll.question.choices)
    return _spread(poll, tells_answer=poll.stage is PollStage.REVEALED)


def projected_choices(poll: OpenPoll, voters: int, *, is_realistic: bool) -> str:
    choices = public_choices(poll)
    if poll.stage is PollStage.VOTING:
        return fragment("poll/turnout", choices=choices, votes=len(poll.votes[-1]), voters=voters)
    has_room = len(choices) <= _CHOICES_ABOVE_WORKINGS
    return _results(poll, choices) + (workings(poll, is_realistic=is_realistic) if has_room else "")


def workings(poll: OpenPoll, *, is_realistic: bool) -> str:
    """Once revealed, the arithmetic of the first refusal or review that the question gives."""
    if poll.stage is not PollStage.REVEALED:
        return ""
    for event in poll.question.events:
        if isinstance(event, Verdict | Reviewed) or (
            isinstance(event, StateChanged) and event.cause
        ):
            if is_realistic and getattr(event, "limit", None) is Limit.TOP_OF_BOOK:
                return ""
            return remembered("poll/workings", lines=tuple(explain(event).arithmetic))
    return ""


def ballot(poll: OpenPoll, choices: tuple[PollChoice, ...], own: str | None) -> str:
    """`choices` are the public ones, and `own` is the participant's latest vote."""
    own_label = own and _label(poll, own)
    if poll.stage is PollStage.VOTING:
        return remembered("poll/ballot", step=poll.step, choices=choices, own=own_label)
    is_right, mistake = None, None
    if own and poll.stage is PollStage.REVEALED:
        is_right, mistake = poll.is_right(own), poll.question.mistakes.get(own)
    verdict = remembered("poll/verdict", own=own_label, is_right=is_right, mistake=mistake)
    return verdict + _results(poll, choices)


def desk_panels(poll: OpenPoll | None, voters: int) -> dict[str, str]:
    """The spread as votes come in, with the answer marked, and the buttons for the next step."""
    if poll is None:
        return {"poll-progress": "", "poll-controls": ""}
    votes = poll.votes[-1].values()
    right = _share(sum(map(poll.is_right, votes)), len(votes))
    progress = fragment(
        "poll/progress",
        stage=_stage_name(poll),
        text=poll.question.text,
        votes=len(votes),
        voters=voters,
        results=_results(poll, _spread(poll, tells_answer=True)),
        mistake=_commonest_mistake(poll),
        advice=_advice(right.percent) if votes and poll.round == 1 else "",
    )
    buttons = tuple((to.value, _button(poll, to)) for to in stages_after(poll.stage, poll.round))
    controls = remembered("poll/controls", step=poll.step, buttons=buttons)
    return {"poll-progress": progress, "poll-controls": controls}


def _results(poll: OpenPoll, choices: tuple[PollChoice, ...]) -> str:
    return remembered("poll/spread", choices=choices, has_two_rounds=poll.round > 1)


def _spread(poll: OpenPoll, *, tells_answer: bool) -> tuple[PollChoice, ...]:
    spreads = poll.spreads()
    values = list(poll.question.choices) or _commonest_numbers(poll, tells_answer)
    rows = [
        _choice(poll, value)._replace(
            shares=tuple(_share(spread[value], spread.total()) for spread in spreads),
            is_right=tells_answer and poll.is_right(value),
        )
        for value in values
    ]
    others = tuple(
        _share(spread.total() - sum(spread[value] for value in values), spread.total())
        for spread in spreads
    )
    if any(share.votes for share in others):
        rows.append(PollChoice("", "", _("Other answers"), others))
    return tuple(rows)


def _commonest_numbers(poll: OpenPoll, tells_answer: bool) -> list[str]:
    counts = sum(poll.spreads(), Counter[str]())
    values = sorted(counts, key=lambda value: (-counts[value], value))[:_NUMBERS_LISTED]
    if tells_answer and not any(map(poll.is_right, values)):
        values.append(next(filter(poll.is_right, counts), poll.question.answer))
    return sorted(values, key=Decimal)


def _commonest_mistake(poll: OpenPoll) -> str:
    """Of those that a drill can name."""
    named = poll.question.mistakes
    made = (value for value, _votes in poll.spreads()[-1].most_common() if value in named)
    return str(named.get(next(made, ""), ""))


def _share(votes: int, total: int) -> VoteShare:
    return VoteShare(votes, round(100 * votes / total) if total else 0)


def _choice(poll: OpenPoll, value: str) -> PollChoice:
    listed = list(poll.question.choices)
    letters = dict(zip(listed, ascii_uppercase, strict=False))
    letter, label = letters.get(value, ""), _label(poll, value)
    if value == letter:  # a drill's records already start with theirs
        label = capfirst(re.sub(rf"^{letter}\s?:\s", "", label))
    return PollChoice(value, letter, label)


def _label(poll: OpenPoll, value: str) -> str:
    if poll.question.choices:
        return questions.answer_label(poll.question, value)
    return figures.number(Decimal(value))


def _stage_name(poll: OpenPoll) -> str:
    if poll.stage is PollStage.REVEALED:
        return _("The exchange answers")
    if poll.stage is PollStage.COUNTED:
        return _("How the class voted")
    return _("Vote on your own") if poll.round == 1 else _("Convince a neighbour, then vote again")


def _button(poll: OpenPoll, to: PollStage) -> str:
    return {
        PollStage.COUNTED: _("Close the vote and show the spread"),
        PollStage.VOTING: _("Take a second vote"),
        PollStage.REVEALED: _("Let the exchange answer"),
        PollStage.CLOSED: _("Back to the lesson")
        if poll.stage is PollStage.REVEALED
        else _("Drop the question"),
    }[to]


def _advice(percent_right: int) -> str:
    if percent_right in _WORTH_DISCUSSING:
        return _("The class is split. A discussion and a second vote should help.")
    if percent_right < _WORTH_DISCUSSING.start:
        return _("Few have it. Give a hint before a second vote.")
    return _("Most have it. You can go straight to the answer.")
