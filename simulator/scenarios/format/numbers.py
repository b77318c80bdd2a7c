"""Numbers as people write them, in French or in English."""

import re
from decimal import Decimal

from django.utils.translation import gettext as _

MAX_WHOLE_DIGITS = 12
MAX_DECIMALS = 20  # enough for a program's float to be rejected as off tick, not as unreadable
_MAX_LENGTH = 60

_CURRENCY = re.compile(r"^(?:CAD|CA?\$|\$)\s*|\s*(?:CAD|\$\s*(?:CAD?)?)$", re.IGNORECASE)
_PLAIN = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,2})?")  # most of what is sent, and it has one reading
_GROUPED = r"[1-9][0-9]{0,2}(?:%s[0-9]{3})+"
# The decimal readings come first: of the two readings of 98,285, that is the likelier.
_FORMS = [
    re.compile(rf"(?P<whole>{whole})(?:{point}(?P<decimals>[0-9]*))?")
    for whole, point in (
        ("[0-9]*", "[.,]"),
        (_GROUPED % r"[\s'’]", "[.,]"),
        (_GROUPED % ",", r"\."),
        (_GROUPED % r"\.", ","),
    )
]


class NotANumber(ValueError):
    pass


def readings(text: str) -> list[Decimal]:
    """Every value that the text could mean: one, or for the likes of 1,007 both 1.007 and 1007."""
    if len(text) > _MAX_LENGTH:
        raise NotANumber(_too_long())
    if _PLAIN.fullmatch(text):
        return [Decimal(text)]
    bare = _CURRENCY.sub("", text.strip())
    sign = "-" if bare.startswith(("-", "−", "–")) else ""
    if sign or bare.startswith("+"):
        bare = _CURRENCY.sub("", bare[1:].strip())
    values: list[Decimal] = []
    for form in _FORMS:
        if (match := form.fullmatch(bare)) and (match["whole"] or match["decimals"]):
            whole, decimals = re.sub(r"\D", "", match["whole"]), match["decimals"] or ""
            if len(whole.lstrip("0")) > MAX_WHOLE_DIGITS or len(decimals) > MAX_DECIMALS:
                raise NotANumber(_too_long())
            values.append(Decimal(f"{sign}{whole}.{decimals}"))
    if not values:
        message = _("“%(text)s” is not a number. Write it like 807.10 or 807,10.")
        raise NotANumber(message % {"text": text})
    return values


def is_near(value: Decimal, reference: Decimal) -> bool:
    """From half to double. Two readings differ a thousandfold, so at most one is near."""
    return abs(reference) <= 2 * abs(value) <= 4 * abs(reference)


def unambiguous(value: Decimal) -> str:
    """The value, spelled so that it has one reading."""
    text = str(int(value)) if value == int(value) else f"{value:f}"
    return text if len(readings(text)) == 1 else f"{text}0"


def _too_long() -> str:
    return _(
        "A number has at most %(whole)d digits before the point and %(decimals)d after it."
    ) % {
        "whole": MAX_WHOLE_DIGITS,
        "decimals": MAX_DECIMALS,
    }
