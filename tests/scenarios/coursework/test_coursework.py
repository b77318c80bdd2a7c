from decimal import Decimal

import pytest

from simulator.exchange.commands import NewOrder, Predict, Wait
from simulator.scenarios.coursework.gradebook import Gradebook
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation
from simulator.web.panels.participant.questions import posed
from tests.test_docs import listing

MARKET = """
format: 1
instruments: [{symbol: F, tick: 1, control: 100, x: 10, y: 3}]
steps:
  - phase: continuous
  - order: {id: a1, by: dealer, side: sell, qty: 500, price: 101}
  - order: {id: b1, by: dealer, side: buy, qty: 500, price: 99}
"""
OFFER = "[{phase: continuous}, {order: {id: A1, by: A, side: sell, qty: 5, price: 102}}]"


class Sitting:
    def __init__(self, source):
        scenario = load_scenario(source)
        self.lesson, self.simulation, self.gradebook = (
            scenario.lesson,
            Simulation(scenario),
            Gradebook(),
        )
        self.sent = 0
        for played in self.simulation.start_script():
            self.gradebook.follow(self.lesson, played.command, played.events)

    def send(self, command):
        self.gradebook.follow(self.lesson, command, self.simulation.apply(command).events)
        return self.sheet.points(self.lesson)

    def order(self, side, qty, price, by="#1", **terms):
        self.sent += 1
        terms = {"id": f"o{self.sent}", "symbol": "F", "price": Decimal(price)} | terms
        return self.send(NewOrder(by=by, side=side, qty=qty, **terms))

    def answer(self, value, question="q"):
        return self.send(Predict(by="#1", question=question, value=value))

    @property
    def sheet(self):
        return self.gradebook.sheet(self.lesson, "#1")


def with_task(keys):
    return Sitting(f"{MARKET}tasks: [{{id: t, text: Do it, points: 2, {keys}}}]")


def with_question(keys, qty=5, price=102):
    then = f"{{order: {{id: B1, by: B, side: buy, qty: {qty}, price: {price}}}}}"
    return Sitting(
        f"{MARKET}questions: [{{id: q, text: So, given: {OFFER}, then: {then}, {keys}}}]"
    )


def test_the_documented_lesson_can_be_finished():
    sitting = Sitting(listing("lessons.md", "yaml"))
    sitting.order("buy", 20, 104)
    sitting.order("buy", 50, 103, by="#2")
    sitting.order("sell", 65, 103)
    sitting.answer("eliminated", "beyond")
    assert sitting.sheet.understanding(sitting.lesson) == 100


def test_a_slip_starts_a_task_over_and_halves_its_points():
    sitting = with_task("when: {event: trade, side: sell, total: 50}, without: {event: rejected}")
    assert [sitting.order("sell", 40, 99), sitting.order("sell", 1, 50)] == [0, 0]
    assert [sitting.order("sell", 10, 99), sitting.order("sell", 40, 99)] == [0, 1]


def test_a_refusal_before_a_task_is_begun_is_no_slip():
    sitting = with_task("when: {event: trade, total: 50}, without: {event: rejected}")
    assert [sitting.order("sell", 1, 50), sitting.order("sell", 50, 99)] == [0, 2]


def test_stages_count_in_their_order():
    sitting = with_task("when: [{event: rejected, rule: 6.102B(2)}, {event: trade}]")
    orders = [("buy", 1, 101), ("buy", 1, "100.5"), ("buy", 1, 101), ("buy", 1, 150)]
    assert [sitting.order(*order) for order in [*orders, orders[0]]] == [0, 0, 0, 0, 2]


def test_a_rule_is_matched_by_paragraph_and_not_by_prefix():
    sitting = with_task("when: {event: rejected, rule: 6.102}")
    assert sitting.order("buy", 1, 150) == 0


def test_a_trade_with_oneself_earns_nothing():
    sitting = with_task("when: {event: trade}")
    assert [sitting.order("buy", 1, 100), sitting.order("sell", 1, 100)] == [0, 0]


def test_a_resend_counts_once():
    sitting = with_task("when: {event: accepted, count: 2}")
    assert [sitting.order("buy", 1, 98, id="same") for _ in range(2)] == [0, 0]


def test_a_resting_order_is_known_by_its_terms_when_it_trades():
    sitting = with_task("when: {event: trade, role: maker, order: {display: any}}")
    for terms, earned in (({}, 0), ({"display": 1}, 2)):
        sitting.order("buy", 2, 100, **terms)
        assert sitting.order("sell", 2, 100, by="#2") == earned


@pytest.mark.parametrize(
    ("predict", "qty", "price", "answer"),
    [
        ("outcome", 5, 101, "rests"),
        ("outcome", 5, 102, "filled"),
        ("outcome", 9, 102, "partly_filled"),
        ("outcome", 9, 105, "repriced"),
        ("outcome", 5, 111, "rejected"),
        ("volume", 9, 102, "5"),
        ("state", 5, 102, "continuous"),
        ("trade.price", 5, 103, "102"),
        ("rejected.high", 5, 111, "110"),
    ],
)
def test_the_exchange_gives_the_answer(predict, qty, price, answer):
    (question,) = with_question(f"predict: {predict}", qty, price).lesson.questions
    assert question.answer == answer


def test_a_questions_facts_are_not_cut_at_a_full_stop_in_a_symbol():
    source = listing("lessons.md", "yaml").replace("symbol: F,", "symbol: U.S. bond,")
    book, limits = posed(load_scenario(source).lesson.questions[0]).facts
    assert book == ("U.S. bond: Continuous trading", "Bids: –", "Asks: 5 at 105")
    assert limits[:2] == ("U.S. bond", "Control price: 100")


def test_only_the_first_answer_to_an_open_question_counts():
    sitting = with_question("predict: trade.price, opens: 10")
    assert sitting.answer("102") == 0
    sitting.send(Wait(10_000))
    assert [sitting.answer("102,0"), sitting.answer("1")] == [1, 1]


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ("predict: rejected.high", "no such answer"),
        ("predict: trade.prise", "Did you mean price"),
        ("predict: trade.sell", "answers “A1”"),
        ("predict: outcome, rule: 9999(z)", "no such provision"),
    ],
)
def test_a_question_that_cannot_be_marked_is_refused(keys, complaint):
    with pytest.raises(InvalidInput, match=complaint):
        with_question(keys)


def test_a_mistyped_symbol_in_a_questions_scene_is_refused():
    source = listing("lessons.md", "yaml").replace("id: A1,", "id: A1, symbol: F.,")
    with pytest.raises(InvalidInput, match=r"line 26, symbol: “F\.” is not known here"):
        load_scenario(source)


def test_suggested_is_the_nearest_price_of_the_last_refusal():
    sitting = with_task("when: {event: accepted, order: {suggested: true}}")
    assert sitting.order("buy", 1, 110) == 0
    assert sitting.order("buy", 1, 1000) == 0
    assert sitting.order("buy", 1, 109) == 0
    assert sitting.order("buy", 1, 110) == 2
