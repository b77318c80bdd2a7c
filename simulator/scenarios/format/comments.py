"""Warnings about text that YAML took for a comment, as in `news: Trade #2 is under review`."""

import re
from collections.abc import Iterator

import yaml
from django.utils.translation import gettext as _

from simulator.scenarios.format.document import InvalidInput, Node, parse_yaml, yaml_events

MAX_WARNINGS = 20

_PROSE_KEYS = {"title", "brief", "news", "note", "text", "hint", "goals", "en", "fr"}
_SUSPECT = re.compile(r"\s#(\S| \d)")
# A seat or a trade may be meant under any key. In a sentence, so may any word.
_CUT_OFF, _CUT_OFF_PROSE = re.compile(r"[ \t]+(#\d.*)"), re.compile(r"[ \t]+(#([^\s#]| \d).*)")


def comment_warnings(source: str) -> list[str]:
    """Each names its line. A file that is not YAML has none."""
    if not _SUSPECT.search(source):
        return []
    try:
        parse_yaml(source)  # which applies the limits
    except InvalidInput:
        return []
    problem = _(
        "“%(lost)s” is ignored, because # starts a comment. To keep it, put the whole value in"
        " quotes."
    )
    return [
        str(InvalidInput(problem % {"lost": place.value}, place))
        for place in list(_cut_off(source))[:MAX_WARNINGS]
    ]


def _cut_off(source: str) -> Iterator[Node]:
    lines, key = [*re.split("\r\n|[\r\n\x85\u2028\u2029]", source), "", ""], ""
    for event in yaml_events(source):
        if not isinstance(event, yaml.ScalarEvent) or event.style or not event.end_mark:
            continue
        number = event.end_mark.line
        line, below = lines[number : number + 2]
        rest, indent = line[event.end_mark.column :], len(line) - len(line.lstrip(" -"))
        if rest.lstrip().startswith(":"):
            key = event.value
            continue
        is_prose = key in _PROSE_KEYS or " " in event.value
        if lost := (_CUT_OFF_PROSE if is_prose else _CUT_OFF).match(rest):
            yield Node(lost[1].strip()[:80], key, number + 1)
        elif is_prose and not rest.strip() and (lost := _CUT_OFF.match(below[indent:])):
            yield Node(lost[1].strip()[:80], key, number + 2)  # the sentence went on below
