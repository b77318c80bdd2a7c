"""Finds provisions by citation, and anything in the rulebook by its words in either language."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from django.utils.translation import gettext, gettext_noop

from rulebook.languages import both_languages
from rulebook.lookup import provision_url
from rulebook.pages.layout import NOTE_TITLES, provision_grid
from rulebook.pages.links import Page
from rulebook.tables.grids import Grid, written_grid
from rulebook.text.articles import Provision, articles, provisions
from rulebook.text.companions import background, former_articles, glossary
from rulebook.text.schema import LANGUAGES, Text
from rulebook.text.words import WORD, fold, folded_words

MAX_QUERY_LENGTH = 100
MAX_HITS = 30
_EXCERPT_LEAD, _EXCERPT_LENGTH = 60, 240


@dataclass(frozen=True)
class SearchEntry:
    reference: str  # a citation or an article number, when it has one
    kind: str  # untranslated; empty for rule text
    title: Text
    text: Text
    urls: dict[str, str]
    synonyms: Text | None = None  # found like its title, and not shown


@dataclass(frozen=True)
class Hit:
    reference: str
    kind: str
    language: str
    title: str
    excerpt: list[tuple[str, bool]]  # pieces of text, each with whether it matched
    url: str


@dataclass(frozen=True)
class Results:
    hits: list[Hit]
    total: int


def search(query: str, reader: str) -> Results:
    wanted = [word for word in folded_words(query) if word not in ("art", "article")]
    found = [(entry, reader) for entry in _by_citation(wanted)] or _by_words(wanted, reader)
    hits = [
        Hit(
            entry.reference,
            gettext(entry.kind) if entry.kind else "",
            language,
            entry.title[language],
            _excerpt(entry.text[language], wanted),
            entry.urls[reader],
        )
        for entry, language in found[:MAX_HITS]
    ]
    return Results(hits, len(found))


def _by_citation(wanted: list[str]) -> list[SearchEntry]:
    """The provision named and those under it, or else every citation that starts that way."""
    typed = _squeeze("".join(wanted))
    if not re.match(r"s?\d", typed):
        return []
    citable = [(key, entry) for key, entry in _citable() if key.startswith(typed)]
    named = tuple(f"{entry.reference}(" for key, entry in citable if key == typed)
    return [entry for _, entry in citable if not named or f"{entry.reference}(".startswith(named)]


def _by_words(wanted: list[str], reader: str) -> list[tuple[SearchEntry, str]]:
    """Entries with every word, in one language. Words in the title, then in a row, rank first."""
    if not wanted:
        return []
    starts = [f" {word}" for word in wanted]
    ranked = []
    for entry, folded in _index():
        for language in both_languages(reader):
            title, text = folded[language]
            if all(start in title or start in text for start in starts):
                phrase = "".join(starts)
                rank = (language != reader, phrase not in title, phrase not in text)
                ranked.append((rank, entry, language))
                break
    ranked.sort(key=lambda found: found[0])
    return [(entry, language) for _, entry, language in ranked]


def _excerpt(text: str, wanted: list[str]) -> list[tuple[str, bool]]:
    # Marking every word that starts with "l" or "a" would drown the ones that matter.
    telling = tuple(word for word in wanted if len(word) > 1)
    matches = [
        word
        for word in WORD.finditer(text)
        if fold(word[0]) in wanted or fold(word[0]).startswith(telling)
    ]
    first = matches[0].start() if matches and len(text) > _EXCERPT_LENGTH else 0
    position = text.rfind(" ", 0, max(first - _EXCERPT_LEAD, 0)) + 1
    space = text.find(" ", position + _EXCERPT_LENGTH)
    end = len(text) if space < 0 else space
    pieces = [("… " if position else "", False)]
    for word in matches:
        if word.end() <= end:
            pieces += [(text[position : word.start()], False), (word[0], True)]
            position = word.end()
    return [*pieces, (text[position:end] + (" …" if end < len(text) else ""), False)]


def _squeeze(citation: str) -> str:
    return re.sub(r"\W", "", fold(citation))


@cache
def _citable() -> list[tuple[str, SearchEntry]]:
    return [(_squeeze(entry.reference), entry) for entry in _numbered_entries()]


@cache
def _index() -> list[tuple[SearchEntry, dict[str, tuple[str, str]]]]:
    def spaced(words: str) -> str:
        return " " + " ".join(folded_words(words))

    def names(entry: SearchEntry, language: str) -> str:
        return f"{entry.title[language]} {entry.synonyms[language] if entry.synonyms else ''}"

    entries = [*_term_entries(), *_numbered_entries(), *_commentary_entries()]
    return [
        (e, {each: (spaced(names(e, each)), spaced(e.text[each])) for each in LANGUAGES})
        for e in entries
    ]


def _numbered_entries() -> Iterator[SearchEntry]:
    for number, article in articles().items():
        if number not in provisions():
            yield SearchEntry(number, "", article.title, article.summary, _urls(number))
        for provision in article.provisions:
            text = Text(*(_with_table(provision, language) for language in LANGUAGES))
            yield SearchEntry(
                provision.citation, "", provision.topic, text, _urls(provision.citation)
            )
    for number, former in former_articles().items():
        kind = gettext_noop("Former article")
        yield SearchEntry(
            number, kind, former.title, former.fate, _page_urls("article", "", number)
        )
    for topic in background():
        urls = _page_urls("background", f"#{topic.key}")
        text = Text(*(_followed_by(topic.text[x], written_grid(topic.grid, x)) for x in LANGUAGES))
        yield SearchEntry(topic.article or "", gettext_noop("Background"), topic.title, text, urls)


def _term_entries() -> Iterator[SearchEntry]:
    for term in glossary():
        urls = _page_urls("glossary", f"#{term.key}")
        yield SearchEntry(
            "", gettext_noop("Glossary"), term.name, term.meaning, urls, term.synonyms
        )


def _commentary_entries() -> Iterator[SearchEntry]:
    for citation, provision in provisions().items():
        for note in provision.notes:
            yield SearchEntry(
                citation, NOTE_TITLES[note.kind], provision.topic, note.text, _urls(citation)
            )


def _with_table(provision: Provision, language: str) -> str:
    text = provision.paragraph.text or provision.article.title
    return _followed_by(text[language], provision_grid(provision, language))


def _followed_by(text: str, grid: Grid) -> str:
    return " ".join([text, *(f"{' · '.join(row).rstrip('.')}." for row in grid[1:])])


def _urls(citation: str) -> dict[str, str]:
    return {language: provision_url(citation, language) for language in LANGUAGES}


def _page_urls(view: str, fragment: str, *args: str) -> dict[str, str]:
    return {language: Page(language).reverse(view, *args) + fragment for language in LANGUAGES}
