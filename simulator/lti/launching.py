"""The two steps of a launch: sending the browser to the platform, and verifying its answer.

A login stores nothing. Its `state` is signed, names the platform, and gives the nonce. The browser
that began it holds a cookie, and the nonce is spent in the database once all else has passed.
"""

import secrets
from collections.abc import Mapping
from datetime import timedelta
from typing import Any, NamedTuple
from urllib.parse import urlencode

import jwt
import msgspec
from django.core.signing import BadSignature, SignatureExpired, TimestampSigner
from django.utils.translation import gettext as _
from jwcrypto.common import JWException
from pylti1p3.exception import LtiException, LtiKeyException
from pylti1p3.message_launch import MessageLaunch

from simulator.access.marks import fingerprint
from simulator.lti import keys, nonces
from simulator.lti.claims import Launch, is_usable_id, tidy
from simulator.lti.models import MAX_ID_LENGTH, Platform
from simulator.lti.transport import PlatformError

LOGIN_LIFETIME = timedelta(minutes=10)
CLOCK_SKEW_SECONDS = 60
_MESSAGES = ("LtiResourceLinkRequest", "LtiDeepLinkingRequest")


class LaunchRefused(Exception):
    """Its text names the cause, for whoever is at the browser."""

    def __init__(self, cause: str, status: int = 400) -> None:
        super().__init__(cause)
        self.status = status


class Login(NamedTuple):
    platform: Platform
    state: str

    @property
    def nonce(self) -> str:
        return fingerprint("LTI nonce", self.state)

    @property
    def cookie_names(self) -> tuple[str, str]:
        """Of a cookie that crosses sites, and of an ordinary one. Each login has its own."""
        name = f"fourchette_lti_{fingerprint('LTI cookie', self.state)[:12]}"
        return name, f"{name}_lax"

    @property
    def cookie_value(self) -> str:
        return fingerprint("LTI browser", self.state)

    def is_held_by(self, cookies: Mapping[str, str]) -> bool:
        return any(cookies.get(name) == self.cookie_value for name in self.cookie_names)


def platform_asking(given: Mapping[str, Any]) -> Platform:
    """Raises `LaunchRefused`."""
    for name in ("iss", "login_hint"):
        if not given.get(name):
            raise LaunchRefused(_missing(name))
    issuer, client_id = (
        tidy(given["iss"], MAX_ID_LENGTH),
        tidy(given.get("client_id"), MAX_ID_LENGTH),
    )
    found = list(Platform.objects.filter(issuer=issuer, is_active=True))
    if not found:
        cause = _("The platform %(issuer)s is not registered here.") % {"issuer": issuer}
        raise LaunchRefused(cause, 403)
    if client_id:
        found = [one for one in found if one.client_id == client_id]
    elif len(found) > 1:
        found = [one for one in found if given.get("lti_deployment_id") in one.deployment_ids]
    if len(found) == 1:
        return found[0]
    if not client_id:
        raise LaunchRefused(_missing("client_id"))
    cause = _("The client ID %(id)s is not registered for this platform.") % {"id": client_id}
    raise LaunchRefused(cause, 403)


def begin_login(platform: Platform) -> Login:
    return Login(platform, _state_signer().sign(f"{platform.pk}-{secrets.token_hex(16)}"))


def authentication_url(login: Login, given: Mapping[str, Any], launch_url: str) -> str:
    query = {
        **{"scope": "openid", "response_type": "id_token", "response_mode": "form_post"},
        **{"prompt": "none", "client_id": login.platform.client_id, "redirect_uri": launch_url},
        **{"state": login.state, "nonce": login.nonce},
        **{name: given[name] for name in ("login_hint", "lti_message_hint") if given.get(name)},
    }
    url = login.platform.auth_url
    return f"{url}{'&' if '?' in url else '?'}{urlencode(query)}"


def login_of(state: str) -> Login:
    """Raises `LaunchRefused`."""
    if not state:
        raise LaunchRefused(_missing("state"))
    try:
        platform_id = _state_signer().unsign(state, LOGIN_LIFETIME).partition("-")[0]
    except SignatureExpired as error:
        raise LaunchRefused(_("This launch has expired.")) from error
    except (BadSignature, UnicodeError) as error:
        raise LaunchRefused(_("The launch’s state is not one that this server gave.")) from error
    if platform := Platform.objects.filter(pk=platform_id, is_active=True).first():
        return Login(platform, state)
    raise LaunchRefused(_("This platform is no longer registered here."), 403)


def verify(login: Login, form: Mapping[str, Any], cookies: Mapping[str, str]) -> Launch:
    """Raises `LaunchRefused`."""
    if error := tidy(form.get("error_description") or form.get("error")):
        raise LaunchRefused(_("The platform did not sign you in: %(error)s") % {"error": error})
    if not form.get("id_token"):
        raise LaunchRefused(_missing("id_token"))
    already_used = LaunchRefused(_("This launch was already used: its nonce is spent."))
    if nonces.is_spent(login.nonce):
        raise already_used
    require_same_browser(login, cookies)
    launch = _read(_TokenCheck(login, form["id_token"]).claims())
    if str(launch.deployment_id) not in login.platform.deployment_ids:
        cause = _("The deployment ID %(id)s is not registered for this platform.")
        raise LaunchRefused(cause % {"id": tidy(launch.deployment_id)}, 403)
    if not nonces.spend(login.nonce, LOGIN_LIFETIME):
        raise already_used
    return launch


def require_same_browser(login: Login, cookies: Mapping[str, str]) -> None:
    if not login.is_held_by(cookies):
        raise LaunchRefused(
            _(
                "The launch’s state cookie is missing. Either this browser blocks it, or the launch"
                " began in another. Set the link to open in a new window."
            )
        )


class _TokenCheck(MessageLaunch[Any, Any, Any, Any]):
    """The library's checks of a token's form, key and message, and the ones that it leaves out."""

    def __init__(self, login: Login, token: str) -> None:
        # The state and the nonce are `verify`'s, so it needs no request, session or cookie.
        super().__init__(None, None, session_service=False, cookie_service=False)
        self._login, self._token = login, token
        self.set_auto_validation(enable=False)

    def _get_request_param(self, key: str) -> str:
        return self._token

    def claims(self) -> dict[str, Any]:
        claims = self._signed_claims()
        platform = self._login.platform
        if claims.get("azp", platform.client_id) != platform.client_id:
            raise LaunchRefused(_wrong_audience())
        if claims.get("nonce") != self._login.nonce:
            raise LaunchRefused(_("The token’s nonce is not the one that this login gave."))
        try:
            self.validate_message()
        except (LtiException, AttributeError) as error:
            raise LaunchRefused(_malformed(error)) from error
        return claims

    def _signed_claims(self) -> dict[str, Any]:
        platform = self._login.platform
        try:
            claims: dict[str, Any] = jwt.decode(
                self._token,
                self._platform_key(),
                algorithms=["RS256", "RS384", "RS512"],
                audience=platform.client_id,
                issuer=platform.issuer,
                leeway=CLOCK_SKEW_SECONDS,
                options={"require": ["exp", "iat"], "verify_sub": False},
            )
        except jwt.PyJWTError as error:
            raise LaunchRefused(_token_fault(error)) from error
        return claims

    def _platform_key(self) -> jwt.Key:
        platform = self._login.platform
        try:
            key_id = self.validate_jwt_format()._jwt["header"].get("kid")
            key_set: Any = keys.platform_key_set(platform, key_id)
            self._registration = keys.registration_of(platform).set_key_set(key_set)
            return jwt.Key.load(*self.get_public_key())
        except PlatformError as error:
            cause = _("The platform’s keys could not be fetched.")
            raise LaunchRefused(f"{cause} {error}") from error
        except (LtiKeyException, JWException) as error:
            cause = _("The token’s signature is by no key that the platform publishes.")
            raise LaunchRefused(cause) from error
        except (LtiException, AttributeError) as error:
            raise LaunchRefused(_malformed(error)) from error


def _token_fault(error: jwt.PyJWTError) -> str:
    match error:
        case jwt.InvalidSignatureError() | jwt.InvalidAlgorithmError():
            return _("The token’s signature is not the platform’s.")
        case jwt.ExpiredSignatureError():
            return _("The token has expired. If this happens again, check both servers’ clocks.")
        case jwt.ImmatureSignatureError():
            return _("The token is dated in the future. Check both servers’ clocks.")
        case jwt.InvalidAudienceError():
            return _wrong_audience()
        case jwt.InvalidIssuerError():
            return _("The token’s issuer is not the platform that began this launch.")
    return _malformed(error)


def _read(claims: dict[str, Any]) -> Launch:
    try:
        launch = msgspec.convert(claims, Launch)
    except (msgspec.ValidationError, UnicodeError) as error:
        raise LaunchRefused(_malformed(error)) from error
    if launch.message_type not in _MESSAGES:
        raise LaunchRefused(_malformed(launch.message_type))
    for id in (launch.sub, *(one.id for one in (launch.context, launch.resource_link) if one)):
        if not is_usable_id(id):
            raise LaunchRefused(_malformed(f"id “{id}”"))
    return launch


def _state_signer() -> TimestampSigner:
    return TimestampSigner(salt="LTI login", sep=".")


def _missing(name: str) -> str:
    return _("The platform’s request lacks “%(name)s”.") % {"name": name}


def _wrong_audience() -> str:
    return _("The token’s audience is another tool: it does not hold our client ID.")


def _malformed(detail: object) -> str:
    return _("The token is not a valid LTI 1.3 launch (%(detail)s).") % {"detail": tidy(detail)}
