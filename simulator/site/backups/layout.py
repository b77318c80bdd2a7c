"""What writing a backup and reading one agree on."""

from datetime import datetime
from typing import Any

import msgspec
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, Model

FORMAT = 1
MANIFEST = "fourchette-backup.json"
KEY = "secret_key"
WORDING = "official_wording.json"

Migration = tuple[str, str]  # its app and its name


class BackupError(Exception):
    pass


class BackedUpTable(msgspec.Struct):
    columns: list[str]
    rows: int


class Manifest(msgspec.Struct):
    format: int
    made_at: datetime
    migrations: list[Migration]
    tables: dict[str, BackedUpTable]


def member(table: str) -> str:
    return f"tables/{table}.jsonl"


def models_after(migrations: list[Migration]) -> dict[str, type[Model]]:
    """By table, as they were then: the code may be newer than the rows."""
    loader = MigrationLoader(None)
    if unknown := sorted(set(migrations) - set(loader.graph.nodes)):
        raise BackupError(
            f"This data comes from a later release ({'.'.join(unknown[0])}). Upgrade first."
        )
    apps = loader.graph.make_state(migrations, real_apps=loader.unmigrated_apps).apps
    return {model._meta.db_table: model for model in apps.get_models(include_auto_created=True)}


def columns(model: type[Model]) -> dict[str, Field[Any, Any]]:
    return {field.attname: field for field in model._meta.concrete_fields}
