"""Django's translation functions, with a short cut for live screens.

An order's screens ask for the language some thirty times, which through Django is a tenth of a
busy server's work. Inside `speaking`, each message is looked up once. Elsewhere, Django answers.
"""

from contextvars import Context, ContextVar
from functools import cache

from django.utils import translation

_language: ContextVar[str | None] = ContextVar("language", default=None)


@cache
def speaking(language: str) -> Context:
    """To `run` in. Under a `translation.override` in there, use Django's functions alone."""
    context = Context()
    context.run(translation.activate, language)
    context.run(_language.set, language)
    return context


def get_language() -> str:
    return _language.get() or translation.get_language() or "en"


def gettext(message: str) -> str:
    """For literals, as what it is given is kept for good."""
    language = _language.get()
    return _translated(message, language) if language else translation.gettext(message)


@cache
def _translated(message: str, language: str) -> str:
    return translation.gettext(message)
