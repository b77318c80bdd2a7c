"""Instruments that are built on others: basis books and strategies."""

from collections.abc import Iterator
from datetime import time
from decimal import Decimal

from django.utils.translation import gettext as _
from msgspec.structs import replace

from rulebook.tables.products import PRODUCTS
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.views import strategy_price
from simulator.scenarios.format import fields, thresholds
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields
from simulator.scenarios.format.instruments import (
    COMMON_KEYS,
    Terms,
    build,
    contract_month,
    product_of,
    read_outright,
)

_EXACT_DIVISORS = (1, 2, 4, 5, 10)  # the second leg's price is found by dividing by its ratio

# A key of another kind of instrument is an error, because it would do nothing.
_OWN_KEYS = {
    "outright": ("option",),
    "basis": ("future", "hours"),
    "strategy": ("legs", "implied"),
}
_ALL_KEYS = (*COMMON_KEYS, *(key for keys in _OWN_KEYS.values() for key in keys))
_BASIS_PRODUCTS = [code for code, product in PRODUCTS.items() if product.kind == "basis"]

Outrights = dict[str, Instrument]


def read_instruments(entries: list[Node], house_rules: Terms) -> list[Instrument]:
    """In the file's order, though each kind is read after those that it is built on."""
    kinds = [_kind(Fields(entry, _ALL_KEYS)) for entry in entries]

    def given_for(wanted: str) -> Iterator[tuple[int, Fields]]:
        for place, (entry, kind) in enumerate(zip(entries, kinds, strict=True)):
            if kind == wanted:
                yield place, Fields(entry, (*COMMON_KEYS, *_OWN_KEYS[kind]))

    read = {place: read_outright(given, house_rules) for place, given in given_for("outright")}
    places = {instrument.symbol: place for place, instrument in read.items()}
    outrights = {symbol: read[place] for symbol, place in places.items()}
    for place, given in given_for("basis"):
        book = read[place] = _read_basis_book(given, house_rules, outrights)
        future = outrights[book.future or ""]
        # A future is on the same underlying as its basis book, if it does not say.
        future = replace(future, underlying=future.underlying or book.underlying)
        read[places[future.symbol]] = outrights[future.symbol] = future
    for place, given in given_for("strategy"):
        read[place] = _read_strategy(given, house_rules, outrights)
    return [read[place] for place in range(len(entries))]


def _kind(given: Fields) -> str:
    if "legs" in given.given:
        return "strategy"
    product = product_of(given)
    is_basis = "future" in given.given or (product and product.kind == "basis")
    return "basis" if is_basis else "outright"


def _read_basis_book(given: Fields, house_rules: Terms, outrights: Outrights) -> Instrument:
    futures = [symbol for symbol, one in outrights.items() if not one.is_option]
    future = outrights[given.require("future", fields.one_of(futures))]
    code = given.get("product", fields.one_of(_BASIS_PRODUCTS))
    terms: Terms = {
        "future": future.symbol,
        "underlying": future.underlying or given.require("underlying", fields.name),
        "multiplier": future.multiplier,
        "hours": given.get("hours", _hours),
        "tick": PRODUCTS[code].tick if code else None,
        "thresholds": thresholds.for_outright(code, *contract_month(given), future),
    }
    return _ending_with(build(given, house_rules | terms, lambda _: Decimal(0)), future)


def _ending_with(derived: Instrument, *parts: Instrument) -> Instrument:
    """Nothing trades after a contract that it is built on has expired, 6.116(c)."""
    expiries = [one.expiry for one in (derived, *parts) if one.expiry]
    return replace(derived, expiry=min(expiries, default=None))


def _hours(node: Node) -> tuple[time, time]:
    ends = [fields.time_of_day(end) for end in fields.items(node)]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise InvalidInput(_("Give the opening time, then the closing time."), node)
    return ends[0], ends[1]


def _read_strategy(given: Fields, house_rules: Terms, outrights: Outrights) -> Instrument:
    implied = given.default("implied", fields.boolean, False)
    legs = _legs(given.given["legs"], outrights, implied)
    (first, first_ratio), (second, second_ratio) = legs
    product = product_of(given) or (
        PRODUCTS[first.product] if first.product and first.product == second.product else None
    )
    terms: Terms = {
        "legs": ((first.symbol, first_ratio), (second.symbol, second_ratio)),
        "implied": implied,
        "tick": product.strategy_tick if product else min(first.tick, second.tick),
        "multiplier": first.multiplier,
        "is_option": first.is_option and second.is_option,
        "underlying": first.underlying or second.underlying,
        "thresholds": thresholds.for_strategy(
            first, second, is_spread=first_ratio * second_ratio < 0
        ),
    }
    value = strategy_price(legs, [first.control, second.control])
    return _ending_with(build(given, house_rules | terms, lambda _: value), first, second)


def _legs(node: Node, outrights: Outrights, implied: bool) -> list[tuple[Instrument, int]]:
    listed = fields.one_of(outrights)
    legs = [
        (outrights[listed(Node(name, "legs", ratio.line))], fields.whole(-99, 99)(ratio))
        for name, ratio in fields.mapping(node).items()
    ]
    if len(legs) != 2 or legs[0][0] is legs[1][0] or not legs[0][1]:
        raise InvalidInput(_("Give two different legs, as in {BAXH20: 1, BAXM20: -1}."), node)
    if implied and any(abs(ratio) != 1 for _leg, ratio in legs):
        raise InvalidInput(_("Implied orders need ratios of 1 or -1."), node)
    if abs(legs[1][1]) not in _EXACT_DIVISORS:
        raise InvalidInput(
            _("The second leg’s ratio is 1, 2, 4, 5 or 10, so that its price is exact."), node
        )
    return legs
