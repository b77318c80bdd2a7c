"""What the readers of spreadsheets share."""

import re

from simulator.classroom.roster.sheet import Rows

NamedSheet = tuple[Rows, str]

MAX_SHEETS = 10  # later ones are not read

# Colours, locales, padding and escapes, none of which adds a digit.
_DECORATION = re.compile(r'\[[^\]]*\]|[_*].|[\\"]')


def as_shown(value: object, number_format: str) -> str:
    """A whole number keeps the zeros that are only its format, such as 00000000;@ or 000-000."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is not int:
        return str(value)
    positive = _DECORATION.sub("", number_format).partition(";")[0]
    is_padded = re.fullmatch("[0# -]+", positive)
    return str(value).zfill(positive.count("0") if is_padded else 0)
