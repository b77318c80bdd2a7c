import csv
import io
from collections import Counter
from datetime import datetime
from decimal import Decimal

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.template.loader import render_to_string
from django.test import Client
from django.test.utils import CaptureQueriesContext

from simulator.classroom import rooms, seats
from simulator.classroom.exports import pages, xlsx_file
from simulator.classroom.exports.orders import orders_table
from simulator.classroom.exports.trades import trades_table
from simulator.classroom.record import journal
from simulator.classroom.record.replay import transcript_of
from simulator.exchange import events
from simulator.exchange.archive.positions import Position
from simulator.exchange.commands import Cancel, Decide, Liquidate, Modify, Predict, RequestReview
from simulator.exchange.terms import Decision
from tests.classroom.conftest import add_linked_seat
from tests.exchange import full_flow
from tests.web.files.common import content_of, csv_rows, order, picked, play, workbook, xlsx_rows

FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", 'a;=1+1,=2,"=3']


@pytest.fixture
def get(client, room):
    return lambda name, language="en": client.get(f"/{language}/room/{room.code}/export/{name}")


@pytest.fixture
def taught(room):
    seats.claim(add_linked_seat(room, "Élève A", "00123", "a@example.org"), "key a")
    seats.join(room, "Student B", "key b")
    add_linked_seat(room, "Student C")
    play(
        room,
        order("#1", "o1", "buy", 2, "101.25"),
        order("#2", "o1", "buy", 1, "150"),
        order("#2", "o2", "buy", 1, "100"),
        order("#2", "o2", "buy", 1, "100"),  # a resend
        Modify(id="o2", by="#2", price=Decimal("100.50"), qty=3),
        order("bot", "o1", "sell", 1, "100.50"),
        Cancel(id="o2", by="#2"),
        Predict(by="#1", question="far", value="rests"),
        Predict(by="#2", question="far", value="rejected"),
    )


def test_grades_hold_each_task_and_question_and_profit_apart(taught, get):
    headings, *rows = workbook(get("grades.xlsx")).active.values
    assert dict(zip(headings, zip(*rows, strict=True), strict=True)) == {
        "Name": ("Élève A", "Student B", "Student C"),
        "Student ID": ("00123", None, None),
        "Email": ("a@example.org", None, None),
        "Understanding (out of 100)": (66.7, 100, 0),
        "Points": (2, 3, 0),
        "Points possible": (3, 3, 3),
        "Task 1 (/2): Buy.": (2, 2, 0),
        "Question 1 (/1): And this?": (0, 1, 0),
        "Orders accepted": (1, 1, 0),
        "Trades": (1, 1, 0),
        "Refusals": (0, 1, 0),
        "Profit ($)": (-1.5, 0, 0),
        "Seat": (1, 2, 3),
        "Attendance": ("Joined", "Joined", "Not joined"),
    }


@pytest.mark.parametrize(
    ("language", "query", "separator", "heading", "figures"),
    [
        ("en", "", ",", "Understanding (out of 100)", ("66.7", "-1.50")),
        ("fr", "", ";", "Compréhension (sur 100)", ("66,7", "-1,50")),
        ("en", "?excel=fr", ";", "Understanding (out of 100)", ("66,7", "-1,50")),
        ("fr", "?excel=en", ",", "Compréhension (sur 100)", ("66.7", "-1.50")),
    ],
)
def test_a_csv_suits_its_excel(taught, get, language, query, separator, heading, figures):
    rows = csv_rows(get(f"grades.csv{query}", language), separator)
    assert picked(rows, heading, "Profit ($)")[0] == figures


def test_orders_tell_what_became_of_each_request_once(taught, get):
    rows = xlsx_rows(get("orders.xlsx"))
    assert picked(rows, "Participant", "Order id", "Request", "Outcome", "Quantity", "Price") == [
        ("dealer", "a1", "New order", "Accepted", 5, 101.25),
        ("Élève A", "o1", "New order", "Accepted", 2, 101.25),
        ("Student B", "o1", "New order", "Rejected", 1, 150),
        ("Student B", "o2", "New order", "Accepted", 1, 100),
        ("Student B", "o2", "Modification", "Modified", 3, 100.5),
        ("bot", "o1", "New order", "Accepted", 1, 100.5),
        ("Student B", "o2", "Cancellation", "Cancelled", None, None),
    ]
    assert rows[2]["Rule"].startswith("6.102")
    assert rows[2]["Market time"] == datetime(2019, 7, 8, 9, 30)
    assert csv_rows(get("orders.csv", "fr"), ";")[2]["Résultat"] == "Rejeté"


def test_the_order_of_a_forced_liquidation_is_a_new_order(room, get):
    play(room, order("#1", "o1", "buy", 2, "101.25"), Liquidate(by="#1", symbol="F"))
    assert picked(xlsx_rows(get("orders.xlsx")), "Order id", "Request", "Outcome")[2:] == [
        ("liquidation-1", "New order", "Accepted")
    ]


@pytest.mark.parametrize("entries_in_a_page", [64, 2])
def test_trades_stand_as_their_reviews_left_them(room, get, entries_in_a_page, monkeypatch):
    monkeypatch.setattr(pages, "ENTRIES_IN_A_PAGE", entries_in_a_page)
    play(room, *(order("#1", f"o{n}", "buy", 1, "101.25") for n in range(5)))
    play(room, *(RequestReview(trade=f"T{n}") for n in range(1, 5)))
    play(
        room,
        Decide(trade="T1", reference=Decimal(100)),
        Decide(trade="T2", reference=Decimal(100), outcome=Decision.CANCEL, discretion=True),
        Decide(trade="T3", reference=Decimal("101.20")),
    )
    assert picked(xlsx_rows(get("trades.xlsx")), "Price", "Price as traded", "Review") == [
        (100.4, 101.25, "Adjusted"),
        (None, 101.25, "Cancelled"),
        (101.25, 101.25, "Stands"),
        (101.25, 101.25, "Under review"),
        (101.25, 101.25, None),
    ]


def rows_of(table):
    headings = [column.heading for column in table.columns]
    return [dict(zip(headings, row, strict=True)) for page in table.pages for row in page]


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It reads SQLite's query plan.")
def test_reviews_stored_before_their_index_are_found_through_it(transactional_db, room):
    loader = MigrationLoader(connection)
    index, state = loader.get_migration_by_prefix("classroom", "0004"), loader.project_state()
    with connection.schema_editor() as editor:
        index.unapply(state, editor)
    play(room, order("#1", "o1", "buy", 1, "101.25"), RequestReview(trade="T1"))
    with connection.schema_editor() as editor:
        index.apply(state, editor)
    with CaptureQueriesContext(connection) as queries:
        assert picked(rows_of(trades_table(room)), "Review") == [("Under review",)]
    search = next(query["sql"] for query in queries if "amended" in query["sql"])
    plan = connection.cursor().execute(f"EXPLAIN QUERY PLAN {search}").fetchall()
    assert "USING INDEX sequels_of_trades" in str(plan)


@pytest.mark.parametrize("seed", range(len(full_flow.FAMILIES)))
def test_every_mechanism_exports_and_the_trades_add_up_to_the_ledger(db, seed):
    room = rooms.open_room(full_flow.SCENARIO, then=full_flow.commands(seed, 700))
    held, cash = Counter(), Counter()
    for row in rows_of(trades_table(room)):
        symbol, price = (
            row["Allocated to"] or row["Instrument"],
            row["Allocated at"] or row["Price"],
        )
        for party, sign in (("Buyer", 1), ("Seller", -1)) if price is not None else ():
            held[row[party], symbol] += sign * row["Quantity"]
            cash[row[party], symbol] -= sign * row["Quantity"] * price
    ledger = transcript_of(room).ledger
    assert held
    for who, account in ledger.accounts.items():
        assert account == {
            symbol: Position(held[who, symbol], cash[who, symbol]) for symbol in account
        }
    happened = [event for record in journal.read(room.pk) for event in record.events]
    rejected = [one for one in happened if isinstance(one, events.Rejected) and not one.repeat]
    assert Counter(r["Outcome"] for r in rows_of(orders_table(room)))["Rejected"] == len(rejected)


def test_an_export_leaves_out_what_happens_once_it_has_begun(room, get):
    response = get("orders.csv")
    play(room, order("#1", "late", "buy", 1, "101.25"))
    assert picked(csv_rows(response), "Order id") == [("a1",)]
    response = get("trades.csv")
    play(room, RequestReview(trade="T1"))
    assert picked(csv_rows(response), "Trade number", "Review") == [("T1", "")]


@pytest.mark.parametrize("what", ["grades", "orders", "trades"])
def test_what_people_typed_is_never_a_formula(room, get, what):
    for text in FORMULAS:
        seat = add_linked_seat(room, text, text, text)
        play(room, order(seat.participant, text, "buy", 1, "101.25"))
        play(room, order("bot", f"s{seat.number}", "sell", 1, "101.25"))
    cells = [cell for row in workbook(get(f"{what}.xlsx")).active for cell in row]
    assert {cell.value for cell in cells if cell.data_type == "s"} >= set(FORMULAS)
    assert not [cell for cell in cells if cell.data_type == "f"]
    for excel in ("en", "fr"):
        text = content_of(get(f"{what}.csv?excel={excel}")).decode()
        assert "'=1+1" in text
        for separator in ",;":  # whichever Excel opens it
            cells = [c for row in csv.reader(io.StringIO(text), delimiter=separator) for c in row]
            assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


def test_characters_that_xml_cannot_hold_do_not_break_a_workbook(room, get):
    add_linked_seat(room, "<a> & \x01\uffff")
    assert xlsx_rows(get("grades.xlsx"))[0]["Name"] == "<a> & _x0001__xFFFF_"


def test_a_full_sheet_goes_on_in_another(taught, get, monkeypatch):
    monkeypatch.setattr(xlsx_file, "ROWS_IN_A_SHEET", 4)
    sheets = {one.title: [row[0] for row in one.values] for one in workbook(get("orders.xlsx"))}
    assert sheets == {
        "Orders": ["Journal entry", 2, 3, 4],
        "Orders 2": ["Journal entry", 5, 7, 8],
        "Orders 3": ["Journal entry", 9],
    }


def test_only_the_supervisor_downloads(room, get):
    path, stranger, colleague = f"/en/room/{room.code}/export/grades.csv", Client(), Client()
    stranger.get("/en/join/")
    stranger.post("/en/join/", {"code": room.code, "name": "Student A"})
    colleague.force_login(User.objects.create_user("colleague"))
    assert stranger.get(path).url.startswith("/en/instructor/sign-in/")
    assert colleague.get(path).status_code == 404
    assert {get(name).status_code for name in ("a.csv", "grades.pdf", "grades.csv?excel=x")} == {
        404
    }


def test_the_debrief_has_a_link_to_each_file(room):
    links = render_to_string("files/_downloads.html", {"room": room})
    for name in ("grades.csv", "grades.xlsx", "orders.csv", "trades.xlsx"):
        assert f'id="download-{name.replace(".", "-")}"' in links
        assert f'href="/en/room/{room.code}/export/{name}"' in links
