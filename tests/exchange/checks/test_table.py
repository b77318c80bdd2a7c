"""The table of checks is the one place where a rule on orders is written."""

import re
from decimal import Decimal

import pytest

from simulator.exchange import commands, events
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.checks import table
from simulator.exchange.rules import Cause, Rule
from simulator.wording.checklist import checklist
from tests.exchange.listed import Listed
from tests.exchange.recorded import FULL_SEEDS, turns
from tests.exchange.trading import Trading
from tests.server import ROOT

UNLUCKY = "Thirteen is unlucky"


@pytest.fixture
def market(monkeypatch):
    """Under one more rule, which is added to the table and nowhere else."""

    def refuse_thirteen(venue, market, order):
        if order.step == 13:
            raise Refusal(Rule.SUPERVISORS_HAND, Cause.SUSPENDED)

    added = table.OrderCheck(UNLUCKY, (Rule.SUPERVISORS_HAND,), refuse_thirteen, (Cause.SUSPENDED,))
    before = Trading(control=12)
    before.buy("s1", 1, 13, type="stop_limit", trigger=12)
    monkeypatch.setattr(table, "CHECKS", [*table.CHECKS[:-1], added, table.CHECKS[-1]])
    table.functions_for.cache_clear()
    yield before
    table.functions_for.cache_clear()


def test_an_added_check_is_enforced_on_every_way_in(market):
    assert market.buy("a1", 1, 13) == ["rejected a1 S.13"]
    assert market.quote("m1", 13, 14) == ["rejected m1 S.13"]
    assert market.buy("a2", 1, 12) == ["accepted a2"]
    assert market.modify("a2", price=13) == ["rejected a2 S.13"]
    assert market.sell("b1", 1, 12)[-1] == "eliminated s1 S.13"


def test_an_added_check_is_previewed_and_listed(market):
    order = commands.NewOrder(id="a1", by="a", symbol="F", side="buy", qty=1, price=Decimal(13))
    assert market.send(commands.Check(order)) == ["rejected a1 S.13"]
    lines = checklist(order, market.events, market.last.bands, market.last.state)
    assert [str(line.name) for line in lines if line.outcome == "failed"] == [UNLUCKY]


def test_every_refusal_of_an_order_is_one_that_the_table_declares():
    declared = {(rule, cause) for one in table.CHECKS for rule in one.rules for cause in one.causes}
    met = {
        (event.rule.replace("6.102A", "6.102B"), event.cause)
        for seed in FULL_SEEDS
        for turn in turns(seed)
        for event in turn.events
        if isinstance(event, events.Rejected | events.Eliminated)
        and event.asked.action in ("order", "modify", "trigger")
        and event.cause is not Cause.NO_SUCH_ORDER
    }
    assert len(met) > 25
    assert met <= declared


def test_a_committed_order_outside_the_spread_fails_its_own_check_and_no_other():
    market = Listed("symbol: F, product: SXF, control: 900")
    market.buy("c1", 1, 900)
    market.buy("a1", 100, 900, to="b")
    market.sell("b1", 100, 900, to="a")
    order = commands.NewOrder(id="b1", by="b", type="committed", price=Decimal(900))
    lines = checklist(order, market.events, market.last.bands, market.last.state)
    outcomes = {str(line.name): line.outcome for line in lines}
    assert outcomes["Top-of-book limits"] == "idle"
    assert outcomes["A committed trade is between the bid and the ask"] == "failed"


def test_the_docs_give_the_table_as_it_is():
    page = (ROOT / "docs/market.md").read_text("utf-8")
    section = page.partition("## The checks")[2].partition("\n## ")[0]
    rows = re.findall(r"^\| (.+?) \| (.+?) \| (.+?) \|", section, re.MULTILINE)[1:]
    assert rows == [
        (check.label, ", ".join(check.rules), ", ".join(check.ways)) for check in table.CHECKS
    ]
