import re
from html import unescape

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from simulator.classroom import controls, seats
from simulator.classroom.roster import seating
from tests.web.files.common import content_of, csv_rows, order, picked, play

LIST = "Prénom;Nom;Matricule;Courriel\nÉlève;A;00123;a@example.org\nStudent;B;456;\n"


def form_of(page):
    """What a browser would send back from a preview."""
    html = page.content.decode()
    inputs = re.findall(r'name="(\w+)"[^>]* value="([^"]*)"(?! aria-label)', html)
    selects = re.findall(r'<select id="([\w-]+)"(.*?)</select>', html, re.DOTALL)
    chosen = {name: re.findall(r'value="(\w+)" selected', options) for name, options in selects}
    return {name: unescape(value) for name, value in inputs} | chosen


@pytest.fixture
def path(room):
    return f"/en/room/{room.code}/roster/"


@pytest.fixture
def bring(client, path, room):
    def confirm(data, **changes):
        sent = {"file": SimpleUploadedFile("a.csv", data)} if isinstance(data, bytes) else {}
        preview = client.post(path, sent or {"pasted": data})
        assert client.post(path, form_of(preview) | changes | {"confirm": ""}).url == path
        return list(room.seats.values_list("name", "student_id", "email"))

    return confirm


@pytest.fixture
def link(bring, client, path):
    bring(LIST)
    return "/en" + re.search(r"http://testserver(/seat/[^\"]+)", client.get(path).text)[1]


def test_a_preview_makes_no_seat_and_a_list_sent_twice_makes_each_once(client, path, room, bring):
    assert "2 new seats" in client.post(path, {"pasted": LIST}).text
    assert not room.seats.exists()
    expected = [("Élève A", "00123", "a@example.org"), ("Student B", "456", "")]
    assert bring(LIST.encode("cp1252")) == expected
    nonces = list(room.seats.values_list("link_nonce"))
    assert bring(LIST.replace("00123", "123").replace("Student", "Renamed")) == expected
    assert list(room.seats.values_list("link_nonce")) == nonces


@pytest.mark.parametrize("ids", [["", "", "", ""], ["71", "72", "73", "74"]])
def test_namesakes_and_long_names_get_one_seat_each(bring, ids):
    long = "Student " + "Long-" * 9
    names = ["Student A", "student a", f"{long}One", f"{long}Two"]
    text = "Name,ID\n" + "\n".join(map(",".join, zip(names, ids, strict=True)))
    seated = bring(text)
    assert [name for name, *_ in seated] == [
        *("Student A", "student a (2)"),
        *(f"{long[:39]}…", f"{long[:39]}… (2)"[:35] + "… (2)"),
    ]
    assert bring(text) == seated


def test_a_namesake_with_another_id_is_another_student(bring):
    bring("Name,ID\nStudent A,1")
    assert bring("Name,ID\nStudent A,2") == [("Student A", "1", ""), ("Student A (2)", "2", "")]


def test_one_who_has_joined_keeps_the_seat_and_one_removed_stays_out(bring, room):
    joined = seats.join(room, "eleve a", "key")
    bring(LIST)
    controls.change_seat(room.seats.get(number=2), is_removed=True)
    assert bring(LIST) == [("eleve a", "00123", "a@example.org"), ("Student B", "456", "")]
    assert seats.seat_of_browser(room.code, "key") == joined


def test_a_full_room_says_who_is_left_over(client, path, bring, monkeypatch):
    monkeypatch.setattr(seating, "MAX_SEATS", 1)
    assert "This room is full" in client.post(path, {"pasted": LIST}).text
    assert len(bring(LIST)) == 1


def test_corrected_columns_are_shown_before_they_count(client, path, room):
    form = form_of(client.post(path, {"pasted": "A\tÉlève\nB\tStudent\nC\tStudent"}))
    form |= {"column-0": "last", "column-1": "first", "confirm": "", "leave_out": "2"}
    again = client.post(path, form)
    assert "Élève A" in again.text
    assert 'aria-describedby="row-2" checked' in again.text
    assert not room.seats.exists()
    client.post(path, form | form_of(again))
    assert [seat.name for seat in room.seats.all()] == ["Élève A", "Student C"]


def test_rows_left_out_survive_a_mistake_in_the_columns(client, path):
    form = form_of(client.post(path, {"pasted": LIST})) | {"leave_out": "2", "column-0": "id"}
    mistaken = client.post(path, form)
    assert "Only one column can be" in mistaken.text
    assert form_of(mistaken)["leave_out"] == "2"


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"column-0": "id"}, "Only one column can be"),
        ({"column-0": "", "column-1": ""}, "Choose the column"),
        *(({"rows": rows}, "came back damaged") for rows in ("[]", "[[1]]", "{")),
        ({"encoding": "rot13"}, "came back damaged"),
        ({"first_row": "x"}, "came back damaged"),
        ({"column-0": "x"}, "came back damaged"),
    ],
)
def test_a_preview_that_makes_no_sense_makes_no_seat(client, path, room, changes, problem):
    form = form_of(client.post(path, {"pasted": LIST}))
    assert problem in client.post(path, form | changes | {"confirm": ""}).text
    assert not room.seats.exists()


def test_a_refusal_keeps_what_was_pasted(client, path):
    page = client.post(path, {"pasted": 'Student <A>\n"Student B'}).text
    assert "Row 2 opens" in page
    assert "Student &lt;A&gt;" in page


def test_a_link_shows_its_seat_and_only_a_post_takes_it(link, room):
    phone, laptop, screen = Client(), Client(), f"/en/room/{room.code}/"
    assert "Élève A" in phone.get(link).text
    assert not room.seats.exclude(browser_digest="").exists()
    assert Client(enforce_csrf_checks=True).post(link).status_code == 403
    assert phone.post(link).url == phone.get(link).url == screen
    assert "open in another browser" in laptop.get(link).text
    laptop.post(link)
    assert (laptop.get(screen).status_code, phone.get(screen).status_code) == (200, 302)


def test_a_link_follows_the_browsers_language(link):
    response = Client().get(link.removeprefix("/en"), headers={"accept-language": "fr-CA"})
    assert response.url.startswith("/fr/seat/")


def test_a_link_that_is_cut_or_replaced_opens_nothing(link, client, path, room):
    holder = Client()
    holder.post(link)
    assert Client().post(f"{link[:-3]}/").status_code == 404
    assert "Élève A" in client.get(f"{path}1/new-link/").text
    assert Client().get(link).status_code == 200
    client.post(f"{path}1/new-link/")
    assert Client().post(link).status_code == 404
    assert holder.get(f"/en/room/{room.code}/").status_code == 302


def test_links_download_and_print_at_the_address_of_the_class(link, client, path, settings):
    settings.CLASSROOM_ADDRESSES = ["192.0.2.7"]
    url, local = f"http://192.0.2.7:8000{link.removeprefix('/en')}", {"host": "localhost:8000"}
    rows = csv_rows(client.get(f"{path}links.csv", headers=local))
    assert picked(rows, "Email", "Link")[0] == ("a@example.org", url)
    assert url in client.get(f"{path}slips/", headers=local).text


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_our_own_grades_read_back_as_the_same_roster(bring, client, room, language, format):
    seated = bring(LIST + "=1+1;C;-7;\n")
    grades = client.get(f"/{language}/room/{room.code}/export/grades.{format}")
    data = content_of(grades)
    room.seats.all().delete()
    assert bring(data) == seated


@pytest.mark.parametrize("page", ["", "links.csv", "slips/", "1/new-link/"])
def test_the_roster_is_its_instructors_alone(link, path, page):
    student, colleague = Client(), Client()
    student.post(link)
    colleague.force_login(User.objects.create_user("colleague"))
    ask = Client.post if "new" in page else Client.get
    assert ask(student, path + page).url.startswith("/en/instructor/sign-in/")
    assert ask(colleague, path + page).status_code == 404


def test_a_practice_room_has_no_roster(db):
    visitor = Client()
    assert visitor.get(visitor.post("/en/practise/").url + "roster/").status_code == 404


def ticked(page, name):
    return re.findall(rf'name="{name}" value="(\d+)"[^>]* checked', page.text)


def test_a_list_sent_again_drops_those_ticked_and_takes_them_back(link, client, path, room, bring):
    student = Client()
    student.post(link)
    play(room, order("#1", "o1", "buy", 1, "101.25"))
    grades, seat = f"/en/room/{room.code}/export/grades.csv", room.seats.first()
    before = csv_rows(client.get(grades))
    seats.join(room, "Walk-in", "key")
    shorter = "Name,ID\nStudent B,456"
    preview = client.post(path, {"pasted": shorter})
    missing = preview.text.partition('id="missing"')[2].partition("</section>")[0]
    assert ("Élève A" in missing, "Walk-in" in missing, ticked(preview, "drop")) == (
        True,
        False,
        [],
    )
    bring(shorter)
    assert student.get(f"/en/room/{room.code}/").status_code == 200
    bring(shorter, drop=seat.pk)
    assert student.get(f"/en/room/{room.code}/").status_code == 302
    assert Client().get(link).status_code == 404
    assert "Returns, with their work" in client.post(path, {"pasted": LIST}).text
    bring(LIST)
    assert student.get(f"/en/room/{room.code}/").status_code == 200
    assert csv_rows(client.get(grades))[:2] == before


def test_only_those_shown_as_missing_are_dropped(client, path, room, bring):
    bring(LIST)
    form = form_of(client.post(path, {"pasted": "Name,ID\nStudent C,7"}))
    bring("Name,ID\nStudent D,8")  # in another tab, after that preview
    client.post(path, form | {"confirm": "drop all"})
    assert [seat.name for seat in room.seats.filter(is_removed=False)] == ["Student D", "Student C"]


def test_one_whom_the_list_marks_as_dropped_is_ticked(client, path, room, bring):
    bring(LIST)
    preview = client.post(path, {"pasted": "Name,ID,Status\nÉlève A,123,\nStudent B,456,Dropped"})
    assert ticked(preview, "drop") == [str(room.seats.last().pk)]


def test_a_corrected_name_keeps_the_seat_and_its_link(link, client, path, room, bring):
    corrected = LIST.replace(";A;", ";Alpha;")
    offered = ticked(client.post(path, {"pasted": corrected}), "rename")
    assert [name for name, *_ in bring(corrected, rename=offered)] == ["Élève Alpha", "Student B"]
    assert "Élève Alpha" in Client().get(link).text


def test_a_seat_known_by_its_user_name_gains_its_id(room, bring):
    room.seats.create(number=1, name="Élève A", student_id="ea", link_nonce="old")
    assert bring("Name,Username,Student ID\nRenamed A,ea,007") == [("Élève A", "007", "")]
    assert bring("Name,Username\nÉlève A,EA") == [("Élève A", "007", "")]


def test_a_row_in_doubt_can_be_taken(client, path, bring):
    text = "Name,ID\nStudent A,1\nMononym,"
    again = client.post(path, form_of(client.post(path, {"pasted": text})) | {"include": "3"})
    client.post(path, form_of(again) | {"confirm": ""})
    assert "Mononym" in client.get(path).text


def test_an_encoding_in_doubt_can_be_chosen(client, path, room):
    file = SimpleUploadedFile("a.csv", "Name,ID\nΜαθητής Ένα,1".encode("cp1253"))
    preview = client.post(path, {"file": file})
    assert "encoding is in doubt" in preview.text
    wrong = client.post(path, form_of(preview) | {"encoding": "mac_roman", "confirm": ""})
    assert not room.seats.exists()
    right = client.post(path, form_of(wrong) | {"encoding": "cp1253"})
    client.post(path, form_of(right) | {"confirm": ""})
    assert room.seats.get().name == "Μαθητής Ένα"
