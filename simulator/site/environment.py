"""Reading the environment variables that docs/deployment.md lists.

No message repeats a URL or a key, because they hold passwords and messages reach logs.
"""

import logging
import re
from collections.abc import Mapping
from dataclasses import dataclass
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import Any
from urllib.parse import urlsplit

import dj_database_url
lazy from redis.connection import parse_url  # slow to import, and one machine has no use for it

MIN_KEY_LENGTH, MIN_KEY_VARIETY = 50, 5  # what `check --deploy` asks for
LOG_LEVELS = ("DEBUG", "INFO", "WARNING", "ERROR")
DEFAULT_POOL_SIZE = 10
DEFAULT_SOLO_ROOMS = 550

_POSTGRES_FORM = "postgres://USER:PASSWORD@HOST:PORT/NAME"
_REDIS_FORM = "redis://:PASSWORD@HOST:PORT/0"
_ESCAPES = "Percent-encode any / ? # or @ in the password."


class BadEnvironment(Exception):
    pass


@dataclass(frozen=True)
class Environment:
    postgres: dict[str, Any] | None  # an entry of `DATABASES`
    redis_url: str
    secret_key: str
    hosts: list[str]
    public_url: str  # https://HOST[:PORT], when a proxy ends TLS in front of this server
    proxies: list[IPv4Network | IPv6Network]
    log_level: int
    solo_rooms: int = DEFAULT_SOLO_ROOMS


def read(variables: Mapping[str, str]) -> Environment:
    def given(name: str) -> str:
        return variables.get(name, "").strip()

    if given("REDIS_URL") and not given("DATABASE_URL"):
        raise BadEnvironment(
            "REDIS_URL is set without DATABASE_URL. Several processes need PostgreSQL too."
        )
    return Environment(
        postgres=_postgres(given("DATABASE_URL"), _pool_size(given("FOURCHETTE_POOL_SIZE"))),
        redis_url=_redis_url(given("REDIS_URL")),
        secret_key=_secret_key(given("FOURCHETTE_SECRET_KEY")),
        hosts=_words(given("FOURCHETTE_HOSTS")),
        public_url=_public_url(given("FOURCHETTE_URL")),
        proxies=[_network(word) for word in _words(given("FOURCHETTE_PROXIES"))],
        log_level=_log_level(given("FOURCHETTE_LOG_LEVEL")),
        solo_rooms=_solo_rooms(given("FOURCHETTE_SOLO_ROOMS")),
    )


def _words(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _postgres(url: str, pool_size: int) -> dict[str, Any] | None:
    if not url:
        return None
    if not url.lower().startswith(("postgres://", "postgresql://")):
        raise BadEnvironment(f"DATABASE_URL must read {_POSTGRES_FORM}. Unset it to use SQLite.")
    try:
        database = dict[str, Any](dj_database_url.parse(url, engine="simulator.site.postgresql"))
    except ValueError:
        raise BadEnvironment(f"DATABASE_URL must read {_POSTGRES_FORM}. {_ESCAPES}") from None
    if not database["NAME"]:
        raise BadEnvironment(f"DATABASE_URL names no database. It must read {_POSTGRES_FORM}.")
    database["OPTIONS"] = {
        "application_name": "fourchette",
        "connect_timeout": 5,
        **database.get("OPTIONS", {}),
        # Unpooled, each request would open a connection of its own.
        "pool": {"min_size": 1, "max_size": pool_size, "timeout": 15, "reconnect_timeout": 3},
    }
    return database


def _pool_size(text: str) -> int:
    if text and not (re.fullmatch(r"[0-9]{1,3}", text) and int(text) >= 2):
        raise BadEnvironment("FOURCHETTE_POOL_SIZE must be a whole number from 2 to 999.")
    return int(text or DEFAULT_POOL_SIZE)


def _solo_rooms(text: str) -> int:
    if text and not re.fullmatch(r"[1-9][0-9]{0,3}", text):
        raise BadEnvironment("FOURCHETTE_SOLO_ROOMS must be a whole number from 1 to 9999.")
    return int(text or DEFAULT_SOLO_ROOMS)


def _redis_url(url: str) -> str:
    if not url:
        return ""
    try:
        parts = parse_url(url)  # type: ignore[no-untyped-call]
    except ValueError:
        parts = {}
    if not (parts.get("host") or parts.get("path")):
        raise BadEnvironment(f"REDIS_URL must read {_REDIS_FORM}. {_ESCAPES}")
    return url


def _secret_key(key: str) -> str:
    if key and (len(key) < MIN_KEY_LENGTH or len(set(key)) < MIN_KEY_VARIETY):
        raise BadEnvironment(
            f"FOURCHETTE_SECRET_KEY must be {MIN_KEY_LENGTH} random characters or more."
            " Make one with: openssl rand -hex 32"
        )
    return key


def _public_url(url: str) -> str:
    if not url:
        return ""
    try:
        parts = urlsplit(url.lower())
        origin = f"https://{parts.netloc.removesuffix(':443')}"
        is_bare = url.lower().rstrip("/") == f"https://{parts.netloc}" and "@" not in url
        if is_bare and parts.hostname and parts.port != 0:
            return origin
    except ValueError:
        pass
    raise BadEnvironment("FOURCHETTE_URL must read https://HOST or https://HOST:PORT, and no more.")


def _network(word: str) -> IPv4Network | IPv6Network:
    try:
        return ip_network(word, strict=False)
    except ValueError:
        raise BadEnvironment(
            f"FOURCHETTE_PROXIES holds {word!r}, which is not an IP address or a network."
        ) from None


def _log_level(name: str) -> int:
    if name and name.upper() not in LOG_LEVELS:
        raise BadEnvironment(f"FOURCHETTE_LOG_LEVEL must be one of {', '.join(LOG_LEVELS)}.")
    return logging.getLevelNamesMapping()[name.upper() or "INFO"]
