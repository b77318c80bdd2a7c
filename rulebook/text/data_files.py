"""Reads a data file into its schema."""

from pathlib import Path

import msgspec
import yaml

DATA_FOLDER = Path(__file__).parents[1] / "data"


class DataError(ValueError):
    """A file of the rulebook is wrong. The message names it."""


def read[Shape](path: Path, shape: type[Shape]) -> Shape:
    # The base loader keeps every scalar as text: article 6.1 must not become a float.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        return msgspec.convert(yaml.load(path.read_bytes(), loader), shape, strict=False)
    except (yaml.YAMLError, msgspec.ValidationError) as error:
        raise DataError(f"{path.name}: {error}") from error
