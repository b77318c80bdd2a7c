"""Who holds what, and what it cost. It follows from events alone, and nothing here divides."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal, localcontext

from msgspec import Struct
from msgspec.structs import replace

from simulator.exchange.archive.trade_log import TradeLog
from simulator.exchange.events import Amended, BasisPriced, Trade
from simulator.exchange.products.tick_grid import EXACT


class Position(Struct, frozen=True, gc=False):
    qty: int = 0
    cash: Decimal = Decimal(0)  # in price points: sales less purchases

    def profit(self, mark: Decimal, multiplier: Decimal) -> Decimal:
        """Realised and open together, in dollars."""
        return EXACT.multiply(EXACT.fma(mark, self.qty, self.cash), multiplier)


FLAT = Position()


class Ledger:
    def __init__(self) -> None:
        self.trades = TradeLog()
        self._accounts: defaultdict[str, dict[str, Position]] = defaultdict(dict)
        self._unbooked: list[Trade] = []  # until a position is next asked for
        # Where a trade is held, if not as it was made. None if it is not held at all.
        self._rebooked: dict[str, tuple[str, Decimal] | None] = {}

    @property
    def accounts(self) -> dict[str, dict[str, Position]]:
        self._catch_up()
        return self._accounts

    def position(self, participant: str, symbol: str) -> Position:
        return self.accounts.get(participant, {}).get(symbol, FLAT)

    def record(self, trade: Trade) -> None:
        self.trades.recent[trade.trade] = trade
        if trade.on_close:  # it is held in the future, once that has a price
            self._rebooked[trade.trade] = None
        else:
            self._unbooked.append(trade)

    def pack(self) -> None:
        self._catch_up()
        self.trades.pack()

    def restate(self, event: BasisPriced | Amended) -> None:
        self._catch_up()
        trade = self.trades[event.trade]
        if isinstance(event, Amended) and trade.on_close and event.price is not None:
            return  # a new basis: its `BasisPriced` follows
        if before := self._rebooked.get(event.trade, (trade.symbol, trade.price)):
            self._book([replace(trade, symbol=before[0], price=before[1], qty=-trade.qty)])
        self._rebooked[event.trade] = None if event.price is None else (event.symbol, event.price)
        if event.price is not None:
            self._book([replace(trade, symbol=event.symbol, price=event.price)])

    def _catch_up(self) -> None:
        if self._unbooked:
            self._book(self._unbooked)
            self._unbooked.clear()

    def _book(self, trades: Iterable[Trade]) -> None:
        with localcontext(EXACT):
            for trade in trades:
                symbol, qty, value = trade.symbol, trade.qty, trade.price * trade.qty
                buyer, seller = self._accounts[trade.buyer], self._accounts[trade.seller]
                held = buyer.get(symbol, FLAT)
                buyer[symbol] = Position(held.qty + qty, held.cash - value)
                held = seller.get(symbol, FLAT)
                seller[symbol] = Position(held.qty - qty, held.cash + value)
