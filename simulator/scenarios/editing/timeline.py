"""Steps as a timeline: each has its time from the start, and the waits follow from those."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.utils.translation import gettext as _

from simulator.exchange.commands import Wait
from simulator.scenarios.actions import ACTIONS
from simulator.scenarios.definition.scenario import Step
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.document import InvalidInput

_SECONDS = r"(?:[.,][0-9]{1,3})?"
_FORMS = [
    re.compile(form)
    for form in (
        rf"(?P<h>[0-9]{{1,3}}):(?P<m>[0-5][0-9]):(?P<s>[0-5][0-9]{_SECONDS})",
        rf"(?P<m>[0-9]{{1,5}}):(?P<s>[0-5][0-9]{_SECONDS})",
        rf"(?P<m>[0-9]{{1,5}})m(?:in)?(?:(?P<s>[0-5]?[0-9]{_SECONDS})s?)?",
        rf"(?P<s>[0-9]{{1,6}}{_SECONDS})s(?:ec)?",
        "0",  # any other bare number could be minutes as well as seconds
    )
]


def read_time(text: str) -> int:
    """In milliseconds."""
    for form in _FORMS:
        if match := form.fullmatch(re.sub(r"\s", "", text.lower())):
            parts = match.groupdict()
            h, m, s = (Decimal((parts.get(unit) or "0").replace(",", ".")) for unit in "hms")
            return int(1000 * (3600 * h + 60 * m + s))
    raise InvalidInput(_("Write the minutes and seconds since the start, like 2:30."))


def spell_time(milliseconds: int) -> str:
    seconds, rest = divmod(milliseconds, 1000)
    return f"{seconds // 60}:{seconds % 60:02}" + f".{rest:03}".rstrip(".0")


def action_of(step: Entry) -> str:
    return next((key for key in step if key in ACTIONS), "")


def with_times(steps: Sequence[Step]) -> Iterator[tuple[int, Step]]:
    """A wait has the time at which it ends."""
    due_ms = 0
    for step in steps:
        due_ms += step.command.milliseconds if isinstance(step.command, Wait) else 0
        yield due_ms, step


def without_waits(written: list[Entry], steps: Sequence[Step]) -> Iterator[tuple[int, Entry]]:
    """A wait stays only where the times could not bring it back, as when it has a note."""
    for (due_ms, step), entry in zip(with_times(steps), written, strict=True):
        following = steps[step.number : step.number + 1]
        is_implied = (
            isinstance(step.command, Wait)
            and step.command.milliseconds
            and len(entry) == 1
            and following
            and not isinstance(following[0].command, Wait)
        )
        if not is_implied:
            yield due_ms, entry


def with_waits(timed: Sequence[tuple[int, Entry]]) -> Iterator[tuple[int, Entry]]:
    """The steps in order of time, each with the place in `timed` that it comes from."""
    now_ms = 0
    for place, (due_ms, entry) in sorted(enumerate(timed), key=lambda row: row[1][0]):
        wait = {"wait": f"{Decimal(due_ms - now_ms) / 1000:f}"}
        if "wait" in entry:
            yield place, entry | wait
        else:
            if due_ms > now_ms:
                yield place, wait
            yield place, entry
        now_ms = due_ms
