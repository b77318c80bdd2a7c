"""A field of the editor: where its value lives in a row, and how that value is shown."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import TYPE_CHECKING

from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext_lazy as _

from simulator.scenarios.editing import tree
from simulator.scenarios.editing.tree import Entry, Path
from simulator.wording.labels import Labels

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_LANGUAGES = {"en": _("in English"), "fr": _("in French")}


class Kind(StrEnum):
    WORD = "word"
    NUMBER = "number"
    LIMIT = "limit"  # a number, where a key with no value means off
    TIME = "time"
    LINE = "line"
    PROSE = "prose"
    CHOICE = "choice"
    SYMBOL = "symbol"  # a choice among the lesson's instruments


@dataclass(frozen=True)
class EditorField:
    path: Path
    label: StrOrPromise
    kind: Kind = Kind.WORD
    choices: Labels | None = None
    example: StrOrPromise = ""
    language: str = ""
    keeps_key: bool = False  # when emptied, because the field is there only while its key is

    def under(self, *prefix: str | int) -> EditorField:
        return replace(self, path=(*prefix, *self.path))

    @property
    def full_label(self) -> str:
        return f"{self.label} {_LANGUAGES[self.language]}" if self.language else str(self.label)

    def fits(self, entry: Entry) -> bool:
        """A list of alternatives has no field of its own, and is kept as it is."""
        value = tree.get(entry, self.path)
        return not value or isinstance(value, str)

    def shown(self, entry: Entry) -> str:
        value: str | None = tree.get(entry, self.path, absent="")
        if not value:
            is_off = value is None and self.kind is Kind.LIMIT
            return pgettext("limit switched off, as typed", "off") if is_off else ""
        is_number = self.kind in (Kind.NUMBER, Kind.LIMIT) and re.fullmatch(r"-?\d+\.\d+%?", value)
        return value.replace(".", ",") if is_number and get_language() == "fr" else value


@dataclass(frozen=True)
class Group:
    fields: list[EditorField]
    title: StrOrPromise = ""
    is_folded: bool = False  # under the row's disclosure


def _path(keys: str) -> Path:
    return tuple(keys.split(".")) if keys else ()


def word(keys: str, label: StrOrPromise, example: StrOrPromise = "") -> EditorField:
    return EditorField(_path(keys), label, example=example)


def number(keys: str, label: StrOrPromise, example: StrOrPromise = "") -> EditorField:
    return EditorField(_path(keys), label, Kind.NUMBER, example=example)


def choice(keys: str, label: StrOrPromise, choices: Labels, default: str = "") -> EditorField:
    return EditorField(_path(keys), label, Kind.CHOICE, choices, example=choices.get(default, ""))


def yes_or_no(keys: str, label: StrOrPromise) -> EditorField:
    return choice(keys, label, {"true": _("Yes"), "false": _("No")})


def symbol(*, or_all: bool = False) -> EditorField:
    return EditorField(
        ("symbol",), _("Instrument"), Kind.SYMBOL, example=_("All instruments") if or_all else ""
    )


def texts(keys: str, label: StrOrPromise, kind: Kind = Kind.PROSE) -> list[EditorField]:
    return [EditorField((*_path(keys), code), label, kind, language=code) for code in _LANGUAGES]


def widths(prefix: str = "", kind: Kind = Kind.LIMIT) -> list[EditorField]:
    labels = {"x": _("Width of X"), "y": _("Width of Y"), "top_of_book": _("Top of book, in ticks")}
    return [EditorField((*_path(prefix), key), label, kind) for key, label in labels.items()]


def the_rest(entry: Entry, within: Path, known: Iterable[EditorField]) -> Iterator[EditorField]:
    """Any other value that is there gets a field too, labelled with its key."""
    paths = {field.path for field in known}
    for path, _value in tree.leaves(tree.get(entry, within), within):
        if path not in paths:
            keys = path[len(within) :] or path
            label = " ".join(str(key + 1) if isinstance(key, int) else key for key in keys)
            yield EditorField(path, label, keeps_key=True)
