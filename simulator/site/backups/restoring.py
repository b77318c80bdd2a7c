"""Putting a backup in place of whatever is stored. If it fails, what was stored stays."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from itertools import islice
from pathlib import Path
from zipfile import BadZipFile, ZipFile

import msgspec
from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model

from rulebook.text import official
from simulator.site import data_folder, storage
from simulator.site.backups import layout
from simulator.site.backups.layout import BackedUpTable, BackupError, Manifest

SET_ASIDE = ".before-restore"
_BATCH_ROWS = 2000
_FILLED_BY_MIGRATING = {"django_migrations", "django_content_type", "auth_permission"}


@contextmanager
def opened(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Every checksum is verified before anything is touched."""
    with path.open("rb") as file:
        try:
            archive = ZipFile(file)
            described = archive.read(layout.MANIFEST)
            if msgspec.json.decode(described)["format"] != layout.FORMAT:
                raise BackupError(f"{path} comes from a later release. Upgrade first.")
            manifest = msgspec.json.decode(described, type=Manifest)
            wanted = {layout.KEY, *map(layout.member, manifest.tables)}
            if archive.testzip() or not wanted <= set(archive.namelist()):
                raise BadZipFile
        except (BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError) as error:
            raise BackupError(f"{path} is not a Fourchette backup, or it is damaged.") from error
        yield archive, manifest


def holds_data() -> bool:
    with connection.cursor() as cursor:
        for table in set(_our_tables()) - _FILLED_BY_MIGRATING:
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def restore(archive: ZipFile, manifest: Manifest) -> None:
    models = layout.models_after(manifest.migrations)
    with (
        nullcontext() if storage.is_postgres() else _sqlite_set_aside(),
        connection.constraint_checks_disabled(),  # SQLite cannot do this inside a transaction
        transaction.atomic(),
        connection.cursor() as cursor,
    ):
        for name in _our_tables():  # on SQLite the file is new, and has none
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(name)} CASCADE")
        _migrate_to(manifest.migrations)
        if storage.is_postgres():  # a migration that adds a foreign key has it checked row by row
            cursor.execute("SET CONSTRAINTS ALL DEFERRED")
        for name, model in models.items():
            _load(archive, model, manifest.tables[name])
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
        connection.check_constraints()
    data_folder.make(settings.DATA_FOLDER)
    data_folder.store_secret_key(settings.DATA_FOLDER, archive.read(layout.KEY).decode())
    if layout.WORDING in archive.namelist():
        official.store_path().write_bytes(archive.read(layout.WORDING))
    call_command("migrate", interactive=False, verbosity=0)


def _our_tables() -> list[str]:
    """A PostgreSQL database may hold others' too."""
    prefixes = ("django_", *(f"{app.label}_" for app in apps.get_app_configs()))
    return [name for name in connection.introspection.table_names() if name.startswith(prefixes)]


@contextmanager
def _sqlite_set_aside() -> Iterator[None]:
    """By renaming, as the old file may be too damaged to open."""
    connection.close()
    name = connection.settings_dict["NAME"]
    pairs = [
        (Path(f"{name}{end}"), Path(f"{name}{SET_ASIDE}{end}")) for end in ("", "-wal", "-shm")
    ]
    _move(pairs)
    try:
        yield
    except BaseException:
        connection.close()
        _move([(aside, live) for live, aside in pairs])
        raise


def _move(pairs: list[tuple[Path, Path]]) -> None:
    for source, target in pairs:
        target.unlink(missing_ok=True)  # a log left from another database would corrupt this one
        if source.exists():
            source.rename(target)


def _migrate_to(migrations: list[layout.Migration]) -> None:
    executor = MigrationExecutor(connection)
    everything = executor.migration_plan(executor.loader.graph.leaf_nodes())
    plan = [step for step in everything if (step[0].app_label, step[0].name) in migrations]
    executor.migrate(migrations, plan)


def _load(archive: ZipFile, model: type[Model], table: BackedUpTable) -> None:
    """In plain SQL, since saving a model would stamp it with today's date."""
    fields = [layout.columns(model)[name] for name in table.columns]
    quote = connection.ops.quote_name
    insert = (
        f"INSERT INTO {quote(model._meta.db_table)}"
        f" ({', '.join(quote(str(field.column)) for field in fields)})"
        f" VALUES ({', '.join(['%s'] * len(fields))})"
    )
    with archive.open(layout.member(model._meta.db_table)) as lines, connection.cursor() as cursor:
        rows = (
            [
                field.get_db_prep_save(field.to_python(value), cursor.db)
                for field, value in zip(fields, msgspec.json.decode(line), strict=True)
            ]
            for line in lines
        )
        while batch := list(islice(rows, _BATCH_ROWS)):
            cursor.executemany(insert, batch)
