"""A draft as the page shows it, with a fault put on the very field."""

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from simulator.scenarios.editing import tree, writing
from simulator.scenarios.editing.draft import HEAD, TIME, Draft, DraftRow, Fault
from simulator.scenarios.editing.timeline import action_of
from simulator.scenarios.editing.tree import Path
from simulator.scenarios.format.fields import fold
from simulator.web.editor import posted, step_fields
from simulator.web.editor.fields import EditorField, Kind
from simulator.web.editor.names import bot_kinds
from simulator.web.editor.row_fields import drilled_rules
from simulator.web.editor.sections import SECTIONS, Section
from simulator.wording.labels import Labels

MAX_FIELDS = 4000
MAX_CHARACTERS = 200_000

_TAKEN_FOR_GRANTED = {"format", "id", "kind", "predict", "shows"}


@dataclass
class Control:
    name: str
    field: EditorField
    value: str
    options: list[tuple[str, str, bool]]  # value, label, and whether it is chosen
    problem: str = ""
    has_focus: bool = False

    @property
    def element(self) -> str:
        if self.options:
            return "select"
        return "textarea" if self.field.kind is Kind.PROSE or "\n" in self.value else "input"


@dataclass
class Cluster:
    title: str
    controls: list[Control]


@dataclass
class Card:
    name: str
    place: int
    title: str
    sealed: str
    kept: str  # what no field shows, as the file has it
    can_rise: bool = False
    shown: list[Cluster] = dataclasses.field(default_factory=list)
    folded: list[Cluster] = dataclasses.field(default_factory=list)
    problem: str = ""
    gist: str = ""  # its line in the outline
    is_open: bool = False
    scene: dict[str, Any] | None = None
    sample: dict[str, Any] | None = None  # of a question that is a drill

    @property
    def controls(self) -> list[Control]:
        return [control for one in (*self.shown, *self.folded) for control in one.controls]

    @property
    def is_unfolded(self) -> bool:
        return any(control.problem for one in self.folded for control in one.controls)


@dataclass
class Part:
    name: str
    section: Section
    cards: list[Card]
    problem: str = ""
    has_focus: bool = False
    is_open: bool = False


def fits_in_forms(draft: Draft) -> bool:
    rows = [(section, row) for section, listed in draft.rows.items() for row in listed]
    characters = sum(len(text or "") for _s, row in rows for _p, text in tree.leaves(row.entry))
    fields = (field for one in rows for field in (None, *posted.fields_of(*one)))
    return characters <= MAX_CHARACTERS and len([*islice(fields, MAX_FIELDS + 1)]) <= MAX_FIELDS


def lay_out(draft: Draft) -> dict[str, Part]:
    return {
        name: Part(name, section, [_card(draft, name, n) for n in range(len(draft.rows[name]))])
        for name, section in SECTIONS.items()
    }


def unfold(parts: dict[str, Part], name: str) -> str:
    """Open one part, or one row within it, such as `tasks-2`. Gives the name of what is open."""
    part = parts.get(name.partition("-")[0], parts[HEAD])
    part.is_open = True
    for card in part.cards:
        card.is_open = card.name == name
    return next((card.name for card in part.cards if card.is_open), part.name)


def focus(part: Part, place: int) -> None:
    controls = part.cards[place].controls if part.cards else []
    (controls[0] if controls else part).has_focus = True


def mark(parts: dict[str, Part], fault: Fault) -> tuple[str, str]:
    """Gives the id of what is at fault, and its name."""
    part = parts[fault.section]
    if fault.place < 0:
        part.problem, part.has_focus = fault.problem, True
        return f"{part.name}-title", str(part.section.title)
    card = part.cards[fault.place]
    within = [one for one in card.controls if _is_within(one.field.path, fault.path)]
    # A text's two languages start at the first. A fault in a whole action has no single field.
    if not within or not (within[0].field.path == fault.path or within[0].field.language):
        card.problem = fault.problem
        return f"{card.name}-problem", ", ".join([card.title, *map(str, fault.path[-1:])])
    within[0].problem, within[0].has_focus = fault.problem, True
    return within[0].name, f"{card.title}, {within[0].field.full_label}"


def _is_within(path: Path, outer: Path) -> bool:
    return bool(outer) and path[: len(outer)] == outer


def _card(draft: Draft, section: str, place: int) -> Card:
    rows = draft.rows[section]
    row = rows[place]
    name, title = posted.field_name(section, place), _title(section, place, row)
    card = Card(name, place, title, posted.sealed(row), kept="", gist=_gist(section, row))
    for group in SECTIONS[section].groups(row.entry):
        controls = list(_controls(draft, section, place, group.fields))
        if controls:
            (card.folded if group.is_folded else card.shown).append(
                Cluster(str(group.title), controls)
            )
    if section == "steps":
        field = EditorField(TIME, pgettext("since the start", "Time"), Kind.TIME)
        time = Control(posted.field_name(section, place, TIME), field, row.time, [])
        card.shown = [Cluster("", [time, *(c for one in card.shown for c in one.controls)])]
        card.can_rise = place > 0 and rows[place - 1].time == row.time
    card.kept = _kept(row, card)
    return card


def _title(section: str, place: int, row: DraftRow) -> str:
    if section == HEAD:
        return str(SECTIONS[HEAD].title)
    numbered = f"{SECTIONS[section].row_name} {place + 1}"
    named = str(step_fields.action(row.entry).name) if section == "steps" else row.known_as
    if section == "bots":
        named = str(bot_kinds()[fold(row.entry["kind"])])
    return f"{numbered} · {named}" if named else numbered


def _gist(section: str, row: DraftRow) -> str:
    entry = row.entry
    if section in ("instruments", "bots"):
        return entry.get("product" if section == "instruments" else "id") or ""
    texts = entry if section == "goals" else entry.get("text") or entry.get("news") or {}
    wordings = (texts.get(language) for language in (get_language() or "en", "en", "fr"))
    words = next(filter(None, wordings), drilled_rules().get(entry.get("drill") or "", ""))
    return " · ".join(filter(None, (row.time, str(words))))


def _controls(
    draft: Draft, section: str, place: int, fields: list[EditorField]
) -> Iterator[Control]:
    entry = draft.rows[section][place].entry
    for field in (field for field in fields if field.fits(entry)):
        value, choices = field.shown(entry), field.choices
        if field.kind is Kind.SYMBOL:
            if not value and len(draft.symbols) == 1:
                continue
            choices = {symbol: symbol for symbol in draft.symbols}
        options = [] if choices is None else _options(field, choices, value)
        yield Control(posted.field_name(section, place, field.path), field, value, options)


def _options(field: EditorField, choices: Labels, value: str) -> list[tuple[str, str, bool]]:
    """A value that is none of the choices stays on offer, for the loader to judge."""
    nothing = _("%(choice)s (default)") % {"choice": field.example} if field.example else "–"
    options = [
        (str(key), str(label), fold(key) == fold(value))
        for key, label in {"": nothing, **choices}.items()
    ]
    return (
        options
        if any(is_chosen for *_rest, is_chosen in options)
        else [*options, (value, value, True)]
    )


def _kept(row: DraftRow, card: Card) -> str:
    covered = {one.field.path[0] for one in card.controls} | _TAKEN_FOR_GRANTED
    covered = (covered | {action_of(row.entry)}) - {"when"}
    rest = {key: value for key, value in row.entry.items() if key not in covered}
    return writing.as_yaml(rest) if rest else ""
