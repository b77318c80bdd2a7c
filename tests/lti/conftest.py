import socket
from functools import cache

import pytest
from django.core.cache import cache as django_cache

from simulator.lti import keys
from tests.lti.platform import MockPlatform
from tests.lti.tool import register

_key_pair = cache(keys.generate_key_pair)


@pytest.fixture(autouse=True)
def _nothing_but_loopback(monkeypatch):
    """Should a guard ever fail, its test still looks up no name and reaches no other host."""
    look_up = socket.getaddrinfo

    def guarded(host, *more, **options):
        if host not in ("localhost", "127.0.0.1"):
            pytest.fail(f"Tried to reach {host}")
        return look_up(host, *more, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)
    monkeypatch.setattr("requests.sessions.get_environ_proxies", lambda *_, **__: {})
    monkeypatch.setattr(keys, "generate_key_pair", _key_pair)
    django_cache.clear()


@pytest.fixture
def stranger(db):
    """A platform that is not registered."""
    with MockPlatform() as running:
        running.tool_url, running.tool_keys = "http://testserver", keys.tool_key_set()
        yield running


@pytest.fixture
def platform(stranger):
    register(stranger)
    return stranger
