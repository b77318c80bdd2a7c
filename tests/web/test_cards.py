"""Every refusal explains itself, and links to a paragraph that exists in both languages."""

from urllib.parse import urldefrag

import pytest
from django.utils import translation
from django.utils.html import escape

from rulebook.lookup import provision_text, provision_url
from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange.events import Explained
from simulator.exchange.rules import Rule, for_options
from simulator.web.panels.refusals.card import card
from simulator.web.panels.refusals.example_link import deferred_link, example_link
from simulator.web.panels.refusals.number_line import WIDTH, number_line
from tests.exchange.full_flow import play_everything
from tests.exchange.test_properties import play
from tests.exchange.trading import MONDAY, Trading

EVENTS = [event for seed in range(6) for *_, happened in play(seed) for event in happened]
CITATIONS = {*Rule, *map(for_options, Rule)}
REFUSALS = [event for event in EVENTS if isinstance(event, Explained) and event.cause]


def rendered(event, language="en"):
    with translation.override(language):
        return card(TimedEvent(1, MONDAY, event), is_open=True)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("rule", sorted(CITATIONS))
def test_every_citation_resolves(rule, language, client):
    page, anchor = urldefrag(provision_url(rule, language))
    assert page.startswith(f"/{language}/rules/")
    assert f'id="{anchor}"' in client.get(page).text


def test_the_exchange_cites_nothing_outside_that_list():
    more = [
        event
        for seed in range(4)
        for *_, happened in play_everything(seed, 1000)
        for event in happened
    ]
    cited = {event.rule for event in [*EVENTS, *more] if getattr(event, "rule", None)}
    assert len(cited) > 50
    assert cited <= CITATIONS


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_card_has_the_provision_in_both_languages_and_links_in_the_readers(language):
    for event in {(event.cause, event.rule, type(event)): event for event in REFUSALS}.values():
        html = rendered(event, language)
        assert f'href="{provision_url(event.rule, language)}"' in html
        assert all(escape(provision_text(event.rule, one)) in html for one in ("en", "fr"))
        assert event.limit is None or ("number-line" in html and "arithmetic" in html)


def test_a_miss_is_drawn_outside_its_range_and_inside_the_picture():
    misses = [line for event in REFUSALS if event.limit and (line := number_line(event)).is_miss]
    assert len(misses) > 50
    for line in misses:
        assert 0 < line.judged.x < line.low.x - 5 or line.high.x + 5 < line.judged.x < WIDTH


def test_a_price_off_the_scale_is_still_drawn_inside_a_band_that_holds_it():
    market = Trading(x=50, y=2)
    market.buy("a1", 1, 140)
    market.sell("b1", 1, 140)
    line = number_line(market.last)
    x, y = line.stripes
    assert y.x + y.width < line.axis_break < line.judged.x < x.x + x.width


def test_what_a_participant_sent_stays_text():
    market = Trading()
    market.order("a1", side="<img src=x>", symbol="<script>", qty=1)
    assert "&lt;img src=x&gt; 1 &lt;script&gt;" in rendered(market.last)


def test_a_crowds_link_leads_where_the_usual_one_does(client):
    market = Trading(tick="0.10", control="807.30", x="5%")
    market.sell("a1", 1, "700")
    usual, deferred = example_link(market.last), deferred_link(market.last)
    assert usual.has_own_numbers
    assert client.get(deferred.url).url == usual.url
    assert "700" not in client.get(f"{deferred.url}x").url
