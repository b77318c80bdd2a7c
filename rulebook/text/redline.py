"""An earlier version of an article laid over the latest one."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rulebook.text.articles import articles
from rulebook.text.data_files import DataError
from rulebook.text.schema import Edit, Revision


@dataclass(frozen=True)
class Run:
    change: Literal["kept", "removed", "added"]
    text: str


@dataclass(frozen=True)
class RedlinedParagraph:
    depth: int
    marker: list[Run]
    words: list[Run]
    anchor: str = ""  # of the provision that it became


def redline(revision: Revision, language: str) -> Iterator[RedlinedParagraph]:
    for provision in articles()[revision.article].provisions:
        at, depth, now = provision.paragraph.at, len(provision.labels), provision.words(language)
        if at in revision.added:
            yield RedlinedParagraph(depth, _swap("", provision.marker), _swap("", now))
        else:
            marker = _swap(revision.earlier_markers.get(at, provision.marker), provision.marker)
            edits = [edit for edit in revision.edits if edit.at == at]
            yield RedlinedParagraph(depth, marker, _edited(now, edits, language), provision.anchor)
        for removal in revision.removals:
            if removal.after == at:
                words = _swap(removal.was[language], "")
                yield RedlinedParagraph(min(depth, 2), _swap(removal.marker, ""), words)


def earlier_text(revision: Revision, language: str) -> Iterator[RedlinedParagraph]:
    """The earlier version alone, with nothing marked."""

    def before(runs: list[Run]) -> list[Run]:
        return [Run("kept", run.text) for run in runs if run.change != "added"]

    for line in redline(revision, language):
        if words := before(line.words):
            yield RedlinedParagraph(line.depth, before(line.marker), words, line.anchor)


def _edited(words: str, edits: list[Edit], language: str) -> list[Run]:
    runs = []
    for edit in edits:
        before, now, words = words.partition(edit.now[language])
        if not now:
            raise DataError(f"revisions.yaml: {edit.now[language]!r} is not at {edit.at}, in order")
        runs += [Run("kept", before), *_swap(edit.was[language] if edit.was else "", now)]
    return [*runs, Run("kept", words)]


def _swap(was: str, now: str) -> list[Run]:
    runs = [Run("kept", now)] if was == now else [Run("removed", was), Run("added", now)]
    return [run for run in runs if run.text]
