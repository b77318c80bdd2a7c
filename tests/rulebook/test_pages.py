import re
from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

import pytest

from rulebook.lookup import provision_url
from rulebook.pages.links import Page, linked
from rulebook.text import official
from rulebook.text.articles import articles, provisions
from rulebook.text.companions import former_articles


class Markup(HTMLParser):
    def __init__(self, response):
        super().__init__()
        self.elements = []
        self.feed(response.text)

    def handle_starttag(self, tag, attrs):
        self.elements.append({"tag": tag, **dict(attrs)})

    def values(self, attribute):
        return [element[attribute] for element in self.elements if attribute in element]

    def of_class(self, name):
        return [each for each in self.elements if name in each.get("class", "").split()]


def crawl(client, root):
    pages, links, queue = {}, set(), [root]
    while queue:
        path = queue.pop()
        if path not in pages:
            response = client.get(path)
            assert response.status_code == 200, path
            pages[path] = Markup(response)
            found = [urlsplit(urljoin(path, href)) for href in pages[path].values("href")]
            inside = [link for link in found if link.path.startswith(root)]
            links.update((link.path, link.fragment) for link in inside)
            queue += [link.path for link in inside]
    return pages, links


@pytest.fixture
def without_examples(settings):
    settings.RULEBOOK_EXAMPLE_VIEW = None


@pytest.mark.usefixtures("without_examples")
@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_link_term_and_provision_has_a_place_to_land(client, language):
    root = f"/{language}/rules/"
    pages, links = crawl(client, root)

    assert {f"{root}{number}/" for number in (*articles(), *former_articles())} <= set(pages)
    assert [(p, at) for p, at in links if at and at not in pages[p].values("id")] == []
    assert (f"{root}glossary/", "reserved-state") in links
    for citation in provisions():
        path, anchor = provision_url(citation, language).split("#")
        assert anchor in [each["id"] for each in pages[path].of_class("provision")]
    for path, page in pages.items():
        assert len(page.values("id")) == len(set(page.values("id"))), path
        assert [a for e in page.elements for a in e if a == "style" or a.startswith("on")] == []


def test_side_by_side_pairs_each_paragraph_and_its_links_keep_the_view(client):
    page = Markup(client.get("/fr/rules/6380b/?view=both"))
    assert [version["lang"] for version in page.of_class("version")] == ["fr", "en"]
    assert "/fr/rules/6380c/?view=both" in page.values("href")


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        ("6.102B", ["circular 097-19", "In force by July 8, 2019", "French and English texts"]),
        ("6381", ["circular 054-18", "Numbered 6.210", "June 7, 2018", "no official English"]),
        ("6380a", ["A duty that no trading system can check"]),
        ("S", ["not a rule of the Bourse", "Flagged by the simulator"]),
        ("6373", ["6377", "Former article"]),
        ("6370", ['href="/en/rules/6369/#3"']),
    ],
)
def test_an_article_says_where_it_stands(client, number, expected):
    text = client.get(f"/en/rules/{number}/").text
    assert [words for words in expected if words not in text] == []


@pytest.mark.parametrize(
    ("typed", "address"),
    [
        ("6.102b", "6.102B/"),
        ("6369a", "6369A/"),
        ("15999.9", "6706-15999.9/#15999.9"),
        ("S.4", "S/#4"),
        ("6.210", "6381/"),
        ("6.112", "background/#order-price-filter"),
    ],
)
def test_other_spellings_of_an_address_lead_to_it(client, typed, address):
    assert client.get(f"/fr/rules/{typed}/").headers["Location"] == f"/fr/rules/{address}"


@pytest.mark.parametrize("path", ["6.115/", "6381/changes/", "<b>x/"])
def test_a_missing_page_says_why(client, path):
    response = client.get(f"/en/rules/{path}")
    assert response.status_code == 404
    assert "holds only the articles" in response.text
    assert "<b>x" not in response.text


@pytest.mark.parametrize(
    "path", ["/fr/rules/6369/", "/en/rules/6369/", "/en/rules/6369/?view=both"]
)
def test_french_official_wording_stands_once_with_its_provision(client, path):
    official.save("fr", {"6369(2)(b)": "Un essai."})
    text = client.get(path).text
    assert text.count('<blockquote lang="fr">') == 1
    assert text.index('id="2-b"') < text.index("Un essai.") < text.index('id="2-c"')


def test_a_term_is_linked_once_and_not_in_its_own_definition():
    words = "The X limits, the X limits & 6369(2), but not article 6.115."
    html = linked(words, "en", Page("en"))
    assert re.findall(r'href="(.*?)"', html) == [
        "/en/rules/glossary/#x-limits",
        "/en/rules/6369/#2",
    ]
    assert "&amp;" in html
    assert "glossary" not in linked(words, "en", Page("en"), "6.102B(1)(d)")


@pytest.mark.usefixtures("without_examples")
def test_no_example_is_offered_until_a_view_is_named(client):
    assert Markup(client.get("/en/rules/6.116/")).of_class("try-it") == []


def test_only_the_example_asked_for_opens_and_it_gets_the_query(client, settings):
    settings.RULEBOOK_EXAMPLE_VIEW = "rulebook:changes"  # any view that takes one argument
    page = Markup(client.get("/en/rules/S/?try=S.2&qty=7&note=%22%3E"))
    first, second = page.of_class("try-it-body")[:2]

    assert [n for n, details in enumerate(page.of_class("try-it")) if "open" in details] == [1]
    assert first["hx-get"] == "/en/rules/S.1/changes/"
    assert first["hx-trigger"].startswith("toggle")
    assert second["hx-get"] == "/en/rules/S.2/changes/?try=S.2&qty=7&note=%22%3E"
    assert second["hx-trigger"] == "load"
