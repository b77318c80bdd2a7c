"""The figure that settles a question: a product's cells in a table, or a provision's number."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache

from django.utils import translation

from rulebook.search.entries import SearchEntry, by_reference
from rulebook.search.ranking import Ranked
from rulebook.search.stems import ignored, stem, stems_of
from rulebook.tables.product_sheets import Pair, sheet_of
from rulebook.tables.products import PRODUCTS, Figure
from rulebook.text.companions import product_notes
from rulebook.text.schema import LANGUAGES, Text

_CONTRACT_SYMBOL = re.compile(r"([a-z]{3})[fghjkmnquvxz]\d\d?")  # BAXH20
_SENTENCE_END = re.compile(r"(?<=\.)\s+(?=[A-ZÀÉ])")
# The entries that stand for a figure of the product sheets, by the end of their address.
_SHEET_FIGURES: dict[str, Figure] = {
    "/S/#1": "tick",
    "/glossary/#tick": "tick",
    "/glossary/#multiplier": "multiplier",
}
# How near the best result a table must come. A bare subject, as in "BAX block", has to mean it.
_NEAR_THE_BEST, _NEAR_FOR_A_BARE_SUBJECT = 0.8, 0.45
_BARE_SUBJECT_WORDS = 2


@dataclass(frozen=True)
class DirectAnswer:
    entry: SearchEntry  # where it is written
    title: str
    rows: list[Pair] = field(default_factory=list)  # a case, and its figure
    passage: str = ""
    product: str = ""
    is_illustrative: bool = False


def named_products(words: list[str], language: str) -> tuple[list[str], list[str]]:
    """The codes of the products that a query names, and its other words."""
    words = [word for word in words if word not in ignored(language)]
    codes = []
    for name, name_language, code in _product_names():
        stems = [_code_in(word) or stem(word, name_language) for word in words]
        for start in range(len(words) - len(name) + 1):
            if tuple(stems[start : start + len(name)]) == name:
                codes.append(code)
                words = words[:start] + words[start + len(name) :]
                break
    return list(dict.fromkeys(codes)), words


def from_tables(
    codes: list[str], ranked: list[Ranked], asked: int, reader: str
) -> list[DirectAnswer]:
    """`ranked` is for the `asked` words that are left once the products are taken out."""
    share = _NEAR_FOR_A_BARE_SUBJECT if asked <= _BARE_SUBJECT_WORDS else _NEAR_THE_BEST
    for one in ranked:
        if one.score < share * ranked[0].score or _figures(one.entry):
            break
        with translation.override(reader):
            answers = [answer for code in codes if (answer := _cells(one.entry, code, reader))]
        if answers and one.coverage > 0.5:
            return answers
    return []


def from_provision(entry: SearchEntry, reader: str) -> list[DirectAnswer]:
    figures = _figures(entry)
    if figures is None:
        return []
    phrases = figures.phrases(reader)
    sentences = _SENTENCE_END.split(entry.text[reader])
    passage = " ".join(one for one in sentences if any(phrase in one for phrase in phrases))
    return [DirectAnswer(entry, entry.title[reader], [("", phrase) for phrase in phrases], passage)]


def _figures(entry: SearchEntry) -> Text | None:
    questions = entry.provision.questions if entry.provision else None
    return questions.figures if questions else None


def _cells(entry: SearchEntry, code: str, reader: str) -> DirectAnswer | None:
    sheet, name = sheet_of(code), PRODUCTS[code].name[reader]
    for extract in sheet.extracts:
        if extract.citation == entry.reference:
            rows = extract.rows or [("", extract.when_empty)]
            return DirectAnswer(entry, extract.title, rows, product=name)
    wanted = [figure for end, figure in _SHEET_FIGURES.items() if entry.urls["en"].endswith(end)]
    for fact in sheet.facts:
        if fact.figure in wanted:
            rows = [(when, value) for value, when in fact.values]
            return DirectAnswer(
                by_reference()[code], fact.label, rows, "", name, fact.is_illustrative
            )
    return None


@lru_cache(maxsize=1024)
def _code_in(word: str) -> str | None:
    symbol = _CONTRACT_SYMBOL.fullmatch(word)
    code = symbol[1] if symbol else word
    return code if code.upper() in PRODUCTS else None


@cache
def _product_names() -> list[tuple[tuple[str, ...], str, str]]:
    """Stems, their language and a code. Longest first: options on BAX are not BAX."""
    names: list[tuple[tuple[str, ...], str, str]] = [
        ((code.lower(),), "en", code) for code in PRODUCTS if code.isupper()
    ]
    names += [
        (tuple(_code_in(root) or root for root in stems_of(name, language)), language, code)
        for code, notes in product_notes().items()
        for language in LANGUAGES
        for name in notes.names.phrases(language)
    ]
    return sorted(names, key=lambda name: -len(name[0]))
