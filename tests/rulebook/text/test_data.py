import re
from itertools import product

import pytest

from rulebook.pages.links import CIRCULAR, CITATION, Page
from rulebook.tables.products import PRODUCTS
from rulebook.text.articles import articles, circulars, find, load_article, provisions
from rulebook.text.companions import background, former_articles, glossary, reasons
from rulebook.text.data_files import DATA_FOLDER, DataError
from rulebook.text.typography import typeset
from tests.rulebook.corpus import all_texts

# Mentioned by the circulars, which print none of them.
UNPRINTED = {
    *("3.4", "3.5", "3.100", "3.112", "6.101", "6.111", "6.112", "6.114", "6.115", "6007"),
    *("6366", "6374", "6375", "6376", "6377", "6815", "6816", "6820", "14102", "6.210"),
}


def figures(text, language):
    if language == "en":
        text = re.sub(r"(\d+)(:\d\d)?\sp\.m\.", lambda t: f"{int(t[1]) + 12}{t[2] or ''}", text)
        text = text.replace(":00", "")
    else:
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    return sorted(re.findall(r"\d+(?:\.\d+)*", text))


def references(text):
    return sorted(re.findall(rf"(?<![\w.,-])(?:{CIRCULAR}|{CITATION})", text))


def test_both_languages_give_the_same_figures():
    assert [t for t in all_texts() if figures(t.en, "en") != figures(t.fr, "fr")] == []


def test_both_languages_have_the_same_paragraphs_rows_and_lead_ins():
    def shape(text):
        return [line.count("|") for line in text.splitlines()], text.endswith(":")

    spellings = [each for term in glossary() for each in (term.also, term.synonyms)]
    spellings += [each.words for each in (*background(), *reasons(), *circulars().values())]
    assert [t for t in all_texts() if t not in spellings and shape(t.en) != shape(t.fr)] == []


def test_both_languages_cite_the_same_provisions():
    def linkable(text):
        return [each for each in references(text) if Page("en").address_of(each)]

    assert [t for t in all_texts() if linkable(t.en) != linkable(t.fr)] == []


def test_every_reference_resolves_or_is_known_to_be_unprinted():
    # French writes its decimals with a comma, so there a dotted number is always an article.
    cited = {each for text in all_texts() for each in references(text.fr)}
    years = {each for each in cited if re.fullmatch(r"20\d\d", each)}
    assert {each for each in cited - years if not Page("fr").address_of(each)} == UNPRINTED


def test_terms_and_former_articles_point_to_something():
    targets = [term.source for term in glossary()]
    targets += [former.successor for former in former_articles().values()]
    assert [each for each in targets if each and not Page("en").address_of(each)] == []


def test_every_article_file_is_in_the_contents():
    assert {path.stem for path in (DATA_FOLDER / "articles").iterdir()} == set(articles())
    assert {path.stem for path in (DATA_FOLDER / "notes").iterdir()} <= set(articles())


def test_no_two_provisions_share_a_citation():
    assert len(provisions()) == sum(len(article.provisions) for article in articles().values())


def test_options_take_the_words_of_futures_but_not_their_notes():
    option, future = find("6.102A(2)(c)(ii)"), find("6.102B(2)(c)(ii)")
    assert option.paragraph.text == future.paragraph.text
    assert future.notes
    assert not option.notes
    assert re.match("Cours de contrôle.*Black-Scholes", find("6.102A(1)(a)").words("fr"))


def test_no_telephone_number_is_printed():
    assert [t for t in all_texts() if re.search(r"\d{3}-\d{4}", t.en + t.fr)] == []


def test_french_is_typeset():
    assert typeset("l'état « réservé » : 1 000 $ à 9 h 15", "fr") == (
        "l’état «~réservé~»~: 1~000~$ à 9~h~15".replace("~", "\u00a0")
    )


WORDS = "text: {en: a, fr: b}"


@pytest.mark.parametrize(
    ("provisions_written", "complaint"),
    [
        ("{at: 1, text: {en: a}}", "missing required field `fr`"),
        (f"{{at: 1, colour: red, {WORDS}}}", "unknown field `colour`"),
        (f"{{at: 1, simulator: maybe, {WORDS}}}", "maybe"),
        (f"{{at: 1, example: true, {WORDS}}}", "only explains"),
        (f"{{at: 1, simulator: duty, example: true, {WORDS}}}", "only explains"),
        ("{at: 1}", "needs a heading or a text"),
        (f"{{at: 1, {WORDS}}}, {{at: 1, {WORDS}}}", "appears twice"),
        (f"{{at: 1-a, {WORDS}}}", "has no '1' above it"),
    ],
)
def test_a_faulty_file_is_named_with_its_fault(tmp_path, provisions_written, complaint):
    (tmp_path / "articles").mkdir()
    (tmp_path / "articles" / "9.yaml").write_text(
        "{number: 9, title: {en: a, fr: b}, summary: {en: a, fr: b}, "
        f"provisions: [{provisions_written}]}}"
    )
    with pytest.raises(DataError, match=rf"^9\.yaml: .*{complaint}"):
        load_article(tmp_path, "9")


def test_every_provision_has_its_questions_and_each_figure_is_in_its_text():
    assert [citation for citation, p in provisions().items() if not p.questions] == []
    figured = [p for p in provisions().values() if p.questions.figures]
    assert len(figured) >= 10
    for provision, language in product(figured, ("en", "fr")):
        for figure in provision.questions.figures.phrases(language):
            assert figure in provision.paragraph.text[language], provision.citation


def test_each_reason_explains_provisions_that_exist():
    assert [c for reason in reasons() for c in reason.explains if c not in provisions()] == []
    assert [r.key for r in reasons() if r.key.startswith("comment")] == [
        f"comment-{number}" for number in range(1, 7)
    ]


def test_the_french_uses_the_circulars_terms():
    french = " ".join(text.fr for text in all_texts())
    french += " ".join(each.name.fr for each in PRODUCTS.values())
    avoided = ("mince", "extrêmes du jour", "pour lui-même", "obligations du Canada")
    assert [words for words in avoided if words in french] == []
