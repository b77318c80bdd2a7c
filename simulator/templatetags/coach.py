"""`{{ text|with_terms }}` lets the terms of a text open their definitions."""

from django import template

from simulator.web.panels.coach.terms import as_term, with_terms

register = template.Library()
register.filter(with_terms)
register.filter(as_term)
