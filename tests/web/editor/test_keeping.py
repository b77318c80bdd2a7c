import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from simulator.classroom import saved_lessons
from simulator.classroom.models import SavedLesson
from simulator.scenarios import library
from tests.web.editor.conftest import LESSON, Page

pytestmark = pytest.mark.usefixtures("instructor")


def upload(client, data):
    return client.post(reverse("upload_lesson"), {"file": SimpleUploadedFile("a.yaml", data)})


def test_a_shipped_market_is_copied_downloaded_and_deleted(client):
    source = library.find("bonds").source
    assert client.get(reverse("download_lesson", args=["bonds"])).text == source
    opened = client.post(reverse("copy_lesson"), {"market": "bonds"})
    lesson = SavedLesson.objects.get()
    assert opened.url == reverse("edit_lesson", args=[lesson.pk])
    client.post(reverse("copy_lesson"), {"saved": lesson.pk})
    assert [one.source for one in SavedLesson.objects.all()] == [source, source]
    assert "Delete this lesson?" in client.get(reverse("delete_lesson", args=[lesson.pk])).text
    assert SavedLesson.objects.count() == 2
    client.post(reverse("delete_lesson", args=[lesson.pk]))
    assert SavedLesson.objects.get().pk != lesson.pk


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_upload_comes_back_as_utf8(client, encoding):
    upload(client, LESSON.replace("\n", "\r\n").encode(encoding))
    file = client.get(reverse("download_lesson", args=[SavedLesson.objects.get().pk]))
    assert file.content == LESSON.encode()
    assert file["Content-Disposition"] == 'attachment; filename="meet-fut.yaml"'


def test_an_invalid_upload_opens_as_text_to_be_mended(client):
    page = Page(upload(client, LESSON.replace("x: 10", "x: ten").encode()).text)
    assert "Line 6, x" in page.html
    assert not SavedLesson.objects.exists()
    client.post(
        reverse("upload_lesson"), {"source": page.values["source"].replace("x: ten", "x: 10")}
    )
    assert SavedLesson.objects.get().source == LESSON


@pytest.mark.parametrize(
    ("data", "said"),
    [(b"%PDF-1.7", "not a text file"), (b"#" * 1_000_001, "at most 1 MB"), (b"", "is empty")],
    ids=["pdf", "large", "empty"],
)
def test_an_upload_that_is_no_lesson_says_why(client, data, said):
    assert said in upload(client, data).text


def test_a_title_that_no_room_could_have_on_postgresql_is_refused(client):
    page = upload(client, LESSON.replace("en: Meet FUT", r'en: "Meet\0FUT"').encode())
    assert "Use visible characters" in page.text
    assert not SavedLesson.objects.exists()


def test_one_lesson_too_many_says_so_and_keeps_the_text(client, monkeypatch):
    monkeypatch.setattr(saved_lessons, "MAX_LESSONS", 2)
    *_kept, refused = (upload(client, LESSON.encode()) for _ in range(3))
    assert "You can keep 2 lessons" in refused.text
    assert Page(refused.text).values["source"].replace("\r", "") == LESSON
    assert SavedLesson.objects.count() == 2


@pytest.mark.parametrize("name", ["saved_sheet", "edit_lesson", "download_lesson", "delete_lesson"])
def test_a_lesson_is_its_instructors_alone(client, name):
    theirs = saved_lessons.add(User.objects.create_user("another"), LESSON)
    url = reverse(name, args=[theirs.pk])
    assert client.get(url).status_code == client.post(url).status_code == 404
    client.logout()
    assert client.post(url).url.startswith(reverse("sign_in"))


def test_only_ones_own_lessons_and_shipped_ones_are_copied(client):
    theirs = saved_lessons.add(User.objects.create_user("another"), LESSON)
    for asked in ({"saved": theirs.pk}, {"saved": "9" * 30}, {"saved": "x"}, {"market": "x"}, {}):
        assert client.post(reverse("copy_lesson"), asked).status_code == 404
    client.logout()
    for name in ("lesson_sheet", "download_lesson"):  # they hold the solutions
        assert client.get(reverse(name, args=["bonds"])).url.startswith(reverse("sign_in"))
