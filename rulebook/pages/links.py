"""Turns the citations and defined terms in our plain text into links."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from django.urls import reverse
from django.utils import translation
from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

from rulebook.languages import both_languages
from rulebook.lookup import provision_url
from rulebook.text.articles import articles, circulars, provisions
from rulebook.text.companions import former_articles, glossary, sources
from rulebook.text.schema import Term

CIRCULAR = r"\d{3}-\d\d"
CITATION = r"(?:S\.\d+|\d\.\d+[A-Z]?|\d{4,5}(?:\.\d)?[A-Za-z]?)(?:\(\w+\))*"


@dataclass(frozen=True)
class Page:
    """The page that a link leaves from, so that following it keeps the reader's view."""

    reader: str
    article: str | None = None
    query: str = ""

    def address_of(self, reference: str) -> str | None:
        """None for an article that the circulars mention without printing it."""
        provision = provisions().get(reference)
        if provision and provision.article.number == self.article:
            return f"#{provision.anchor}"
        if provision or reference in articles():
            path, mark, anchor = provision_url(reference, self.reader).partition("#")
            return path + self.query + mark + anchor
        if reference in former_articles():
            return self.reverse("article", reference)
        if reference in circulars():
            return f"{self.reverse('history')}#circular-{reference}"
        if reference in sources():
            return f"{self.reverse('history')}#source-{reference}"
        return None

    def reverse(self, view: str, *args: str) -> str:
        with translation.override(self.reader):
            return reverse(f"rulebook:{view}", args=args)


@lru_cache(maxsize=4096)
def linked(text: str, language: str, page: Page, citation: str = "") -> SafeString:
    """Paragraphs of HTML. Each term is linked once, and never inside its own definition."""
    done = {term.key for term in glossary() if _defines(term, citation)}
    paragraphs = ((_link(paragraph, language, page, done),) for paragraph in text.split("\n\n"))
    return format_html_join("", "<p>{}</p>", paragraphs)


def _defines(term: Term, citation: str) -> bool:
    return bool(term.source) and f"{citation}(".startswith(f"{term.source}(")


def _link(paragraph: str, language: str, page: Page, done: set[str]) -> SafeString:
    pattern, terms = _recogniser(language)
    pieces, position = [], 0
    for match in pattern.finditer(paragraph):
        term = terms.get(match.lastgroup or "")
        if term and term.key not in done:
            done.add(term.key)
            link = _term_link(match[0], term, language, page)
        elif address := page.address_of(match[0]):
            link = format_html('<a href="{}">{}</a>', address, match[0])
        else:
            continue
        pieces += [escape(paragraph[position : match.start()]), link]
        position = match.end()
    return mark_safe("".join([*pieces, escape(paragraph[position:])]))


def _term_link(words: str, term: Term, language: str, page: Page) -> SafeString:
    other = both_languages(language)[1]
    return format_html(
        '<a class="term" href="{}#{}" data-name="{}" data-other-name="{}" data-meaning="{}">{}</a>',
        page.reverse("glossary"),
        term.key,
        term.name[language],
        term.name[other],
        term.meaning[language],
        words,
    )


@cache
def _recogniser(language: str) -> tuple[re.Pattern[str], dict[str, Term]]:
    """One pattern for everything that can be linked, and the term behind each of its groups."""
    spellings = [
        (spelling, term)
        for term in glossary()
        if term.linked
        for spelling in [
            term.name[language],
            *(term.also.phrases(language) if term.also else []),
        ]
    ]
    # "central limit order book" before "limit order"
    spellings.sort(key=lambda pair: -len(pair[0]))
    choices = [f"(?P<term{n}>{_with_plurals(words)})" for n, (words, _) in enumerate(spellings)]
    pattern = rf"(?<![\w.-])(?:{CIRCULAR}|{CITATION}|(?i:{'|'.join(choices)}))(?!\w)"
    return re.compile(pattern), {f"term{n}": term for n, (_, term) in enumerate(spellings)}


def _with_plurals(words: str) -> str:
    return r"\s".join(f"{re.escape(word)}s?" for word in words.split())
