"""From the tables of 054-18, which the rulebook holds, to one instrument's thresholds."""

from decimal import Decimal
from functools import partial

from rulebook.tables import figures
from rulebook.tables.figures import Scope, Traded, Unit, rows_for
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.products.thresholds import Increment, IndexClose, Thresholds
from simulator.exchange.products.tick_grid import EXACT

_CLIENT_GOES_FIRST = ("equity_option", "etf_option", "SXO")  # 6380c(1)(iii)
_MAY_ROLL_BY_BLOCK = ("EMF",)  # 6380d(1)(viii)


def for_outright(
    product: str | None, rank: int, serial: bool, future: Instrument | None = None
) -> Thresholds:
    """`future` is the one that a basis book delivers."""
    if product is None:
        return Thresholds()
    front = {Scope.FRONT_MONTH} if rank == 1 else set()
    front |= {Scope.FIRST_FOUR_QUARTERLY_MONTHS} if rank <= 4 and not serial else set()
    blocks = (
        row.qty
        for row in rows_for(figures.BLOCKS, product)
        if row.quarterly_ranks is None or (rank in row.quarterly_ranks and not serial)
    )
    outright = future.product if future and future.product else product
    seconds, at_once_from = _delay(product, front | {Scope.ALL_MONTHS})
    return Thresholds(
        cross_seconds=seconds,
        cross_at_once_from=at_once_from,
        client_goes_first=product in _CLIENT_GOES_FIRST,
        committed_minimum=next(
            (row.qty for row in rows_for(figures.COMMITTED_ORDERS, product)), None
        ),
        block_minimum=next(blocks, None),
        index_close=_index_close(outright),
        may_basis_cross=product in (*figures.ALL_INDEX_FUTURES, "share_future"),
        has_no_variation=product in figures.NO_MAXIMUM_VARIATION,
        needs_basket=product in figures.ALL_INDEX_FUTURES,
        increment=_increment(product, Traded.OUTRIGHT, outright),
    )


def for_strategy(first: Instrument, second: Instrument, *, is_spread: bool) -> Thresholds:
    if first.product is None or second.product is None:
        return Thresholds()
    cash_options = {first.product, second.product} <= set(figures.CASH_MARKET_OPTIONS)
    product = first.product if first.product == second.product or cash_options else "inter_group"
    seconds, at_once_from = _delay(product, {Scope.STRATEGIES})
    regular = _increment(product, Traded.REGULAR_STRATEGY, product)
    has_implied_row = any(
        row.traded is Traded.IMPLIED_STRATEGY
        for row in rows_for(figures.NO_REVIEW_INCREMENTS, product)
    )
    is_roll = is_spread and product == first.product and not first.is_option
    return Thresholds(
        cross_seconds=seconds,
        cross_at_once_from=at_once_from,
        client_goes_first=product in _CLIENT_GOES_FIRST,
        may_guarantee=cash_options,
        is_barred_roll=is_roll and product not in _MAY_ROLL_BY_BLOCK,
        increment=regular,
        implied_increment=_increment(product, Traded.IMPLIED_STRATEGY, product)
        if has_implied_row
        else regular,
    )


def _delay(product: str, scopes: set[Scope]) -> tuple[int | None, int | None]:
    """The wait, and the size from which there is none."""
    rows = rows_for(figures.DELAYS, product)
    fitting = [row for row in rows if row.scope in scopes | {Scope.ALL_MONTHS_AND_STRATEGIES}]
    fitting = fitting or [row for row in rows if row.scope is Scope.OTHER_MONTHS_AND_STRATEGIES]
    seconds = max((row.seconds for row in fitting), default=None)
    return seconds, next((row.from_qty for row in fitting if not row.seconds), None)


def _index_close(product: str) -> IndexClose | None:
    for row in rows_for(figures.INDEX_CLOSE_BLOCKS, product):
        return IndexClose(
            minimum=row.qty,
            second_report_from=row.second_report_from,
            time_zone=row.time_zone,
            on_next_trading_day=row.on_next_trading_day,
        )
    return None


def _increment(product: str, traded: Traded, outright: str) -> Increment | None:
    rows = [
        row
        for row in rows_for(figures.NO_REVIEW_INCREMENTS, product)
        if row.traded is traded and row.unit is not Unit.SUM_OF_LEGS
    ]
    return partial(_increment_at, rows, outright) if rows else None


def _increment_at(
    rows: list[figures.Increment], outright: str, reference: Decimal
) -> Decimal | None:
    row = next((row for row in rows if reference in row.band), None)
    if row is None or row.amount is None:
        return None
    if row.unit is Unit.DOLLARS:
        return row.amount
    if row.unit is Unit.BASIS_POINTS:
        return row.amount * figures.BASIS_POINT
    whole: Decimal | None = reference
    if row.unit is Unit.PERCENT_OF_MONTHS_INCREMENT:
        months = [
            r
            for r in rows_for(figures.NO_REVIEW_INCREMENTS, outright)
            if r.unit is Unit.PERCENT_OF_REFERENCE
        ]
        whole = _increment_at(months, outright, reference)
    return (
        None if whole is None else EXACT.divide(EXACT.multiply(whole.copy_abs(), row.amount), 100)
    )
