"""Everything that a search can find, each thing as one entry."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial

from django.utils.translation import gettext_noop

from rulebook.linked_pages import linked_pages
from rulebook.lookup import provision_text, provision_url
from rulebook.pages.layout import NOTE_TITLES, provision_grid
from rulebook.pages.links import Page
from rulebook.tables.grids import Grid, written_grid
from rulebook.tables.product_sheets import summary_of
from rulebook.tables.products import PRODUCTS
from rulebook.text import companions
from rulebook.text.articles import Provision, articles, circulars, provisions
from rulebook.text.schema import LANGUAGES, Questions, Text
from rulebook.text.statuses import histories

_NO_SUBJECT = "In general"  # a heading that would tell a searcher nothing


@dataclass(frozen=True)
class Passage:
    kind: str  # untranslated
    text: Text


@dataclass(frozen=True, eq=False)
class SearchEntry:
    reference: str  # a citation, a circular's number or a product's code, when it has one
    kind: str  # untranslated; empty for rule text
    title: Text
    text: Text
    urls: dict[str, str]
    synonyms: Text | None = None  # found like its title, and not shown
    passages: tuple[Passage, ...] = ()  # notes and table rows, shown when they match better
    provision: Provision | None = None
    other_numbers: tuple[str, ...] = ()
    weight: float = 1  # under 1 for what only leads to a rule, or repeats one


@cache
def entries() -> list[SearchEntry]:
    return [*_rules(), *_terms(), *_products(), *_history(), *_commentary(), *_pages()]


@cache
def by_reference() -> dict[str, SearchEntry]:
    return {entry.reference: entry for entry in entries() if entry.reference}


def _rules() -> Iterator[SearchEntry]:
    for number, article in articles().items():
        if number not in provisions():
            renumbered = histories()[number].numbers if number in histories() else ()
            others = {each.number for each in renumbered} - {number, *companions.former_articles()}
            urls = _cited_urls(number)
            yield SearchEntry(
                number,
                "",
                article.title,
                article.summary,
                urls,
                other_numbers=(*others,),
                weight=0.85,
            )
        yield from map(_provision, article.provisions)


def _provision(provision: Provision) -> SearchEntry:
    notes = [Passage(NOTE_TITLES[note.kind], note.text) for note in provision.notes]
    own = provision.paragraph.text
    return SearchEntry(
        provision.citation,
        "",
        provision.article.title if provision.topic.en == _NO_SUBJECT else provision.topic,
        own or _in_both(lambda language: provision_text(provision.citation, language)),
        _cited_urls(provision.citation),
        _phrases(provision.questions),
        (*_rows(lambda language: provision_grid(provision, language)), *notes),
        provision,
        weight=0.7 if provision.article.gathers_articles else 1 if own else 0.9,
    )


def _terms() -> Iterator[SearchEntry]:
    for term in companions.glossary():
        urls = _page_urls("glossary", f"#{term.key}")
        names = _joined(term.also, term.synonyms)
        kind, weight = gettext_noop("Glossary"), 1 if term.linked else 0.75
        yield SearchEntry("", kind, term.name, term.meaning, urls, names, weight=weight)


def _products() -> Iterator[SearchEntry]:
    for code, product in PRODUCTS.items():
        notes = companions.product_notes()[code]
        yield SearchEntry(
            code,
            gettext_noop("Product"),
            product.name,
            Text(*(summary_of(code, language) for language in LANGUAGES)),
            _page_urls("products", f"#{code}"),
            _joined(Text(code, code), notes.names) if code.isupper() else notes.names,
            (Passage(NOTE_TITLES["real"], notes.real.text),) if notes.real else (),
            weight=0.8,
        )


def _history() -> Iterator[SearchEntry]:
    kind = gettext_noop("Circular")
    for number, circular in circulars().items():
        first, *others = circular.changes
        urls = _page_urls("history", f"#circular-{number}")
        changes = tuple(Passage(kind, change) for change in others)
        yield SearchEntry(number, kind, circular.subject, first, urls, circular.words, changes)
    for key, source in companions.sources().items():
        urls = _page_urls("history", f"#source-{key}")
        number, called = (key, kind) if source.is_circular else ("", gettext_noop("Source"))
        yield SearchEntry(number, called, source.title, source.says, urls, weight=0.7)
    for number, former in companions.former_articles().items():
        kind, urls = gettext_noop("Former article"), _page_urls("article", "", number)
        yield SearchEntry(number, kind, former.title, former.fate, urls, weight=0.7)


def _commentary() -> Iterator[SearchEntry]:
    for topic in companions.background():
        rows = _rows(partial(written_grid, topic.grid))
        kind, urls = gettext_noop("Background"), _page_urls("background", f"#{topic.key}")
        yield SearchEntry(
            topic.article or "", kind, topic.title, topic.text, urls, topic.words, rows, weight=0.9
        )
    for reason in companions.reasons():
        kind, urls = gettext_noop("The reasons"), _page_urls("reasons", f"#{reason.key}")
        yield SearchEntry("", kind, reason.title, reason.text, urls, reason.words, weight=0.9)


def _pages() -> Iterator[SearchEntry]:
    for page in companions.own_pages():
        urls = _page_urls(page.view, "")
        yield SearchEntry("", gettext_noop("Guide"), page.title, page.summary, urls, page.words)
    for linked in linked_pages():
        kind = gettext_noop("Lesson") if linked.teaches else gettext_noop("Guide")
        phrases, weight = _phrases(linked.questions), 0.7 if linked.teaches else 1.1
        yield SearchEntry(
            "", kind, linked.title, linked.summary, linked.urls, phrases, weight=weight
        )


def _rows(grid_in: Callable[[str], Grid]) -> tuple[Passage, ...]:
    versions = zip(*(grid_in(language)[1:] for language in LANGUAGES), strict=True)
    kind = gettext_noop("Table row")
    return tuple(Passage(kind, Text(*map(" · ".join, row))) for row in versions)


def _phrases(questions: Questions | None) -> Text | None:
    return _joined(questions.asks, questions.words) if questions else None


def _joined(*lists: Text | None) -> Text | None:
    given = [each for each in lists if each]
    return _in_both(lambda language: " | ".join(t[language] for t in given)) if given else None


def _in_both(worded: Callable[[str], str]) -> Text:
    return Text(*map(worded, LANGUAGES))


def _cited_urls(citation: str) -> dict[str, str]:
    return {language: provision_url(citation, language) for language in LANGUAGES}


def _page_urls(view: str, fragment: str, *args: str) -> dict[str, str]:
    return {language: Page(language).reverse(view, *args) + fragment for language in LANGUAGES}
