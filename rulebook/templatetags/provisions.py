"""Tags for citing the rulebook from any template. They need no request and no database."""

from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from rulebook import lookup
from rulebook.languages import both_languages, readers_language
from rulebook.text import official, statuses
from rulebook.text.articles import find

register = template.Library()


@register.simple_tag
def provision_url(citation: str) -> str:
    return lookup.provision_url(citation, readers_language())


@register.simple_tag
def provision_quote(citation: str) -> SafeString:
    """The provision in both languages, with the official wording folded under it."""
    reader = readers_language()
    stored = official.wording()
    imported = tuple(
        (language, stored[language][citation])
        for language in both_languages(reader)
        if citation in stored.get(language, {})
    )
    return _quote(citation, reader, imported)


@register.simple_tag
def provision_caveat(citation: str) -> SafeString:
    """A sentence when the provision was only proposed, or was later repealed. Else nothing."""
    return _caveat(citation, readers_language())


@lru_cache(maxsize=1024)
def _caveat(citation: str, reader: str) -> SafeString:
    period = statuses.period_of(find(citation))
    if period is None or period.status not in ("proposed", "repealed"):
        return SafeString("")
    return render_to_string("rulebook/caveat.html", {"period": period})


@lru_cache(maxsize=1024)
def _quote(citation: str, reader: str, imported: tuple[tuple[str, str], ...]) -> SafeString:
    provision = find(citation)
    versions = [
        (language, provision.topic[language], lookup.provision_text(citation, language))
        for language in both_languages(reader)
    ]
    context = {"provision": provision, "versions": versions, "imported": imported}
    return render_to_string("rulebook/quote.html", context)
