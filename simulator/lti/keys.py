"""Our signing key, made when it is first needed, and each platform's public keys."""

from collections.abc import Mapping
from typing import Any

from django.core.cache import cache
from pylti1p3.dynamic_registration import generate_key_pair
from pylti1p3.registration import Registration

from simulator.lti.models import Platform, ToolKey
from simulator.lti.transport import Failure, GuardedSession, PlatformError, platform_errors

_KEY_BITS = 2048
_KEPT_SECONDS = 600


def tool_key() -> ToolKey:
    if key := ToolKey.objects.first():
        return key
    private, public = generate_key_pair(_KEY_BITS)
    made = {"private_pem": private, "public_pem": public}
    return ToolKey.objects.get_or_create(pk=1, defaults=made)[0]  # another process may be quicker


def tool_key_set() -> dict[str, list[Mapping[str, Any]]]:
    return {"keys": [Registration.get_jwk(tool_key().public_pem)]}


def platform_key_set(platform: Platform, key_id: object) -> dict[str, Any]:
    """Fetched again when it lacks the key, as platforms rotate them. Raises `PlatformError`."""
    name = f"lti-keys-{platform.pk}"
    url, keys = cache.get(name, ("", []))
    if url != platform.keys_url or not any(key.get("kid") == key_id for key in keys):
        with GuardedSession(platform.keys_url) as session, platform_errors():
            answer = session.get(platform.keys_url)
            if not answer.ok:
                raise PlatformError(Failure.REFUSED, answer.status_code)
            keys = [key for key in answer.json()["keys"] if key.get("kty") == "RSA"]
        cache.set(name, (platform.keys_url, keys), _KEPT_SECONDS)
    return {"keys": keys}


def registration_of(platform: Platform) -> Registration:
    """The platform and our key, as the library wants them."""
    key, registration = tool_key(), Registration()
    registration.set_issuer(platform.issuer).set_client_id(platform.client_id)
    registration.set_auth_login_url(platform.auth_url).set_auth_token_url(platform.token_url)
    registration.set_auth_audience(platform.audience).set_tool_private_key(key.private_pem)
    return registration.set_tool_public_key(key.public_pem)
