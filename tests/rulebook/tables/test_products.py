import html
import re
from decimal import Decimal

import pytest

from rulebook.tables import figures
from rulebook.tables.products import PRODUCTS

TABLES = (
    figures.DELAYS,
    figures.COMMITTED_ORDERS,
    figures.BLOCKS,
    figures.INDEX_CLOSE_BLOCKS,
    figures.NO_REVIEW_INCREMENTS,
)
# The tick and the multiplier on the Bourse's product pages.
PUBLISHED = {
    "SXF": ("0.10", 200),
    "SXM": ("0.10", 50),
    "BSF": ("0.05", 200),
    "BAX": ("0.005", 2500),
    "CGB": ("0.01", 1000),
    "CGF": ("0.01", 1000),
    "ONX": ("0.005", 4110),
    "OIS": ("0.005", 6250),
    "OBX": ("0.005", 2500),
    "OGB": ("0.005", 1000),
    "equity_option": ("0.05", 100),
    "etf_option": ("0.05", 100),
    "share_future": ("0.01", 100),
    "share_btc": ("0.001", 100),
    "SXO": ("0.05", 10),
    "USX": ("0.01", 100),
}


def sections(client, language):
    page = client.get(f"/{language}/rules/products/").text
    return dict(re.findall(r'class="topic product" id="(\w+)">(.*?)</section>', page, re.DOTALL))


def words(markup):
    return " ".join(html.unescape(re.sub(r"<.*?>", " ", markup)).split())


def test_the_catalogue_has_the_products_of_the_tables_and_no_other():
    named = {code for table in TABLES for row in table for code in row.products}
    assert set(PRODUCTS) == named - {"inter_group"}


def test_the_published_figures_are_right_and_every_other_is_illustrative():
    def published(figure):
        return {code for code, each in PRODUCTS.items() if not each.is_illustrative(figure)}

    assert published("tick") == published("multiplier") == set(PUBLISHED)
    assert published("strategy_tick") == {"SXF", "SXM"}
    assert {c: (str(PRODUCTS[c].tick), PRODUCTS[c].multiplier) for c in PUBLISHED} == PUBLISHED


@pytest.mark.parametrize(
    ("code", "rank", "serial", "tick"),
    [
        ("BAX", 1, False, "0.005"),
        ("BAX", 4, False, "0.005"),
        ("BAX", 5, False, "0.01"),
        ("BAX", 5, True, "0.005"),
        ("ONX", 5, False, "0.005"),
    ],
)
def test_only_bax_changes_its_tick_with_the_month(code, rank, serial, tick):
    assert PRODUCTS[code].tick_for(rank, serial) == Decimal(tick)


def test_only_equity_and_etf_options_change_their_tick_with_the_price():
    fine = {c: (p.fine_tick, p.fine_below) for c, p in PRODUCTS.items() if p.fine_tick}
    assert fine == dict.fromkeys(["equity_option", "etf_option"], (Decimal("0.01"), Decimal("0.5")))


def test_a_strategy_takes_the_finest_tick_unless_one_is_published():
    others = {c: p.strategy_tick for c, p in PRODUCTS.items() if p.strategy_tick != p.tick}
    assert others == dict.fromkeys(["SXF", "SXM", "equity_option", "etf_option"], Decimal("0.01"))


def test_a_basis_product_has_the_multiplier_of_its_future():
    futures = {"BSF": "SXF", "sector_btc": "sector_future", "share_btc": "share_future"}
    assert {c: p.multiplier for c, p in PRODUCTS.items() if p.kind == "basis"} == {
        basis: PRODUCTS[future].multiplier for basis, future in futures.items()
    }


def test_two_options_are_on_futures():
    assert {c: p.kind for c, p in PRODUCTS.items() if p.on_futures} == {
        "OBX": "option",
        "OGB": "option",
    }


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_page_shows_every_product_with_its_rows_and_their_provisions(client, language):
    shown = sections(client, language)
    assert list(shown) == list(PRODUCTS)
    for code, section in shown.items():
        assert PRODUCTS[code].name[language] in words(section)
        assert re.findall(rf'href="/{language}/rules/(.*?)"', section.partition("<table")[2]) == [
            "6380c/#1-ii",
            "6380c/#2",
            "6380d/#1-ii",
            "6380d/#2-i",
            "6381/#g",
        ]
        delays, committed, blocks, at_close, increments = (
            len(figures.rows_for(table, code)) for table in TABLES
        )
        # A block at the index close takes a line for its size and one for each form.
        lines = [body.count("</td><td>") for body in section.split("<tbody>")[1:]]
        assert lines == [delays, committed, blocks, 3 * at_close, increments], code


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        ("en", "BAX", "0.005 for serial months and quarterly months 1 to 4 0.01 for later months"),
        ("en", "BAX", "Quarterly months 5 to 8 At least 1,000 contracts"),
        ("en", "BAX", "Committed order 6380c(2) Not eligible"),
        ("en", "SXF", "Tick 0.10 Multiplier 200 C$ per point Strategy tick 0.01 Rule"),
        ("en", "SXF", "≥ 100 contracts 0 s"),
        ("en", "SXF", "Second form The same trading day, from 16:00 (Eastern time)"),
        ("en", "CGB", "Tick 0.01 Multiplier 1,000 C$ per point Strategy tick 0.01 illustrative"),
        ("en", "CGZ", "Tick 0.005 illustrative Multiplier 2,000 C$ per point illustrative"),
        ("en", "co2e", "No-review increment 6381(g) None listed"),
        ("en", "etf_option", "Tick 0.01 under $0.50 0.05 from $0.50"),
        ("fr", "CGB", "Au moins 1 500 contrats"),
        ("fr", "CGZ", "Échelon 0,005 fictif"),
    ],
)
def test_a_product_reads_as_it_should(client, language, code, expected):
    assert expected in words(sections(client, language)[code])


@pytest.mark.parametrize("path", ["", "6381/"])
def test_the_rulebook_leads_to_the_page(client, path):
    assert 'href="/fr/rules/products/"' in client.get(f"/fr/rules/{path}").text


@pytest.mark.parametrize(
    ("code", "said"),
    [("SXO", "finer under a premium of 0.10"), ("sector_future", "from $20 to $500")],
)
def test_a_product_says_where_the_real_one_differs_and_cites_its_source(client, code, said):
    section = sections(client, "en")[code]
    assert said in words(section)
    assert "history/#source-" in section
