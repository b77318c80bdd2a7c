"""The rulebook's pages. None needs an account or the database."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from rulebook.forms import DayForm, DueDateForm, SearchForm
from rulebook.languages import both_languages, readers_language
from rulebook.pages.dated import dated
from rulebook.pages.layout import lay_out
from rulebook.pages.links import Page
from rulebook.search.index import search
from rulebook.tables.due_dates import deadline
from rulebook.tables.product_sheets import sheets_by_kind
from rulebook.text import companions
from rulebook.text.articles import Article, articles, chapters, circulars, provisions
from rulebook.text.redline import earlier_text, redline
from rulebook.text.statuses import histories
from rulebook.text.words import fold

SIDE_BY_SIDE = "?view=both"


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return _render(request, "index", **_searched(request))


@require_safe
def search_results(request: HttpRequest) -> HttpResponse:
    """The inside of the search dialog."""
    return render(request, "rulebook/dialog_results.html", _searched(request))


@require_safe
def article(request: HttpRequest, number: str) -> HttpResponse:
    if number in articles():
        return _article_page(request, articles()[number])
    if former := companions.former_articles().get(number):
        revisions = companions.revisions().values()
        revision = next((each for each in revisions if each.earlier_number == number), None)
        return _render(request, "former", former=former, revision=revision)
    if address := _address_of_alias(number):
        return redirect(address)
    return _not_found(request, number)


@require_safe
def changes(request: HttpRequest, number: str) -> HttpResponse:
    revision = companions.revisions().get(number)
    if revision is None:
        return _not_found(request, number)
    lines = list(redline(revision, readers_language()))
    return _render(request, "changes", article=articles()[number], revision=revision, lines=lines)


@require_safe
def products(request: HttpRequest) -> HttpResponse:
    return _render(request, "products", kinds=sheets_by_kind())


@require_safe
def glossary(request: HttpRequest) -> HttpResponse:
    reader, other = both_languages(readers_language())
    terms = sorted(companions.glossary(), key=lambda term: fold(term.name[reader]))
    return _render(request, "glossary", terms=terms, other=other)


@require_safe
def history(request: HttpRequest) -> HttpResponse:
    return _render(
        request,
        "history",
        circulars=circulars().values(),
        revisions=companions.revisions().values(),
        former_articles=companions.former_articles().values(),
        sources=companions.sources().values(),
    )


@require_safe
def in_force(request: HttpRequest) -> HttpResponse:
    form = DayForm(request.GET, label_suffix="")
    rows = [row for each in articles().values() if (row := dated(each, form.day))]
    page = Page(readers_language(), query=f"?on={form.day}" if form.day else "")
    return _render(request, "in_force", day_form=form, rows=rows, page=page)


@require_safe
def reasons(request: HttpRequest) -> HttpResponse:
    return _render(request, "reasons", reasons=companions.reasons())


@require_safe
def background(request: HttpRequest) -> HttpResponse:
    return _render(request, "background", topics=companions.background())


def _searched(request: HttpRequest) -> dict[str, Any]:
    form = SearchForm(request.GET)
    query = form.cleaned_data["q"] if form.is_valid() else ""
    results = search(query, readers_language()) if query else None
    return {"form": form, "query": query, "results": results}


def _article_page(request: HttpRequest, shown: Article) -> HttpResponse:
    reader = readers_language()
    side_by_side = request.GET.get("view") == "both"
    day_form = DayForm(request.GET, label_suffix="")
    kept = {"view": "both" if side_by_side else None, "on": day_form.day}
    query = urlencode({name: str(value) for name, value in kept.items() if value})
    page = Page(reader, shown.number, query and f"?{query}")
    stood, revision = dated(shown, day_form.day), companions.revisions().get(shown.number)
    is_earlier = stood and stood.version and stood.version.earlier
    languages = list(both_languages(reader)) if side_by_side else [reader]
    has_calculator = any(provision.paragraph.calculator for provision in shown.provisions)
    return _render(
        request,
        "article",
        article=shown,
        page=page,
        side_by_side=side_by_side,
        other=both_languages(reader)[1],
        rows=lay_out(shown, languages, page, request.GET, day_form.day),
        revision=revision,
        day_form=day_form,
        dated=stood,
        earlier=list(earlier_text(revision, reader)) if revision and is_earlier else None,
        **(_calculator(request) if has_calculator else {}),
    )


def _calculator(request: HttpRequest) -> dict[str, Any]:
    typed = request.GET if "traded" in request.GET else {"traded": timezone.localdate()}
    form = DueDateForm(typed, label_suffix="")
    if not form.is_valid():
        return {"form": form}
    found = deadline(form.cleaned_data["traded"], form.cleaned_data["closed"])
    return {"form": form, "deadline": found}


def _address_of_alias(typed: str) -> str | None:
    """Where a number in another letter case, a whole citation, or a described article leads."""
    page = Page(readers_language())
    for reference in (*articles(), *provisions(), *companions.former_articles()):
        if reference.casefold() == typed.casefold():
            return page.address_of(reference)
    for number, history in histories().items():
        if any(each.number == typed for each in history.numbers):
            return page.address_of(number)
    for topic in companions.background():
        if topic.article == typed:
            return f"{page.reverse('background')}#{topic.key}"
    return None


def _not_found(request: HttpRequest, number: str) -> HttpResponse:
    response = _render(request, "not_found", number=number)
    response.status_code = 404
    return response


def frame() -> dict[str, Any]:
    """What `rulebook/frame.html` needs."""
    contents = [(each, [articles()[number] for number in each.articles]) for each in chapters()]
    return {"contents": contents, "page": Page(readers_language())}


def _render(request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    return render(request, f"rulebook/{template}.html", frame() | context)
