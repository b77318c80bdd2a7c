"""From what the browser sends back to a draft. The server remembers nothing between the two."""

import json
import re
from collections.abc import Iterator, Mapping

from django.core import signing
from django.core.exceptions import BadRequest
from django.http import QueryDict

from simulator.scenarios.editing import starters, tree
from simulator.scenarios.editing.draft import HEAD, TIME, Draft, DraftRow
from simulator.scenarios.editing.timeline import action_of
from simulator.scenarios.editing.tree import Path
from simulator.scenarios.format.fields import fold
from simulator.web.editor.fields import EditorField
from simulator.web.editor.sections import SECTIONS

Typed = Mapping[str, str]

_SALT = "editor.row"
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")


def unpacked(post: QueryDict) -> Typed:
    """`editor.js` sends the fields as one, since Django takes a thousand at most."""
    try:
        packed = dict(json.loads(post.get("packed", "{}")))
    except (ValueError, TypeError, RecursionError) as error:
        raise BadRequest from error
    return {name: str(value) for name, value in (packed | post.dict()).items()}


def field_name(section: str, place: int, path: Path = ()) -> str:
    return re.sub(r"\s", "_", "-".join(map(str, (section, place, *path))))


def sealed(row: DraftRow) -> str:
    """All of the row travels with its form. Signed, so that its shape can be trusted."""
    return signing.Signer(salt=_SALT).sign_object([row.entry, row.known_as], compress=True)


def fields_of(section: str, row: DraftRow) -> Iterator[EditorField]:
    groups = SECTIONS[section].groups(row.entry)
    return (field for group in groups for field in group.fields if field.fits(row.entry))


def read_draft(typed: Typed) -> Draft:
    rows: dict[str, list[DraftRow]] = {section: [] for section in SECTIONS}
    for section, listed in rows.items():
        while field_name(section, len(listed)) in typed:
            listed.append(_row(typed, section, len(listed)))
    if not rows[HEAD]:
        raise BadRequest
    draft = Draft(rows, typed.get("comment", "").replace("\r", ""))
    draft.carry_symbols_through()
    return draft


def _row(typed: Typed, section: str, place: int) -> DraftRow:
    try:
        entry, known_as = signing.Signer(salt=_SALT).unsign_object(
            typed[field_name(section, place)]
        )
    except signing.BadSignature as error:
        raise BadRequest from error
    row = DraftRow(entry, known_as=known_as)
    for field in list(fields_of(section, row)):
        shown = _tidy(field.shown(entry))
        text = _tidy(typed.get(field_name(section, place, field.path), shown))
        if fold(text) != fold(shown) if field.choices else text != shown:
            row.entry = tree.put(row.entry, field.path, text, field.keeps_key) or {}
    if section == "questions" and row.entry.get("drill") != entry.get("drill"):
        row.entry.pop("asks", None)  # each provision has its own ways of asking
    if section == "tasks" and isinstance(waits := row.entry.get("waits"), list):
        row.entry["waits"] = [wait for wait in waits if wait]
        if not row.entry["waits"]:
            del row.entry["waits"]
    if section == "steps":
        row.time = _tidy(typed.get(field_name(section, place, TIME), ""))
        row.entry.setdefault(action_of(entry), {})  # even with every field empty
    return row


def _tidy(text: str) -> str:
    return _UNPRINTABLE.sub("", "\n".join(text.splitlines())).strip()


def rearrange(draft: Draft, typed: Typed) -> tuple[str, int]:
    """Add, remove or raise a row, as the button says. Gives the row that now deserves the focus."""
    verb, section, argument = [*typed["do"].split(":"), "", ""][:3]
    if section not in SECTIONS or section == HEAD:
        raise BadRequest
    rows, kinds = draft.rows[section], list(SECTIONS[section].kinds())
    if (verb, section, argument) == ("add", "questions", "scene"):
        starters.add(draft, section, argument)
        return section, len(rows) - 1
    if verb == "add" and kinds and (kind := typed.get(f"new-{section}", kinds[0])) in kinds:
        starters.add(draft, section, kind)
        return section, len(rows) - 1
    if argument not in map(str, range(len(rows))):
        raise BadRequest
    place = int(argument)
    if verb == "raise" and place:
        rows.insert(place - 1, rows.pop(place))
        return section, place - 1
    if verb != "remove":
        raise BadRequest
    del rows[place]
    return section, min(place, len(rows) - 1)
