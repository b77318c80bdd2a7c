"""Getting the data folder and the database ready, for the commands that need them."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Thread
from typing import Any

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection
lazy import psycopg  # slow to import, and one machine has no use for it

from simulator.classroom.record import write_ahead_log
from simulator.site import data_folder, installation

logger = logging.getLogger(__name__)

# The two-number form, whose locks are apart from those that take one number.
_MIGRATION_LOCK = (0x466F7572, -1)
_ASIDE = "fourchette upkeep"  # names a connection that is not a server's
_RECONNECT_SECONDS = 0.25
_LOOKS = 10  # for a server that is about to reconnect, that far apart


def prepare() -> None:
    """Safe when several processes start at once: they migrate in turn."""
    with turn():
        call_command("migrate", interactive=False, verbosity=0)
        if is_postgres():
            connection.close()  # back to the pool, which keeps it open for `is_in_use` to see
        else:
            data_folder.occupy(settings.DATA_FOLDER)
    if settings.REDIS_URL and not settings.SECRET_KEY_IS_GIVEN:
        logger.warning(
            "FOURCHETTE_SECRET_KEY is not set. Sign-ins and personal links will hold only among"
            " processes that share the data folder."
        )


def keep_up() -> None:
    """What a server does for its database, in the background, for as long as it lives."""
    if is_postgres():
        Thread(target=_stay_connected, name="presence", daemon=True).start()
    else:
        write_ahead_log.keep_short()


def _stay_connected() -> None:
    """For `is_in_use`. Once PostgreSQL has restarted, an idle pool holds no live connection."""
    while True:
        with suppress(DatabaseError, psycopg.Error), connect_to_postgres() as direct:
            while True:
                direct.execute("SELECT 1")
                time.sleep(_RECONNECT_SECONDS)
        time.sleep(_RECONNECT_SECONDS)


def is_postgres() -> bool:
    return connection.vendor == "postgresql"


def place() -> str:
    if is_postgres():
        return f"the database {connection.settings_dict['NAME']}"
    return str(settings.DATA_FOLDER)


def is_in_use() -> bool:
    """By another process that has called `prepare`. Ask before making any query."""
    if not is_postgres():
        return data_folder.is_occupied(settings.DATA_FOLDER)
    with connect_to_postgres(application_name=_ASIDE) as direct:
        for _ in range(_LOOKS):
            others = direct.execute(
                "SELECT 1 FROM pg_stat_activity"
                " WHERE datname = current_database() AND application_name = %s",
                [connection.settings_dict["OPTIONS"]["application_name"]],
            )
            if others.fetchone():
                return True
            time.sleep(_RECONNECT_SECONDS)
    return False


@contextmanager
def turn() -> Iterator[None]:
    """Keeps other processes from changing the schema."""
    with failures_explained():
        if not settings.SECRET_KEY_IS_GIVEN:
            data_folder.secret_key(settings.DATA_FOLDER)
        with _postgres_turn() if is_postgres() else data_folder.turn(settings.DATA_FOLDER):
            yield


@contextmanager
def failures_explained() -> Iterator[None]:
    try:
        yield
    except (OSError, DatabaseError) as error:
        cause = str(error).partition("\n")[0]
        if is_postgres() and isinstance(error, DatabaseError):
            raise CommandError(f"Cannot use the database of DATABASE_URL: {cause}") from error
        advice = "Set FOURCHETTE_DATA to a folder that you can write to."
        if type(error) is DatabaseError:  # SQLite's way to say that its file is damaged
            advice = f"Restore a backup with: {installation.command()} restore FILE --force"
        raise CommandError(
            f"Cannot use the data folder {settings.DATA_FOLDER}: {cause}. {advice}"
        ) from error


def connect_to_postgres(**options: Any) -> psycopg.Connection[Any]:
    """Outside the pool, which would hide the cause of a failure behind a long wait."""
    with connection.wrap_database_errors:
        return psycopg.connect(**connection.get_connection_params() | options, autocommit=True)


@contextmanager
def _postgres_turn() -> Iterator[None]:
    with connect_to_postgres(application_name=_ASIDE) as holder:
        holder.execute("SELECT pg_advisory_lock(%s, %s)", _MIGRATION_LOCK)
        yield
