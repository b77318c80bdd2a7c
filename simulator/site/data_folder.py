"""The folder that holds everything an installation stores."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path


def locate() -> Path:
    chosen = os.environ.get("FOURCHETTE_DATA")
    if chosen:
        return Path(chosen).expanduser().resolve()
    return user_data_path("fourchette", appauthor=False)


def secret_key(folder: Path) -> str:
    """Read the installation's key, making the folder and the key on the first run."""
    path = folder / "secret_key"
    if not path.exists():
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        handle, draft = tempfile.mkstemp(dir=folder)  # readable by its owner alone
        with os.fdopen(handle, "w", encoding="ascii") as file:
            file.write(secrets.token_urlsafe(50))
        # Renamed into place, so that a crash never leaves half a key.
        with suppress(FileExistsError):
            Path(draft).rename(path)
    return path.read_text(encoding="ascii").strip()
