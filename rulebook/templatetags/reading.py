"""Filters for the rulebook's own pages."""

from datetime import date

from django import template
from django.utils.formats import date_format
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from rulebook.languages import readers_language
from rulebook.linked_pages import guides
from rulebook.pages import links
from rulebook.tables.grids import Cell, WordedTable, arrange, written_grid
from rulebook.text.schema import Text

register = template.Library()
register.simple_tag(guides)


@register.filter
def said(text: Text | dict[str, str], language: str = "") -> str:
    return text[language or readers_language()]


@register.filter
def linked(text: Text, page: links.Page) -> SafeString:
    return links.linked(text[page.reader], page.reader, page)


@register.filter
def address(reference: str, page: links.Page) -> str | None:
    return page.address_of(reference)


@register.filter
def as_table(text: Text) -> WordedTable | None:
    return arrange({readers_language(): written_grid(text, readers_language())})


@register.filter
def versions(cell: Cell) -> SafeString:
    return format_html_join(" ", '<span lang="{}">{}</span>', cell)


@register.filter
def written_out(day: date, form: str = "DATE_FORMAT") -> str:
    """Django's formats shorten English months, and lack the French ordinal for a first day."""
    if form == "DATE_FORMAT" and readers_language() == "en":
        form = "F j, Y"
    text = date_format(day, form)
    return text.replace("1", "1er", 1) if day.day == 1 and readers_language() == "fr" else text
