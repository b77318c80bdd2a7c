"""What the rest of the project may ask of the rulebook, by citation."""

from functools import cache

from django.urls import reverse
from django.utils import translation

from rulebook.text.articles import Provision, UnknownCitationError, articles, find, provisions
from rulebook.text.schema import SimulatorStatus

__all__ = [
    "UnknownCitationError",
    "citations_marked",
    "citations_with_examples",
    "provision_text",
    "provision_url",
]


@cache
def provision_url(citation: str, language: str) -> str:
    """The address of a provision, or of a whole article when given a bare number."""
    if citation in articles() and citation not in provisions():
        number, fragment = citation, ""
    else:
        provision = find(citation)
        number, fragment = provision.article.number, f"#{provision.anchor}"
    with translation.override(language):
        return reverse("rulebook:article", args=[number]) + fragment


def provision_text(citation: str, language: str) -> str:
    """Our restatement as plain text. A lead-in is completed by what it introduces."""
    provision = find(citation)
    own = provision.paragraph.text
    parts = [own[language]] if own else []
    if provision.leads_in:
        parts.append(_list_of(provision.children, language))
    return " ".join(parts).replace("\n\n", " ")


def citations_with_examples() -> list[str]:
    return [citation for citation, p in provisions().items() if p.paragraph.example]


def citations_marked(status: SimulatorStatus) -> list[str]:
    return [citation for citation, p in provisions().items() if p.paragraph.simulator == status]


def _list_of(children: list[Provision], language: str) -> str:
    if all(child.paragraph.heading for child in children):
        return "; ".join(f"{c.marker} {c.topic[language]}" for c in children) + "."
    return " ".join(f"{c.marker} {provision_text(c.citation, language)}" for c in children)
