"""The samples are made up: they have the layout of a circular and none of its sentences."""

import io

import pytest
from django.core.management import CommandError, call_command

from rulebook.importing.circular import read_circular
from rulebook.lookup import provision_text
from rulebook.text import official

TITLE = "**CIRCULAR 097-19**\n\nAn analysis that mentions article 6.116 in passing.\n\n"
MARKED_UP = """#### **Article 6.116 A Sample Title**

- (a) First ~~old~~ new words.
- (b) Second draft.
- (c) Third draft.

"""
CLEAN = """#### **Article 6.116 A Sample Title**

- (a) First *new* words.
- (b) Second words, cut by

a page break.
- (c) Third words, for \\$5.

Another paragraph of the third.

[...]

Closing remarks.
"""
EXPECTED = {
    "6.116(a)": "First new words.",
    "6.116(b)": "Second words, cut by a page break.",
    "6.116(c)": "Third words, for $5.\n\nAnother paragraph of the third.",
}


def run(*paths):
    """The report, and the error that ended the command, if any."""
    report = io.StringIO()
    try:
        call_command("import_circular", *paths, stdout=report)
    except CommandError as error:
        return report.getvalue(), error
    return report.getvalue(), None


def test_the_clean_printing_is_taken():
    reading = read_circular(TITLE + MARKED_UP + CLEAN)
    assert (reading.number, reading.language, reading.paragraphs) == ("097-19", "en", EXPECTED)
    assert reading.printed_once == []


def test_plain_text_that_has_lost_its_strikes_still_gives_the_clean_printing():
    plain = (TITLE + MARKED_UP + CLEAN).translate(str.maketrans("", "", "*#~\\"))
    assert read_circular(plain).paragraphs == EXPECTED


def test_a_lone_printing_is_taken_with_a_warning():
    assert read_circular(TITLE + CLEAN).printed_once == ["6.116"]


def test_a_lone_printing_in_a_marked_up_file_is_not_trusted():
    reading = read_circular(TITLE + "Some ~~other~~ article.\n\n" + CLEAN)
    assert "no clean printing" in reading.unmatched["6.116"]


def test_the_title_of_the_next_section_ends_an_article():
    assert read_circular(TITLE + CLEAN.replace("[...]", "NEXT SECTION")).paragraphs == EXPECTED


@pytest.mark.parametrize(
    ("last_printing", "reason"),
    [
        ("", "marked up"),
        (CLEAN.replace("- (b) ", ""), "starts with “(c)” where we expect 6.116(b)"),
        (CLEAN.replace("- (c) ", ""), "6.116(c) is missing"),
        (CLEAN.replace("Another", "(d) Another"), "where we expect the end of the article"),
        (CLEAN.replace("First *new* words.", ""), "6.116(a) is empty"),
        (CLEAN.replace("[...]", "More talk. " * 300), "6.116(c) runs on"),
        (CLEAN[: CLEAN.index(" of the third")], "stops in the middle"),
        (
            CLEAN.replace("First *new* words.", provision_text("6.116(b)", "en")[:300]),
            "the text at 6.116(a) reads like 6.116(b)",
        ),
    ],
    ids=["struck", "gap", "short", "extra", "empty", "run-on", "cut", "swapped"],
)
def test_an_article_in_doubt_is_refused_whole(last_printing, reason):
    reading = read_circular(TITLE + MARKED_UP + last_printing)
    assert reading.paragraphs == {}
    assert reason in reading.unmatched["6.116"]


def test_an_inner_list_is_not_taken_for_a_later_paragraph_with_the_same_label():
    paragraphs = [f"{label}. Texte {label}." for label in "abcdefghi"]
    paragraphs[6] += "\ni) un détail;\nii) un autre."
    sample = "CIRCULAIRE 054-18\n6380e. Titre\n1. Début.\n" + "\n".join(paragraphs)
    found = read_circular(sample).paragraphs
    assert found["6380e(1)(g)"] == "Texte g. i) un détail; ii) un autre."
    assert found["6380e(1)(i)"] == "Texte i."


def test_dates_tables_and_wrapped_citations_are_not_mistaken():
    labels = ["1.", "i)", "ii)", "iii)", "iv)", "v)", "vi)", "vii)", "viii)", "ix)", "x)", "xi)"]
    lines = [f"{label} Texte." for label in (*labels, "2.", "i)")]
    lines[2] += "\nPRODUIT\tSEUIL\nb) Pommes\t12"
    lines[3] = "iii) Voir l'article\n6380c. Ensuite, rien."
    sample = "CIRCULAIRE 054-18\n6380d. Titre\n(01.02.03, 00.00.00)\n" + "\n".join(lines)
    found = read_circular(sample).paragraphs
    assert found["6380d(1)(ii)"] == "Texte."
    assert found["6380d(1)(iii)"] == "Voir l'article 6380c. Ensuite, rien."


def test_the_command_stores_what_matched_and_reports_the_rest(tmp_path):
    official.save("fr", {"6654": "Déjà là."})
    sample = tmp_path / "sample.txt"
    sample.write_bytes((TITLE + MARKED_UP + CLEAN).replace("\n", "\r\n").encode("utf-16"))

    report, error = run(sample)

    assert official.wording() == {"fr": {"6654": "Déjà là."}, "en": EXPECTED}
    assert "matched      6.116: 3 provisions" in report
    assert "NOT MATCHED  6.102B: its heading is not in the file" in report
    assert error.returncode == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "No such file"),
        (b"", "no line near the top"),
        (b"%PDF-1.7", "PDF"),
        (b"CIRCULAR 001-20", "circular 001-20 is not one of"),
        (b"a" * 2_000_001, "over the limit"),
    ],
    ids=["missing", "empty", "pdf", "unknown", "huge"],
)
def test_one_unreadable_file_stops_the_whole_import(tmp_path, content, cause):
    good, bad = tmp_path / "good.md", tmp_path / "bad.md"
    good.write_text(TITLE + CLEAN)
    if content is not None:
        bad.write_bytes(content)

    _, error = run(good, bad)

    assert "bad.md" in str(error)
    assert cause in str(error)
    assert error.returncode == 2
    assert official.wording() == {}
