import subprocess
import sys
from decimal import Decimal
from typing import get_args

import pytest

from rulebook.tables import figures
from rulebook.tables.figures import Traded, rows_for
from rulebook.tables.wording import table_grid
from rulebook.text.articles import provisions
from rulebook.text.schema import TableName
from tests.server import ROOT


def test_the_plain_data_needs_no_django():
    names = ("text.articles", "decoding", "tables.products", "tables.figures")
    modules = ", ".join(f"rulebook.{name}" for name in names)
    check = f"import sys, {modules}; sys.exit('django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], cwd=ROOT).returncode == 0


def test_a_committed_order_starts_where_the_delay_ends():
    waived = {(row.products, row.from_qty) for row in figures.DELAYS if row.seconds == 0}
    committed = {(row.products, row.qty) for row in figures.COMMITTED_ORDERS}
    assert waived - committed == {(("EMF",), 100)}
    assert committed <= waived


def test_only_the_later_bax_months_trade_as_blocks():
    rows = rows_for(figures.BLOCKS, "BAX")
    minimums = {rank: row.qty for row in rows for rank in row.quarterly_ranks}
    assert minimums == dict.fromkeys((5, 6, 7, 8), 1000) | dict.fromkeys((9, 10, 11, 12), 500)


@pytest.mark.parametrize(
    ("product", "amounts_by_price"),
    [
        ("equity_option", {"1.99": "0.25", "2": "0.40", "5": "0.40", "5.01": "0.50", "10": "0.50"}),
        ("SXO", {"10.01": "0.80", "20": "0.80", "20.01": "1", "50": "1", "50.01": "1.50"}),
        ("USX", {"100": "1.50", "100.01": "2"}),
        ("sponsored_option", {"0.001": "0.25", "0.99": "0.25", "1": "0.50"}),
        ("share_btc", {"24.99": "0.50", "25": "1", "99.99": "1", "100": "1"}),
    ],
)
def test_a_price_on_the_edge_of_a_band_has_exactly_one_increment(product, amounts_by_price):
    rows = [
        r for r in rows_for(figures.NO_REVIEW_INCREMENTS, product) if r.traded is Traded.OUTRIGHT
    ]
    for price, amount in amounts_by_price.items():
        assert [row.amount for row in rows if Decimal(price) in row.band] == [Decimal(amount)]


def test_every_table_is_shown_once():
    shown = [p.paragraph.table for p in provisions().values() if p.paragraph.table]
    assert sorted(shown) == sorted(get_args(TableName))


@pytest.mark.parametrize(
    ("name", "language", "ending"),
    [
        ("blocks", "en", ["Ten-year Canada bond futures (CGB)", "1,500"]),
        ("blocks", "fr", ["1\u00a0500"]),
        ("delays", "en", ["All months", "≥\u00a050", "0\u00a0s"]),
        ("no_review", "en", ["Outright, over $5, up to $10", "$0.50"]),
        ("no_review", "fr", ["0,25\u00a0% du prix repère du contrat à terme"]),
        ("index_close_blocks", "en", ["The next trading day, from 21:30 (UTC)"]),
    ],
)
def test_rows_are_worded_for_their_language(name, language, ending):
    assert ending in [row[-len(ending) :] for row in table_grid(name, language)]
