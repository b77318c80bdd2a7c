"""Getting the data folder ready, for the commands that need it."""

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError

from simulator.site import data_folder


def prepare() -> None:
    try:
        data_folder.secret_key(settings.DATA_FOLDER)
        call_command("migrate", interactive=False, verbosity=0)
    except (OSError, DatabaseError) as error:
        raise CommandError(
            f"Cannot use the data folder {settings.DATA_FOLDER}: {error}."
            " Set FOURCHETTE_DATA to a folder that you can write to."
        ) from error
