"""The rulebook's worked examples."""

import re
from decimal import Decimal
from urllib.parse import parse_qsl, urlsplit

import msgspec
import pytest

from rulebook.lookup import citations_with_examples
from simulator.exchange.events import Rejected
from simulator.scenarios.examples import examples
from simulator.scenarios.expectations import judge
from simulator.scenarios.runner import run
from simulator.web.example_inputs import LABELS
from simulator.web.panels.example_link import example_link
from simulator.wording.checklist import CHECKS
from tests.exchange.trading import Trading
from tests.web.test_cards import REFUSALS

HTMX = {"HX-Request": "true"}


def outcome(example, values):
    scenario, focus = example.filled_in(values)
    return [event for result in list(run(scenario))[focus:] for event in result.events]


def figures_in(text):
    text = re.sub(r"\d{3}-\d\d", "", text)  # a circular's number
    return {Decimal(figure.replace(",", ".")) for figure in re.findall(r"\d+(?:[.,]\d+)?", text)}


def test_the_rulebook_offers_exactly_the_examples_that_exist():
    assert set(citations_with_examples()) == set(examples())


@pytest.mark.parametrize("example", examples().values(), ids=examples())
def test_an_example_gives_the_outcome_that_its_text_claims(example):
    events = outcome(example, {})
    assert example.expect
    assert judge(example.expect, events).holds
    commands = [step.command for step in example.filled_in({})[0].steps]
    facts = msgspec.json.encode([events, commands, example.values]).decode()
    known = {Decimal(figure) for figure in re.findall(r"\b\d+(?:\.\d+)?", facts)}
    assert figures_in(example.claim.en) == figures_in(example.claim.fr) <= known
    assert set(example.inputs) <= set(example.values) <= set(LABELS)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("citation", examples())
def test_an_example_needs_no_account_and_survives_its_own_form(citation, language, client):
    page = client.get(f"/{language}/try/{citation}/", headers=HTMX)
    form = {
        one.name: one.value for one in [*page.context["main_inputs"], *page.context["other_inputs"]]
    }
    again = client.get(f"/{language}/try/{citation}/", form | {"changing": 1}, headers=HTMX)
    assert getattr(examples()[citation].claim, language) in again.text
    assert dict(parse_qsl(urlsplit(again["HX-Replace-Url"]).query)) == {"try": citation}
    assert 'class="face' in again.text


def test_the_checks_pass_in_order_until_one_fails(client):
    checks = client.get("/en/try/6.102B(2)(c)(ii)/", headers=HTMX).context["checks"]
    assert [check.outcome for check in checks][-3:] == ["passed", "failed", "unreached"]


def test_every_refusal_of_an_order_has_its_place_among_the_checks():
    placed = {cause for check in CHECKS for cause in check.causes}
    assert {
        e.cause for e in REFUSALS if isinstance(e, Rejected) and e.asked.action == "order"
    } <= placed


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"price": "<b>"}, "Price: “&lt;b&gt;” is not"),
        ({"tick": ""}, "Tick: This is required"),
        ({"x": "1" * 41}, "40 characters"),
    ],
)
def test_a_bad_value_is_named(client, values, message):
    assert message in client.get("/en/try/S.1/", values, headers=HTMX).text


@pytest.mark.parametrize(
    "example", {one.family: one for one in examples().values()}.values(), ids=lambda one: one.family
)
def test_no_value_breaks_an_example(example, client):
    for name in example.values:
        for value in ("", "0", "-1", "999999999999", "x"):
            assert (
                client.get(f"/en/try/{example.citation}/", {name: value}, headers=HTMX).status_code
                == 200
            )


def test_a_cards_link_reproduces_its_refusal_on_the_same_numbers():
    linked = [
        (event, link)
        for event in REFUSALS
        if (link := example_link(event)) and link.has_own_numbers
    ]
    assert len({event.cause for event, _ in linked}) >= 12
    for event, link in linked:
        query = dict(parse_qsl(urlsplit(link.url).query, keep_blank_values=True))
        again = outcome(examples()[query.pop("try")], query)
        facts = ("rule", "cause", "low", "high", "execution")
        assert [getattr(event, f) for f in facts] in [
            [getattr(e, f, None) for f in facts] for e in again
        ], link.url


def test_a_cards_link_tells_nothing_of_hidden_quantity():
    market = Trading(top_of_book=2)
    market.buy("a1", 777, 100, display=5)
    market.sell("b1", 1, 90)
    url = example_link(market.last).url
    assert "bid=100" in url
    assert "777" not in url
