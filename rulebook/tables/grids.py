"""Tables of words, and their arrangement on a page in one language or two."""

from dataclasses import dataclass
from itertools import groupby

from rulebook.text.schema import Text

Grid = list[list[str]]  # the first row names the columns
Cell = tuple[tuple[str, str], ...]  # a language and its words, for each language that differs


@dataclass(frozen=True)
class WordedTable:
    columns: list[Cell]
    # Neighbouring rows that share their first cell, which is then printed once.
    groups: list[tuple[Cell, list[list[Cell]]]]


def written_grid(text: Text | None, language: str) -> Grid:
    return [line.split(" | ") for line in text[language].splitlines()] if text else []


def arrange(grids: dict[str, Grid]) -> WordedTable | None:
    """One table for all the languages given, so that its rows cannot drift apart."""
    rows = [
        [_cell(dict(zip(grids, words, strict=True))) for words in zip(*versions, strict=True)]
        for versions in zip(*grids.values(), strict=True)
    ]
    if not rows:
        return None
    grouped = groupby(rows[1:], key=lambda row: row[0])
    return WordedTable(rows[0], [(first, [row[1:] for row in group]) for first, group in grouped])


def _cell(versions: dict[str, str]) -> Cell:
    pairs = tuple(versions.items())
    return pairs[:1] if len(set(versions.values())) == 1 else pairs
