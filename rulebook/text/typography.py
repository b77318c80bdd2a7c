"""Curly quotes and no-break spaces, so that the data files can be typed on any keyboard."""

import re

NO_BREAK_SPACE = "\u00a0"

_BREAKS_TO_FORBID = {
    "en": re.compile(r"(?<=\d) (?=[ap]\.m\.)"),
    "fr": re.compile(r" (?=[:»%$]|\([XY]\))|(?<=«) |(?<=\d) (?=\d{3}\b|h\b)|(?<=\d h) (?=\d)"),
}
_QUOTED = re.compile(r'"([^"]*)"')


def typeset(text: str, language: str) -> str:
    curled = _QUOTED.sub(r"“\1”", text.strip()).replace("'", "’")
    return _BREAKS_TO_FORBID[language].sub(NO_BREAK_SPACE, curled)
