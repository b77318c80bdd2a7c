from django import template

from rulebook.languages import readers_language
from rulebook.schema import Text

register = template.Library()


@register.filter
def said(text: Text | None) -> str:
    return text[readers_language()] if text else ""
