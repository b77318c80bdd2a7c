import re

import polib
import pytest

from tests.catalogues import APPS, po_path, strings_in_source


def translations(catalogue):
    return {e.msgid_with_context: [*e.msgstr_plural.values()] or [e.msgstr] for e in catalogue}


@pytest.mark.parametrize("app", APPS)
def test_every_string_is_in_french_and_none_is_fuzzy(app):
    catalogue = polib.pofile(str(po_path(app)))
    assert set(translations(catalogue.translated_entries())) == set(strings_in_source(app))


@pytest.mark.parametrize("app", APPS)
def test_the_compiled_catalogue_is_up_to_date(app):
    compiled = polib.mofile(str(po_path(app).with_suffix(".mo")))
    assert translations(compiled) == translations(polib.pofile(str(po_path(app))))


@pytest.mark.parametrize("app", APPS)
def test_a_translation_keeps_its_placeholders(app):
    def placeholders(text):
        return set(re.findall(r"%\(\w+\)\w", text))

    for entry in polib.pofile(str(po_path(app))):
        french = entry.msgstr_plural[1] if entry.msgid_plural else entry.msgstr
        assert placeholders(french) == placeholders(entry.msgid_plural or entry.msgid), entry.msgid
