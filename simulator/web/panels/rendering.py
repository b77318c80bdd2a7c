"""Rendering a fragment, and remembering those that come round again."""

import re
from collections.abc import Hashable
from functools import lru_cache
from typing import Any

from django.template.loader import render_to_string

from simulator.wording.speaking import get_language

_INDENTATION = re.compile(r"\s*\n\s*")


def fragment(name: str, /, **context: Any) -> str:
    """Daphne does not compress, so a template's indentation would go to every browser."""
    return _INDENTATION.sub(" ", render_to_string(f"panels/{name}.html", context)).strip()


def remembered(name: str, /, **context: Hashable) -> str:
    """For text that is already formatted: 1.0 and 1.00 would be one key."""
    return _remembered(name, get_language(), tuple(context.items()))


@lru_cache(maxsize=20_000)
def _remembered(name: str, language: str, context: tuple[tuple[str, Hashable], ...]) -> str:
    return fragment(name, **dict(context))
