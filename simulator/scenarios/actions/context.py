"""What an action's reader needs to know: what is listed, who is speaking, and how."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from simulator.exchange.commands import Command, Quantity
from simulator.exchange.products.instrument import Instrument
from simulator.scenarios.format import fields, numbers
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields, Reader

SEAT_PREFIX = "#"  # a live room's seats trade as #1, #2 and so on
MAX_SEATS = 1000


def scripted_name(node: Node) -> str:
    name = fields.name(node)
    if name.startswith(SEAT_PREFIX):
        problem = _("A name cannot start with %(sign)s, which marks the seats of a room.")
        raise InvalidInput(problem % {"sign": SEAT_PREFIX}, node)
    return name


class Context:
    """With `by`, every action is that seat's, and may not name another.

    With `typed`, a person at a keyboard wrote the numbers, and either mark may group thousands.
    """

    def __init__(
        self, instruments: Iterable[Instrument], *, by: str | None = None, typed: bool = False
    ) -> None:
        self.instruments = {instrument.symbol: instrument for instrument in instruments}
        self.by, self._typed = by, typed
        self.listed_symbol = fields.one_of(self.instruments)
        self._symbols = {fields.fold(symbol): symbol for symbol in self.instruments}
        self._only_symbol = next(iter(self.instruments)) if len(self.instruments) == 1 else None

    def signed(self, node: Node, keys: Iterable[str]) -> tuple[Fields, str]:
        given, by = self.maybe_signed(node, keys)
        return given, by or given.require("by", scripted_name)

    def maybe_signed(self, node: Node, keys: Iterable[str]) -> tuple[Fields, str | None]:
        if self.by is not None:
            return Fields(node, keys), self.by
        given = Fields(node, ["by", *keys])
        return given, given.get("by", scripted_name)

    def participant(self, node: Node) -> str:
        """Someone else. In a room, 7 is as good as #7."""
        name = fields.name(node)
        is_in_a_room = self.by is not None or self._typed
        return f"{SEAT_PREFIX}{name}" if is_in_a_room and name.isdecimal() else name

    def word_and_symbol(self, node: Node, key: str, read: Reader[Any]) -> tuple[Any, str | None]:
        if not isinstance(node.value, dict):
            return read(node), None
        given = Fields(node, [key, "symbol"])
        return given.require(key, read), given.get("symbol", self.listed_symbol)

    def any_symbol(self, given: Fields) -> str | None:
        written = given.get("symbol", fields.name)
        if written is None:
            return self._only_symbol
        return self._symbols.get(fields.fold(written), written)

    def required_symbol(self, given: Fields) -> str:
        symbol = given.get("symbol", self.listed_symbol) or self._only_symbol
        return symbol or given.require("symbol", self.listed_symbol)

    def price_in(self, symbol: str | None) -> Reader[Decimal]:
        """With no symbol, any instrument's control price can make a reading plausible."""
        listed = [self.instruments[symbol]] if symbol in self.instruments else []
        controls = [one.control for one in listed or self.instruments.values()]

        def plausible(value: Decimal) -> bool:
            return any(numbers.is_near(value, control) for control in controls)

        def read(node: Node) -> Decimal:
            if not self._typed:
                return fields.number(
                    node, lambda small, large: plausible(large) and not plausible(small)
                )
            found = fields.readings(node)
            likely = found if len(found) == 1 else [value for value in found if plausible(value)]
            if len(likely) != 1:
                raise fields.Ambiguous(node, found)
            return likely[0]

        return read

    def valid_price_in(self, symbol: str | None) -> Reader[Decimal]:
        """For a supervisor, whose prices the exchange does not judge."""

        def read(node: Node) -> Decimal:
            price = self.price_in(symbol)(node)
            if price <= 0 and (symbol is None or self.instruments[symbol].is_outright):
                raise InvalidInput(_("Write a number above zero."), node)
            return price

        return read

    def quantity(self, node: Node) -> Quantity:
        qty = fields.quantity(node)
        found = fields.readings(node)
        if self._typed and len(found) > 1:
            # 1,500 can only be fifteen hundred contracts. In French, 1,000 could be one.
            could_be_decimal = get_language() == "fr" and found[0] == int(found[0])
            if could_be_decimal or "." in fields.text(node):
                raise fields.Ambiguous(node, found)
        return qty


ActionReaders = dict[str, Callable[[Context, Node], Command]]
