import gettext
import re
from html.parser import HTMLParser

import polib
import pytest

from tests.catalogues import APPS, ROOT, po_path, strings_in_source

# These read the same in both languages.
_NEEDS_NO_FRENCH = {"Fourchette", "English", "Français", "Excel", "XLSX", "CSV", "min"}


def translations(catalogue):
    return {e.msgid_with_context: [*e.msgstr_plural.values()] or [e.msgstr] for e in catalogue}


def placeholders_and_tags(text):
    return {*re.findall(r"%\(\w+\)[-.\d]*\w|%[sd%]|\{\w*\}|</?\w+", text)}


def fault_of(entry):
    forms = [*entry.msgstr_plural.values()] if entry.msgid_plural else [entry.msgstr]
    english = entry.msgid_plural or entry.msgid
    if entry.fuzzy:
        return "fuzzy"
    if len(forms) != (2 if entry.msgid_plural else 1) or not all(map(str.strip, forms)):
        return "untranslated"
    # Zero is singular in French, so that form needs the count too.
    if any(placeholders_and_tags(form) != placeholders_and_tags(english) for form in forms):
        return "placeholders"
    if forms[-1] == english and len(re.findall(r"(?<![(\w])[a-z]{3,}", english)) > 2:
        return "copied from the English"
    return None


@pytest.mark.parametrize("app", APPS)
def test_every_string_is_in_french_with_its_placeholders_and_none_is_fuzzy(app):
    catalogue = polib.pofile(str(po_path(app)))
    assert {e.msgid_with_context for e in catalogue if not e.obsolete} == {*strings_in_source(app)}
    assert [(entry.msgid, fault_of(entry)) for entry in catalogue if fault_of(entry)] == []


_SEATS = {"msgid": "%(n)d seat", "msgid_plural": "%(n)d seats"}


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ({"msgid": "Buy"}, "untranslated"),
        ({"msgid": "Buy", "msgstr": "Acheter", "flags": ["fuzzy"]}, "fuzzy"),
        ({"msgid": "At %(price)s", "msgstr": "À %(cours)s"}, "placeholders"),
        ({"msgid": "<b>Buy</b>", "msgstr": "<b>Acheter"}, "placeholders"),
        (
            {"msgid": "Send the buy order", "msgstr": "Send the buy order"},
            "copied from the English",
        ),
        (_SEATS | {"msgstr_plural": {0: "%(n)d place", 1: ""}}, "untranslated"),
        (_SEATS | {"msgstr_plural": {0: "Une place", 1: "%(n)d places"}}, "placeholders"),
    ],
)
def test_each_kind_of_fault_is_caught(entry, fault):
    assert fault_of(polib.POEntry(**entry)) == fault


@pytest.mark.parametrize("app", APPS)
def test_the_compiled_catalogue_is_up_to_date_and_counts_in_french(app):
    path = po_path(app).with_suffix(".mo")
    assert translations(polib.mofile(str(path))) == translations(polib.pofile(str(po_path(app))))
    with path.open("rb") as file:
        assert [*map(gettext.GNUTranslations(file).plural, (0, 1, 2))] == [0, 0, 1]


class BareWords(HTMLParser):
    """What a template shows or speaks that did not go through a catalogue."""

    def __init__(self, source):
        super().__init__()
        self.words = set()
        marked = r"\{% blocktranslate.*?endblocktranslate %\}|<code.*?</code>|\{#.*?#\}"
        settings = r"\{% block (main_class|socket) %\}.*?\{% endblock %\}"
        source = source.replace("<{{", "<element {{")
        self.feed(
            re.sub(rf"{marked}|{settings}|\{{%.*?%\}}|\{{\{{.*?\}}\}}", " ", source, flags=re.S)
        )

    def handle_data(self, data):
        self.words |= {*re.findall(r"[^\W\d_]{3,}", data)} - _NEEDS_NO_FRENCH

    def handle_starttag(self, tag, attrs):
        for name, value in attrs:
            if name in ("title", "alt", "placeholder", "aria-label", "data-empty", "data-label"):
                self.handle_data(value)


def test_no_template_has_words_that_were_never_marked_for_translation():
    assert BareWords('<a title="Buy">{% translate "Send" %} now</a>').words == {"Buy", "now"}
    paths = (ROOT / "templates").rglob("*.html")
    found = {path.name: BareWords(path.read_text("utf-8")).words for path in paths}
    assert {name: words for name, words in found.items() if words} == {}
