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
    touches: tuple[str, ...] = ()  # articles and conventions on its subject that it does not cite


@cache
def linked_pages() -> list[LinkedPage]:
    path = getattr(settings, "RULEBOOK_LINKED_PAGES", None)
    return list(import_string(path)()) if path else []


def guides() -> list[LinkedPage]:
    return [page for page in linked_pages() if not page.teaches]


@cache
def lesson_for(provision: Provision) -> tuple[LinkedPage, bool] | None:
    """The lesson nearest to a provision, and whether it teaches that very paragraph.

    Nearest is by the labels in common within the article, then by how often the lesson cites it.
    """

    def nearness(page: LinkedPage) -> list[int]:
        taught = (provisions().get(citation) for citation in page.teaches)
        shared = (_in_common(provision, other) for other in taught if other)
        return sorted(filter(None, shared), reverse=True)

    lesson = max(linked_pages(), key=nearness, default=None)
    if lesson and nearness(lesson):
        return lesson, nearness(lesson)[0] > len(provision.labels)
    names = {provision.article.number, provision.citation}
    return next(((page, False) for page in linked_pages() if names & {*page.touches}), None)


def _in_common(provision: Provision, other: Provision) -> int:
    """1 for the article, and 1 for each label after it. Our conventions share no subject."""
    if provision.article is not other.article:
        return 0
    pairs = [ours == theirs for ours, theirs in zip(provision.labels, other.labels, strict=False)]
    labels = [*pairs, False].index(False)
    return 0 if provision.article.is_ours and not labels else 1 + labels
