from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.contrib.auth.models import User
from django.db import connection

from simulator.classroom import controls, rooms
from simulator.classroom.debrief import results
from simulator.classroom.models import Room
from simulator.scenarios import library
from tests.web.debrief.taught import Taught

SUPERVISORS_PAGES = ["debrief", "debrief/moment", "chart", "results/1", "delete"]


@pytest.mark.parametrize("name", SUPERVISORS_PAGES)
def test_only_the_rooms_instructor_opens_it(name, page, client):
    assert page(name).status_code == page(name, language="fr").status_code == 200
    assert "sign-in" in page(name, seat=1).url
    client.force_login(User.objects.create_user("another"))
    assert page(name).status_code == 404


def test_own_results_need_a_seat(page, taught):
    assert "/join/" in page("results", seat=9).url
    controls.change_seat(taught.seats[0], is_removed=True)
    assert "/join/" in page("results", seat=1).url
    assert page("results/9").status_code == 404


def test_understanding_is_scored_apart_from_profit(page):
    context = page("debrief").context
    scores = [(row["understanding"], row["profit"], row["took_part"]) for row in context["rows"]]
    assert scores == [("100%", "−$32.00", True), ("25%", "+$12.00", True), ("0%", "$0.00", False)]
    assert context["median"] == "62.5%"  # whoever never came is left out
    assert "= 100 × 1 ÷ 4 = 25\xa0%" in page("results", seat=2, language="fr").text


@pytest.fixture
def readings(monkeypatch):
    read, transcript_of = [], results.transcript_of
    monkeypatch.setattr(results, "transcript_of", lambda r: read.append(r) or transcript_of(r))
    return read


def test_the_journal_is_read_again_only_once_it_has_grown(taught, page, readings):
    assert page("results", seat=3).context["understanding"] == "0%"
    assert page("results", seat=1).status_code == page("debrief").status_code == 200
    assert len(readings) == 1
    taught.answer(3, "beyond", "160").store()
    assert page("results", seat=3).context["understanding"] == "25%"


def test_a_class_that_asks_at_once_shares_one_reading(transactional_db, room, readings):
    together = Barrier(4)

    def ask(_):
        together.wait(20)
        try:
            return results.shared_transcript(room)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert len({*pool.map(ask, range(4))}) == len(readings) == 1


def test_the_class_by_rule_task_and_question(page):
    context = page("debrief").context

    def groups(one):
        return [(bar.label, [seat.number for seat in bar.seats]) for bar in one["bars"]]

    assert {one.rule: [(s.number, n) for s, n in one.seats] for one, *_ in context["rules"]} == {
        "6.102B(2)(a)": [(2, 1)],
        "6.102B(2)(b)(vi)": [(1, 1)],
        "6.102B(2)(c)(ii)": [(2, 1)],
    }
    assert groups(context["tasks"][1]) == [
        ("Done at the first try", [1]),
        ("Done after starting over", [2]),
        ("Not done", []),
    ]
    assert groups(context["questions"][0]) == [("160", [1]), ("103", [2])]
    assert groups(context["questions"][1])[-1] == ("No answer", [1, 2])


def test_rules_to_read_again_come_from_answers_tasks_and_refusals(page):
    reasons = [
        (one.rule, len(one.wrong_answers), len(one.unfinished), len(one.slipped), one.refusals)
        for one, _, _ in page("results", seat=2).context["rereading"]
    ]
    assert reasons == [
        ("6.102B(2)(a)", 1, 0, 0, 1),
        ("6.102B(2)(b)(vi)", 0, 1, 0, 0),
        ("6369", 0, 0, 1, 0),  # a whole article
        ("6.102B(2)(c)(ii)", 0, 0, 0, 1),
    ]


def test_a_participant_sees_nothing_of_others_nor_of_what_they_have_not_answered(page, room):
    secrets = ("Student A", "secret solution", "And of this one?", "6.102B(2)(b)(iii)")
    secrets += ("6.102B(2)(a)", "The exchange’s answer")
    others = room.refusals.get(participant="#2", rule="6.102B(2)(a)").pk
    own, whole = page("results", seat=3, refusal=others).text, page("debrief").text
    assert "What becomes of this buy?" in own
    assert [secret for secret in secrets if secret in own] == []
    assert all(secret in whole for secret in secrets)


def test_realistic_mode_keeps_the_top_of_book_band_from_participants(page, room):
    def shows_band(*where, **query):
        return "top_of_book" in page(*where, **query).text

    assert shows_band("results", 1)
    controls.change(room.pk, mode="realistic")
    assert not shows_band("results", 1)
    assert "bound top_of_book" not in page("chart").text
    assert shows_band("results/1")
    under_x, under_top = (card for _, card in page("results", seat=2).context["cards"])
    assert "122" not in under_x  # the band's edge: 17 ticks above the best ask
    assert "122" in under_top


def test_cards_are_paged_and_a_mark_leads_to_its_own(taught, page):
    for extra in range(25):
        taught.order(3, "buy", 1, 500 + extra)
    wanted = taught.store().refusals.filter(participant="#3").order_by("pk")[13]
    context = page("results", seat=3, refusal=wanted.pk).context
    assert (context["page"].number, len(context["cards"])) == (2, 10)
    assert ["513" in card for is_open, card in context["cards"] if is_open] == [True]
    assert page("results", seat=3, page=99).context["page"].number == 3


def test_a_name_stays_text(taught, page):
    controls.change_seat(taught.seats[1], name='"><b>B')
    for name in ("debrief", "results/2"):
        assert "<b>B" not in page(name, at=45).text.replace("<b>Best", "")
        assert "&lt;b&gt;B" in page(name).text


@pytest.mark.parametrize("market", library.markets())
def test_a_market_with_no_task_and_no_past_has_a_debrief(market, teacher, client):
    room = rooms.open_room(library.markets()[market].source, teacher)
    text = client.get(f"/en/room/{room.code}/debrief/").text
    assert "understanding is not scored" in text
    assert 'class="rung"' in text


def test_a_room_stored_without_snapshots_gets_them(page, room):
    room.pictures.all().delete()
    room.refusals.all().delete()
    Room.objects.filter(pk=room.pk).update(has_footage=False)
    assert page("debrief").context["chart"].refusals == 3


@pytest.mark.parametrize("name", library.lessons())
def test_each_lesson_has_a_debrief_and_a_page_for_each_seat(name, teacher, client):
    shipped = library.lessons()[name]
    lesson, base = shipped.scenario.lesson, f"/fr/room/{Taught(shipped.source, teacher).room.code}"
    assert len(client.get(f"{base}/debrief/").context["questions"]) == len(lesson.questions)
    rereading = client.get(f"{base}/results/1/").context["rereading"]
    assert {one.rule for one, _, text in rereading if text} == {t.rule for t in lesson.tasks} - {
        None
    }
