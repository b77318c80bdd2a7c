"""Against the real circulars, which are not part of the project."""

import io
import re
from pathlib import Path

import pytest
from django.core.management import call_command

from rulebook.importing.lines import read_lines
from rulebook.tables import figures
from rulebook.text import official
from rulebook.text.articles import provisions
from rulebook.text.words import folded_words
from tests.rulebook.corpus import all_texts

FOLDER = Path(__file__).resolve().parents[4] / "shared" / "circulars"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="no circulars in ../shared/circulars")

# Shorter "sentences" are titles and defined terms, which do carry over.
SHORTEST_SENTENCE = 8
LONGEST_SHARED_RUN = 14


def circular_lines(pattern="*.md"):
    for path in sorted(FOLDER.glob(pattern)):
        yield from (line.text for line in read_lines(path.read_text(encoding="utf-8")))


def our_words():
    return [folded_words(words) for text in all_texts() for words in (text.en, text.fr)]


def test_all_five_import_whole():
    call_command("import_circular", *FOLDER.glob("*.md"), stdout=io.StringIO())

    stored = official.wording()
    theirs = {c: p.article.circular for c, p in provisions().items() if p.article.circular}
    assert set(stored["fr"]) == set(theirs)
    assert set(stored["en"]) == {c for c, circular in theirs.items() if circular.official_english}
    # The word that 097-19 strikes out.
    assert "daily" not in stored["en"]["6.1(b)(v)"] + stored["en"]["6.116(c)"]
    assert "quotidienne" not in stored["fr"]["6.1(b)(v)"] + stored["fr"]["6.116(c)"]


def test_no_sentence_of_theirs_is_in_our_text():
    ours = " | ".join(" ".join(words) for words in our_words())
    sentences = (s for line in circular_lines() for s in re.findall(r"[^.;]+[.;]", line))
    theirs = {" ".join(w) for s in sentences if len(w := folded_words(s)) >= SHORTEST_SENTENCE}
    assert len(theirs) > 500
    assert [sentence for sentence in theirs if sentence in ours] == []


def test_no_long_run_of_their_words_is_in_our_text():
    def runs(words):
        size = LONGEST_SHARED_RUN + 1
        return {" ".join(words[n : n + size]) for n in range(len(words) - size + 1)}

    theirs = runs(folded_words(" ".join(circular_lines())))
    assert [run for words in our_words() for run in runs(words) & theirs] == []


def test_the_delays_and_minimums_are_those_printed_in_their_order():
    text = "\n".join(circular_lines("054-18*"))
    delays = re.findall(r"(\d+) secondes? (Aucun|[≥<] \d+)", text)
    minimums = re.findall(r"(?m)^(?:Contrats|Options).*? ((?:\d )?\d+) contrats", text)

    def size(row):
        if row.from_qty:
            return f"≥ {row.from_qty}"
        return f"< {row.below_qty}" if row.below_qty else "Aucun"

    rows = (*figures.COMMITTED_ORDERS, *figures.BLOCKS, *figures.INDEX_CLOSE_BLOCKS)
    # The circular prints each table twice.
    assert delays == 2 * [(str(row.seconds), size(row)) for row in figures.DELAYS]
    assert [int(qty.replace(" ", "")) for qty in minimums] == 2 * [row.qty for row in rows]


def test_the_basis_points_are_those_printed_in_their_order():
    printed = re.findall(r"(\d+) points de base", "\n".join(circular_lines("054-18*")))
    rows = [row for row in figures.NO_REVIEW_INCREMENTS if row.unit is figures.Unit.BASIS_POINTS]
    assert printed == 2 * [str(row.amount) for row in rows]
