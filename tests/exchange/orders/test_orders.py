"""Article 6369, and conventions S.1 to S.5 and S.13."""

from datetime import date, datetime
from decimal import Decimal

import pytest

from simulator.exchange.commands import Disconnect, NewOrder, NextDay, Withdraw
from tests.exchange.trading import Trading


@pytest.mark.parametrize(
    ("fault", "rule"),
    [
        ({"symbol": "G"}, "6369(1)"),
        ({"side": "hold"}, "6369(1)"),
        ({"qty": 0}, "6369(1)"),
        ({"qty": Decimal("1.5")}, "6369(1)"),
        ({"display": 0}, "6369(1)"),
        ({"price": None}, "6369(1)"),
        ({"type": "market"}, "6369(1)"),
        ({"type": "stop_limit"}, "6369(1)"),
        ({"trigger": 100}, "6369(1)"),
        ({"type": "all_or_none"}, "6369(2)"),
        ({"duration": "session"}, "6369(3)"),
        ({"duration": "gtd"}, "6369(3)"),
        ({"duration": "gtd", "until": date(2019, 7, 7)}, "6369(3)"),
        ({"until": date(2019, 7, 9)}, "6369(3)"),
        ({"account": "friend"}, "6.116(b)"),
        ({"type": "on_open", "price": None}, "6369(2)(d)(i)"),
        ({"type": "on_close", "price": None}, "6369(2)(d)(i)"),
        ({"price": 0}, "S.1"),
        ({"type": "stop_limit", "trigger": "100.5"}, "S.1"),
        ({"qty": 51}, "S.2"),
        ({"qty": 51, "price": 500}, "S.2"),
        ({"qty": 0, "account": "friend", "price": 500}, "6369(1)"),
    ],
)
def test_the_first_check_that_fails_is_the_one_cited(fault, rule):
    market = Trading(x=10, max_qty=50)
    fields = {"side": "buy", "qty": 50, "price": 100}
    assert market.order("a0", **fields) == ["accepted a0"]
    assert market.order("a1", **fields | fault) == [f"rejected a1 {rule}"]


@pytest.mark.parametrize(
    ("state", "new", "change", "cancel"),
    [
        ("closed", False, False, True),
        ("halted", False, False, True),
        ("no_cancel", True, False, False),
        *((state, True, True, True) for state in ("pre_open", "pre_close", "reserved")),
    ],
)
def test_what_each_state_takes(state, new, change, cancel):
    market = Trading()
    market.buy("a1", 2, 99)
    market.phase(state)
    assert market.buy("a2", 1, 99) == ["accepted a2" if new else "rejected a2 S.3"]
    assert market.modify("a1", qty=1) == ["modified a1" if change else "rejected a1 S.3"]
    assert market.cancel("a1") == ["cancelled a1" if cancel else "rejected a1 S.3"]


def test_one_order_cannot_ask_for_endless_slices():
    market = Trading()
    assert market.buy("a1", 2000, 100, display=2) == ["accepted a1"]
    assert market.modify("a1", qty=2001) == ["rejected a1 S.9"]


def test_working_orders_can_be_capped():
    market = Trading()
    market.exchange.venue.orders.most_each = 1
    assert market.buy("a1", 1, 99) + market.buy("a2", 1, 99) == ["accepted a1", "rejected a2 S.9"]
    assert market.buy("b1", 1, 99) == ["accepted b1"]


def test_a_resend_gets_its_first_verdict_and_creates_nothing():
    market = Trading(x=10)
    market.sell("b1", 10, 100)
    market.buy("a1", 2, 100)
    assert market.buy("a1", 2, 100) == ["accepted a1"]
    assert market.last.repeat
    assert market.book == ([], [(100, 8)])
    market.buy("a2", 1, 120)
    market.control(120)
    assert market.buy("a2", 1, 120) == ["rejected a2 6.102B(2)(a)"]


def test_an_id_is_used_once_by_each_participant():
    market = Trading()
    market.buy("a1", 1, 99)
    assert market.buy("a1", 2, 99) == ["rejected a1 S.4"]
    assert market.buy("a1", 2, 99, by="b") == ["accepted a1"]
    assert market.cancel("a1", by="c") == ["rejected a1 S.4"]


@pytest.mark.parametrize(("change", "first"), [({"qty": 2}, "a1"), ({"qty": 4}, "b1")])
def test_less_quantity_keeps_its_place_and_more_loses_it(change, first):
    market = Trading()
    market.buy("a1", 3, 100)
    market.buy("b1", 3, 100)
    market.modify("a1", **change)
    assert market.sell("c1", 1, 100)[1] == f"{first} buys 1 from c1 at 100"


def test_a_refused_change_leaves_the_order_untouched_and_a_reduction_is_not_checked():
    market = Trading(x=5)
    market.buy("a1", 3, 100)
    market.control(120)
    assert market.modify("a1", qty=4) == ["rejected a1 6.102B(2)(a)"]
    assert market.book == ([(100, 3)], [])
    assert market.modify("a1", qty=2, price=100) == ["modified a1"]


def test_a_changed_order_arrives_anew_and_y_may_eliminate_it():
    market = Trading(x=20, y=5)
    market.sell("b1", 1, 110)
    market.buy("a1", 1, 100)
    assert market.modify("a1", price=110) == ["modified a1", "eliminated a1 6.102B(2)(b)(v)"]
    assert market.book == ([], [(110, 1)])


def test_an_incoming_hidden_order_trades_whole_and_rests_as_a_slice():
    market = Trading()
    market.sell("b1", 6, 100)
    assert market.buy("a1", 10, 100, display=3)[1:] == ["a1 buys 6 from b1 at 100"]
    assert market.book == ([(100, 3)], [])


def test_stops_run_in_the_order_of_the_trades_that_reached_them_then_by_entry():
    market = Trading()
    for id, price in (("b1", 101), ("b2", 102)):
        market.sell(id, 1, price)
    for id, trigger in (("c1", 102), ("d1", 101), ("e1", 100)):
        market.buy(id, 1, 90, type="stop_limit", trigger=trigger)
    assert market.buy("a1", 2, 102)[3:] == [
        f"triggered {id} 6369(2)(c)(i)" for id in ("d1", "e1", "c1")
    ]


def test_a_stop_waits_for_a_trade_made_after_its_entry():
    market = Trading()
    market.sell("b1", 1, 105)
    market.buy("a1", 1, 105)
    assert market.buy("c1", 1, 106, type="stop_limit", trigger=101) == ["accepted c1"]
    assert market.book == ([], [])


def test_a_triggered_stop_that_now_fails_a_limit_is_eliminated_under_it():
    market = Trading(x=10)
    market.sell("c1", 1, 92, type="stop_limit", trigger=100)
    market.control(105)
    market.buy("a1", 1, 100)
    assert market.sell("b1", 1, 100)[2:] == [
        "triggered c1 6369(2)(c)(i)",
        "eliminated c1 6.102B(2)(a)",
    ]


def test_a_trade_with_oneself_happens_and_is_flagged():
    market = Trading()
    market.buy("a1", 1, 100)
    assert market.sell("a2", 1, 100) == ["accepted a2", "a1 buys 1 from a2 at 100", "flagged S.7"]


def test_each_duration_ends_when_it_should():
    market = Trading(start=datetime(2019, 7, 12, 9, 30))  # a Friday
    market.buy("a1", 1, 91)
    market.buy("a2", 1, 92, duration="gtd", until=date(2019, 7, 14))
    market.buy("a3", 1, 93, duration="gtd", until=date(2019, 7, 15))
    market.buy("a4", 1, 94, duration="gtc")
    market.buy("a5", 1, 95, duration="while_connected")
    market.buy("b1", 1, 96, duration="while_connected")
    assert market.send(Disconnect("a")) == ["expired a5 6369(3)(d)"]
    assert market.send(NextDay())[2:-1] == [
        "expired a1 6369(3)(a)",
        "expired a2 6369(3)(b)",
        "expired b1 6369(3)(a)",
    ]
    assert market.last.date == date(2019, 7, 15)
    assert market.send(NextDay())[2:-1] == ["expired a3 6369(3)(b)"]
    assert market.book == ([(94, 1)], [])


def test_the_settlement_is_the_last_trade_else_the_previous_settlement():
    market = Trading(x=10)
    market.buy("a1", 1, 103)
    market.sell("b1", 1, 103)
    market.send(NextDay())
    assert market.limits.control == 103
    market.control(150)
    market.send(NextDay())
    assert market.limits.control == 103


def test_profit_is_exact():
    market = Trading(tick="0.005", control="98.285", multiplier=Decimal(2500))
    for n, price in enumerate(("98.285", "98.290", "98.310")):
        market.sell(f"b{n}", 1, price)
        market.buy(f"a{n}", 1, price)
    assert [(p.by, p.qty, p.profit) for p in market.show("positions")] == [
        ("a", 3, Decimal("112.5")),
        ("b", -3, Decimal("-112.5")),
    ]


def test_a_long_queue_keeps_its_order_through_a_sweep():
    market, names = Trading(), [f"a{number}" for number in range(1100)]
    for name in names:
        market.buy(name, 1, 100)
    sweep = NewOrder(id="b", by="b", symbol="F", side="sell", qty=1100, price=Decimal(100))
    assert [trade.buy for trade in market.exchange.apply(sweep)[1:]] == names


def test_the_supervisor_cancels_even_when_the_owner_cannot():
    market = Trading(state="pre_open")
    market.buy("a1", 1, 99)
    market.buy("a2", 1, 98)
    market.buy("a3", 1, 97)
    market.phase("no_cancel")
    assert market.cancel("a1") == ["rejected a1 S.3"]
    assert market.send(Withdraw(by="a", id="a1")) == ["cancelled a1 S.13"]
    assert market.send(Withdraw(by="a")) == ["cancelled a2 S.13", "cancelled a3 S.13"]
