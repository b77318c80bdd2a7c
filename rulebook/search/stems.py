"""Reduces words to stems, in French or English, whatever their accents and case."""

import re
from functools import cache, lru_cache

from tantivy import Filter, TextAnalyzer, TextAnalyzerBuilder, Tokenizer

from rulebook.text.data_files import DATA_FOLDER, read
from rulebook.text.schema import Vocabulary
from rulebook.text.words import folded_words

_STEMMERS = {"en": "english", "fr": "french"}
# The Y of "y a-t-il" is no limit, and the S of "what's" no article.
_FALSE_NAMES = re.compile(r"\by[\s-]+a\b|(?<=\w)['’]s\b", re.IGNORECASE)
_PREFIX = re.compile(r"\b(pr[eé])[\s-]+", re.IGNORECASE)  # pre-opening, pre opening, preopening
# Without its accent, the stemmer does not see that `annulee` is a form of `annule`.
_FEMININE_PARTICIPLE = re.compile(r"(?<=\w\w\we)es?$")


@cache
def vocabulary() -> Vocabulary:
    return read(DATA_FOLDER / "vocabulary.yaml", Vocabulary)


def words_of(text: str) -> list[str]:
    return folded_words(_PREFIX.sub(r"\1", _FALSE_NAMES.sub(" ", text)))


@cache
def ignored(language: str) -> frozenset[str]:
    return frozenset(folded_words(vocabulary().ignored[language]))


@lru_cache(maxsize=32768)
def stem(word: str, language: str) -> str:
    """Of a word that is already folded."""
    if language == "fr":
        word = _FEMININE_PARTICIPLE.sub("", word)
    return "".join(_stemmer(language).analyze(word))


def stems_of(text: str, language: str) -> list[str]:
    return [stem(word, language) for word in words_of(text) if word not in ignored(language)]


@cache
def synonyms(language: str) -> dict[str, set[str]]:
    """By stem, the other stems that it also finds."""
    found: dict[str, set[str]] = {}
    for line in getattr(vocabulary().synonyms, language):
        group = set(stems_of(line, language))
        for member in group:
            found.setdefault(member, set()).update(group - {member})
    return found


@cache
def _stemmer(language: str) -> TextAnalyzer:
    return TextAnalyzerBuilder(Tokenizer.raw()).filter(Filter.stemmer(_STEMMERS[language])).build()
