from io import StringIO

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from simulator.access.instructors import AccountAction
from simulator.access.models import PasswordLink
from simulator.classroom.models import Room
from simulator.site import storage
from tests.access.conftest import PASSWORD, browser_of, is_signed_in, sign_in
from tests.web.test_serve import MARKET

PAGE = "/en/instructor/colleagues/"
NEW = "nine lives in one ledger"


@pytest.fixture
def plain(first):
    return User.objects.create_user("plain", password=PASSWORD)


def link_in(page):
    return "/en" + page.context["link"]["url"].removeprefix("http://testserver")


def act(actor, action, colleague):
    form = {"action": action, "colleague": colleague, "confirmed": "yes"}
    return browser_of(User.objects.get(pk=actor.pk)).post(PAGE, form)


def choose(browser, link, password=NEW):
    return browser.post(link, {"new_password1": password, "new_password2": password})


def test_any_instructor_adds_a_colleague_with_a_link_that_works_once(plain, client, caplog):
    link = link_in(browser_of(plain).post(PAGE, {"username": " collègue "}))
    token = link.split("/")[-2]
    assert token not in str(list(PasswordLink.objects.values()))
    assert "collègue" in client.get(link).text
    assert "too short" in choose(client, link, "short").text
    assert choose(client, link).url == "/en/instructor/"
    assert is_signed_in(client)
    assert choose(Client(), link, PASSWORD).status_code == 403
    assert sign_in(Client(), "collègue", NEW).status_code == 302
    assert act(plain, "reset", "collègue").status_code == 403
    assert "plain invited collègue" in caplog.text
    assert token not in caplog.text


@pytest.mark.parametrize(("name", "message"), [("FIRST", "already has"), ("a b", "valid username")])
def test_a_bad_username_is_refused_and_kept(first, name, message):
    page = browser_of(first).post(PAGE, {"username": name}).text
    assert message in page
    assert f'value="{name}"' in page


def test_whoever_invited_can_renew_or_withdraw_the_invitation(plain):
    other = User.objects.create_user("other")
    old = link_in(browser_of(plain).post(PAGE, {"username": "new"}))
    assert act(other, "reset", "new").status_code == 403
    renewed = link_in(act(plain, "reset", "new"))
    assert [Client().get(link).status_code for link in (old, renewed)] == [403, 200]
    act(plain, "withdraw", "new")
    assert not User.objects.filter(username="new").exists()


def test_who_can_do_what_to_whom(first, plain):
    chosen, _ = (User.objects.create_user(name, is_staff=True) for name in ("chosen", "peer"))
    later = User.objects.create_superuser("later")
    allowed = {
        (first, "plain"): {"reset", "appoint", "deactivate"},
        (first, "chosen"): {"reset", "demote", "deactivate"},
        (first, "later"): {"reset", "deactivate"},
        (chosen, "plain"): {"reset", "deactivate"},
        (chosen, "peer"): set(),
        (chosen, "first"): set(),
        (later, "first"): set(),
        (first, "first"): set(),
        (plain, "chosen"): set(),
        (first, "no one"): set(),
    }
    everyone = list(User.objects.all())
    for (actor, colleague), actions in allowed.items():
        for action in AccountAction:
            is_done = act(actor, action, colleague).status_code != 403
            assert is_done == (action in actions), (actor, action, colleague)
            User.objects.bulk_update(everyone, ["is_active", "is_staff", "password"])
            PasswordLink.objects.all().delete()


def test_a_stranger_sees_and_does_nothing(client, first):
    assert "sign-in" in client.get(PAGE).url
    assert "sign-in" in client.post(PAGE, {"username": "new"}).url
    assert User.objects.count() == 1


def test_a_reset_signs_other_sessions_out(first, plain, client):
    elsewhere = browser_of(plain)
    choose(client, link_in(act(first, "reset", "plain")))
    assert (is_signed_in(client), is_signed_in(elsewhere)) == (True, False)
    assert sign_in(Client(), "plain").status_code == 200


@pytest.mark.parametrize("cause", ["expiry", "own password", "issuer's password", "demotion"])
def test_a_link_dies(first, plain, cause):
    chosen = User.objects.create_user("chosen", is_staff=True)
    link = link_in(act(chosen, "reset", "plain"))
    assert Client().get(link).status_code == 200
    if cause == "expiry":
        PasswordLink.objects.update(expires_at=timezone.now())
    elif cause == "demotion":
        act(first, "demote", "chosen")
    else:
        changed = plain if cause == "own password" else chosen
        changed.set_password(NEW)
        changed.save()
    assert choose(Client(), link).status_code == 403


def test_deactivating_asks_first_and_ends_sessions_for_good(first, plain):
    seen, asleep = browser_of(plain), browser_of(plain)
    asked = browser_of(first).post(PAGE, {"action": "deactivate", "colleague": "plain"})
    assert "Deactivate this account?" in asked.text
    assert is_signed_in(seen)
    act(first, "deactivate", "plain")
    assert not is_signed_in(seen)
    assert sign_in(Client(), "plain").status_code == 200
    choose(seen, link_in(act(first, "reactivate", "plain")))
    assert (is_signed_in(seen), is_signed_in(asleep)) == (True, False)


def test_changing_ones_password_needs_the_old_one_and_keeps_only_this_session(plain):
    def change(old):
        form = {"old_password": old, "new_password1": NEW, "new_password2": NEW}
        return here.post("/en/instructor/password/", form, follow=True)

    here, elsewhere = browser_of(plain), browser_of(plain)
    assert "entered incorrectly" in change("guess").text
    assert "Your password is changed" in change(PASSWORD).text
    assert (is_signed_in(here), is_signed_in(elsewhere)) == (True, False)
    assert [change("guess").status_code for _ in range(9)][-1] == 429


def test_the_command_lets_in_whoever_is_locked_out(first, client, monkeypatch):
    monkeypatch.setattr(storage, "prepare", lambda: None)
    User.objects.update(is_active=False)
    with pytest.raises(CommandError, match="Instructors: first"):
        call_command("reset_password", "frist")
    call_command("reset_password", "FIRST", stdout=(printed := StringIO()))
    choose(client, "/en" + printed.getvalue().split(":8000")[1].split()[0])
    assert is_signed_in(client)


@pytest.mark.parametrize("typed", ["COLLÈGUE", " colle\u0300gue "])
def test_a_command_finds_an_instructor_however_the_name_is_typed(typed, monkeypatch):
    monkeypatch.setattr(storage, "prepare", lambda: None)
    instructor = User.objects.create_user("collègue")
    call_command("create_room", MARKET, instructor=typed, stdout=StringIO())
    call_command("reset_password", typed, stdout=StringIO())
    assert Room.objects.get().instructor == PasswordLink.objects.get().instructor == instructor
