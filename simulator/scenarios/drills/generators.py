"""The generators of `topics/`, and what they share in `shared/`. docs/drills.md has the format."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal

import msgspec

from rulebook.text.data_files import read
from rulebook.text.schema import DataRecord, Text
from rulebook.text.typography import typeset
from simulator.scenarios.format.bilingual import Bilingual

Terms = dict[str, Any]
Chair = Literal["trader", "supervisor", "compliance"]

_FOLDER = Path(__file__).parent
_OF_A_GENERATOR = ("cites", "title", "covers", "forms")  # any other key is for all of its forms


class Wording(DataRecord, frozen=True):
    """A text whose `{expressions}` are still to be filled in."""

    en: str
    fr: str


class Belief(DataRecord, frozen=True):
    """How to find what someone who makes a known mistake would answer."""

    believes: Terms = {}  # the scene is played again with these values, and the exchange answers
    answers: str | None = None
    when: str | None = None


class DrillForm(DataRecord, frozen=True):
    """One way of asking about a provision."""

    name: Text
    market: str
    steps: list[Terms]
    text: Wording
    predict: str
    chair: Chair = "trader"
    draw: Terms = {}
    scenario: Terms = {}
    instrument: Terms = {}
    more_instruments: list[Terms] = []
    story: Wording | None = None
    record: Wording | None = None  # the steps are played for four firms, and one breaks the rule
    shows: str = ""
    answers: list[str] = []  # each comes as often as the others. With none, it is a number
    decoys: list[str] = []
    requires: str | None = None
    through: list[str] = []  # what the exchange cites when this provision takes effect
    mistakes: dict[str, Belief] = {}


class MistakeText(DataRecord, frozen=True):
    name: Text
    advice: Text


class Shared(DataRecord, frozen=True):
    forms: dict[str, Terms]
    markets: dict[str, list[Terms]]
    scenes: dict[str, list[Terms]]
    facts: dict[str, Text]
    words: dict[str, Text]
    mistakes: dict[str, MistakeText]


class _TopicFile(DataRecord, frozen=True):
    title: Text
    generators: list[Terms]


@dataclass(frozen=True)
class Generator:
    rule: str
    title: Bilingual
    topic: str
    forms: dict[str, DrillForm]
    covers: tuple[str, ...]  # provisions with no generator, which this one also teaches


@dataclass(frozen=True)
class DrillTopic:
    key: str
    title: Bilingual
    generators: tuple[Generator, ...]


def in_both(text: Text | Wording) -> Bilingual:
    return Bilingual(typeset(text.en, "en"), typeset(text.fr, "fr"))


@cache
def shared() -> Shared:
    files = {path.stem: read(path, Terms) for path in (_FOLDER / "shared").glob("*.yaml")}
    return msgspec.convert(files, Shared)


@cache
def topics() -> dict[str, DrillTopic]:
    """In teaching order. `03-y-limits.yaml` is known as `y-limits`."""
    found, written = {}, dict[str, Terms]()
    for path in sorted((_FOLDER / "topics").glob("*.yaml")):
        key, file = path.stem.partition("-")[2], read(path, _TopicFile)
        for entry in file.generators:
            like = written[entry.pop("like")] if "like" in entry else {}
            written[entry["cites"]] = _merged(like | {"covers": []}, entry)
        own = (_generator(key, written[entry["cites"]]) for entry in file.generators)
        found[key] = DrillTopic(key, in_both(file.title), tuple(own))
    return found


@cache
def generators() -> dict[str, Generator]:
    """By citation, in teaching order."""
    return {one.rule: one for topic in topics().values() for one in topic.generators}


@cache
def teaching() -> dict[str, Generator]:
    """By each citation that a generator names or covers."""
    return {rule: one for one in generators().values() for rule in (one.rule, *one.covers)}


def nearest(citation: str | None) -> Generator | None:
    """That which teaches the provision, or else the nearest above it, or else one under it."""
    above = citation or ""
    while above and above not in teaching():
        above = above.rpartition("(")[0]
    under = (one for rule, one in generators().items() if rule.startswith(f"{citation}("))
    return teaching().get(above) or next(under, None)


def _generator(topic: str, entry: Terms) -> Generator:
    common = {key: value for key, value in entry.items() if key not in _OF_A_GENERATOR}
    forms = {}
    for name, own in entry["forms"].items():
        terms = _merged(_merged(shared().forms[name], common), own)
        terms["steps"] = [one for step in terms["steps"] for one in _spelled_out(step)]
        forms[name] = msgspec.convert(terms, DrillForm)
    title = in_both(msgspec.convert(entry["title"], Text))
    return Generator(entry["cites"], title, topic, forms, tuple(entry.get("covers", ())))


def _merged(base: Terms, own: Terms) -> Terms:
    """Steps add up, as do values, an instrument's terms and mistakes. The rest is replaced."""
    merged = base | own
    for key in base.keys() & own.keys():
        if key == "steps":
            merged[key] = base[key] + own[key]
        elif key in ("draw", "instrument", "mistakes"):
            merged[key] = base[key] | own[key]
    return merged


def _spelled_out(step: Terms) -> list[Terms]:
    return shared().scenes[step["use"]] if "use" in step else [step]
