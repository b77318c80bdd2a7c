"""A near miss is told from a task's pattern alone, so any instructor's lesson gets it."""

from decimal import Decimal
from random import Random

import pytest
from django.utils import translation

from simulator.exchange.commands import Cancel, Modify, NewOrder, NextDay, SetControl, SetPhase
from simulator.exchange.terms import OrderType, Side, State
from simulator.scenarios import library
from simulator.web.panels.coach.near_miss import near_miss
from simulator.wording.explanation import explain
from tests.scenarios import students
from tests.scenarios.coursework.test_coursework import MARKET, Sitting


def sitting_for(when, more=""):
    return Sitting(f"{MARKET}tasks: [{{id: t, text: T, when: {when}{more}}}]")


def told(sitting):
    miss = near_miss(sitting.lesson.tasks[0], sitting.sheet)
    return miss and " | ".join(miss)


@pytest.mark.parametrize(
    ("when", "order", "words"),
    [
        (
            "{event: trade, side: sell}",
            ("buy", 2, 101),
            "You bought 2 F at 101. | This task needs a sell. | Choose Sell.",
        ),
        (
            "{event: trade, side: buy}",
            ("buy", 2, 98),
            "Buy 2 F at 98. | It waits in the book, and this task needs a trade. Prices may have"
            " moved. | To buy now",
        ),
        (
            "{event: trade, role: maker}",
            ("sell", 1, 99),
            "needs an order that waits for someone. | Sell above the best bid",
        ),
        (
            "{event: trade, role: maker}",
            ("sell", 1, 102),
            "waiting | You sent: Sell 1 F at 102. | It counts once it trades.",
        ),
        ("{event: trade, role: auction}", ("buy", 1, 101), "needs a trade in an auction"),
        (
            "{event: trade, qty: {at_least: 10}}",
            ("buy", 2, 101),
            "“Quantity” must be at least 10, and yours was 2. | Aim higher.",
        ),
        (
            "{event: accepted, order: {price: {at_most: 95}}}",
            ("buy", 1, 96),
            "at most 95, and yours was 96. | Aim lower.",
        ),
        (
            "{event: trade, order: {type: market}}",
            ("buy", 1, 101),
            "“Type” must be Market. | Set “Type” to Market.",
        ),
        (
            "{event: trade, order: {display: any}}",
            ("buy", 1, 98),
            "needs a value in “Shown quantity”. | Fill in",
        ),
        (
            "{event: accepted, during: [reserved, pre_open]}",
            ("buy", 1, 98),
            "only during: Reserved state or Pre-opening.",
        ),
        (
            "{event: trade}",
            ("buy", 1, 500),
            "Rejected: Priced outside the X limits. | This task needs the market to accept it.",
        ),
        (
            "{event: rejected, rule: 6.102B(2)(a)}",
            ("buy", 1, 98),
            "needs the market to reject it. | Give a price beyond “X”",
        ),
        ("{event: trade}", ("buy", 1, 9000), "Prices in this book are near 100. | Pick a price"),
        ("{event: rejected, cause: stop_too_wide}", ("buy", 1, 98), "well below the trigger"),
        (
            "{event: eliminated, rule: 6.102B(2)(b), side: sell}",
            ("sell", 1, 1),
            "just below “Y min”",
        ),
        ("{event: rejected, rule: 6380d(1)(ii)}", ("buy", 1, 98), "Use the Deal tab."),
        ("{event: rejected, rule: S.1}", ("buy", 1, 500), "about another rule: S.1."),
        ("{event: trade, price: {at_least: 103}}", ("buy", 1, 103), "Give more quantity"),
        ("{event: trade, price: {at_least: 103}}", ("buy", 1, 101), "Aim higher."),
        ("{event: trade, arranged: committed}", ("buy", 1, 98), "Set “Type” to Committed"),
        ("{event: rejected, rule: S.3}", ("buy", 1, 98), "says that trading is stopped"),
        ("{event: reviewed}", ("buy", 1, 500), "You may need a new trade"),
        ("{event: repriced}", ("buy", 1, 500), "and the rest to be repriced."),
        ("{event: modified}", ("buy", 1, 101), "needs an order that is still waiting"),
    ],
)
def test_it_says_what_was_done_what_was_needed_and_what_to_change(when, order, words):
    sitting = sitting_for(when)
    sitting.order(*order)
    assert words in told(sitting)


def test_a_step_forward_is_no_miss_and_neither_is_the_order_that_a_change_needs():
    sitting = sitting_for("[{event: modified}, {event: trade, total: 5}]")
    assert told(sitting) is None
    sitting.order("buy", 1, 98, id="mine")
    assert told(sitting) is None
    sitting.send(Modify(id="mine", by="#1", qty=2))
    assert told(sitting) is None
    sitting.order("buy", 2, 101)
    assert told(sitting) is None


def test_a_cancellation_in_place_of_a_change():
    sitting = sitting_for("{event: modified}")
    sitting.order("buy", 1, 98, id="mine")
    sitting.send(Cancel(id="mine", by="#1"))
    assert "needs a change, and not a cancellation" in told(sitting)


def test_a_trade_with_oneself_is_named_with_what_the_order_lacked():
    sitting = sitting_for("{event: accepted, order: {cross: any}}")
    sitting.order("buy", 1, 100)
    sitting.order("sell", 1, 100)
    assert "A trade with yourself never counts. | Type any word in “Cross tag”" in told(sitting)


def test_a_slip_says_that_the_task_starts_over():
    sitting = sitting_for("{event: trade, total: 5}", ", without: {event: rejected}")
    sitting.order("buy", 1, 101)
    sitting.order("buy", 1, 500)
    assert "That starts this task over." in told(sitting)


@pytest.mark.parametrize("name", library.lessons())
def test_any_order_in_a_shipped_lesson_is_told_in_whole_sentences(name):
    sitting, dice, misses = students.Sitting(library.lessons()[name].scenario), Random(name), []
    student = sitting.seat(lambda _: iter(()))
    for _ in range(25):
        sitting.play(2)
        listed = dice.choice(sitting.scenario.instruments)
        student.symbol = listed.symbol
        price = listed.control + listed.tick * dice.choice((-900, -40, -3, 0, 3, 40, 900))
        sitting.send(student.order(dice.choice(("buy", "sell")), dice.choice((1, 9000)), price))
        sheet = sitting.gradebook.sheet(sitting.lesson, student.id)
        with translation.override(dice.choice(("en", "fr"))):
            misses += filter(None, (near_miss(task, sheet) for task in sitting.lesson.tasks))
    assert misses
    for sentence in {part for miss in misses for part in miss[1:]}:
        assert sentence.endswith("."), sentence
        assert not any(sign in sentence for sign in ("_", "None", "%(")), sentence


def test_a_fill_of_an_earlier_order_is_no_try_at_a_refusal():
    sitting = sitting_for("{event: rejected}")
    sitting.order("buy", 1, 100)
    assert "needs the market to reject it" in told(sitting)
    sitting.send(
        NewOrder(id="theirs", by="#2", symbol="F", side=Side.SELL, qty=1, price=Decimal(100))
    )
    assert told(sitting) is None


def test_a_try_at_a_refusal_is_still_explained_once_it_has_traded():
    sitting = sitting_for("{event: rejected}")
    [task] = sitting.lesson.tasks
    sitting.order("buy", 1, 100)
    sent = sitting.sheet.attempt.number
    sitting.send(
        NewOrder(id="theirs", by="#2", symbol="F", side=Side.SELL, qty=1, price=Decimal(100))
    )
    assert "needs the market to reject it" in near_miss(task, sitting.sheet, sent - 1).needed
    assert near_miss(task, sitting.sheet, sent) is None


@pytest.mark.parametrize("when", ["side: sell", "arranged: committed", "order: {display: any}"])
def test_nor_is_it_a_try_at_another_kind_of_trade(when):
    sitting = sitting_for(f"{{event: trade, {when}}}")
    sitting.order("buy", 1, 100)
    assert told(sitting).startswith("missed")
    sitting.send(
        NewOrder(id="theirs", by="#2", symbol="F", side=Side.SELL, qty=1, price=Decimal(100))
    )
    assert told(sitting) is None


def test_a_stop_that_wakes_and_finds_no_one_is_explained():
    sitting = sitting_for("{event: trade, side: sell, order: {type: stop_limit}}")
    sell = {"symbol": "F", "side": Side.SELL, "qty": 1}
    stop = {"type": OrderType.STOP_LIMIT, "trigger": Decimal(99), "price": Decimal(100)}
    sitting.send(NewOrder(id="stop", by="#1", **sell, **stop))
    assert "already be past that price. | Give a price a little below" in told(sitting)
    sitting.send(NewOrder(id="theirs", by="#2", price=Decimal(99), **sell))
    assert "Your stop was triggered. | No one was left within its limit" in told(sitting)


def test_an_order_that_expires_is_not_left_on_its_way():
    sitting = sitting_for("{event: trade, role: maker}")
    sitting.order("buy", 1, 98)
    sitting.send(NextDay())
    assert "Your order has expired. | It had not traded. | Send it again." in told(sitting)


@pytest.mark.parametrize(("price", "speaks_of_zero"), [("100.5", False), ("0", True)])
def test_an_invalid_price_is_told_only_what_bears_on_it(price, speaks_of_zero):
    sitting = sitting_for("{event: trade}")
    sitting.order("buy", 1, price)
    reason = explain(sitting.sheet.attempt.seen[0].event).reason
    assert ("ticks of 1" in reason, "zero or negative" in reason) == (True, speaks_of_zero)


def test_an_order_too_small_to_be_repriced_is_told_to_grow():
    sitting = sitting_for("{event: repriced, rule: 6.102B(2)(b)(vi)}")
    sitting.order("buy", 1, 101)
    assert "Give more quantity than waits inside “Y”" in told(sitting)


def test_a_band_that_judges_only_continuous_trading_is_waited_for():
    sitting = sitting_for("{event: rejected, rule: 6.102B(2)(c), side: buy}")
    sitting.order("buy", 1, 98)
    assert told(sitting).endswith("Buy further above the best ask.")
    sitting.send(SetPhase(to=State.PRE_OPEN))
    sitting.order("buy", 1, 98)
    assert "only during: Continuous trading" in told(sitting)


def test_a_suggested_price_that_is_refused_in_turn_is_blamed_on_the_market():
    sitting = sitting_for("{event: trade, order: {suggested: true}}")
    sitting.order("buy", 1, 500)
    assert "market moved" not in told(sitting)
    sitting.send(SetControl(symbol="F", price=Decimal(95)))
    sitting.order("buy", 1, sitting.sheet.suggested)
    assert "The market moved" in told(sitting)
