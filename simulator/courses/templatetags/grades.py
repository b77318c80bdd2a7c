"""Filters for a course's figures, in the reader's language."""

from datetime import datetime
from decimal import Decimal

from django import template
from django.utils import formats, timezone
from django.utils.translation import get_language

from simulator.wording import figures

register = template.Library()

register.filter("score", figures.score)


@register.filter
def weight(value: Decimal) -> str:
    return figures.number(Decimal(f"{value.normalize():f}"))


@register.filter
def day(moment: datetime) -> str:
    pattern = "D j N Y" if get_language() == "fr" else "D, M j, Y"
    return formats.date_format(timezone.localtime(moment), pattern)


@register.filter
def moment(moment: datetime) -> str:
    pattern = "G\u00a0\\h\u00a0i" if get_language() == "fr" else "H:i"
    return f"{day(moment)}, {formats.date_format(timezone.localtime(moment), pattern)}"
