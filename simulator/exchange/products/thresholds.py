"""One instrument's rows of the tables of 054-18. What has no row is not eligible."""

from collections.abc import Callable
from datetime import time
from decimal import Decimal

from msgspec import Struct

# From the reference price of the outright to half the no-review range. None where no row has it.
Increment = Callable[[Decimal], Decimal | None]


class IndexClose(Struct, frozen=True, kw_only=True):
    minimum: int
    second_report_from: time
    time_zone: str
    on_next_trading_day: bool


class Thresholds(Struct, frozen=True, kw_only=True):
    cross_seconds: int | None = None
    cross_at_once_from: int | None = None  # contracts
    client_goes_first: bool = False
    committed_minimum: int | None = None
    may_guarantee: bool = False
    block_minimum: int | None = None
    is_barred_roll: bool = False
    index_close: IndexClose | None = None
    may_basis_cross: bool = False
    needs_basket: bool = False
    has_no_variation: bool = False  # 163-17 exempts it from 6388, so one that is set is a what-if
    # For a strategy, None stands for the sum of its legs' increments.
    increment: Increment | None = None
    implied_increment: Increment | None = None
