"""What code outside the exchange may read of it, between commands. Nothing here writes.

`Venue`, `Market`, `Order` and the records are live: read them, and change them only by a command.
The reports are frozen, and can be kept. Instruments are described in `products`.
"""

from simulator.exchange.archive.packing import PackedList
from simulator.exchange.archive.positions import Ledger
from simulator.exchange.archive.records import Deal, Review
from simulator.exchange.arranged.block_reports import second_report_from
from simulator.exchange.arranged.deal_steps import asked_for, initiator
from simulator.exchange.arranged.guarantee import left_for_makers, makers_terms
from simulator.exchange.book.limits import Band
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.book.refusal import Refusal, asked_by, asked_of
from simulator.exchange.book.strategies import strategy_price
from simulator.exchange.checks.crosses import first_order
from simulator.exchange.checks.position_limits import counts_positions
from simulator.exchange.checks.table import CHECKS, OrderCheck, Way, checks_for
from simulator.exchange.matching.auction import theoretical
from simulator.exchange.review.calls import parties
from simulator.exchange.review.decisions import DECISION_SECONDS
from simulator.exchange.review.no_review_range import subject_of
from simulator.exchange.sessions.option_controls import value as option_value
from simulator.exchange.sessions.reports import book_report, limits_report
from simulator.exchange.venue.clock import MILLISECOND, next_trading_day
from simulator.exchange.venue.registers import LONGEST_WINDOW_MINUTES, USUAL_WINDOW_MINUTES
from simulator.exchange.venue.venue import Venue

__all__ = [  # noqa: RUF022 - by subject
    # The state
    "Venue", "Market", "Level", "Order", "Band", "Deal", "Review",
    # A market
    "book_report", "limits_report", "theoretical", "strategy_price", "option_value",
    # The table of checks, and a request as a refusal words it
    "CHECKS", "OrderCheck", "Way", "checks_for", "counts_positions",
    "Refusal", "asked_by", "asked_of",
    # Crosses and deals
    "first_order", "asked_for", "initiator", "second_report_from",
    "left_for_makers", "makers_terms",
    # Reviews
    "parties", "subject_of", "DECISION_SECONDS", "USUAL_WINDOW_MINUTES", "LONGEST_WINDOW_MINUTES",
    # Time
    "MILLISECOND", "next_trading_day",
    # For whoever keeps a record of their own from the events
    "Ledger", "PackedList",
]  # fmt: skip
