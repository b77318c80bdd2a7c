"""Reading a scenario's `instruments`. Basis books and strategies are in `derived_instruments`."""

from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import Any

from django.utils.translation import gettext as _
from msgspec.structs import asdict, replace

from rulebook.tables.products import PRODUCTS, Product
from simulator.exchange.products.instrument import Instrument, OptionTerms, Widths
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.terms import SelfTrade
from simulator.exchange.views import option_value
from simulator.scenarios.format import fields, thresholds
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields, Reader, unless_off

MAX_TICK_DECIMALS = 6
MAX_RESERVED_SECONDS = 3600
MAX_TOP_OF_BOOK_TICKS = 1_000_000

COMMON_KEYS = (
    *("symbol", "product", "rank", "serial", "expiry", "tick", "multiplier", "max_qty", "control"),
    *("x", "y", "top_of_book", "top_of_book_sides", "min_width", "max_variation", "early"),
    *("reserved_seconds", "position_limit", "self_trade", "underlying", "calculation_time"),
)
# A scenario may also set these for all of its instruments.
HOUSE_RULES: dict[str, Reader[Any]] = {
    "position_limit": fields.whole(0),
    "self_trade": fields.one_of(SelfTrade),
}

Terms = dict[str, Any]


def product_of(given: Fields) -> Product | None:
    code = given.get("product", fields.one_of(PRODUCTS))
    return PRODUCTS[code] if code else None


def contract_month(given: Fields) -> tuple[int, bool]:
    rank = given.default("rank", fields.whole(1, 100), 1)
    return rank, given.default("serial", fields.boolean, False)


def read_outright(given: Fields, house_rules: Terms) -> Instrument:
    product = product_of(given)
    option = given.get("option", partial(_option, product))
    terms: Terms = {
        "option": option,
        "is_option": bool(option or (product and product.kind == "option")),
    }
    if product:
        terms |= {
            "tick": product.tick_for(*contract_month(given)),
            "multiplier": product.multiplier,
            "thresholds": thresholds.for_outright(product.code, *contract_month(given)),
        }
        if product.fine_tick and given.get("tick", _tick) is None:
            terms["fine_tick"] = (product.fine_tick, product.fine_below)
    return build(given, house_rules | terms, _model_price if option else None)


def build(
    given: Fields, terms: Terms, default_control: Callable[[Instrument], Decimal] | None
) -> Instrument:
    """What the file gives prevails over `terms`."""
    terms = terms | _contract_terms(given)
    terms["tick"] = terms.get("tick") or given.require("tick", _tick)
    draft = Instrument(control=Decimal(0), **terms)
    read = partial(
        fields.positive if draft.is_outright else fields.number,
        doubt=lambda small, _: bool(EXACT.remainder(small, draft.tick)),
    )
    if default_control:
        control = given.default("control", read, default_control(draft))
    else:
        control = given.require("control", read)
    return replace(draft, control=control, **_limits(given, control))


def _contract_terms(given: Fields) -> Terms:
    readers: dict[str, Reader[Any]] = {
        "product": fields.one_of(PRODUCTS),
        "tick": _tick,
        "multiplier": fields.positive,
        "max_qty": fields.whole(1),
        "reserved_seconds": fields.whole(1, MAX_RESERVED_SECONDS),
        "expiry": fields.day,
        "underlying": fields.name,
        "calculation_time": fields.time_of_day,
        **HOUSE_RULES,
    }
    return {"symbol": given.require("symbol", fields.name), **given.those_given(readers)}


def _limits(given: Fields, control: Decimal) -> Terms:
    regular = _widths(control, given, Widths())
    sides = given.get("top_of_book_sides", fields.one_of(["aggressive", "both"]))

    def early(node: Node) -> Widths:
        return _widths(control, Fields(node, Widths.__struct_fields__), regular)

    return asdict(regular) | {
        "early": given.get("early", early),
        "min_width": given.get("min_width", partial(fields.positive, doubt=lambda *_: False)),
        "max_variation": given.get("max_variation", unless_off(width_readers(control)["x"])),
        "top_of_book_both_sides": sides == "both",
    }


def width_readers(control: Decimal) -> dict[str, Reader[Any]]:
    width = partial(fields.width, control=control)
    return {"x": width, "y": width, "top_of_book": fields.whole(0, MAX_TOP_OF_BOOK_TICKS)}


def _widths(control: Decimal, given: Fields, otherwise: Widths) -> Widths:
    widths = replace(otherwise, **given.settings(width_readers(control)))
    x, y = widths.x, widths.y
    # A Y that was only inherited is narrowed to X by the exchange.
    if x and y and "y" in given.given and y.points(control) > x.points(control):
        raise InvalidInput(_("Y is never wider than X. Narrow y, or widen x."), given.given["y"])
    return widths


def _tick(node: Node) -> Decimal:
    tick = fields.positive(node, doubt=lambda *_: False)
    if int(tick.as_tuple().exponent) < -MAX_TICK_DECIMALS:
        problem = _("A tick has at most %(limit)d decimals.") % {"limit": MAX_TICK_DECIMALS}
        raise InvalidInput(problem, node)
    return tick


def _option(product: Product | None, node: Node) -> OptionTerms:
    given = Fields(
        node, ["right", "style", "strike", "spot", "years", "rate", "yield", "volatility"]
    )
    amount = partial(fields.positive, doubt=lambda *_: False)
    rate = given.default("rate", fields.rate(-100, 100), Decimal(0))
    return OptionTerms(
        is_call=given.require("right", fields.one_of(["call", "put"])) == "call",
        is_american=given.require("style", fields.one_of(["american", "european"])) == "american",
        strike=given.require("strike", amount),
        spot=given.require("spot", amount),
        years=given.require("years", _years),
        rate=rate,
        # A future costs nothing to carry.
        yield_rate=given.default(
            "yield", fields.rate(-100, 100), rate if product and product.on_futures else Decimal(0)
        ),
        volatility=given.require("volatility", fields.rate(0, 500)),
    )


def _years(node: Node) -> Decimal:
    years, longest = fields.number(node, doubt=lambda *_: False), 10
    if not 0 <= years <= longest:
        raise InvalidInput(_("Write from 0 to %(limit)d years.") % {"limit": longest}, node)
    return years


def _model_price(instrument: Instrument) -> Decimal:
    terms, grid = instrument.option, instrument.grid()
    assert terms is not None
    return grid.price(grid.nearest(option_value(terms, terms.spot)))
