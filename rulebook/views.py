from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from rulebook.articles import articles
from rulebook.languages import readers_language


def index(request: HttpRequest) -> HttpResponse:
    return render(request, "rulebook/index.html", {"articles": articles().values()})


def article(request: HttpRequest, number: str) -> HttpResponse:
    if number not in articles():
        raise Http404
    context = {"article": articles()[number], "reader": readers_language()}
    return render(request, "rulebook/article.html", context)
