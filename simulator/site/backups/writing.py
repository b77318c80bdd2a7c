"""Making a backup, from one snapshot of the database. No writer waits for it."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import msgspec
from django.conf import settings
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from django.utils import timezone

from rulebook.text import official
from simulator.site import storage
from simulator.site.backups import layout
from simulator.site.backups.layout import BackedUpTable, BackupError, Manifest


def write(path: Path) -> Manifest:
    """The file appears whole or not at all, and only its owner can read it."""
    handle, name = tempfile.mkstemp(dir=path.parent, prefix=".fourchette-")
    draft = Path(name)
    try:
        with os.fdopen(handle, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
                manifest = _fill(archive)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    return manifest


def _fill(archive: ZipFile) -> Manifest:
    made_at = timezone.now()
    with _snapshot():
        migrations = sorted(MigrationRecorder(connection).applied_migrations())
        if not migrations:
            raise BackupError(
                f"There is nothing to back up in {storage.place()}."
                " Give this command the server's environment variables."
            )
        models = layout.models_after(migrations)
        tables = {name: _copy(model, archive) for name, model in models.items()}
    archive.writestr(layout.KEY, settings.SECRET_KEY)
    if official.store_path().exists():
        archive.writestr(layout.WORDING, official.store_path().read_bytes())
    manifest = Manifest(layout.FORMAT, made_at, migrations, tables)
    archive.writestr(layout.MANIFEST, msgspec.json.encode(manifest))
    return manifest


@contextmanager
def _snapshot() -> Iterator[None]:
    """Not `atomic`, which on SQLite would take the write lock and stop every room."""
    mode = "ISOLATION LEVEL REPEATABLE READ READ ONLY" if storage.is_postgres() else "DEFERRED"
    with connection.cursor() as cursor:
        cursor.execute(f"BEGIN {mode}")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _copy(model: type[Model], archive: ZipFile) -> BackedUpTable:
    table = BackedUpTable(list(layout.columns(model)), rows=0)
    rows = model._base_manager.order_by("pk").values_list(*table.columns)
    with archive.open(layout.member(model._meta.db_table), "w", force_zip64=True) as lines:
        for row in rows.iterator():
            lines.write(msgspec.json.encode(row) + b"\n")
            table.rows += 1
    return table
