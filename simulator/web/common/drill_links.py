"""The way to a drill from elsewhere."""

from functools import lru_cache

from django.urls import reverse

from simulator.scenarios import drills
from simulator.wording.speaking import get_language


def of_provision(citation: str) -> str | None:
    """For the rule pages, which find it through `RULEBOOK_DRILL_LINK`."""
    return of_card(citation) if citation in drills.teaching() else None


def of_card(citation: str | None) -> str | None:
    return _nearest(citation, get_language())


@lru_cache(maxsize=1024)  # a class can be drawing a card for every order
def _nearest(citation: str | None, language: str) -> str | None:
    generator = drills.nearest(citation)
    return reverse("drill_start", args=[generator.rule]) if generator else None
