import pytest
from django.template import Context, Template
from django.utils import translation

from rulebook import lookup
from rulebook.text import official
from rulebook.text.articles import provisions


def render(tag, language="en"):
    with translation.override(language):
        return Template("{% load provisions %}" + tag).render(Context())


@pytest.mark.parametrize(
    ("citation", "address"),
    [
        ("6.102B(2)(c)(ii)", "6.102B/#2-c-ii"),
        ("6.116(b)", "6.116/#b"),
        ("S.12", "S/#12"),
        ("S.6(b)", "S/#6-b"),
        ("6381(d)(iii)(A)", "6381/#d-iii-A"),
        ("6380b", "6380b/#text"),
        ("15507", "6706-15999.9/#15507"),
        ("6369", "6369/"),
    ],
)
def test_a_citation_has_an_address(citation, address):
    assert lookup.provision_url(citation, "fr") == f"/fr/rules/{address}"
    assert render(f'{{% provision_url "{citation}" %}}') == f"/en/rules/{address}"


@pytest.mark.parametrize("ask", [lookup.provision_url, lookup.provision_text])
@pytest.mark.parametrize("citation", ["6.102B(9)", "S.99", "6820.1", ""])
def test_an_unknown_citation_is_a_lookup_error(ask, citation):
    with pytest.raises(LookupError, match="no provision"):
        ask(citation, "en")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_provision_reads_as_a_finished_sentence(language):
    assert [c for c in provisions() if not lookup.provision_text(c, language).endswith(".")] == []


def test_a_lead_in_lists_what_it_introduces():
    assert "(a) Day order; (b) Good-till-date order" in lookup.provision_text("6369(3)", "en")


def test_examples_stand_only_where_the_simulator_acts():
    acted_on = {*lookup.citations_marked("enforced"), *lookup.citations_marked("flagged")}
    assert (
        {"6.102B(2)(a)", "6369(3)(d)", "S.7"} <= set(lookup.citations_with_examples()) <= acted_on
    )
    assert "6380c(1)(i)" in lookup.citations_marked("duty")


def test_a_quote_puts_the_readers_language_first_and_has_no_ids():
    quote = render('{% provision_quote "6.102B(2)(a)" %}', "fr")
    assert quote.index('<p lang="fr">') < quote.index('<p lang="en">')
    assert "Reformulation" in quote
    assert " id=" not in quote


def test_a_quoted_convention_says_that_it_is_ours():
    assert "not a rule of the Bourse" in render('{% provision_quote "S.3" %}')


def test_a_quote_picks_up_an_import_without_a_restart_and_keeps_it_as_text():
    tag = '{% provision_quote "6369(1)" %}'
    assert "<details" not in render(tag)
    official.save("fr", {"6369(1)": "Un <b>essai</b>."})
    assert '<blockquote lang="fr"><p>Un &lt;b&gt;essai&lt;/b&gt;.</p>' in render(tag)


def test_a_damaged_store_is_logged_and_left_out(caplog):
    official.save("fr", {"6369(1)": "Un essai."})
    official.store_path().write_text('{"fr": ')
    assert "<details" not in render('{% provision_quote "6369(1)" %}')
    assert "Run import_circular again" in caplog.text
