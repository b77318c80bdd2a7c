"""The Bourse's own wording, once an operator has imported it. One file in the data folder."""

import logging
import tempfile
from functools import lru_cache
from pathlib import Path

import msgspec
from django.conf import settings

logger = logging.getLogger(__name__)

# Language, then citation, then the paragraph as its circular prints it.
Wording = dict[str, dict[str, str]]


def store_path() -> Path:
    return Path(settings.DATA_FOLDER) / "official_wording.json"


def wording() -> Wording:
    """One `stat` a call, so that a running server sees an import at once."""
    path = store_path()
    try:
        status = path.stat()
    except OSError:
        return {}
    return _read(path, (status.st_ino, status.st_mtime_ns, status.st_size))


def save(language: str, paragraphs: dict[str, str]) -> None:
    """Add to what is stored. The file is swapped whole, so a reader never sees half of it."""
    stored = wording()
    merged = stored | {language: stored.get(language, {}) | paragraphs}
    path = store_path()
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as draft:
        draft.write(msgspec.json.format(msgspec.json.encode(merged)))
    Path(draft.name).replace(path)


@lru_cache(maxsize=1)
def _read(path: Path, version: tuple[int, int, int]) -> Wording:
    try:
        return msgspec.json.decode(path.read_bytes(), type=Wording)
    except (OSError, ValueError) as error:
        # A damaged file must not take the refusal cards down with it.
        logger.warning("Ignoring %s (%s). Run import_circular again.", path, error)
        return {}
