"""The rulebook's worked examples."""

import re
from decimal import Decimal
from urllib.parse import parse_qsl, urlsplit

import msgspec
import pytest

from rulebook.lookup import provision_text
from simulator.exchange.events import Explained, Flagged, Rejected, Reviewed
from simulator.exchange.rules import Cause
from simulator.exchange.views import CHECKS
from simulator.scenarios.examples import examples
from simulator.scenarios.examples.playing import play_through
from simulator.scenarios.format.expectations import judge
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run
from simulator.web.examples.forms import values_from
from simulator.web.panels.refusals.example_link import example_link
from tests.exchange.full_flow import play_everything
from tests.exchange.trading import Trading
from tests.web.test_cards import REFUSALS

HTMX = {"HX-Request": "true"}
EVERYTHING = [
    event for seed in range(12) for *_, events in play_everything(seed) for event in events
]
CARDS = [
    *REFUSALS,
    *(e for e in EVERYTHING if isinstance(e, Reviewed) or (isinstance(e, Explained) and e.cause)),
]
FAMILIES = {example.family: example for example in examples().values()}


def outcome(example, values):
    story = play_through(example.filled_in(values))
    assert not any(isinstance(e, Rejected) for beat in story.setting for e in beat.events), values
    return story.events


def figures_in(text, language):
    text = re.sub(r"\d{3}-\d\d", "", text)  # a circular's number
    thousands = "," if language == "en" else r"\s"
    text = re.sub(rf"(?<=\d){thousands}(?=\d{{3}}\b)", "", text).replace(",", ".")
    return {Decimal(figure) for figure in re.findall(r"\d+(?:\.\d+)?", text)}


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query, keep_blank_values=True))


def holds(expected, events):
    """A flag, like a trade or a refusal, must be among what is expected."""
    flags = sum(isinstance(event, Flagged) for event in events)
    return judge(expected, events).holds and flags == sum(e.kind is Flagged for e in expected)


@pytest.mark.parametrize("example", examples().values(), ids=examples())
def test_an_example_gives_the_outcome_that_its_text_claims(example):
    events = outcome(example, {})
    assert example.expect
    assert holds(example.expect, events), events
    commands = [step.command for step in example.filled_in({}).scenario.steps]
    facts = msgspec.json.encode([events, commands, example.values]).decode()
    known = {Decimal(figure) for figure in re.findall(r"\b\d+(?:\.\d+)?", facts)}
    known |= figures_in(provision_text(example.citation, "en"), "en")
    assert figures_in(example.claim.en, "en") == figures_in(example.claim.fr, "fr") <= known
    assert set(example.inputs) <= set(example.values) <= set(example.labels)
    for variant in example.variants:
        assert set(variant.values) <= set(example.values)
        events = outcome(example, variant.values)
        assert holds(variant.expect, events), (variant.name.en, events)


def test_a_late_correction_of_the_close_waits_for_the_next_day():
    def final_price(**values):
        events = outcome(examples()["6.116(c)"], {"correction": "888.60", **values})
        return [event.price for event in events if getattr(event, "stage", "") == "final"][-1]

    assert final_price(corrected_after="3600") == Decimal("892.30")
    assert final_price(corrected_after="5400") == Decimal("892.26")


@pytest.mark.parametrize("example", FAMILIES.values(), ids=FAMILIES)
def test_every_product_comes_with_valid_prices(example):
    for product in set(example.samples) - {"none"} if "product" in example.values else ():
        causes = {getattr(e, "cause", None) for e in outcome(example, {"product": product})}
        assert not causes & {Cause.OFF_TICK, Cause.NO_PRICE}, product


def test_choosing_a_product_brings_its_prices_and_keeps_the_rest(client):
    form = {"changing": 1, "priced_for": "CGB", "product": "SXF", "price": "142.50", "qty": "7"}
    page = client.get("/en/try/6380c(1)(ii)/", form, headers=HTMX)
    assert 'name="price" value="807.30"' in page.text
    assert query_of(page["HX-Replace-Url"]) == {"try": "6380c(1)(ii)", "product": "SXF", "qty": "7"}
    shared = client.get("/en/try/6380c(1)(ii)/", query_of(page["HX-Replace-Url"]), headers=HTMX)
    assert "7 SXF at 807.30" in shared.text


def test_a_review_shows_its_card_and_no_ladder(client):
    page = client.get("/en/try/6381(d)(ii)/", headers=HTMX).text
    assert 'class="card reviewed"' in page
    assert 'class="face' not in page


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("citation", examples())
def test_an_example_needs_no_account_and_survives_its_own_form(citation, language, client):
    page = client.get(f"/{language}/try/{citation}/", headers=HTMX)
    form = {
        one.name: one.value for one in [*page.context["main_inputs"], *page.context["other_inputs"]]
    }
    again = client.get(f"/{language}/try/{citation}/", form | {"changing": 1}, headers=HTMX)
    assert getattr(examples()[citation].claim, language) in again.text
    assert query_of(again["HX-Replace-Url"]) == {"try": citation}
    assert ('class="face' in again.text) is examples()[citation].has_ladder


def test_the_checks_pass_in_order_until_one_fails(client):
    checks = client.get("/en/try/6.102B(2)(c)(ii)/", headers=HTMX).context["checks"]
    assert [check.outcome for check in checks][-3:] == ["passed", "failed", "unreached"]


def test_every_refusal_of_an_order_has_its_place_among_the_checks():
    placed = {cause for check in CHECKS for cause in check.causes}
    assert {
        e.cause for e in CARDS if isinstance(e, Rejected) and e.asked.action == "order"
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


@pytest.mark.parametrize("example", FAMILIES.values(), ids=FAMILIES)
def test_no_value_breaks_an_example(example, client):
    for name in example.values:
        for value in ("", "0", "-1", "999999999999", "x"):
            assert (
                client.get(f"/en/try/{example.citation}/", {name: value}, headers=HTMX).status_code
                == 200
            )


def test_a_cards_link_reproduces_its_refusal_on_the_same_numbers():
    linked = [
        (event, link) for event in CARDS if (link := example_link(event)) and link.has_own_numbers
    ]
    assert {event.rule for event, _ in linked} >= {
        *("6.102B(2)(a)", "6.102B(2)(b)(v)", "6.102A(2)(a)", "6.102A(2)(b)(v)", "6.1(b)(ii)"),
        *("6.1(b)(v)", "6388", "S.8", "6380e(1)(c)", "6381(b)", "6381(d)(i)", "6381(d)(ii)"),
    }
    assert len({getattr(event, "cause", None) for event, _ in linked}) >= 20
    facts = ("rule", "cause", "low", "high", "execution", "price", "nearest")
    for event, link in linked:
        query = query_of(link.url)
        example = examples()[query["try"]]
        again = outcome(example, values_from(example, query))
        assert [getattr(event, f, None) for f in facts] in [
            [getattr(e, f, None) for f in facts] for e in again
        ], link.url


def link_for(instruments, order):
    steps = f"[phase: continuous, order: {{id: a, by: A, side: buy, qty: 1, {order}}}]"
    *_, last = run(load_scenario(f"{{format: 1, instruments: {instruments}, steps: {steps}}}"))
    return example_link(last.events[-1])


def test_a_cards_link_carries_an_options_two_ticks():
    option = "[{symbol: C, product: equity_option, control: 0.48, x: 50%, min_width: 0.25}]"
    link = link_for(option, "price: 0.90")
    assert link.has_own_numbers
    assert query_of(link.url).items() >= {("control", "0.48"), ("price", "0.90")}


def test_a_cards_link_falls_back_where_its_numbers_would_give_another_outcome():
    months = "{symbol: H, tick: 0.01, control: 98}, {symbol: M, tick: 0.01, control: 99}"
    link = link_for(
        f"[{months}, {{symbol: S, legs: {{H: 1, M: -1}}, x: 0.10}}]", "symbol: S, price: 1"
    )
    assert query_of(link.url) == {"try": "6.102B(2)(a)"}
    assert not link.has_own_numbers


def test_a_cards_link_tells_nothing_of_hidden_quantity():
    market = Trading(top_of_book=2)
    market.buy("a1", 777, 100, display=5)
    market.sell("b1", 1, 90)
    url = example_link(market.last).url
    assert "bid=100" in url
    assert "777" not in url
