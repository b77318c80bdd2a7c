"""Dynamic Registration: a platform registers itself, through an administrator's one-time link."""

import secrets
from datetime import timedelta
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _
from pylti1p3.dynamic_registration import DynamicRegistration

from simulator.classroom.seats import digest
from simulator.lti import line_items, platforms, rosters
from simulator.lti.claims import tidy
from simulator.lti.models import Platform, RegistrationLink
from simulator.lti.transport import (
    Failure,
    GuardedSession,
    PlatformError,
    is_loopback,
    origin_of,
    platform_errors,
)

LINK_LIFETIME = timedelta(hours=72)
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_ENDPOINTS = {
    "auth_url": "authorization_endpoint",
    "token_url": "token_endpoint",
    "keys_url": "jwks_uri",
}


class RegistrationRefused(Exception):
    pass


class ToolAddresses(NamedTuple):
    login: str
    launch: str
    keys: str
    logo: str


def is_administrator(user: User) -> bool:
    return user.is_active and (user.is_superuser or user.is_staff)


def issue_link(administrator: User) -> str:
    """Returns its token, this once."""
    token, now = secrets.token_hex(24), timezone.now()
    RegistrationLink.objects.filter(expires_at__lt=now).delete()
    RegistrationLink.objects.create(
        digest=digest(token), administrator=administrator, expires_at=now + LINK_LIFETIME
    )
    return token


def find_link(token: str) -> RegistrationLink | None:
    unused = RegistrationLink.objects.filter(is_used=False, expires_at__gt=timezone.now())
    link = unused.filter(digest=digest(token)).first()
    return link if link and is_administrator(link.administrator) else None


def register(
    link: RegistrationLink, configuration_url: str, token: str | None, ours: ToolAddresses
) -> Platform:
    """A failure uses the link up too, so that it cannot try one address after another.

    Raises `RegistrationRefused`.
    """
    row = RegistrationLink.objects.filter(pk=link.pk)
    if not row.filter(is_used=False).update(is_used=True):
        raise RegistrationRefused(dead_link())
    try:
        if not origin_of(configuration_url):
            raise PlatformError(Failure.INSECURE)
        with platform_errors():
            platform: Any = _Registration(configuration_url, token, ours).register()
    except (PlatformError, RegistrationRefused) as error:
        row.update(problem=str(error))
        raise RegistrationRefused(str(error)) from error
    assert isinstance(platform, Platform)
    return platform


def dead_link() -> str:
    return _("This registration link is wrong, used or expired. Ask an administrator for another.")


class _Registration(DynamicRegistration):
    client_name = "Fourchette"

    def __init__(self, configuration_url: str, token: str | None, ours: ToolAddresses) -> None:
        self._configuration_url, self._token, self._ours = configuration_url, token, ours

    def get_request_session(self) -> GuardedSession:
        return GuardedSession(self._configuration_url)

    def get_openid_configuration_endpoint(self) -> str:
        return self._configuration_url

    def get_registration_token(self) -> Any:
        return self._token

    def get_openid_configuration(self) -> dict[str, Any]:
        """Checked here, before the platform's token is sent anywhere."""
        configuration = super().get_openid_configuration()
        issuer = configuration["issuer"]
        if not _is_under(self._configuration_url, issuer):
            problem = _("The configuration names the issuer %(issuer)s, but comes from elsewhere.")
            raise RegistrationRefused(problem % {"issuer": tidy(issuer)})
        for url in (
            configuration[name] for name in (*_ENDPOINTS.values(), "registration_endpoint")
        ):
            if not origin_of(url) or (is_loopback(url) and not is_loopback(issuer)):
                raise PlatformError(Failure.INSECURE)
        if origin_of(configuration["registration_endpoint"]) != origin_of(issuer):
            raise RegistrationRefused(
                _("The registration endpoint is not at the issuer’s address.")
            )
        if _PLATFORM not in configuration:
            raise PlatformError(Failure.UNREADABLE)
        return configuration

    def get_initiate_login_uri(self) -> str:
        return self._ours.login

    def get_jwks_uri(self) -> str:
        return self._ours.keys

    def get_target_link_uri(self) -> str:
        return self._ours.launch

    def get_redirect_uris(self) -> list[str]:
        return [self._ours.launch]

    def get_logo_uri(self) -> str:
        return self._ours.logo

    def get_domain(self) -> str:
        return urlsplit(self._ours.launch).netloc

    def get_description(self) -> str:
        return _("Trading rules you can run into")

    def get_scopes(self) -> list[str]:
        return [*sorted(line_items.SCOPES), rosters.SCOPE]

    def get_claims(self) -> list[str]:
        return ["iss", "sub", "name", "given_name", "family_name", "email"]

    def get_messages(self) -> list[dict[str, str]]:
        link = {"target_link_uri": self._ours.launch, "label": self.client_name}
        return [
            {"type": kind} | link for kind in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest")
        ]

    def complete_registration(
        self, openid_configuration: dict[str, Any], openid_registration: dict[str, Any]
    ) -> Platform:
        deployment = openid_registration[_TOOL].get("deployment_id")
        form = platforms.form_for(
            {field: openid_configuration[name] for field, name in _ENDPOINTS.items()}
            | {
                "issuer": openid_configuration["issuer"],
                "client_id": tidy(openid_registration["client_id"], 1000),
                "deployment_ids": [str(deployment)] if deployment else [],
                "audience": openid_configuration.get("authorization_server"),
            }
        )
        form.fields["deployment_ids"].required = False  # some platforms make it afterwards
        if not form.is_valid():
            raise PlatformError(Failure.UNREADABLE)
        platform: Platform = form.save()
        return platform


def _is_under(url: str, issuer: str) -> bool:
    path, root = urlsplit(url).path, urlsplit(issuer).path.rstrip("/")
    is_within = f"{path}/".startswith(f"{root}/") and ".." not in unquote(path).split("/")
    return origin_of(url) == origin_of(issuer) and is_within
