"""Named mistakes and bounds, against arithmetic that is done here and not by the exchange."""

from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest

from simulator.scenarios import drills
from simulator.scenarios.coursework.gradebook import is_right
from simulator.wording.speaking import speaking

X, TOP = "6.102B(2)(a)", "6.102B(2)(c)(ii)"


def sample(rule, form, count=40):
    return [drills.draw(rule, seed, form) for seed in range(count)]


def order_of(drill):
    return drill.scenario["steps"][-1]["order"]


def x_and_y(drill):
    """The control price and both widths, in points."""
    (terms,) = drill.scenario["instruments"]
    control = Decimal(terms["control"])
    widths = (terms[name] for name in "xy")
    return control, *(control * int(w[:-1]) / 100 if "%" in w else Decimal(w) for w in widths)


def test_measuring_a_sell_from_the_ask_is_named():
    sells = [drill for drill in sample(TOP, "bound") if order_of(drill)["side"] == "sell"]
    assert sells
    for drill in sells:
        ticks = drill.scenario["instruments"][0]["top_of_book"]
        tick = drill.read_scenario().instruments[0].tick
        (bid, _), (ask, _) = drill.posed.book.bids[0], drill.posed.book.asks[0]
        assert drills.judge(drill, str(bid - ticks * tick)) == (True, None)
        was_right, mistake = drills.judge(drill, str(ask - ticks * tick))
        assert not was_right
        assert mistake.name.en.startswith("Measuring a sell from the ask")


def test_taking_y_for_x_is_named():
    for drill in sample(X, "bound"):
        control, x, y = x_and_y(drill)
        sign = 1 if order_of(drill)["side"] == "buy" else -1
        assert Decimal(drill.answer) == control + sign * x
        assert drills.judge(drill, str(control + sign * y)).mistake.name.fr == "Confondre X et Y"


def test_orders_cluster_at_the_bounds():
    gaps = set()
    for drill in sample(X, "outcome"):
        control, x, _ = x_and_y(drill)
        gap = abs(Decimal(order_of(drill)["price"]) - control) - x
        gaps.add(gap / drill.read_scenario().instruments[0].tick)
        assert (drill.answer == "rejected") == (gap > 0)
    assert gaps == {-2, -1, 0, 1, 2}


def test_the_late_report_is_the_one_past_15_minutes():
    for drill in sample("6380d(1)(ix)", "records", 15):
        blocks = [step["block"] for step in drill.scenario["steps"] if "block" in step]
        assert [one["buyer"] for one in blocks if one["reported_after"] > 900] == [drill.answer]
        assert list(drill.posed.choices) == ["A", "B", "C", "D"]


@pytest.mark.parametrize("typed", ["{},{}", " {}.{}0 ", "{},{} $"])
def test_a_number_may_be_typed_as_people_type_them(typed):
    drill = drills.draw(X, 1, "bound")
    assert drills.judge(drill, typed.format(*drill.answer.split("."))).is_right


@pytest.mark.parametrize("form", ["bound", "outcome"])
@pytest.mark.parametrize("typed", ["", "NaN", "9" * 5000, "1"])
def test_anything_else_is_wrong_with_no_name(form, typed):
    assert drills.judge(drills.draw(X, 1, form), typed) == (False, None)


def test_an_auctions_book_does_not_show_its_price():
    assert {drill.posed.book.opening_price for drill in sample("S.6", "opening", 5)} == {None}


def test_a_lessons_gradebook_judges_it_alike():
    drill = drills.draw(X, 1, "furthest")
    question = drills.as_question(drill, "q", points=2)
    assert [value for value in question.choices if is_right(question, value)] == [drill.answer]
    assert (question.rule, question.points) == (X, 2)


def test_both_languages_come_right_on_any_thread_and_on_a_live_screen():
    drill = speaking("fr").run(drills.draw, X, 1, "outcome")
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(drills.draw, X, 1, "outcome").result() == drill
    assert drill.posed.order.en.startswith(("Buy", "Sell"))
    assert drill.posed.order.fr.startswith(("Acheter", "Vendre"))


@pytest.mark.parametrize(
    ("citation", "drilled"),
    [
        (X, X),
        ("6.102B(1)(d)", X),
        ("6381(d)(ii)(A)", "6381(d)(ii)"),
        ("6380f", "6380f(a)"),
        ("S.9", None),
        (None, None),
    ],
)
def test_a_citation_leads_to_the_nearest_drill(citation, drilled):
    assert getattr(drills.nearest(citation), "rule", None) == drilled
