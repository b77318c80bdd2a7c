from datetime import date

import pytest
from django.template import Context, Template
from django.utils import translation

from rulebook.pages.links import Page
from rulebook.text.articles import articles, find, provisions
from rulebook.text.statuses import histories, period_of


def test_every_provision_of_the_bourse_has_a_status_and_ours_have_none():
    without = {p.article.number for p in provisions().values() if period_of(p) is None}
    assert without == {"S"}


def test_every_history_runs_forward_and_cites_a_document_that_we_list():
    for number, history in histories().items():
        places = {provision.paragraph.at for provision in articles()[number].provisions}
        assert {at for timeline in history.timelines for at in timeline.at} <= places
        for changes in (history.numbers, *(each.periods for each in history.timelines)):
            assert list(changes) == sorted(changes, key=lambda change: change.start)
            assert all(Page("en").address_of(change.source) for change in changes)


@pytest.mark.parametrize(
    ("citation", "day", "status"),
    [
        ("6.102B(2)(a)", None, "in_force"),
        ("6.102B(2)(a)", "2017-12-01", "proposed"),
        ("6.102B(2)(a)", "2018-06-01", "unknown"),
        ("6.102B(2)(c)(ii)", None, "proposed"),
        ("6.102B(2)(c)(ii)", "2019-07-07", None),
        ("6.102A(2)(b)(v)", "2018-03-01", "proposed"),
        ("6.102A(2)(b)(v)", "2018-03-02", "in_force"),
        ("6.102A(4)", None, "proposed"),
        ("6.116(c)", "2018-06-06", "proposed"),
        ("6.116(c)", "2018-06-08", "in_force"),
        ("6388", "2018-01-16", "in_force"),
        ("6388", "2018-01-17", "repealed"),
        ("6369(3)(c)", None, "in_force"),
        ("6369(3)(d)", None, "proposed"),
    ],
)
def test_a_provision_has_its_own_status_on_a_day(citation, day, status):
    period = period_of(find(citation), day and date.fromisoformat(day))
    assert (period and period.status) == status


@pytest.mark.parametrize(
    ("citation", "said"),
    [("6.102B(2)(c)(i)", "097-19 proposed this rule"), ("6388", "repealed on January 17, 2018")],
)
def test_a_caveat_is_given_for_a_proposal_or_a_repeal_and_for_nothing_else(citation, said):
    tag = Template("{% load provisions %}{% provision_caveat citation %}")
    with translation.override("en"):
        assert said in tag.render(Context({"citation": citation}))
        for other in ("6.102B(2)(a)", "6.116(c)", "S.1"):
            assert tag.render(Context({"citation": other})) == ""


def test_a_date_shows_the_version_that_we_hold_for_it(client):
    def text_on(day):
        return client.get("/en/rules/6.102B/", {"on": day}).text

    then = text_on("2017-12-01")
    assert "Numbered 6820.1" in then
    assert "gives four terms" in then
    assert "Not yet proposed" in then
    assert 'id="2-c"' not in then
    assert 'id="2-c"' in text_on("2019-07-08")
    assert "We hold no text for that day" in text_on("2015-01-01")
    assert "it may have changed since" in text_on("2024-01-01").partition("<details")[0]


def test_the_table_of_a_day_leads_to_each_article_on_that_day(client):
    text = client.get("/fr/rules/in-force/", {"on": "2018-02-01"}).text
    assert 'href="/fr/rules/6388/?on=2018-02-01"' in text
    assert "Abrogé le 17 janvier 2018" in text


@pytest.mark.parametrize("path", ["in-force", "6381"])
@pytest.mark.parametrize("typed", ["yesterday", "2018-02-30", "<b>"])
def test_a_bad_date_is_named(client, path, typed):
    assert "That is not a date" in client.get(f"/en/rules/{path}/", {"on": typed}).text
