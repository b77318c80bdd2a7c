"""Every request to a platform: HTTPS or loopback, a time limit, a size limit and no redirect."""

import re
import time
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

import requests
import urllib3
from django.utils.translation import gettext as _
from pylti1p3.exception import LtiException, LtiServiceException

TIMEOUT_SECONDS = 10.0
MAX_ANSWER_BYTES = 5_000_000
MAX_REQUESTS = 200  # of one session, since a list's pages could go round for ever

# No user name, backslash or space, on which parsers disagree, and nothing that would end a policy.
_HOST_AND_PORT = re.compile(r"([a-z0-9]([a-z0-9._-]*)|\[[0-9a-f:]+\])(:\d{1,5})?", re.IGNORECASE)


_MISSHAPEN = (LtiException, AssertionError, AttributeError, LookupError, TypeError, ValueError)


class Failure(StrEnum):
    INSECURE = "insecure"
    UNREACHABLE = "unreachable"
    TOO_SLOW = "too slow"
    REDIRECTED = "redirected"
    TOO_LONG = "too long"
    REFUSED = "refused"
    UNREADABLE = "unreadable"
    NOT_ALLOWED = "not allowed"


class PlatformError(Exception):
    def __init__(self, failure: Failure, status: int | None = None) -> None:
        super().__init__(failure, status)
        self.failure, self.status = failure, status

    def __str__(self) -> str:
        return explain(self.failure, self.status)


def explain(failure: Failure, status: int | None = None) -> str:
    return {
        Failure.INSECURE: _("The platform gave an address that is not HTTPS."),
        Failure.UNREACHABLE: _("The platform could not be reached."),
        Failure.TOO_SLOW: _("The platform took too long to answer."),
        Failure.REDIRECTED: _("The platform answered with a redirect, which is never followed."),
        Failure.TOO_LONG: _("The platform’s answer was too long."),
        Failure.REFUSED: _("The platform refused, with HTTP status %(status)s.")
        % {"status": status},
        Failure.UNREADABLE: _("The platform’s answer could not be read."),
        Failure.NOT_ALLOWED: _("The platform does not let Fourchette use this service."),
    }[failure]


def origin_of(url: str) -> str:
    """Empty unless the address is a well-formed one, in HTTPS or on loopback."""
    try:
        parts = urlsplit(url)
        port = parts.port
    except ValueError:
        return ""
    if not url.isprintable() or " " in url or not _HOST_AND_PORT.fullmatch(parts.netloc):
        return ""
    if parts.scheme != "https" and not (parts.scheme == "http" and is_loopback(url)):
        return ""
    host = parts.netloc.lower()
    is_usual_port = port == {"https": 443, "http": 80}[parts.scheme]
    return f"{parts.scheme}://{host.rpartition(':')[0] if is_usual_port else host}"


def is_loopback(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class GuardedSession(requests.Session):
    """Raises `PlatformError`. Loopback is for a platform that is itself on this machine."""

    def __init__(self, platform_url: str) -> None:
        super().__init__()
        self.headers["User-Agent"] = "Fourchette"
        self._allows_loopback = bool(origin_of(platform_url)) and is_loopback(platform_url)
        self.trust_env = not self._allows_loopback  # a campus's proxy cannot reach it
        self._requests_left = MAX_REQUESTS

    def request(self, method: Any, url: Any, *args: Any, **options: Any) -> requests.Response:
        if not origin_of(url) or (is_loopback(url) and not self._allows_loopback):
            raise PlatformError(Failure.INSECURE)
        self._requests_left -= 1
        if self._requests_left < 0:
            raise PlatformError(Failure.TOO_LONG)
        options |= {"timeout": TIMEOUT_SECONDS, "allow_redirects": False, "stream": True}
        deadline = time.monotonic() + TIMEOUT_SECONDS
        try:
            with super().request(method, url, *args, **options) as response:
                if 300 <= response.status_code < 400:
                    raise PlatformError(Failure.REDIRECTED)
                response._content = _body(response, deadline)
        except (requests.Timeout, urllib3.exceptions.TimeoutError) as error:
            raise PlatformError(Failure.TOO_SLOW) from error
        except (requests.RequestException, urllib3.exceptions.HTTPError) as error:
            raise PlatformError(Failure.UNREACHABLE) from error
        return response

    def resolve_redirects(self, *args: Any, **options: Any) -> Any:
        """Requests would read a redirect's whole body, even to follow none."""
        return iter(())


def _body(response: requests.Response, deadline: float) -> bytes:
    """A socket's timeout starts again with each byte, so it would not stop a trickle."""
    body = bytearray()
    while chunk := response.raw.read1(65536, decode_content=True):
        body += chunk
        if len(body) > MAX_ANSWER_BYTES:
            raise PlatformError(Failure.TOO_LONG)
        if time.monotonic() > deadline:
            raise PlatformError(Failure.TOO_SLOW)
    return bytes(body)


@contextmanager
def platform_errors() -> Iterator[None]:
    """Turns what the library raises into a `PlatformError`. It trusts an answer's shape."""
    try:
        yield
    except LtiServiceException as error:
        if error.response.ok:
            raise PlatformError(Failure.UNREADABLE) from error
        raise PlatformError(Failure.REFUSED, error.response.status_code) from error
    except _MISSHAPEN as error:
        raise PlatformError(Failure.UNREADABLE) from error
