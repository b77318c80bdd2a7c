"""Who holds what, and what it cost. Exact: nothing here divides."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from simulator.exchange.events import Trade
from simulator.exchange.grid import EXACT


class Position(NamedTuple):
    qty: int = 0
    cash: Decimal = Decimal(0)  # in price points: sales less purchases

    def profit(self, mark: Decimal, multiplier: Decimal) -> Decimal:
        """Realised and open together, in dollars."""
        return EXACT.multiply(EXACT.fma(mark, self.qty, self.cash), multiplier)


FLAT = Position()


class Ledger:
    def __init__(self) -> None:
        self.accounts: defaultdict[str, dict[str, Position]] = defaultdict(dict)

    def position(self, participant: str, symbol: str) -> Position:
        return self.accounts.get(participant, {}).get(symbol, FLAT)

    def record(self, trade: Trade) -> None:
        for participant, qty in ((trade.buyer, trade.qty), (trade.seller, -trade.qty)):
            account = self.accounts[participant]
            held, cash = account.get(trade.symbol, FLAT)
            account[trade.symbol] = Position(held + qty, EXACT.fma(trade.price, -qty, cash))
