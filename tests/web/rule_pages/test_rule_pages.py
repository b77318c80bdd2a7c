import re

import pytest

from rulebook.linked_pages import lesson_for
from rulebook.text.articles import find, provisions
from simulator.exchange.rules import Cause
from simulator.exchange.views import CHECKS
from simulator.web.rule_pages.refusals import explained_checks

INDEX_MARKET = {"tick": "0,10", "control": "807,30", "x": "5%", "y": "", "bid": "807,10"}


def failed_checks(client, **values):
    text = client.get("/en/rules/refused/", INDEX_MARKET | {"ask": "807.50"} | values).text
    assert 'class="checks"' in text
    return re.findall(r'<li class="failed">.*?<span>(.*?)</span>', text)


@pytest.mark.parametrize(
    ("values", "failed"),
    [
        ({"price": "807.10"}, []),
        ({"price": "804,20"}, ["Top-of-book limits"]),
        ({"price": "80.70"}, ["X limits"]),
        ({"price": "807.15"}, ["Valid price step and quantity"]),
        ({"price": "807.10", "state": "halted"}, ["The market is taking orders"]),
    ],
)
def test_the_readers_own_order_goes_through_the_exchange(client, values, failed):
    assert failed_checks(client, **values) == failed


def test_a_value_that_is_not_a_number_is_named_and_stays_text(client):
    text = client.get("/en/rules/refused/", {"bid": "<b>much"}).text
    assert re.search(r'class="answer bad">Best bid', text)
    assert "<b>much" not in text


def test_each_check_is_listed_in_order_with_an_example_that_fails_it():
    explained = explained_checks()
    assert [each.label for each in explained] == [check.label for check in CHECKS]
    for each, check in zip(explained, CHECKS, strict=True):
        if check.causes != (Cause.TOO_MANY_ORDERS,):  # which takes thousands of orders
            assert each.failing.verdict.cause in check.causes


@pytest.mark.parametrize(
    ("citation", "lesson", "is_taught"),
    [
        ("6.102B(2)(b)(vi)", "y-limits", True),
        ("6.116(c)", "basis-trades", True),
        ("6380d(1)(iv)", "crosses-and-blocks", False),
        ("6.102B(1)(b)", "reserved-state", False),
        ("6663", "erroneous-trade", False),
    ],
)
def test_a_provision_leads_to_its_lesson(client, citation, lesson, is_taught):
    page, teaches_it = lesson_for(find(citation))
    assert (page.urls["en"], teaches_it) == (f"/en/rules/lessons/{lesson}/", is_taught)
    article = client.get(f"/en/rules/{find(citation).article.number}/").text
    assert page.urls["en"] in article


def test_only_the_report_on_otc_options_has_no_lesson():
    assert [c for c, provision in provisions().items() if not lesson_for(provision)] == ["6654"]


@pytest.mark.django_db
def test_a_lessons_page_starts_it(client):
    page = client.get("/fr/rules/lessons/y-limits/").text
    action, market = re.search(
        r'method="post" action="(.*?)".*?"market" value="(.*?)"', page, re.S
    ).groups()
    assert "/room/" in client.post(action, {"market": market}).headers["Location"]
    assert client.get("/fr/rules/lessons/nothing/").status_code == 404
