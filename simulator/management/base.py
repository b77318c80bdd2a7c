"""The base class of the commands that call `storage.prepare`."""

from typing import Any

from django.core.management.base import BaseCommand


class StorageCommand(BaseCommand):
    """Django's checks would open the database first, and fail with a traceback or a long wait."""

    def get_check_kwargs(self, options: dict[str, Any]) -> dict[Any, Any]:
        return {"databases": []}
