"""The parts of the editor, in the order of the page."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext_lazy as _

from simulator.scenarios.editing.draft import HEAD
from simulator.scenarios.editing.tree import Entry
from simulator.web.editor import row_fields, step_fields
from simulator.web.editor.fields import Group
from simulator.web.editor.names import bot_kinds
from simulator.wording.labels import Labels

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Section(NamedTuple):
    title: StrOrPromise
    advice: StrOrPromise
    groups: Callable[[Entry], Iterator[Group]]
    row_name: StrOrPromise = ""
    add_label: StrOrPromise = ""
    kinds: Callable[[], Labels] = dict  # of row that can be added


_TASKS: Labels = {
    "rest": _("Have an order accepted"),
    "trade": _("Trade a number of contracts"),
    "clean": _("Trade with no rejection"),
    "cancel": _("Cancel an order"),
    "x": _("Run into the X limits"),
    "y": _("Run into the Y limits"),
    "top": _("Run into the top-of-book limits"),
}

SECTIONS = {
    HEAD: Section(
        _("Lesson"),
        _("If one language is blank, the other stands in. Participants never see the notes."),
        row_fields.head,
    ),
    "goals": Section(
        _("Goals"), "", row_fields.goal, _("Goal"), _("Add a goal"), lambda: {"goal": _("Goal")}
    ),
    "instruments": Section(
        _("Instruments"),
        _(
            "X and Y are widths on each side of the control price, in points or as a percentage. A"
            " blank limit is off, and a blank tick is the product’s. A new symbol carries through"
            " the lesson."
        ),
        row_fields.instrument,
        _("Instrument"),
        _("Add an instrument"),
        lambda: {"future": _("Future"), "option": _("Option")},
    ),
    "bots": Section(
        _("Bots"),
        _("They trade around a fair value that the timeline can move, and meet the same rules."),
        row_fields.bot,
        _("Bot"),
        _("Add a bot"),
        bot_kinds,
    ),
    "steps": Section(
        _("Timeline"),
        _(
            "Times are minutes and seconds from the start, like 2:30. Saving puts the steps in"
            " order. In a change of limits, a blank stays as it is, and “off” removes the limit."
        ),
        row_fields.step,
        _("Step"),
        _("Add a step"),
        lambda: {key: one.name for key, one in step_fields.ACTIONS.items() if one.is_offered},
    ),
    "opening": Section(
        _("Opening steps"),
        _("Up to five short screens, which a student goes through before the first task."),
        row_fields.opening_step,
        _("Opening step"),
        _("Add an opening step"),
        lambda: {"scene": _("A text and a ladder"), "text": _("A text alone")},
    ),
    "tasks": Section(
        _("Tasks"),
        _("A task is judged on its condition, shown under “More values”, and not on its wording."),
        row_fields.task,
        _("Task"),
        _("Add a task"),
        lambda: _TASKS,
    ),
    "questions": Section(
        _("Questions"),
        _(
            "The exchange works out each answer, so a change of price or limit can change it."
            " A question on a provision gets fresh numbers in each room, and for each student in"
            " homework."
        ),
        row_fields.question,
        _("Question"),
        _("Add a question on this provision"),
        row_fields.drilled_rules,
    ),
}
