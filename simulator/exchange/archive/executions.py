"""Every trade as it now stands. The older ones are packed, and come back when they are named."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct

from simulator.exchange.archive.packing import PackedList, take_bundles
from simulator.exchange.archive.records import Execution, Leg, tie
from simulator.exchange.archive.trade_log import ByTradeNumber, TradeLog, locate, numbers_in
from simulator.exchange.book.market import Market
from simulator.exchange.book.strategies import strategy_price
from simulator.exchange.commands import NewOrder

Causes = tuple[str | None, ...]


class Tally(NamedTuple):
    """What some trades of one session did to one instrument's figures for the day."""

    session: int
    symbol: str
    volume: int
    prices: tuple[Decimal, ...]  # of book trades: the lowest, the highest and the last


class _Row(Struct, array_like=True, gc=False):
    """What a review needs, besides the trade itself."""

    at_ms: int
    session: int
    buy: tuple[str | None, str]  # the order's symbol and account
    sell: tuple[str | None, str]
    leg: int | None  # 0 or 1, in a strategy trade
    causes: Causes
    last_price_before: Decimal | None


class Executions(ByTradeNumber[Execution]):
    def __init__(self, markets: Mapping[str, Market], trades: TradeLog) -> None:
        super().__init__()
        self._markets, self._trades = markets, trades
        self.made = 0
        self._rows = PackedList(list[_Row])
        self._tallies = PackedList(list[Tally])
        # Packed, yet at hand: these prevail over their rows.
        self._kept: dict[str, Execution] = {}
        self._borrowed: list[Execution] = []  # those that the next packing may let go

    def amend(self, prices: Mapping[Execution, Decimal | None]) -> None:
        for execution, price in prices.items():
            execution.price = price
        numbers = (leg.trade.trade for execution in prices for leg in execution.with_its_legs)
        for bundle in {locate(number)[0] for number in numbers if number not in self.recent}:
            self._tallies[bundle] = self._tally(map(self.__getitem__, numbers_in(bundle)))

    def tallies(self) -> Iterator[Tally]:
        """Of the trades that stand, oldest first."""
        for bundle in range(self.bundles):
            yield from self._tallies[bundle]
        yield from self._tally(self.recent.values())

    def causes_after(self, execution: Execution) -> Iterator[tuple[str, Causes]]:
        """The number and the causes of every later trade, and of a few earlier ones."""
        for bundle in range(locate(execution.trade.trade)[0], self.bundles):
            causes = (row.causes for row in self._rows[bundle])
            yield from zip(numbers_in(bundle), causes, strict=True)
        yield from ((number, later.causes) for number, later in self.recent.items())

    def pack(self, under_review: Container[str]) -> None:
        for bundle in take_bundles(self.recent):
            self._rows.append([_row_of(execution) for execution in bundle])
            self._tallies.append(self._tally(bundle))
            self.bundles += 1
            self._borrowed += bundle
        for execution in self._borrowed:
            if _must_stay(execution, under_review):
                self._kept[execution.trade.trade] = execution
            else:
                self._kept.pop(execution.trade.trade, None)
        self._borrowed.clear()

    def _unpacked(self, number: str, bundle: int, place: int) -> Execution:
        if number not in self._kept:
            rows, numbers = self._rows[bundle], numbers_in(bundle)
            leg = rows[place].leg
            places = [place] if leg is None else [place - leg, place - leg + 1]
            together = [self._rebuilt(numbers[at], rows[at]) for at in places]
            if leg is not None:
                tie(together)
            self._kept |= {execution.trade.trade: execution for execution in together}
            self._borrowed += together
        return self._kept[number]

    def _rebuilt(self, number: str, row: _Row) -> Execution:
        made = self._trades[number]
        buy = NewOrder(id=made.buy, by=made.buyer, symbol=row.buy[0], account=row.buy[1])
        sell = NewOrder(id=made.sell, by=made.seller, symbol=row.sell[0], account=row.sell[1])
        kind = Execution if row.leg is None else Leg
        execution = kind(made, buy, sell, row.at_ms, row.session, made.price, row.causes)
        execution.last_price_before = row.last_price_before
        return execution

    def _tally(self, executions: Iterable[Execution]) -> list[Tally]:
        volumes: defaultdict[tuple[int, str], int] = defaultdict(int)
        prices: defaultdict[tuple[int, str], list[Decimal]] = defaultdict(list)

        def count(execution: Execution, symbol: str, price: Decimal, qty: int) -> None:
            key = execution.session, symbol
            volumes[key] += qty
            if execution.trade.arranged is None:
                prices[key].append(price)

        for execution in executions:
            if execution.price is None:
                continue
            made = execution.trade
            count(execution, made.symbol, execution.price, made.qty)
            if made.strategy and execution is execution.legs[0]:  # and once in its own book
                legs = self._markets[made.strategy].legs
                net = strategy_price(legs, [leg.standing_price for leg in execution.legs])
                count(execution, made.strategy, net, made.qty // abs(legs[0][1]))
        extremes = {key: (min(seen), max(seen), seen[-1]) for key, seen in prices.items()}
        return [Tally(*key, volume, extremes.get(key, ())) for key, volume in volumes.items()]


def _row_of(execution: Execution) -> _Row:
    buy, sell, legs = execution.buy, execution.sell, execution.legs
    bought, sold = (buy.symbol, buy.account), (sell.symbol, sell.account)
    leg = legs.index(execution) if legs else None
    before = execution.last_price_before if legs else None  # only a leg's is ever asked for
    return _Row(execution.at_ms, execution.session, bought, sold, leg, execution.causes, before)


def _must_stay(execution: Execution, under_review: Container[str]) -> bool:
    """Whether something else holds on to it, or its row would not bring it back as it stands."""
    legs = execution.legs
    for leg in legs or (execution,):
        if leg.price is None or leg.trade.on_close or leg.trade.trade in under_review:
            return True
    return bool(legs) and locate(legs[0].trade.trade)[0] != locate(legs[1].trade.trade)[0]
