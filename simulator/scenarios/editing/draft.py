"""A lesson as rows. Each keeps all that the file said of it, whether or not a form shows it."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass, replace

from simulator.scenarios.definition.lesson import TicketControl
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.editing import symbols, timeline, tree, writing
from simulator.scenarios.editing.tree import Entry, Path
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, parse_yaml
from simulator.scenarios.format.instruments import HOUSE_RULES
from simulator.scenarios.loader import read_scenario

HEAD = "lesson"  # the one row that holds every top-level key but the lists
LISTS = ("goals", "instruments", "bots", "steps", "opening", "tasks", "questions")
WITH_SCENES = ("opening", "questions")
HIDDEN = "hidden"  # of a control of the trading screen
TIME: Path = ("time",)  # of a step

_OF_THE_MARKET = ("format", "date", "time", "participants", *HOUSE_RULES)
_LAST_IN_A_FILE = ("goals", "notes", "instruments", "participants", *LISTS[2:])
# `phase: halted` is short for `phase: {to: halted}`. Forms need the long way, and files the short.
_TEXTS = ("title", "brief", "notes", "text", "hint", "nudge", "explanation", "news")
_SHORT_FOR = dict.fromkeys(_TEXTS, "en") | {"phase": "to", "show": "what"}


@dataclass
class DraftRow:
    entry: Entry
    time: str = ""  # a step's, as typed
    known_as: str = ""  # an instrument's symbol in the other rows, until a new one carries through


class Fault(Exception):
    """The loader's complaint, at a path within a row."""

    def __init__(self, problem: str, section: str = HEAD, place: int = 0, path: Path = ()) -> None:
        super().__init__(problem)
        self.problem, self.section, self.place, self.path = problem, section, place, path


@dataclass
class Draft:
    rows: dict[str, list[DraftRow]]
    comment: str = ""

    @classmethod
    def of(cls, source: str) -> Draft:
        """Raises `InvalidInput`."""
        root = parse_yaml(source)
        scenario, head = read_scenario(root), tree.plain(root)
        lists = {section: head.pop(section, None) or [] for section in LISTS}
        timed = timeline.without_waits(lists.pop("steps"), scenario.steps)
        goals = [goal if isinstance(goal, dict) else {"en": goal} for goal in lists.pop("goals")]
        rows = {
            section: [DraftRow(entry) for entry in entries]
            for section, entries in {HEAD: [head], "goals": goals, **lists}.items()
        }
        rows["steps"] = [DraftRow(entry, timeline.spell_time(due_ms)) for due_ms, entry in timed]
        for row, instrument in zip(rows["instruments"], scenario.instruments, strict=True):
            row.known_as = instrument.symbol
        if head.get("controls") is not None:  # a file lists those shown, and a form those hidden
            head["controls"] = {
                one.value: HIDDEN for one in TicketControl if one not in scenario.lesson.controls
            }
        draft = cls(rows, writing.opening_comment(source))
        draft._respell(_long)
        return draft

    @property
    def symbols(self) -> list[str]:
        return [row.known_as for row in self.rows["instruments"]]

    def steps(self) -> Iterator[Entry]:
        """Those of the timeline, then those of the scenes."""
        yield from (row.entry for row in self.rows["steps"])
        for row in (row for section in WITH_SCENES for row in self.rows[section]):
            yield from (step for _path, step in scene(row.entry))

    def carry_symbols_through(self) -> None:
        """A symbol that is blank or taken waits, so that nothing loses track of its instrument."""
        instruments = self.rows["instruments"]
        typed = [row.entry.get("symbol") or "" for row in instruments]
        if not all(typed) or len({*map(fields.fold, typed)}) < len(typed):
            return
        names = {old: new for old, new in zip(self.symbols, typed, strict=True) if old != new}
        for rows in self.rows.values() if names else ():
            for row in rows:
                row.entry = symbols.renamed(row.entry, names)
        for row, symbol in zip(instruments, typed, strict=True):
            row.entry["symbol"] = row.known_as = symbol

    def spell_out_the_only_symbol(self) -> None:
        if len(self.symbols) == 1:
            for step in self.steps():
                symbols.spell_out(step, self.symbols[0])
            for bot in self.rows["bots"]:
                symbols.spell_out_for_bot(bot.entry, self.symbols[0])

    def source(self) -> str:
        """As it stands, right or wrong. Raises `Fault` only for a time that cannot be read."""
        return self.comment + writing.as_yaml(self._document()[0])

    def market(self) -> Scenario:
        """What questions are played on: the instruments and participants. Raises `InvalidInput`."""
        head = self.rows[HEAD][0].entry
        document = {key: head[key] for key in _OF_THE_MARKET if key in head}
        document["instruments"] = [row.entry for row in self.rows["instruments"]]
        return read_scenario(tree.traced(document, []))

    def check(self) -> None:
        """Raises `Fault`."""
        document, places = self._document()
        paths: list[Path] = []
        try:
            read_scenario(tree.traced(document, paths))
        except InvalidInput as error:
            path = paths[error.line - 1] if error.line else ()
            if error.key and error.key not in path:  # it is missing, and the line is its parent's
                path = (*path, error.key)
            section = str(path[0]) if path else HEAD
            if section not in LISTS:
                raise Fault(error.problem, path=path) from error
            if len(path) == 1:
                raise Fault(error.problem, section, place=-1) from error
            within = TIME if section == "steps" and path[2:] == ("wait",) else path[2:]
            raise Fault(error.problem, section, places[section][int(path[1])], within) from error

    def _document(self) -> tuple[Entry, dict[str, list[int]]]:
        """The file's values, and for each entry of its lists the place of the row behind it."""
        short = replace(self, rows=deepcopy(self.rows))
        short._respell(_short)
        listed = {
            section: [(place, row.entry) for place, row in enumerate(short.rows[section])]
            for section in LISTS
        }
        listed["goals"] = [(place, goal) for place, goal in listed["goals"] if goal]
        listed["steps"] = list(timeline.with_waits(list(short._timed())))
        document = short.rows[HEAD][0].entry | {
            section: [entry for _place, entry in entries]
            for section, entries in listed.items()
            if entries or section == "instruments"
        }
        if hidden := document.pop("controls", None):
            document["controls"] = [one.value for one in TicketControl if one not in hidden]
        last = {key: document.pop(key) for key in _LAST_IN_A_FILE if key in document}
        return document | last, {
            name: [place for place, _ in entries] for name, entries in listed.items()
        }

    def _timed(self) -> Iterator[tuple[int, Entry]]:
        for place, row in enumerate(self.rows["steps"]):
            try:
                yield timeline.read_time(row.time), row.entry
            except InvalidInput as error:
                raise Fault(error.problem, "steps", place, TIME) from error

    def _respell(self, spell: Callable[[object, str], object]) -> None:
        others = (row.entry for name in (HEAD, "tasks", *WITH_SCENES) for row in self.rows[name])
        for entry in (*others, *self.steps()):
            for key in entry.keys() & _SHORT_FOR:
                entry[key] = spell(entry[key], _SHORT_FOR[key])


def scene(question: Entry) -> Iterator[tuple[Path, Entry]]:
    given = question.get("given")
    paths: list[Path] = [("given", n) for n in range(len(given) if isinstance(given, list) else 0)]
    for path in (*paths, ("then",)):
        if isinstance(step := tree.get(question, path), dict):
            yield path, step


def _long(value: object, key: str) -> object:
    return {key: value} if isinstance(value, str) else value


def _short(value: object, key: str) -> object:
    return value[key] if isinstance(value, dict) and value.keys() == {key} else value
