"""`/health/`, for a load balancer, which knows neither our host name nor our certificate."""

import logging
import threading
from collections.abc import Callable
from time import monotonic

from django.conf import settings
from django.db import connection
from django.http import HttpRequest, JsonResponse
from django.utils.deprecation import MiddlewareMixin
lazy from redis import Redis  # slow to import, and one machine has no use for it

from simulator.site import storage

logger = logging.getLogger(__name__)

TIMEOUT_SECONDS = 2
FRESH_SECONDS = 1  # anyone can ask, so a flood must not become a flood of connections

_QUERY = "SELECT count(*) FROM django_migrations"


class HealthMiddleware(MiddlewareMixin):
    _lock = threading.Lock()
    _report: dict[str, str] = {}
    _stale_at = float("-inf")

    def process_request(self, request: HttpRequest) -> JsonResponse | None:
        if request.path not in ("/health/", "/health"):
            return None
        with self._lock:
            if monotonic() >= self._stale_at:
                self._report = _examine()
                self._stale_at = monotonic() + FRESH_SECONDS
            report = self._report
        # Without Redis a process still serves, and a balancer would take all of them out at once.
        status = 503 if report["database"] == "down" else 200
        return JsonResponse(report, status=status, headers={"Cache-Control": "no-store"})


def _examine() -> dict[str, str]:
    report = {"database": _verdict("the database", _ask_the_database)}
    if settings.REDIS_URL:
        report["redis"] = _verdict("Redis", _ask_redis)
    return report


def _verdict(name: str, ask: Callable[[], None]) -> str:
    try:
        ask()
    except Exception as error:
        logger.warning("Health: %s is down: %s", name, str(error).partition("\n")[0])
        return "down"
    return "ok"


def _ask_the_database() -> None:
    if storage.is_postgres():
        with storage.connect_to_postgres(connect_timeout=TIMEOUT_SECONDS) as direct:
            direct.execute(f"SET statement_timeout = '{TIMEOUT_SECONDS}s'; {_QUERY}")
    else:
        with connection.cursor() as cursor:
            cursor.execute(_QUERY)


def _ask_redis() -> None:
    timeouts = {"socket_connect_timeout": TIMEOUT_SECONDS, "socket_timeout": TIMEOUT_SECONDS}
    with Redis.from_url(settings.REDIS_URL, **timeouts) as client:
        client.ping()
