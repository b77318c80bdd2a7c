"""Instruments that are built on others: basis books and strategies."""

from datetime import time
from decimal import Decimal

import msgspec
from django.utils.translation import gettext as _
from rulebook.products import PRODUCTS

from simulator.exchange.grid import EXACT
from simulator.exchange.instrument import Instrument
from simulator.scenarios import fields, thresholds
from simulator.scenarios.document import InvalidInput, Node
from simulator.scenarios.fields import Fields
from simulator.scenarios.instruments import (
    KEYS,
    Terms,
    build,
    contract_month,
    product_of,
    read_outright,
)

_EXACT_DIVISORS = (1, 2, 4, 5, 10)  # the second leg's price is found by dividing by its ratio

Outrights = dict[str, Instrument]


def read_instruments(entries: list[Node], house_rules: Terms) -> list[Instrument]:
    """In the file's order, though the outrights are read first."""
    given = [Fields(entry, KEYS) for entry in entries]
    read = {one: read_outright(one, house_rules) for one in given if not _is_derived(one)}
    outrights = {instrument.symbol: instrument for instrument in read.values()}
    for one in given:
        if one not in read:
            reader = _read_strategy if "legs" in one.given else _read_basis_book
            read[one] = reader(one, house_rules, outrights)
    # A future is on the same underlying as its basis book, if it does not say.
    named = {book.future: book.underlying for book in read.values() if book.future}
    return [
        msgspec.structs.replace(
            read[one], underlying=read[one].underlying or named.get(read[one].symbol)
        )
        for one in given
    ]


def _is_derived(given: Fields) -> bool:
    product = product_of(given)
    return bool(given.given.keys() & {"legs", "future"} or (product and product.kind == "basis"))


def _read_basis_book(given: Fields, house_rules: Terms, outrights: Outrights) -> Instrument:
    future, product = (
        outrights[given.require("future", fields.one_of(outrights))],
        product_of(given),
    )
    terms: Terms = {
        "future": future.symbol,
        "underlying": future.underlying or given.require("underlying", fields.name),
        "multiplier": future.multiplier,
        "expiry": future.expiry,  # 6.116(c)
        "hours": given.get("hours", _hours),
        "tick": product.tick if product else None,
        "thresholds": thresholds.for_outright(
            product.code if product else None, *contract_month(given), future
        ),
    }
    return build(given, house_rules | terms, lambda _: Decimal(0))


def _hours(node: Node) -> tuple[time, time]:
    ends = [fields.time_of_day(end) for end in fields.items(node)]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise InvalidInput(_("Give the opening time, then the closing time."), node)
    return ends[0], ends[1]


def _read_strategy(given: Fields, house_rules: Terms, outrights: Outrights) -> Instrument:
    implied = given.default("implied", fields.boolean, False)
    (first, first_ratio), (second, second_ratio) = _legs(given.given["legs"], outrights, implied)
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
        "expiry": min(filter(None, (first.expiry, second.expiry)), default=None),
        "thresholds": thresholds.for_strategy(
            first, second, is_spread=first_ratio * second_ratio < 0
        ),
    }
    value = EXACT.fma(first.control, first_ratio, EXACT.multiply(second.control, second_ratio))
    return build(given, house_rules | terms, lambda _: value)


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
