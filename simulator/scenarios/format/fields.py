"""Reading a node for what its key says that it is. Files, programs and forms all come through."""

import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date, time
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

from django.utils.translation import gettext as _

from simulator.exchange.products.instrument import Width
from simulator.scenarios.format import numbers
from simulator.scenarios.format.document import InvalidInput, Node, repeated_key

type Reader[T] = Callable[[Node], T]

MAX_NAME_LENGTH = 64
MAX_TEXT_LENGTH = 4000
_OFF = {"off", "none", "false", "non", "aucun", "aucune"}
_FIRST_YEAR, _LAST_YEAR = 1970, 2199


class Ambiguous(InvalidInput):
    """A number with two readings. The ticket turns this into a question."""

    def __init__(self, node: Node, readings: list[Decimal]) -> None:
        first, second = (numbers.unambiguous(value) for value in readings)
        problem = _("“%(text)s” can be read in two ways. Write %(first)s or %(second)s.")
        super().__init__(problem % {"text": node.value, "first": first, "second": second}, node)
        self.text, self.readings = str(node.value), readings


class Fields:
    """A mapping whose keys are all known. A key with no value counts as absent."""

    def __init__(self, node: Node, known: Iterable[str]) -> None:
        self.node = node
        self.given: dict[str, Node] = {}
        known = list(known)
        for name, child in mapping(node).items():
            key = fold(name)
            if key not in known:
                raise InvalidInput(_unknown_key(child, known), child)
            if key in self.given:
                raise repeated_key(child)
            self.given[key] = child

    def get[T](self, key: str, read: Reader[T]) -> T | None:
        node = self.given.get(key)
        return None if node is None or node.value is None else read(node)

    def default[T, D](self, key: str, read: Reader[T], default: D) -> T | D:
        value = self.get(key, read)
        return default if value is None else value

    def those_given(self, readers: Mapping[str, Reader[Any]]) -> dict[str, Any]:
        values = ((key, self.get(key, read)) for key, read in readers.items() if key in self.given)
        return {key: value for key, value in values if value is not None}

    def settings(self, readers: Mapping[str, Reader[Any]]) -> dict[str, Any]:
        """A key that is there with no value, or with `off`, switches its setting off."""
        there = (key for key in readers if key in self.given)
        return {key: unless_off(readers[key])(self.given[key]) for key in there}

    def require[T](self, key: str, read: Reader[T]) -> T:
        value = self.get(key, read)
        if value is None:
            raise InvalidInput(_("This is required. Add it."), Node(None, key, self.node.line))
        return value


def _unknown_key(node: Node, known: list[str]) -> str:
    if node.value is None and node.key[:1].isdigit():
        return _('Inside braces, a number with a decimal comma needs quotes, as in "807,10".')
    return f"{_('This key is unknown.')} {_suggestion(fold(node.key), known)}"


def _suggestion(word: str, choices: list[str]) -> str:
    listed = _("The choices are: %(choices)s.") % {"choices": ", ".join(choices)}
    by_keyword = {fold(choice): choice for choice in choices}
    if close := get_close_matches(word[:MAX_NAME_LENGTH], by_keyword, n=1):
        return f"{_('Did you mean %(word)s?') % {'word': by_keyword[close[0]]}} {listed}"
    return listed


def fold(word: str) -> str:
    """Stop-Limit, STOP LIMIT and stop_limit are one keyword."""
    return word.lower() if word.isalpha() else re.sub(r"[\s-]+", "_", word.strip().lower())


def mapping(node: Node) -> dict[str, Node]:
    if not isinstance(node.value, dict):
        raise InvalidInput(_("Write keys and values here, as in {key: value}."), node)
    return node.value


def peek(node: Node, key: str) -> Node:
    """The value that says which other keys are known. It is empty if the key is absent."""
    entries = {fold(name): child for name, child in mapping(node).items()}
    return entries.get(key, Node(None, key, node.line))


def items(node: Node) -> list[Node]:
    if not isinstance(node.value, list):
        raise InvalidInput(_("Write a list here, as in [first, second]."), node)
    return node.value


def text(node: Node, longest: int = MAX_TEXT_LENGTH) -> str:
    if not isinstance(node.value, str):
        raise InvalidInput(_("Write one plain value here."), node)
    if len(node.value) > longest:
        raise InvalidInput(_("Keep this to %(limit)d characters.") % {"limit": longest}, node)
    return node.value.strip()


def name(node: Node) -> str:
    value = text(node, MAX_NAME_LENGTH)
    if not value or not value.isprintable():
        raise InvalidInput(_("Use visible characters, on one line."), node)
    return value


def keyword(node: Node) -> str:
    return fold(name(node))


def one_of[Word: str](choices: Iterable[Word]) -> Reader[Word]:
    by_keyword = {fold(choice): choice for choice in choices}

    def read(node: Node) -> Word:
        word = keyword(node)
        if word not in by_keyword:
            unknown = _("“%(text)s” is not known here.") % {"text": node.value}
            raise InvalidInput(f"{unknown} {_suggestion(word, [*by_keyword.values()])}", node)
        return by_keyword[word]

    return read


def boolean(node: Node) -> bool:
    word = keyword(node)
    if word in {"true", "yes", "on", "1", "vrai", "oui"}:
        return True
    if word in {"false", "no", "off", "0", "faux", "non"}:
        return False
    raise InvalidInput(_("Write true or false."), node)


def readings(node: Node) -> list[Decimal]:
    try:
        return numbers.readings(text(node))
    except numbers.NotANumber as error:
        raise InvalidInput(str(error), node) from error


def number(node: Node, doubt: Callable[[Decimal, Decimal], bool] = lambda *_: True) -> Decimal:
    """In a file a point is always decimal, and so is a comma, unless `doubt` says otherwise.

    `doubt` is given both readings of the likes of "1,007": 1.007, then 1007.
    """
    found = readings(node)
    if len(found) > 1 and "," in text(node) and doubt(found[0], found[1]):
        raise Ambiguous(node, found)
    return found[0]


def positive(node: Node, doubt: Callable[[Decimal, Decimal], bool] = lambda *_: True) -> Decimal:
    value = number(node, doubt)
    if value <= 0:
        raise InvalidInput(_("Write a number above zero."), node)
    return value


def quantity(node: Node) -> int | Decimal:
    """Contracts are whole, so 1,500 is fifteen hundred. A fraction is left for the exchange."""
    if not re.search("[0-9]", text(node)):
        raise InvalidInput(_("Write a whole number, like 10."), node)
    found = readings(node)
    value = found[-1] if "," in text(node) else found[0]
    return int(value) if value == int(value) else value


def whole(lowest: int, highest: int = 10**numbers.MAX_WHOLE_DIGITS) -> Reader[int]:
    def read(node: Node) -> int:
        value = quantity(node)
        if not isinstance(value, int) or not lowest <= value <= highest:
            problem = _("Write a whole number from %(lowest)d to %(highest)d.")
            raise InvalidInput(problem % {"lowest": lowest, "highest": highest}, node)
        return value

    return read


def width(node: Node, control: Decimal) -> Width:
    bare, percent = _without_percent_sign(node)
    amount = number(bare, doubt=lambda _, grouped: not percent and grouped < control)
    if amount < 0:
        raise InvalidInput(_("A width cannot be negative. Write it like 0.90 or 5%."), node)
    return Width(amount, percent)


def unless_off[T](read: Reader[T]) -> Reader[T | None]:
    """A setting may be written as `off`, or left empty."""

    def maybe(node: Node) -> T | None:
        is_off = node.value is None or (isinstance(node.value, str) and fold(node.value) in _OFF)
        return None if is_off else read(node)

    return maybe


def _without_percent_sign(node: Node) -> tuple[Node, bool]:
    written = text(node)
    return Node(written.removesuffix("%"), node.key, node.line), written.endswith("%")


def _percentage(node: Node) -> tuple[Decimal, bool]:
    bare, has_sign = _without_percent_sign(node)
    return number(bare, doubt=lambda *_: False), has_sign


def rate(lowest: int, highest: int) -> Reader[Decimal]:
    """10% and 0.10 are the same rate. The bounds are percentages."""

    def read(node: Node) -> Decimal:
        amount, has_sign = _percentage(node)
        fraction = amount.scaleb(-2) if has_sign else amount
        if not lowest <= 100 * fraction <= highest:
            problem = _("Write a percentage from %(lowest)d to %(highest)d, with its sign.")
            raise InvalidInput(problem % {"lowest": lowest, "highest": highest}, node)
        return fraction

    return read


def share(node: Node) -> Decimal:
    """As a percentage: 90%, 90 and 0.9 are all ninety."""
    amount, has_sign = _percentage(node)
    amount = amount if has_sign or amount > 1 else amount.scaleb(2)
    if not 0 <= amount <= 100:
        problem = _("Write a percentage from %(lowest)d to %(highest)d, with its sign.")
        raise InvalidInput(problem % {"lowest": 0, "highest": 100}, node)
    return Decimal(f"{amount:f}")


def day(node: Node) -> date:
    match = re.fullmatch(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})", text(node))
    try:
        if match and _FIRST_YEAR <= int(match[1]) <= _LAST_YEAR:
            return date(int(match[1]), int(match[2]), int(match[3]))
    except ValueError:
        pass
    raise InvalidInput(_("Write a date with the year first, like 2019-07-08."), node)


def time_of_day(node: Node) -> time:
    pattern = r"([01]?[0-9]|2[0-3])\s*[:h]\s*([0-5][0-9])?(?::([0-5][0-9]))?"
    if match := re.fullmatch(pattern, text(node).lower()):
        return time(int(match[1]), int(match[2] or 0), int(match[3] or 0))
    raise InvalidInput(_("Write a time on the 24-hour clock, like 09:30 or 09:30:00."), node)


def at_most(node: Node, limit: int) -> list[Node]:
    entries = items(node)
    if len(entries) > limit:
        raise InvalidInput(_("List at most %(limit)d entries here.") % {"limit": limit}, node)
    return entries


def check_distinct(entries: list[Node], key: str, names: Iterable[str]) -> None:
    seen = set()
    for entry, used in zip(entries, names, strict=True):
        if used in seen:
            problem = _("This name is already used above. Choose another.")
            raise InvalidInput(problem, Node(None, key, entry.line))
        seen.add(used)
