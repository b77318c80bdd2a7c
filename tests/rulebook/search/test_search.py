import pytest
from hypothesis import given, settings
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
    assert reference in references(query)[:2]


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


@settings(deadline=None)  # the first search builds the index
@given(st.text(max_size=100))
def test_any_query_gets_an_answer(query):
    assert all(hit.url.startswith("/fr/rules/") for hit in search(query, "fr").hits)


def test_the_page_keeps_a_query_as_text_and_refuses_a_long_one(client):
    text = client.get("/en/rules/", {"q": '"><blink>'}).text
    assert "Nothing found" in text
    assert "<blink>" not in text
    assert "at most 100 characters" in client.get("/en/rules/", {"q": "a" * 101}).text


def addresses(query, reader="en"):
    return [hit.url.removeprefix(f"/{reader}/rules/") for hit in search(query, reader).hits]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("what does rule 6380(d) say about reporting", "6380d/"),
        ("art. 6381 d) ii)", "6381/#d-ii"),
        ("§6381D-II", "6381/#d-ii"),
        ("what's 6 102B(2)(b)(vi)", "6.102B/#2-b-vi"),
        ("article6654", "6654/#text"),
        ("S 7", "S/#7"),
        ("6.210", "6381/"),
        ("circular 97 19", "history/#circular-097-19"),
        ("031-18", "history/#source-031-18"),
        ("cgb", "products/#CGB"),
        ("BAXH20", "products/#BAX"),
    ],
)
def test_a_citation_a_circular_or_a_product_comes_first_in_any_spelling(query, first):
    assert addresses(query)[0] == first


@pytest.mark.parametrize(
    ("reader", "query", "wanted"),
    [
        ("en", "order got bounced", "refused/"),
        ("en", "can my broker trade against me", "6380f/#text"),
        ("en", "market order only filled half", "6369/#2-a-i"),
        ("en", "commited ordr", "6369/#2-f"),
        ("en", "wash trading", "S/#7"),
        ("en", "who busts trades", "6381/#a"),
        ("en", "lesson on stops", "lessons/stops-and-hidden/"),
        ("en", "x limit for options", "6.102A/#1-d"),
        ("fr", "y a-t-il une limite de position", "S/#8"),
        ("fr", "je me suis trompe de prix", "6.102B/#2-a"),
        ("fr", "pourquoi les fourchettes sont larges", "reasons/#bands-start-wide"),
        ("fr", "fat finger", "glossary/#fat-finger"),
    ],
)
def test_a_question_as_people_type_it_finds_its_place(reader, query, wanted):
    assert wanted in addresses(query, reader)[:3]


def test_a_paragraph_that_two_articles_share_is_listed_once():
    found = addresses("volatility auction")
    assert "6.102B/#2-b-iii" in found
    assert "6.102A/#2-b-iii" not in found


@pytest.mark.parametrize(
    ("reader", "query", "reference", "figures"),
    [
        ("en", "smallest ten-year block", "6380d(1)(ii)", ["At least 1,500 contracts"]),
        ("en", "cross BAXH20", "6380c(1)(ii)", ["5 s", "15 s"]),
        ("en", "block in options on BAX", "6380d(1)(ii)", ["At least 2,000 contracts"]),
        ("en", "CGB committed order minimum", "6380c(2)", ["Not eligible"]),
        ("en", "SXF tick size", "SXF", ["0.10"]),
        ("fr", "fourchette de non-révision OGB", "6381(g)", ["40 points de base"]),
        ("en", "how long to report a CGB block", "6380d(1)(ix)", ["15 minutes"]),
        ("en", "6380d reporting deadline", "6380d(1)(ix)", ["15 minutes"]),
        ("fr", "durée maximale d'une mesure d'urgence", "6.1(d)", ["90 jours"]),
    ],
)
def test_a_question_that_a_figure_settles_gets_it(reader, query, reference, figures):
    (answer,) = search(query, reader).answers
    assert answer.entry.reference == reference
    assert [" ".join(figure.split()) for _, figure in answer.rows] == figures


@pytest.mark.parametrize("query", ["BAX", "who reports a block", "how long does a stop last"])
def test_no_figure_is_offered_when_none_settles_the_question(query):
    assert search(query, "en").answers == []


@pytest.mark.parametrize("path", ["/fr/rules/", "/fr/rules/search/"])
def test_the_page_and_the_dialog_put_the_figure_and_its_citation_before_the_results(client, path):
    top, _, hits = client.get(path, {"q": "attente application CGZ"}).text.partition('class="hits"')
    assert "5\u00a0s" in top
    assert 'href="/fr/rules/6380c/#1-ii"' in top
    assert 'href="/fr/rules/products/#CGZ"' in hits


def test_with_no_good_match_it_says_so_and_offers_the_nearest_topics(client):
    text = client.get("/en/rules/", {"q": "margin on bitcoin and dogecoin"}).text
    assert "No good match" in text
    assert "/en/rules/6.1/#b-ix" in text
