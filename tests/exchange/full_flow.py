"""Seeded commands for every mechanism, right and wrong. A failure replays from its seed.

The flow looks at the market, as a participant would, so that its reviews name real trades and
its answers real deals.
"""

from decimal import Decimal
from functools import cache
from itertools import count as counter
from random import Random

from msgspec.structs import replace

from simulator.exchange import commands as do
from simulator.exchange.terms import Arrangement, Decision, Limit, SelfTrade, Session, State
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation
from tests.exchange.trading import width

SCENARIO = """\
format: 1
title: {en: Every mechanism, fr: Tous les mécanismes}
date: 2019-07-08
time: 09:10
instruments:
  - {symbol: BAX1, product: BAX, rank: 4, control: 98.20, x: 0.12, y: 0.06, top_of_book: 12}
  - {symbol: BAX2, product: BAX, rank: 5, control: 98.10, x: 0.12, y: 0.06, max_qty: 2000}
  - {symbol: BAX3, product: BAX, rank: 6, control: 98.10, x: 0.12, early: {x: 0.05}}
  - {symbol: BAX12, legs: {BAX1: 1, BAX2: -1}, implied: true, y: 0.05}
  - {symbol: BAX23, legs: {BAX2: 1, BAX3: -1}, implied: true, tick: 0.01}
  - {symbol: SXF1, product: SXF, control: 900, x: 2, y: 0.6, expiry: 2019-07-09, underlying: TX60}
  - {symbol: SXF2, product: SXF, control: 901, x: 2, max_variation: 0.8, underlying: TX60,
     position_limit: 150}
  - {symbol: SXF12, legs: {SXF1: 1, SXF2: -1}, implied: true, top_of_book: 60}
  - {symbol: BSF, product: BSF, future: SXF2, x: 0.5, hours: ["09:00", "15:30"]}
  - {symbol: CGF, product: CGF, control: 124, y: 0.06}
  - {symbol: CGB, product: CGB, control: 142, x: 0.10, y: 0.06}
  - {symbol: CURVE, legs: {CGF: 3, CGB: -2}}
  - {symbol: PLAIN, tick: 1, control: 100, x: 9}
  - {symbol: CALL, product: equity_option, underlying: XYZ, x: 60%, y: 0.05, min_width: 0.15,
     option: {right: call, style: american, strike: 20, spot: 20, years: 0.1, volatility: 20%}}
  - {symbol: PUT, product: equity_option, underlying: XYZ, x: 60%, top_of_book: 9,
     option: {right: put, style: european, strike: 19.5, spot: 20, years: 0.1, volatility: 20%}}
  - {symbol: STRANGLE, legs: {CALL: 1, PUT: 1}, implied: true}
participants:
  - {id: mm, market_maker: true}
  - {id: cy, approved: false}
  - {id: dee, qualified: false, approved: false}
"""

PEOPLE = ["ann", "bob", "ann", "bob", "cy", "dee", "mm"]
# Books that act on each other. The flow stays a while with each family, so that they meet.
FAMILIES = [
    ["BAX1", "BAX2", "BAX3", "BAX12", "BAX23"],
    ["SXF1", "SXF2", "SXF12", "BSF"],
    ["CGF", "CGB", "CURVE", "CURVE", "PLAIN"],
    ["CALL", "PUT", "STRANGLE"],
]
LEVELS = {"TX60": Decimal(900), "XYZ": Decimal(20)}


@cache
def _scenario(policy):
    return load_scenario(f"{SCENARIO}self_trade: {policy}\n")


def open_exchange(policy=SelfTrade.FLAG):
    return Simulation(_scenario(policy)).exchange


def play_everything(seed, count=400, policy=SelfTrade.FLAG):
    """With the default S.7 policy, the market is exactly `SCENARIO`'s."""
    exchange = open_exchange(policy)
    flow = _Flow(seed, exchange.venue).commands()
    for _ in range(count):
        command = next(flow)
        yield exchange, command, exchange.apply(command)


def commands(seed, count=400):
    return [command for _, command, _ in play_everything(seed, count)]


class _Flow:
    def __init__(self, seed, venue):
        self.dice, self.venue = Random(seed), venue
        self.family = FAMILIES[seed % len(FAMILIES)]
        self.ids = (f"o{number}" for number in counter())

    def commands(self):
        makers = {
            self.order: 50,
            self.change: 7,
            self.quote: 4,
            self.pair: 5,
            self.deal: 7,
            self.answer: 3,
            self.review: 6,
            self.phase: 3,
            self.supervise: 4,
            self.emergency: 4,
            self.news: 3,
            self.time: 4,
        }
        yield do.SetPhase(State.CONTINUOUS)
        while True:
            if self.chance(0.01):
                self.family = self.pick(*FAMILIES)
            yield from self.dice.choices(list(makers), list(makers.values()))[0]()

    def pick(self, *choices):
        return self.dice.choice(choices)

    def chance(self, probability):
        return self.dice.random() < probability

    def symbol(self):
        return self.pick(*self.family)

    def person(self):
        return self.pick(*PEOPLE)

    def price(self, symbol, spread=4):
        market = self.venue.markets[symbol]
        grid, reach = market.grid, 10 if symbol == "SXF12" else 1
        step = grid.nearest(market.limits.control) + round(self.dice.gauss(0, spread * reach))
        return grid.price(step) + (Decimal("0.0001") if self.chance(0.02) else 0)

    def limit_order(self, symbol, **terms):
        usual = {
            "by": self.person(),
            "side": self.pick("buy", "sell"),
            "qty": self.dice.randint(1, 12),
            "price": self.price(symbol),
            "account": self.pick("firm", "firm", "client", "professional"),
        }
        return do.NewOrder(id=next(self.ids), symbol=symbol, **usual | terms)

    def order(self):
        symbol = self.symbol()
        terms = self.pick(
            *[{}] * 10,
            *[{"display": self.pick(1, 3)}, {"duration": "gtc"}] * 2,
            *[{"type": "stop_limit", "trigger": self.price(symbol, 2)}] * 3,
            {"type": self.pick("market", "market", "on_open", "on_close"), "price": None},
        )
        order = self.limit_order(symbol, **terms)
        yield self.spoil(order) if self.chance(0.05) else order

    def spoil(self, order):
        mistake = self.pick(
            {"symbol": "NONE"},
            {"side": None},
            {"price": None},
            {"display": 0},
            {"display": 1, "qty": 1001},
            {"type": "stop_limit", "trigger": None},
            {"type": "market"},
            {"type": "committed"},
            {"type": "fill_or_kill"},
            {"trigger": order.price},
            {"duration": self.pick("gtd", "week")},
            {"account": "mine"},
            {"counterparty": "bob"},
            {"id": "o0"},
        )
        return replace(order, **mistake)

    def change(self):
        by = self.person()
        if working := list(self.venue.orders.by_participant[by].values()):
            order = self.pick(*working)
            id = order.request.id
            yield self.pick(
                do.Cancel(id=id, by=by),
                do.Modify(id=id, by=by, qty=self.pick(1, 5, 15, 150)),
                do.Modify(id=id, by=by, price=self.price(order.symbol)),
            )

    def quote(self):
        symbol = self.symbol()
        bid, ask = sorted(self.price(symbol, 6) for _ in range(2))
        sizes = {name: self.dice.randint(1, 25) for name in ("bid_qty", "ask_qty")}
        entry = do.QuoteEntry(id=next(self.ids), symbol=symbol, bid=bid, ask=ask, **sizes)
        yield do.Quotes(by="mm", entries=(entry,))

    def pair(self):
        """Two committed orders, or the two halves of a cross."""
        first = self.limit_order(self.symbol(), qty=self.pick(10, 100, 100, 120))
        other = self.person()
        second = replace(
            first,
            id=next(self.ids),
            by=other,
            side={"buy": "sell", "sell": "buy"}[first.side] if self.chance(0.95) else first.side,
            account=self.pick("firm", "client"),
            display=5 if self.chance(0.05) else None,
        )
        if self.chance(0.5):
            yield replace(first, type="committed", counterparty=other)
            second = replace(second, type="committed", counterparty=first.by)
        else:
            yield replace(first, cross=first.id)
            second = replace(second, cross=first.id)
        yield from self.pick(self.order, self.order, self.time, self.supervise)()
        yield second

    def deal(self):
        symbol, buyer, seller = self.symbol(), self.person(), self.person()
        price, basis = self.price(symbol), Decimal(self.dice.randint(-3, 3)) / 10
        block = {"kind": Arrangement.BLOCK, "qty": self.pick(400, 1000, 1500), "price": price}
        at_close = {"kind": Arrangement.BLOCK, "qty": self.pick(99, 100, 100), "basis": basis}
        guaranteed = {"kind": Arrangement.GUARANTEED, "qty": self.pick(1, 9, 20), "price": price}
        riskless = {
            "kind": Arrangement.BASIS_CROSS,
            "qty": 7,
            "cash_price": price - basis + Decimal("0.003"),
            "basis": basis,
            "coverage": Decimal(self.pick(79, 80, 80)),
            "correlation": Decimal(self.pick(89, 90, 90)),
        }
        likely = [at_close, riskless, riskless] if "BSF" in self.family else [block]
        if "STRANGLE" in self.family and self.chance(0.8):
            symbol, likely = "STRANGLE", [guaranteed | {"price": self.price("STRANGLE")}]
        yield do.Arrange(
            id=next(self.ids),
            symbol=symbol,
            buyer=buyer,
            seller=seller,
            by=self.pick(None, buyer, seller),
            reported_after=self.pick(0, 0, 901),
            **self.pick(*likely * 8, block, at_close, guaranteed, riskless),
        )
        yield from self.pick(self.answer, self.answer, self.emergency, self.order)()

    def answer(self):
        deal = self.pick(*list(self.venue.deals.values())[-3:] or [None])
        id = deal.number if deal else "D0"
        by = self.pick(deal.terms.buyer, deal.terms.seller) if deal else self.person()
        confirm = do.Confirm(id=id, by=by, agree=self.chance(0.85))
        report = do.Report(id=id, by=by)
        join = do.Participate(id=id, by=self.pick("mm", "mm", "mm", by), qty=self.pick(2, 4, 10))
        if deal is None or self.chance(0.1):
            yield self.pick(confirm, report, join)
        elif not deal.is_agreed:
            yield confirm
        else:
            yield join if deal.terms.kind is Arrangement.GUARANTEED else report

    def review(self):
        recent = list(self.venue.executions.values())[-12:]
        if not recent:
            return
        made = self.pick(*recent).trade
        judged = made.price if made.strategy is None or self.chance(0.3) else made.strategy_price
        reference = judged + self.pick(-1, 1) * Decimal(self.pick("0", "0.07", "0.3", "0.6", "12"))
        party = self.pick(made.buyer, made.seller, made.seller, self.person())
        yield do.RequestReview(
            trade=made.trade,
            by=self.pick(party, party, None),
            trader=self.pick(None, party, party, "someone"),
            reference=reference if self.chance(0.3) else None,
        )
        if self.chance(0.3):
            yield from (do.Consent(trade=made.trade, by=by) for by in (made.buyer, party))
        yield do.Decide(
            trade=made.trade,
            outcome=self.pick(*Decision),
            reference=reference if self.chance(0.8) else None,
            price=judged if self.chance(0.2) else None,
            discretion=self.chance(0.4),
            stops=self.chance(0.5),
        )

    def phase(self):
        symbol = self.pick(None, self.symbol(), self.symbol())
        state = self.pick(*State, State.PRE_OPEN, State.PRE_CLOSE)
        yield do.SetPhase(state, symbol)
        for _ in range(self.dice.randint(0, 8)):
            yield from self.pick(*[self.order] * 6, self.pair, self.deal, self.change)()
        if state is State.PRE_CLOSE:
            yield do.SetPhase(State.CLOSED, symbol)
        yield do.SetPhase(State.CONTINUOUS)

    def supervise(self):
        symbol = self.symbol()
        control = self.price(symbol).quantize(Decimal("0.001"))
        yield self.pick(
            *[do.SetControl(symbol, control)] * 2 if control > 0 else [],
            do.SetControl(symbol, max_variation=self.pick(None, width("0.3"))),
            self.pick(do.Lift, do.Restore, do.Restore)(symbol, Limit.Y),
            do.ExtendReserved(symbol, 20),
            do.SetSession(self.pick(*Session)),
            do.SetReviewWindow(self.pick(15, 60)),
            do.Appoint("bob", market_maker=self.chance(0.5)),
            do.Show(self.pick("book", "limits", "positions"), symbol),
        )

    def emergency(self):
        symbol = self.symbol()
        control = self.venue.markets[symbol].limits.control
        reach = abs(self.price(symbol, 6) - control)
        confined = (control - reach, control + reach)
        yield self.pick(
            do.Emergency(symbol=symbol, halt=self.chance(0.3)),
            do.Emergency(symbol=symbol, liquidation_only=True),
            do.Emergency(symbol=symbol, range=confined if control > reach else None),
            do.Emergency(symbol=symbol, settlement=control),
            *[do.Emergency(halt=False, liquidation_only=False, range=None)] * 2,
            do.Liquidate(by=self.person(), symbol=self.pick(None, symbol), qty=self.pick(None, 3)),
        )

    def news(self):
        name = self.pick(*LEVELS)
        level = LEVELS[name] + Decimal(self.dice.randint(-30, 30)) / 100
        yield self.pick(
            *(do.SetUnderlying(name=name, **{key: level}) for key in ("price", "price", "close")),
            do.SetUnderlying(name=name, disrupted=self.chance(0.3)),
            do.SetUnderlying(name=name, circuit_breaker=self.chance(0.2)),
            do.Recompute(),
        )

    def time(self):
        if self.chance(0.08):
            yield do.NextDay()
            yield do.SetPhase(State.CONTINUOUS)
        else:
            yield do.Wait(1000 * self.pick(1, 2, 5, 5, 15, 30, 30, 30, 1000, 2000, 12000))
