"""From an action as written to the exchange's command.

A scenario's steps, a program's messages and the browser's forms share these readers. What the
market would refuse is let through, so that the market can explain its refusal.
"""

from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from simulator.exchange import commands
from simulator.exchange.instrument import Instrument
from simulator.exchange.terms import Limit, State
from simulator.scenarios import fields, numbers
from simulator.scenarios.document import InvalidInput, Node
from simulator.scenarios.fields import Fields, Reader

MAX_WAIT_SECONDS = 86_400
MAX_QUOTE_ENTRIES = 100
MAX_TOP_OF_BOOK_TICKS = 1_000_000
SEAT_PREFIX = "#"  # a live room's seats trade as #1, #2 and so on

PARTICIPANT_ACTIONS = ("order", "modify", "cancel", "quotes", "show")
SUPERVISOR_ACTIONS = ("phase", "control", "lift", "restore", "appoint", "next_day")
ACTIONS = (*PARTICIPANT_ACTIONS, *SUPERVISOR_ACTIONS, "wait", "disconnect")

_OFF = {"off", "none", "non", "aucun", "aucune"}


def scripted_name(node: Node) -> str:
    name = fields.name(node)
    if name.startswith(SEAT_PREFIX):
        problem = _("A name cannot start with %(sign)s, which marks the seats of a room.")
        raise InvalidInput(problem % {"sign": SEAT_PREFIX}, node)
    return name


class ActionReader:
    """With `by`, every action is that participant's, and may not name another.

    With `typed`, a person at a keyboard wrote the numbers, and either mark may group thousands.
    """

    def __init__(
        self, instruments: Iterable[Instrument], *, by: str | None = None, typed: bool = False
    ) -> None:
        self._instruments = {instrument.symbol: instrument for instrument in instruments}
        self._by, self._typed = by, typed
        self._listed_symbol = fields.one_of(self._instruments)
        self._symbols = {fields.fold(symbol): symbol for symbol in self._instruments}
        self._only_symbol = next(iter(self._instruments)) if len(self._instruments) == 1 else None

    def read(self, action: str, node: Node) -> commands.Command:
        reader: Reader[commands.Command] = getattr(self, f"_{action}")
        return reader(node)

    def _order(self, node: Node) -> commands.NewOrder:
        readers: dict[str, Reader[Any]] = {
            **dict.fromkeys(("side", "type", "duration", "account"), fields.keyword),
            **dict.fromkeys(("qty", "display"), self._quantity),
            **dict.fromkeys(("insider", "significant_shareholder"), fields.boolean),
            "until": fields.day,
        }
        given, by = self._signed(node, ["id", "symbol", "price", "trigger", *readers])
        symbol = self._any_symbol(given)
        readers |= dict.fromkeys(("price", "trigger"), partial(self._price, symbol))
        values = {key: given.get(key, read) for key, read in readers.items()}
        return commands.NewOrder(
            id=given.require("id", fields.name),
            by=by,
            symbol=symbol,
            **{key: value for key, value in values.items() if value is not None},
        )

    def _modify(self, node: Node) -> commands.Modify:
        # The symbol only helps to read the price: the order's id says where it is.
        given, by = self._signed(node, ["id", "symbol", "price", "qty"])
        price = given.get("price", partial(self._price, self._any_symbol(given)))
        qty = given.get("qty", self._quantity)
        if price is None and qty is None:
            raise InvalidInput(_("A change needs a new price, a new quantity or both."), node)
        return commands.Modify(id=given.require("id", fields.name), by=by, price=price, qty=qty)

    def _cancel(self, node: Node) -> commands.Cancel:
        given, by = self._signed(node, ["id", "symbol"])
        return commands.Cancel(id=given.require("id", fields.name), by=by)

    def _quotes(self, node: Node) -> commands.Quotes:
        given, by = self._signed(node, ["entries"])
        entries = given.require("entries", fields.items)
        if not 1 <= len(entries) <= MAX_QUOTE_ENTRIES:
            problem = _("Give from 1 to %(limit)d entries.") % {"limit": MAX_QUOTE_ENTRIES}
            raise InvalidInput(problem, given.given["entries"])
        return commands.Quotes(by=by, entries=tuple(map(self._quote_entry, entries)))

    def _quote_entry(self, node: Node) -> commands.QuoteEntry:
        given = Fields(node, ["id", "symbol", "bid", "bid_qty", "ask", "ask_qty"])
        symbol = self._any_symbol(given)
        return commands.QuoteEntry(
            id=given.require("id", fields.name),
            symbol=symbol,
            bid=given.get("bid", partial(self._price, symbol)),
            bid_qty=given.get("bid_qty", self._quantity),
            ask=given.get("ask", partial(self._price, symbol)),
            ask_qty=given.get("ask_qty", self._quantity),
        )

    def _show(self, node: Node) -> commands.Show:
        what: Reader[Any] = fields.one_of(["book", "limits", "positions"])
        return commands.Show(*self._word_and_symbol(node, "what", what))

    def _phase(self, node: Node) -> commands.SetPhase:
        return commands.SetPhase(*self._word_and_symbol(node, "to", fields.one_of(State)))

    def _wait(self, node: Node) -> commands.Wait:
        seconds = fields.number(node)
        if not 0 <= seconds <= MAX_WAIT_SECONDS or seconds * 1000 % 1:
            problem = _("Wait from 0 to %(limit)d seconds, to the millisecond.")
            raise InvalidInput(problem % {"limit": MAX_WAIT_SECONDS}, node)
        return commands.Wait(int(seconds * 1000))

    def _control(self, node: Node) -> commands.SetControl:
        given = Fields(node, ["symbol", "price", "x", "y", "top_of_book"])
        symbol = self._required_symbol(given)
        width = partial(fields.width, control=self._instruments[symbol].control)
        ticks = fields.whole(0, MAX_TOP_OF_BOOK_TICKS)
        readers: dict[str, Reader[Any]] = {"x": width, "y": width, "top_of_book": ticks}
        changes = {
            key: unless_off(read)(given.given[key])
            for key, read in readers.items()
            if key in given.given
        }
        price = given.get("price", partial(self._price_above_zero, symbol))
        if price is None and not changes:
            raise InvalidInput(_("Give at least one of price, x, y and top_of_book."), node)
        return commands.SetControl(symbol, price, **changes)

    def _lift(self, node: Node) -> commands.Lift:
        return commands.Lift(*self._symbol_and_limit(node))

    def _restore(self, node: Node) -> commands.Restore:
        return commands.Restore(*self._symbol_and_limit(node))

    def _symbol_and_limit(self, node: Node) -> tuple[str, Limit]:
        given = Fields(node, ["symbol", "limit"])
        liftable = fields.one_of([Limit.Y, Limit.TOP_OF_BOOK])  # 6.102B(3): X is never lifted
        return self._required_symbol(given), given.require("limit", liftable)

    def _appoint(self, node: Node) -> commands.Appoint:
        given = Fields(node, ["by", "market_maker"])
        by = given.require("by", fields.name)
        return commands.Appoint(by, given.default("market_maker", fields.boolean, True))

    def _disconnect(self, node: Node) -> commands.Disconnect:
        return commands.Disconnect(scripted_name(node))

    def _next_day(self, node: Node) -> commands.NextDay:
        if node.value is None:
            return commands.NextDay()
        settlement = {}
        for name, price in (
            Fields(node, ["settlement"]).get("settlement", fields.mapping) or {}
        ).items():
            symbol = self._listed_symbol(Node(name, "settlement", price.line))
            if price.value is not None:
                settlement[symbol] = self._price_above_zero(symbol, price)
        return commands.NextDay(settlement)

    def _signed(self, node: Node, keys: list[str]) -> tuple[Fields, str]:
        if self._by is not None:
            return Fields(node, keys), self._by
        given = Fields(node, ["by", *keys])
        return given, given.require("by", scripted_name)

    def _word_and_symbol(self, node: Node, key: str, read: Reader[Any]) -> tuple[Any, str | None]:
        if not isinstance(node.value, dict):
            return read(node), None
        given = Fields(node, [key, "symbol"])
        return given.require(key, read), given.get("symbol", self._listed_symbol)

    def _any_symbol(self, given: Fields) -> str | None:
        written = given.get("symbol", fields.name)
        if written is None:
            return self._only_symbol
        return self._symbols.get(fields.fold(written), written)

    def _required_symbol(self, given: Fields) -> str:
        symbol = given.get("symbol", self._listed_symbol) or self._only_symbol
        return symbol or given.require("symbol", self._listed_symbol)

    def _price(self, symbol: str | None, node: Node) -> Decimal:
        listed = [self._instruments[symbol]] if symbol in self._instruments else []
        controls = [i.control for i in listed or self._instruments.values()]

        def plausible(value: Decimal) -> bool:
            return any(numbers.is_near(value, control) for control in controls)

        if not self._typed:
            return fields.number(
                node, lambda small, large: plausible(large) and not plausible(small)
            )
        found = fields.readings(node)
        likely = found if len(found) == 1 else [value for value in found if plausible(value)]
        if len(likely) != 1:
            raise fields.Ambiguous(node, found)
        return likely[0]

    def _price_above_zero(self, symbol: str, node: Node) -> Decimal:
        price = self._price(symbol, node)
        if price <= 0:
            raise InvalidInput(_("Write a number above zero."), node)
        return price

    def _quantity(self, node: Node) -> commands.Quantity:
        found = fields.readings(node)
        if self._typed and len(found) > 1 and "." in fields.text(node):
            raise fields.Ambiguous(node, found)
        return fields.quantity(node)


def unless_off(read: Callable[[Node], Any]) -> Reader[Any]:
    """A limit may be written as `off`, or left empty."""
    return lambda node: None if node.value is None or fields.keyword(node) in _OFF else read(node)
