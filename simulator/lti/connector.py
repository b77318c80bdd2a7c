"""Calling a platform's services, with a token that belongs to one registration."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.core.cache import cache
from pylti1p3.contrib.django.service_connector import DjangoServiceConnector
from pylti1p3.exception import LtiServiceException

from simulator.lti.keys import registration_of
from simulator.lti.models import Platform
from simulator.lti.transport import GuardedSession, platform_errors


class Connector(DjangoServiceConnector):
    def _scope_key(self, scopes: Any) -> str:
        """The library's leaves out the client id, which is all that parts two Canvas schools."""
        ours = self._registration
        parts = (ours.get_issuer(), ours.get_client_id(), ours.get_auth_token_url(), sorted(scopes))
        return hashlib.sha256(ascii(parts).encode()).hexdigest()

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        super()._cache_access_token(scope_key, access_token, float(expires_in))  # some send text

    def make_service_request(self, scopes: Sequence[str], url: str, **options: Any) -> Any:
        """A token that was withdrawn before its time is replaced, once."""
        name = self._get_cache_key(self._scope_key(scopes))
        was_cached = name in cache
        try:
            return super().make_service_request(scopes, url, **options)
        except LtiServiceException as error:
            if error.response.status_code != 401 or not was_cached:
                raise
        cache.delete(name)
        return super().make_service_request(scopes, url, **options)


@contextmanager
def connected(platform: Platform) -> Iterator[Connector]:
    """Whatever goes wrong within it is a `PlatformError`."""
    with GuardedSession(platform.token_url) as session, platform_errors():
        yield Connector(registration_of(platform), session)
