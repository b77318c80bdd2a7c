"""Reads the words of a query: drops those of no use, mends typos, and adds synonyms."""

from collections import Counter
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from rulebook.languages import both_languages
from rulebook.search.entries import entries
from rulebook.search.ranking import QueryWord, WordForm
from rulebook.search.stems import ignored, stem, synonyms, vocabulary, words_of
from rulebook.text.schema import LANGUAGES

_OTHER_LANGUAGE, _SYNONYM, _GUESS = 0.8, 0.6, 0.85
_SHORTEST_PREFIX, _SHORTEST_TYPO, _SHORTEST_WITH_TWO_TYPOS = 3, 4, 8
_MAX_GUESSES = 3


def language_of(words: list[str], reader: str) -> str:
    """The reader's, unless more of the words belong to the other."""
    return max(
        both_languages(reader),
        key=lambda each: sum(w in _known_words(each) or w in ignored(each) for w in words),
    )


def telling_words(words: list[str], language: str) -> list[QueryWord]:
    """The last word may be unfinished, since results come while the reader types."""
    other = both_languages(language)[1]
    return [
        _forms(word, language, may_be_unfinished=word == words[-1])
        for word in dict.fromkeys(words)
        if word not in ignored(language)
        and (word not in ignored(other) or word in _known_words(language))
        and (not word[0].isdigit() or _is_known(word))  # the reader's own prices
        and not _is_mistyped_question_word(word, language)
    ]


def asks_for_a_figure(words: list[str], language: str) -> bool:
    typed = f" {' '.join(words)} "
    cues = vocabulary().asking_for_a_figure.phrases(language)
    return any(f" {' '.join(words_of(cue))} " in typed for cue in cues)


def _forms(word: str, language: str, may_be_unfinished: bool) -> QueryWord:
    is_known = _is_known(word)
    forms = []
    for each, weight in zip(both_languages(language), (1, _OTHER_LANGUAGE), strict=True):
        # A slip that happens to be a word of the other language is still tried as a slip.
        is_doubtful = not is_known or (each == language and not _is_known(word, each))
        guesses = _guesses(word, each, may_be_unfinished) if is_doubtful else []
        trust = _SYNONYM if is_known else _GUESS
        spellings = {stem(guess, each): weight * trust for guess in guesses}
        if stem(word, each) in _known_stems(each):
            spellings = {stem(word, each): weight} | spellings
        for root, share in spellings.items():
            forms.append(WordForm(root, each, share))
            others = sorted(synonyms(each).get(root, ()))
            forms += [WordForm(synonym, each, share * _SYNONYM) for synonym in others]
    return tuple(forms)


def _guesses(word: str, language: str, may_be_unfinished: bool) -> list[str]:
    known = _known_words(language)
    guesses = _nearest(word, list(known))
    if may_be_unfinished and len(word) >= _SHORTEST_PREFIX and not word[0].isdigit():
        guesses += [each for each in known if each.startswith(word)]
    return sorted(guesses, key=lambda guess: -known[guess])[:_MAX_GUESSES]


def _nearest(word: str, choices: list[str]) -> list[str]:
    """Those the fewest slips away. People seldom get the first letter wrong."""
    if len(word) < _SHORTEST_TYPO or not word.isalpha():
        return []
    slips = 2 if len(word) >= _SHORTEST_WITH_TWO_TYPOS else 1
    near = process.extract(word, choices, scorer=OSA.distance, score_cutoff=slips, limit=None)
    near = [one for one in near if one[0][0] == word[0] or (slips > 1 and one[1] == 1)]
    return [choice for choice, distance, _ in near if distance == near[0][1]]


def _is_mistyped_question_word(word: str, language: str) -> bool:
    if _is_known(word) or _nearest(word, list(_known_words(language))):
        return False
    return bool(_nearest(word, list(ignored(language))))


def _is_known(word: str, *languages: str) -> bool:
    return any(stem(word, each) in _known_stems(each) for each in languages or LANGUAGES)


@cache
def _known_words(language: str) -> Counter[str]:
    texts = [
        text[language]
        for entry in entries()
        for text in (entry.title, entry.text, entry.synonyms, *(p.text for p in entry.passages))
        if text
    ]
    words = words_of(" ".join([*texts, *getattr(vocabulary().synonyms, language)]))
    return Counter(word for word in words if word not in ignored(language))


@cache
def _known_stems(language: str) -> frozenset[str]:
    return frozenset(stem(word, language) for word in _known_words(language))
