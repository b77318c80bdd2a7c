"""The French catalogues, kept without GNU gettext. `make messages` runs this module.

It adds new strings to each `.po`, drops those that are gone, and compiles the `.mo` beside it.
"""

import ast
import re
from pathlib import Path

import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).parents[1]
APPS = ("rulebook", "simulator")

_ROLES = {
    "_": ("msgid",),
    "gettext": ("msgid",),
    "ngettext": ("msgid", "msgid_plural"),
    "pgettext": ("msgctxt", "msgid"),
    "npgettext": ("msgctxt", "msgid", "msgid_plural"),
}
_STRING = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_CALL = re.compile(rf"\b(?:n?p?gettext|_)\({_STRING}(?:, {_STRING})*")


def po_path(app):
    return ROOT / app / "locale/fr/LC_MESSAGES/django.po"


def _python_sources(app):
    yield from (path.read_text("utf-8") for path in sorted((ROOT / app).rglob("*.py")))
    for path in sorted((ROOT / "templates").rglob("*.html")):
        if ("rulebook" in path.relative_to(ROOT).parts) == (app == "rulebook"):
            yield from (f"{call})" for call in _CALL.findall(templatize(path.read_text("utf-8"))))


def strings_in_source(app):
    found = {}
    for source in _python_sources(app):
        for call in ast.walk(ast.parse(source)):
            name = getattr(getattr(call, "func", None), "id", "")
            roles = _ROLES.get(name.removesuffix("_lazy").removesuffix("_noop"))
            texts = call.args[: len(roles)] if roles else []
            if texts and all(isinstance(text, ast.Constant) for text in texts):
                entry = polib.POEntry(**{r: t.value for r, t in zip(roles, texts, strict=True)})
                entry.msgstr_plural = {0: "", 1: ""} if entry.msgid_plural else {}
                found.setdefault(entry.msgid_with_context, entry)
    return found


def update(app):
    catalogue = polib.pofile(str(po_path(app)), wrapwidth=100)
    known = {entry.msgid_with_context: entry for entry in catalogue}
    catalogue[:] = [known.get(key, entry) for key, entry in strings_in_source(app).items()]
    catalogue.save()
    catalogue.save_as_mofile(str(po_path(app).with_suffix(".mo")))
    return catalogue.untranslated_entries()


if __name__ == "__main__":
    for app in APPS:
        print(f"{po_path(app).relative_to(ROOT)}: {len(update(app))} to translate")
