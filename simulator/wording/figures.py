"""Numbers as each language prints them: 1,007.10 and 1 007,10."""

from decimal import Decimal
from functools import lru_cache

from django.utils.translation import ngettext

from simulator.wording.speaking import get_language

_NO_BREAK = "\u00a0"
_ENGLISH = str.maketrans({"-": "−"})
_FRENCH = str.maketrans({",": _NO_BREAK, ".": ",", "-": "−"})


def _french() -> bool:
    return get_language() == "fr"


def number(value: Decimal | int) -> str:
    digits = f"{value:,}" if isinstance(value, int) else f"{value:,f}"
    if digits.isdecimal():
        return digits
    return digits.translate(_FRENCH if _french() else _ENGLISH)


def signed(value: Decimal | int) -> str:
    return f"+{number(value)}" if value > 0 else number(value)


def price(value: Decimal, tick: Decimal | None = None) -> str:
    """With the tick's decimals at least, and never rounded."""
    if tick is None:
        return number(value)
    return _to_the_tick(str(value), str(tick)).translate(_FRENCH if _french() else _ENGLISH)


@lru_cache(maxsize=4096)  # by text, since 1.0 and 1.00 are one decimal
def _to_the_tick(value: str, tick: str) -> str:
    wanted = -int(Decimal(tick).as_tuple().exponent)
    needed = len(f"{Decimal(value):f}".partition(".")[2].rstrip("0"))
    return f"{Decimal(value):,.{max(wanted, needed)}f}"


def money(value: Decimal) -> str:
    amount = price(value.copy_abs(), Decimal("0.01"))
    sign = "+" if value > 0 else "−" if value < 0 else ""
    return f"{sign}{amount}{_NO_BREAK}$" if _french() else f"{sign}${amount}"


def percentage(value: Decimal) -> str:
    return f"{number(value)}{_NO_BREAK}%" if _french() else f"{number(value)}%"


def score(out_of_100: Decimal | None) -> str:
    """Understanding, or a test's score, as every screen shows it: 66.7%, 100%, or a dash."""
    if out_of_100 is None:
        return "–"
    return percentage(Decimal(f"{out_of_100:.1f}".removesuffix(".0")))


def ticks(count: int) -> str:
    return ngettext("%(count)s tick", "%(count)s ticks", count) % {"count": number(count)}


def duration(seconds: int) -> str:
    """With its units, since 15:00 reads as a time of day."""
    minutes, rest = divmod(seconds, 60)
    text = f"{minutes} min {rest:02} s" if minutes else f"{rest} s"
    return text.replace(" ", _NO_BREAK)


def width(text: str) -> str:
    """An X or Y width, as events spell it: 0.90 or 5%."""
    amount = Decimal(text.removesuffix("%"))
    return percentage(amount) if text.endswith("%") else number(amount)


def for_input(value: Decimal) -> str:
    """Ungrouped, as it would be typed."""
    return f"{value:f}".replace(".", ",") if _french() else f"{value:f}"
