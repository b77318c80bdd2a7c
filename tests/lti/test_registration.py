"""The three ways to register a platform. Every connection is to a mock on loopback."""

from io import StringIO
from urllib.parse import urlsplit

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.urls import reverse
from django.utils import timezone

from simulator.lti import transport
from simulator.lti.models import Platform, RegistrationLink
from simulator.site import storage
from tests.lti.platform import INSTRUCTOR, ROSTER_SCOPE, SCORE_SCOPE, MockPlatform
from tests.lti.tool import launch
from tests.security.school import Person, signed_in


@pytest.fixture
def administrator(db):
    return signed_in(User.objects.create_superuser("administrator")).browser()


@pytest.fixture
def link(administrator):
    page = administrator.post(reverse("platforms"), {"new_link": ""})
    return urlsplit(page.context["link"]).path


def register(link, configuration_url):
    query = {"openid_configuration": configuration_url, "registration_token": "leave"}
    return Person().browser().get(link, query)


def test_a_platform_registers_itself_once_and_can_then_launch(stranger, link):
    assert "Paste it" in Person().browser().get(link).text  # which does not use it up
    page = register(link, f"{stranger.url}/configuration")
    assert f"frame-ancestors {stranger.url};" in page["Content-Security-Policy"]
    told = stranger.registered
    assert told["authorization"] == "Bearer leave"
    assert told["redirect_uris"] == ["http://testserver/lti/launch/"]
    assert {SCORE_SCOPE, ROSTER_SCOPE} < set(told["scope"].split())
    stranger.requests.clear()
    assert register(link, f"{stranger.url}/configuration").status_code == 403
    assert stranger.requests == []
    assert launch(stranger, "teacher", INSTRUCTOR).status_code == 200


@pytest.mark.parametrize("what", ["wrong", "expired", "demoted"])
def test_without_a_good_link_nothing_is_fetched(stranger, link, what):
    if what == "expired":
        RegistrationLink.objects.update(expires_at=timezone.now())
    elif what == "demoted":
        User.objects.update(is_superuser=False, is_staff=False)
    address = "/lti/register/wrong/" if what == "wrong" else link
    assert register(address, f"{stranger.url}/configuration").status_code == 403
    assert stranger.requests == []


@pytest.mark.parametrize(
    ("configuration", "cause"),
    [
        ({"issuer": "https://other.invalid"}, "comes from elsewhere"),
        ({"issuer": "{url}/school"}, "comes from elsewhere"),
        ({"issuer": "{url}0"}, "comes from elsewhere"),
        ({"registration_endpoint": "{other}/register"}, "not at the issuer"),
        ({"token_endpoint": "http://platform.invalid/token"}, "not HTTPS"),
        ({"jwks_uri": ""}, "not HTTPS"),
    ],
)
def test_a_configuration_is_checked_before_anything_is_posted(
    stranger, link, administrator, configuration, cause
):
    with MockPlatform() as other:
        for name, value in configuration.items():
            stranger.configuration[name] = value.format(url=stranger.url, other=other.url)
        page = register(link, f"{stranger.url}/configuration")
    assert page.status_code == 400
    assert cause in page.context["problem"]
    assert stranger.requests + other.requests == [("GET", "/configuration")]
    assert not Platform.objects.exists()
    assert "The last try was refused" in administrator.get(reverse("platforms")).text


@pytest.mark.parametrize("step", ["/configuration", "/register"])
def test_no_redirect_is_followed(stranger, link, step):
    with MockPlatform() as other:
        stranger.faults[step] = lambda handler: handler.send({}, 307, Location=other.url + step)
        assert "redirect" in register(link, f"{stranger.url}/configuration").context["problem"]
    assert other.requests == []


def test_a_configuration_over_plain_http_is_not_fetched(link):
    assert "not HTTPS" in register(link, "http://platform.invalid/configuration").context["problem"]


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("https://Platform.invalid:443/a?b", "https://platform.invalid"),
        ("http://127.0.0.1:8000/a", "http://127.0.0.1:8000"),
        ("http://[::1]:81", "http://[::1]:81"),
        *((url, "") for url in ("http://localhost.invalid", "http://localhost@platform.invalid")),
        *((url, "") for url in ("https://a.invalid\\@b.invalid", "https://a;b", "https://*")),
        *((url, "") for url in ("file:///etc", "https://", "https://a:99999", "https://a/\n", "")),
    ],
)
def test_what_counts_as_a_sound_address(url, origin):
    assert transport.origin_of(url) == origin


def test_a_distant_platform_cannot_send_us_to_this_machine(stranger):
    with pytest.raises(transport.PlatformError, match="not HTTPS"):
        transport.GuardedSession("https://platform.invalid").get(f"{stranger.url}/keys")
    assert stranger.requests == []


def test_the_page_registers_changes_and_deletes_a_platform(stranger, administrator):
    form = stranger.details | {"deployment_ids": " 1, 2 "}
    page = administrator.post(reverse("platforms"), form | {"keys_url": "http://a.invalid/keys"})
    assert page.context["form"].errors.keys() == {"keys_url"}
    administrator.post(reverse("platforms"), form)
    assert "already registered" in administrator.post(reverse("platforms"), form).text
    its_page = reverse("platform", args=[Platform.objects.get(deployment_ids=["1", "2"]).pk])
    administrator.post(its_page, form | {"save": "", "name": "Moodle"})
    course = launch(stranger, "teacher", INSTRUCTOR).context["course"]
    administrator.post(its_page, {"delete": ""})
    assert Platform.objects.get().name == "Moodle"  # as it has a course
    course.delete()
    administrator.post(its_page, {"delete": ""})
    assert not Platform.objects.exists()


def test_the_command_registers_and_run_again_adds_a_deployment(stranger, monkeypatch):
    monkeypatch.setattr(storage, "prepare", lambda: None)
    printed = StringIO()
    for stranger.deployment_id in ("1", "2", "2"):
        call_command("register_platform", *stranger.arguments, stdout=printed)
    assert Platform.objects.get().deployment_ids == ["1", "2"]
    assert "/lti/login/" in printed.getvalue()
    with pytest.raises(CommandError, match=r"--token-url: .*https://"):
        call_command("register_platform", *stranger.arguments, "--token-url=http://a.invalid")
