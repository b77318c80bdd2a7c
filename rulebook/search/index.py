"""Answers a query: what it cites, then the figure that it asks for, then the best passages."""

from dataclasses import dataclass, field
from math import isclose

from django.utils.translation import gettext

from rulebook.search import answers, citations
from rulebook.search import query as reading
from rulebook.search.answers import DirectAnswer
from rulebook.search.entries import SearchEntry, by_reference
from rulebook.search.excerpts import Excerpt, best_passage, excerpt
from rulebook.search.ranking import QueryWord, Ranked, ranker
from rulebook.search.stems import words_of

MAX_QUERY_LENGTH = 100
MAX_HITS = 30
MAX_NEAREST = 5
_GOOD_COVERAGE = 0.45  # of the query, by one of the first results
_WORTH_LISTING = 0.25  # of the best score


@dataclass(frozen=True)
class Hit:
    reference: str
    kind: str
    language: str
    title: str
    excerpt: Excerpt
    url: str


@dataclass(frozen=True)
class Results:
    hits: list[Hit]
    total: int
    answers: list[DirectAnswer] = field(default_factory=list)
    is_good: bool = True  # otherwise the hits are only the nearest topics


def search(query: str, reader: str) -> Results:
    typed = words_of(query[:MAX_QUERY_LENGTH])
    language = reading.language_of(typed, reader)
    cited, rest = citations.cited(typed)
    words = reading.telling_words(rest, language)
    ranked = _one_of_each_twin(ranker().rank(words), rest)
    codes, subject = answers.named_products(rest, language)
    is_good = bool(cited or codes) or any(one.coverage >= _GOOD_COVERAGE for one in ranked[:3])

    figures: list[DirectAnswer] = []
    if codes:
        about = reading.telling_words(subject, language)
        on_subject = _one_of_each_twin(ranker().rank(about), rest)
        figures = answers.from_tables(codes, on_subject, len(about), reader)
        ranked = _merged(ranked, on_subject)
    found = [one.entry for one in ranked if _is_worth_listing(one, ranked[0])]
    within = [entry for entry in found if entry in cited] or cited
    if found and is_good and not figures and reading.asks_for_a_figure(typed, language):
        figures = answers.from_provision((within or found)[0], reader)

    # With no figure, a product's sheet comes after the two best passages on the subject.
    leading = [answer.entry for answer in figures] or (found[:2] if subject else [])
    sheets = [by_reference()[code] for code in codes]
    ordered = list(dict.fromkeys([*cited[:1], *within, *leading, *sheets, *found]))
    shown = ordered[: MAX_HITS if is_good else MAX_NEAREST]
    hits = [_hit(entry, words, reader) for entry in shown]
    return Results(hits, len(ordered) if is_good else len(hits), figures, is_good)


def prepare() -> None:
    """Builds the index, which would otherwise keep the first reader waiting."""
    search("block minimum BAX", "en")


def _is_worth_listing(one: Ranked, best: Ranked) -> bool:
    return one.score >= _WORTH_LISTING * best.score or isclose(one.coverage, 1)


def _merged(whole: list[Ranked], on_subject: list[Ranked]) -> list[Ranked]:
    """A rule that holds for every product names none, and must not rank lower for it."""
    best = {one.entry: one for one in sorted([*whole, *on_subject], key=lambda one: one.score)}
    return sorted(best.values(), key=lambda one: -one.score)


def _one_of_each_twin(ranked: list[Ranked], typed: list[str]) -> list[Ranked]:
    """Where two articles share a paragraph word for word, keep the one that was asked about."""
    about_options = any(word.startswith("option") for word in typed)
    kept: dict[object, Ranked] = {}
    for one in ranked:
        provision = one.entry.provision
        if provision is None:
            kept[one.entry] = one
            continue
        article = provision.article
        key = (article.twin_of or article.number, provision.anchor, one.entry.text)
        if key not in kept:
            kept[key] = one
        elif bool(article.twin_of) == about_options:
            kept[key] = Ranked(one.entry, kept[key].score, kept[key].coverage)
    return list(kept.values())


def _hit(entry: SearchEntry, words: list[QueryWord], reader: str) -> Hit:
    passage, language = best_passage(entry, words, reader)
    return Hit(
        entry.reference,
        gettext(passage.kind) if passage.kind else "",
        language,
        entry.title[language],
        excerpt(passage.text[language], words, language),
        entry.urls[reader],
    )
