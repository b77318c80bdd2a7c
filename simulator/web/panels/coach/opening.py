"""A lesson's opening steps, each with a picture of what the exchange did with its numbers."""

from typing import NamedTuple

from simulator.exchange import events
from simulator.scenarios.definition.lesson import Demonstration, Lesson
from simulator.web.panels.market.small_ladder import small_ladder
from simulator.web.panels.refusals.number_line import number_line
from simulator.web.panels.rendering import fragment
from simulator.wording import figures
from simulator.wording.narration.plain import plain_command, plain_events


class Slide(NamedTuple):
    text: str
    picture: str  # HTML


def slides(lesson: Lesson, *, is_realistic: bool) -> list[Slide]:
    return [Slide(str(one.text), _picture(one.picture, is_realistic)) for one in lesson.opening]


def _basis_picture(happened: tuple[events.Event, ...]) -> str:
    """The sum behind the last price that a basis was given, if any was."""
    priced = [event for event in happened if isinstance(event, events.BasisPriced)]
    if not priced:
        return ""
    last = priced[-1]
    return fragment(
        "basis_sum",
        priced=last,
        level=figures.number(last.underlying_price),
        sign="−" if last.basis < 0 else "+",
        basis=figures.number(last.basis.copy_abs()),
        price=figures.number(last.price),
    )


def _picture(shown: Demonstration, is_realistic: bool) -> str:
    """A basis is drawn as a sum, a review on a number line, and anything else on a ladder."""
    if picture := _basis_picture(shown.events):
        return picture
    for event in shown.events:
        if isinstance(event, events.Reviewed) and (line := number_line(event)):
            return fragment("number_line", line=line)
    ladder = small_ladder(
        shown.setting, shown.command, shown.events, hides_top_of_book=is_realistic
    )
    step = plain_command(shown.command) if shown.command else ""
    # A stop is not on the ladder, so its trade would come from nowhere.
    wakes_a_stop = any(isinstance(event, events.Triggered) for event in shown.events)
    told = (one for one in shown.events if isinstance(one, events.Trade | events.Triggered))
    happened = plain_events(told) if wakes_a_stop else ()
    return fragment("scene", ladder=ladder, step=step, happened=happened) if ladder or step else ""
