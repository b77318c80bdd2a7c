"""Each limit on an order, against each way to reach it.

Market maker `m` tries to buy 100 F from an offer at 905, with the control price at 900. The limit
is imposed as late as the way allows, so that an order that was let in before meets it too.
"""

from contextlib import suppress
from typing import NamedTuple

import pytest

from rulebook.text.articles import provisions
from simulator.exchange import events
from tests.exchange.listed import Listed


class Limit(NamedTuple):
    imposed: tuple = ()  # an action, and its fields
    listed: str = ""
    price: str = "905"


LIMITS = {
    "6.102B(2)(a)": Limit(("control", {"x": 3})),
    "6.102B(2)(b)(v)": Limit(("control", {"y": 3})),
    "6.102B(2)(c)(i)": Limit(("control", {"top_of_book": 5}), price="906"),
    "6388": Limit(("control", {"max_variation": 3})),
    "6.1(b)(v)": Limit(("emergency", {"range": [897, 903]})),
    "6.1(b)(ii)": Limit(("emergency", {"liquidation_only": True})),
    "S.1": Limit(price="905.03"),
    "S.2": Limit(listed=", max_qty: 99"),
    "S.8": Limit(listed=", position_limit: 99"),
}


class Attempt:
    def __init__(self, limit):
        self.limit, self.price, self.happened = limit, limit.price, []
        self.market = Listed(
            f"symbol: F, product: SXF, control: 900{limit.listed}",
            "symbol: G, product: SXF, control: 900",
            "symbol: S, legs: {F: 1, G: -1}, implied: true",
        )
        self.market.trade(1, 900, buyer="c", seller="d")

    def do(self, action, *value, **fields):
        self.market.do(action, *value, **fields)
        self.happened += self.market.events

    def impose(self):
        with suppress(ValueError):
            action, fields = self.limit.imposed
            self.do(action, symbol="F", **fields)

    def offer(self, **terms):
        self.market.sell("s1", 50, 905, **terms)

    def buy(self, **terms):
        usual = {"symbol": "F", "qty": 100, "price": self.price}
        self.do("order", id="m1", by="m", side="buy", **usual | terms)

    def outcome(self):
        for event in self.happened:
            if isinstance(event, events.Trade) and event.buyer == "m":
                return "trades"
            if isinstance(event, events.Explained) and event.cause:
                return event.rule
        return "rests"


def entry(attempt):
    attempt.offer()
    attempt.impose()
    attempt.buy()


def change(attempt):
    attempt.offer()
    attempt.buy(qty=1, price=899)
    attempt.impose()
    attempt.do("modify", id="m1", by="m", qty=100, price=attempt.price)


def trigger(attempt):
    attempt.offer()
    attempt.buy(type="stop_limit", trigger=900)
    attempt.impose()
    attempt.market.buy("d1", 1, 900)
    attempt.do("order", id="c1", by="c", symbol="F", side="sell", qty=1, price=900)


def quote(attempt):
    attempt.offer()
    attempt.impose()
    entry = {"id": "m1", "symbol": "F", "bid": attempt.price, "bid_qty": 100}
    attempt.do("quotes", by="m", entries=[entry])


def committed(attempt):
    attempt.market.buy("b1", 1, 899)
    attempt.market.sell("s1", 100, attempt.price, to="m")
    attempt.impose()
    attempt.buy(type="committed", **{"with": "s"})


def strategy_leg(attempt):
    attempt.offer()
    attempt.market.buy("b1", 100, 900, "G")
    attempt.impose()
    attempt.buy(symbol="S", price=5)


def auction(attempt):
    attempt.do("phase", "pre_open")
    attempt.offer()
    attempt.buy()
    attempt.impose()
    attempt.do("phase", "continuous")


def halt(attempt):
    attempt.offer()
    attempt.do("emergency", halt=True)
    attempt.impose()
    attempt.do("emergency", halt=False)
    attempt.buy()


def next_day(attempt):
    attempt.offer(duration="gtc")
    attempt.impose()
    attempt.market.next_day()
    attempt.buy()


WAYS = (entry, change, trigger, quote, committed, strategy_leg, auction, halt, next_day)

# Everywhere else, the limit stops the order under its own citation.
EXCEPTIONS = {
    ("6.102B(2)(a)", quote): "S.12",  # (6) frees a quote from X, but nothing trades outside it
    ("6.102B(2)(a)", auction): "S.12",
    ("6.102B(2)(b)(v)", auction): "6.102B(2)(b)(i)",  # the reserved state
    **{  # a buy through the offer is cited under (ii)
        ("6.102B(2)(c)(i)", way): "6.102B(2)(c)(ii)"
        for way in (entry, change, trigger, quote, halt, next_day)
    },
    ("6.102B(2)(c)(i)", auction): "trades",  # it holds in continuous trading alone
    ("6.1(b)(ii)", auction): "trades",  # it judges an order on arrival, and this one was in
    # No implied order is built from a price that its leg could not trade at.
    **{(rule, strategy_leg): "rests" for rule in ("6.102B(2)(a)", "6.102B(2)(b)(v)")},
    **{(rule, strategy_leg): "rests" for rule in ("6388", "6.1(b)(v)")},
    # These judge an order by its own book, which is the strategy's.
    **{(rule, strategy_leg): "trades" for rule in ("6.102B(2)(c)(i)", "S.1", "S.2")},
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("citation", LIMITS)
def test_no_way_in_escapes_a_limit(citation, way):
    attempt = Attempt(LIMITS[citation])
    way(attempt)
    assert attempt.outcome() == EXCEPTIONS.get((citation, way), citation)


@pytest.mark.parametrize("way", WAYS)
def test_with_no_limit_each_way_trades(way):
    attempt = Attempt(Limit())
    way(attempt)
    assert attempt.outcome() == "trades"


class Reached(NamedTuple):
    """A provision on one kind of order, and the last answer when another way reaches it."""

    citation: str
    way: str
    steps: str
    answer: str
    listed: tuple = ("symbol: F, product: SXF, control: 900",)


OPTION = ("symbol: F, product: equity_option, control: 2, x: 1",)
BASIS = (
    'symbol: B, product: BSF, future: F, underlying: TX60, hours: ["09:30", "09:31"]',
    "symbol: F, product: SXF, control: 900",
)
SPREAD = (
    "symbol: S, legs: {F: 1, G: -1}",
    *(f"symbol: {leg}, product: SXF, control: 900" for leg in "FG"),
)
STEPS = {
    "firm sells": lambda market: market.sell("a1", 100, 2, to="b"),
    "client buys less": lambda market: market.buy("b1", 120, 2, to="a", account="client"),
    "client matches": lambda market: market.do("modify", id="b1", by="b", qty=100),
    "bid": lambda market: market.buy("a1", 5, 1),
    "first of a cross": lambda market: market.buy("a1", 5, 900, cross="k", duration="gtc"),
    "second of a cross": lambda market: market.sell("b1", 5, 901, cross="k"),
    "second meets it": lambda market: market.sell("b2", 5, 901, cross="k"),
    "second withdrawn": lambda market: market.do("cancel", id="b1", by="b"),
    "first moves up": lambda market: market.do("modify", id="a1", by="a", price=901),
    "on open": lambda market: market.buy("a1", 5, type="on_open"),
    "priced": lambda market: market.do("modify", id="a1", by="a", price=900),
    "enlarged": lambda market: market.do("modify", id="a1", by="a", qty=2000),
    "reduced": lambda market: market.do("modify", id="a1", by="a", qty=1),
    "sliced": lambda market: market.buy("a1", 5, 900, display=1),
    "quoted": lambda market: market.do(
        "quotes",
        by="m",
        entries=[{"id": "m1", "symbol": market.first_symbol, "bid": 1, "bid_qty": 1}],
    ),
    "wait": lambda market: market.wait(120),
    "next day": lambda market: market.next_day(),
    "pre-open": lambda market: market.do("phase", "pre_open"),
    "no cancel": lambda market: market.do("phase", "no_cancel"),
    "halt": lambda market: market.do("emergency", halt=True),
    "leg halted": lambda market: market.do("emergency", symbol="G", halt=True),
    "committed": lambda market: market.buy("a1", 100, 900, to="b"),
}
CROSS_IN = "first of a cross, wait, second of a cross"
REACHED = [
    Reached("6380c(1)(ii)", "change", f"{CROSS_IN}, first moves up", "rejected a1"),
    Reached(
        "6380c(1)(ii)",
        "entry after a withdrawal",
        f"{CROSS_IN}, second withdrawn, first moves up, second meets it",
        "rejected b2",
    ),
    Reached(
        "6380c(1)(ii)",
        "next day",
        "first of a cross, wait, next day, first moves up, second meets it",
        "rejected b2",
    ),
    Reached(
        "6380c(1)(iii)",
        "change",
        "firm sells, client buys less, client matches",
        "rejected b1",
        OPTION,
    ),
    Reached("6380c(2)", "change", "committed, reduced", "rejected a1"),
    Reached("6369(2)(f)(iv)", "halt", "committed, halt", "expired a1"),
    Reached("6369(2)(f)(iv)", "next day", "committed, next day", "expired a1"),
    Reached("6369(1)", "change", "pre-open, on open, priced", "rejected a1"),
    Reached("6.116(c)", "change", "bid, wait, enlarged", "rejected a1", BASIS),
    Reached("6.116(c)", "quote", "wait, quoted", "rejected m1", BASIS),
    Reached("S.3", "change", "bid, halt, reduced", "rejected a1"),
    Reached("S.3", "change before an auction", "bid, no cancel, reduced", "rejected a1"),
    Reached("S.3", "quote", "halt, quoted", "rejected m1"),
    Reached("S.3", "strategy leg", "bid, leg halted, enlarged", "rejected a1", SPREAD),
    Reached("S.3", "strategy leg of a quote", "leg halted, quoted", "rejected m1", SPREAD),
    Reached("S.9", "change", "sliced, enlarged", "rejected a1"),
    Reached("6.102A(2)(a)", "change", "bid, priced", "rejected a1", OPTION),
]


@pytest.mark.parametrize("case", REACHED, ids=lambda case: f"{case.citation} by {case.way}")
def test_a_provision_on_one_kind_of_order_holds_when_reached_another_way(case):
    market = Listed(*case.listed)
    *_, answers = (STEPS[step](market) for step in case.steps.split(", "))
    assert answers[0].startswith(f"{case.answer} {case.citation}")


def test_a_quote_needs_room_for_two_working_orders():
    market = Listed("symbol: F, tick: 1, control: 100")
    market.exchange.venue.orders.most_each = 2
    assert STEPS["quoted"](market) == ["accepted m1"]
    market.buy("m2", 1, 1)
    again = [{"id": "m3", "symbol": "F", "bid": 1, "bid_qty": 1, "ask": 2, "ask_qty": 1}]
    assert market.do("quotes", by="m", entries=again)[-1] == "rejected m3 S.9 too_many_orders"


# The provisions that no table above lists, by why another way cannot escape them.
UNLISTED = {
    "Options cite this twin of 6.102B, from the same checks": ("6.102A",),
    "It defines a price, an outcome or an exception of the limits above": (
        *("6.102B(1)", "6.102B(2)(b)", "6.102B(2)(c)", "6.102B(6)"),
        *("S.5", "S.6", "S.10", "S.12"),
    ),
    "It judges terms that no change can alter, or defines a type": (
        *("6.116(b)", "6369(2)", "6369(3)", "6380b", "6380c(1)(iv)", "6380c(3)", "6380f(b)"),
        *("S.4", "S.11"),
    ),
    "It has a command of its own, checked when proposed and when agreed": (
        *("6380c(4)", "6380d", "6380e"),
    ),
    "It has a command of its own, and is no limit on an order": (
        *("6381", "6663", "6.102B(3)", "6.102B(4)", "S.13", "S.14"),
        *("6.1(b)(i)", "6.1(b)(iii)", "6.1(b)(viii)"),
    ),
}


def test_every_enforced_provision_has_been_thought_through():
    listed = {*LIMITS, *(case.citation for case in REACHED), "6.102B(2)"}
    starts = tuple(start for group in UNLISTED.values() for start in group)
    enforced = {name for name, one in provisions().items() if one.paragraph.simulator == "enforced"}
    assert len(enforced) > 100
    assert {name for name in enforced - listed if not name.startswith(starts)} == set()
