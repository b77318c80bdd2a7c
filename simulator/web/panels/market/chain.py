"""The option chain: calls and puts by strike, for each underlying and expiry."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from simulator.classroom.live.state.board import Board
from simulator.exchange.products.instrument import Instrument
from simulator.web.panels.swaps import row_id
from simulator.wording import figures


class Series(NamedTuple):
    symbol: str
    cell: str  # the id of its live prices


class Strike(NamedTuple):
    price: str
    calls: list[Series]
    puts: list[Series]


def chains(instruments: Iterable[Instrument]) -> dict[str, list[Strike]]:
    found: defaultdict[str, dict[Decimal, Strike]] = defaultdict(dict)
    for one in instruments:
        if terms := one.option:
            years = _("%(years)s yr") % {"years": figures.number(terms.years)}
            title = " · ".join(
                filter(None, (one.underlying or one.product, str(one.expiry or years)))
            )
            strike = found[title].setdefault(
                terms.strike, Strike(figures.number(terms.strike), [], [])
            )
            (strike.calls if terms.is_call else strike.puts).append(
                Series(one.symbol, row_id("chain", one.symbol))
            )
    return {
        title: [strikes[price] for price in sorted(strikes)] for title, strikes in found.items()
    }


def chain_cells(board: Board) -> dict[str, str]:
    cells = {}
    for symbol, view in board.markets.items():
        if view.limits.model is not None:
            bid, ask = (
                "–" if price is None else figures.number(price)
                for price in (view.bands.bid, view.bands.ask)
            )
            cells[row_id("chain", symbol)] = (
                f"{bid} / {ask}<small>{figures.number(view.bands.control)}</small>"
            )
    return cells
