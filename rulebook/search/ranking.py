"""Ranks the entries for some words, with tantivy's BM25, in an index held in memory.

Each entry is one document. Each of its names and questions is a short document too, so that one
close question counts for more than many loose ones. An entry's score is its own, plus that of its
best phrase, scaled by the share of the query that it covers.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from math import log

from tantivy import Document, Index, Query, SchemaBuilder

from rulebook.search.entries import SearchEntry, entries
from rulebook.search.stems import stems_of
from rulebook.text.schema import LANGUAGES

_FIELD_WEIGHTS = {"names": 1.0, "text": 0.8, "notes": 0.45, "article": 0.5, "phrase": 1.0}
_OTHER_FIELDS = 0.3  # what a word's lesser fields add to its best one
_ADJACENT = 0.3  # for two words side by side, as typed
_REMEMBERED = 256
_WRITER_BYTES = 15_000_000  # the least that tantivy takes


@dataclass(frozen=True)
class WordForm:
    """A stem that stands for a typed word: its own, a synonym's or a correction's."""

    stem: str
    language: str
    weight: float


QueryWord = tuple[WordForm, ...]


@dataclass(frozen=True)
class Ranked:
    entry: SearchEntry
    score: float
    coverage: float  # the share of the query that it matches, rare words counting for more


@dataclass(frozen=True)
class _Indexed:
    entry: SearchEntry
    phrase_length: int  # 0 for the entry's own document


class Ranker:
    def __init__(self, searched: list[SearchEntry]) -> None:
        builder = SchemaBuilder()
        builder.add_unsigned_field("number", stored=True)
        for name in (f"{field}_{language}" for field in _FIELD_WEIGHTS for language in LANGUAGES):
            builder.add_text_field(name, tokenizer_name="whitespace")
        self._schema = builder.build()
        self._entry_count = len(searched)
        index = Index(self._schema)
        index.config_reader(reload_policy="manual")
        writer = index.writer(_WRITER_BYTES, num_threads=1)
        indexed: list[_Indexed] = []
        for entry in searched:
            for fields, phrase_length in _documents(entry):
                document = Document(**{name: " ".join(stems) for name, stems in fields.items()})
                document.add_unsigned("number", len(indexed))
                writer.add_document(document)
                indexed.append(_Indexed(entry, phrase_length))
        writer.commit()
        writer.wait_merging_threads()
        index.reload()
        self._searcher = index.searcher()
        self._indexed = {
            (address.segment_ord, address.doc): indexed[self._searcher.doc(address)["number"][0]]
            for _, address in self._searcher.search(Query.all_query(), len(indexed)).hits
        }
        # A reader who types asks for the same words again with each new one.
        self._word_scores = lru_cache(_REMEMBERED)(lambda word: self._scores(self._any_form(word)))
        self._pair_scores = lru_cache(_REMEMBERED)(
            lambda first, second: self._scores(self._side_by_side(first, second))
        )

    def rank(self, words: list[QueryWord]) -> list[Ranked]:
        scores: dict[tuple[int, int], float] = defaultdict(float)
        matched: Counter[tuple[int, int]] = Counter()
        covered: dict[SearchEntry, float] = defaultdict(float)
        whole = 0.0
        for word in words:
            found = self._word_scores(word)
            holders = {self._indexed[address].entry for address in found}
            rarity = log(1 + self._entry_count / (1 + len(holders)))
            whole += rarity
            matched.update(found.keys())
            for entry in holders:
                covered[entry] += rarity
            for address, score in found.items():
                scores[address] += score
        for first, second in pairwise(words):
            for address, score in self._pair_scores(first, second).items():
                scores[address] += _ADJACENT * score

        own: dict[SearchEntry, float] = defaultdict(float)
        best_phrase: dict[SearchEntry, float] = defaultdict(float)
        for address, score in scores.items():
            entry, length = self._indexed[address].entry, self._indexed[address].phrase_length
            if length:
                fit = min(matched[address] / length, 1) ** 0.5
                best_phrase[entry] = max(best_phrase[entry], score * fit)
            else:
                own[entry] = score
        ranked = [
            Ranked(e, (own[e] + best_phrase[e]) * e.weight * (share / whole) ** 0.5, share / whole)
            for e, share in covered.items()
        ]
        return sorted(ranked, key=lambda one: (-one.score, one.entry.urls["en"]))

    def _scores(self, query: Query) -> dict[tuple[int, int], float]:
        hits = self._searcher.search(query, len(self._indexed), count=False).hits
        return {(address.segment_ord, address.doc): score for score, address in hits}

    def _any_form(self, word: QueryWord) -> Query:
        def in_any_field(form: WordForm) -> Query:
            queries = [
                Query.boost_query(
                    Query.term_query(self._schema, f"{field}_{form.language}", form.stem),
                    weight * form.weight,
                )
                for field, weight in _FIELD_WEIGHTS.items()
            ]
            return Query.disjunction_max_query(queries, _OTHER_FIELDS)

        return Query.disjunction_max_query([in_any_field(form) for form in word])

    def _side_by_side(self, first: QueryWord, second: QueryWord) -> Query:
        queries = []
        for language in LANGUAGES:
            pair = [next((f for f in w if f.language == language), None) for w in (first, second)]
            if pair[0] and pair[1]:
                for field in (f"phrase_{language}", f"text_{language}"):
                    query = Query.phrase_query(self._schema, field, [pair[0].stem, pair[1].stem])
                    queries.append(Query.boost_query(query, pair[0].weight * pair[1].weight))
        return Query.disjunction_max_query(queries)


@cache
def ranker() -> Ranker:
    return Ranker(entries())


def _documents(entry: SearchEntry) -> Iterator[tuple[dict[str, list[str]], int]]:
    fields: dict[str, list[str]] = {}
    provision = entry.provision
    for language in LANGUAGES:
        # A heading that is borrowed from above says where a provision is, and not what it says.
        is_titled = provision is None or provision.paragraph.heading or not provision.labels
        names = [entry.title[language]] if is_titled else []
        names += entry.synonyms.phrases(language) if entry.synonyms else []
        phrases = [stems for name in names if (stems := stems_of(name, language))]
        yield from (({f"phrase_{language}": stems}, len(stems)) for stems in phrases)
        above = f"{entry.title[language]} {provision.article.title[language]}" if provision else ""
        notes = " ".join(passage.text[language] for passage in entry.passages)
        fields |= {
            f"names_{language}": [stem for stems in phrases for stem in stems],
            f"text_{language}": stems_of(entry.text[language], language),
            f"notes_{language}": stems_of(notes, language),
            f"article_{language}": stems_of(above, language),
        }
    yield fields, 0
