import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.search.index import MAX_HITS, search


def references(query, reader="en"):
    return [hit.reference for hit in search(query, reader).hits]


@pytest.mark.parametrize("query", ["6.102b 2 c", "6.102B(2)(c)", "article 6,102b 2-c", "6102b2c"])
def test_a_citation_finds_the_provision_and_those_under_it(query):
    assert references(query) == [f"6.102B(2)(c){end}" for end in ("", "(i)", "(ii)", "(iii)")]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("s.1", ["S.1"]),
        ("6369 2 a i", ["6369(2)(a)(i)"]),
        ("6820", ["6820.1"]),
        ("6.112", ["6.112"]),
    ],
)
def test_a_citation_does_not_drag_in_its_neighbours(query, found):
    assert references(query) == found


def test_accents_and_case_do_not_matter():
    assert "6.102B(1)(b)" in references("ETAT reserve", "fr")
    assert references("ETAT reserve", "fr") == references("état réservé", "fr")


def test_a_word_in_the_other_language_is_shown_in_it_and_leads_to_the_readers_page():
    (hit,) = search("accapar", "en").hits
    assert (hit.language, hit.url) == ("fr", "/en/rules/6.1/#a-i")
    assert [words for words, matched in hit.excerpt if matched] == ["accaparement"]


@pytest.mark.parametrize(
    ("query", "reference"), [("sponsored", "6381(g)"), ("97,680", "6.102B(2)(b)(v)")]
)
def test_tables_and_notes_are_searched(query, reference):
    assert references(query) == [reference]


@pytest.mark.parametrize(
    ("query", "term"),
    [
        ("carnet", "central-limit-order-book"),
        ("elimination", "y-limits"),
        ("éliminé", "y-limits"),
        ("iceberg", "hidden-quantity"),
    ],
)
@pytest.mark.parametrize("reader", ["en", "fr"])
def test_a_word_that_the_circulars_do_not_use_finds_their_term(query, term, reader):
    assert search(query, reader).hits[0].url == f"/{reader}/rules/glossary/#{term}"


def test_a_common_word_is_counted_but_not_all_listed():
    results = search("order", "en")
    assert len(results.hits) == MAX_HITS < results.total


@given(st.text(max_size=100))
def test_any_query_gets_an_answer(query):
    assert all(hit.url.startswith("/fr/rules/") for hit in search(query, "fr").hits)


def test_the_page_keeps_a_query_as_text_and_refuses_a_long_one(client):
    text = client.get("/en/rules/", {"q": '"><marquee>'}).text
    assert "Nothing found" in text
    assert "<marquee>" not in text
    assert "at most 100 characters" in client.get("/en/rules/", {"q": "a" * 101}).text
