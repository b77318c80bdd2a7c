"""Chooses the passage of an entry to show, and marks the words that matched."""

from functools import cache

from rulebook.languages import both_languages
from rulebook.search.entries import Passage, SearchEntry
from rulebook.search.ranking import QueryWord
from rulebook.search.stems import ignored, stem, stems_of
from rulebook.text.words import WORD, fold

Excerpt = list[tuple[str, bool]]  # pieces of text, each with whether it matched

_LEAD, _LENGTH = 60, 320  # characters


def best_passage(entry: SearchEntry, words: list[QueryWord], reader: str) -> tuple[Passage, str]:
    """Its own text in the reader's language, unless that has under half the matches of another."""
    own = Passage(entry.kind, entry.text)
    for language in both_languages(reader):
        wanted = [{form.stem for form in word if form.language == language} for word in words]
        counts = {p: _count(p.text[language], wanted, language) for p in (own, *entry.passages)}
        best = max(counts, key=counts.__getitem__)
        if counts[best]:
            is_row = best.text[language].count(" · ") and counts[best] > counts[own]
            return best if is_row or counts[best] > 2 * counts[own] else own, language
        names = f"{entry.title[language]} {entry.synonyms[language] if entry.synonyms else ''}"
        if _count(names, wanted, language):
            break
    return own, reader


def excerpt(text: str, words: list[QueryWord], language: str) -> Excerpt:
    wanted = {form.stem for word in words for form in word if form.language == language}
    matches = [
        word
        for word in WORD.finditer(text)
        if fold(word[0]) not in ignored(language) and stem(fold(word[0]), language) in wanted
    ]
    first = matches[0].start() if matches and len(text) > _LENGTH else 0
    position = text.rfind(" ", 0, max(first - _LEAD, 0)) + 1
    space = text.find(" ", position + _LENGTH)
    end = len(text) if space < 0 else space
    pieces = [("… " if position else "", False)]
    for word in matches:
        if word.end() <= end:
            pieces += [(text[position : word.start()], False), (word[0], True)]
            position = word.end()
    return [*pieces, (text[position:end] + (" …" if end < len(text) else ""), False)]


def _count(text: str, wanted: list[set[str]], language: str) -> int:
    held = _stems_in(text, language)
    return sum(not held.isdisjoint(stems) for stems in wanted)


@cache
def _stems_in(text: str, language: str) -> frozenset[str]:
    return frozenset(stems_of(text, language))
