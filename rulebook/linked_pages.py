"""Pages from outside the rulebook, such as lessons, that it searches and links to.

`settings.RULEBOOK_LINKED_PAGES` names a function that lists them.
"""

from dataclasses import dataclass
from functools import cache

from django.conf import settings
from django.utils.module_loading import import_string

from rulebook.text.articles import Provision, provisions
from rulebook.text.schema import Questions, Text


@dataclass(frozen=True)
class LinkedPage:
    title: Text
    summary: Text
    urls: dict[str, str]  # by language
    teaches: tuple[str, ...] = ()  # citations, which make it a lesson
    questions: Questions | None = None
    touches: tuple[str, ...] = ()  # articles and provisions on its subject that it does not cite
    short_title: Text | None = None


@cache
def linked_pages() -> list[LinkedPage]:
    path = getattr(settings, "RULEBOOK_LINKED_PAGES", None)
    return list(import_string(path)()) if path else []


def guides() -> list[LinkedPage]:
    return [page for page in linked_pages() if not page.teaches]


@cache
def lesson_for(provision: Provision) -> tuple[LinkedPage, bool] | None:
    """The lesson nearest to a provision, and whether it teaches that very paragraph.

    One that cites it comes first, then one that touches it, then the one with the most labels in
    common within the article.
    """

    def nearness(page: LinkedPage) -> list[int]:
        taught = (provisions().get(citation) for citation in page.teaches)
        shared = (_in_common(provision, other) for other in taught if other)
        return sorted(filter(None, shared), reverse=True)

    nearest = max(linked_pages(), key=nearness, default=None)
    shared = nearness(nearest) if nearest else []
    if nearest and shared and shared[0] > len(provision.labels):
        return nearest, True
    for page in linked_pages():
        for name in page.touches:
            if name == provision.article.number or f"{provision.citation}(".startswith(f"{name}("):
                return page, False
    return (nearest, False) if nearest and shared else None


def _in_common(provision: Provision, other: Provision) -> int:
    """1 for the article, and 1 for each label after it. Our conventions share no subject."""
    if provision.article is not other.article:
        return 0
    pairs = [ours == theirs for ours, theirs in zip(provision.labels, other.labels, strict=False)]
    labels = [*pairs, False].index(False)
    return 0 if provision.article.is_ours and not labels else 1 + labels
