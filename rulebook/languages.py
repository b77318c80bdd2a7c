"""Which language the reader is in."""

from django.utils.translation import get_language


def readers_language() -> str:
    return "fr" if (get_language() or "").startswith("fr") else "en"


def both_languages(first: str) -> tuple[str, str]:
    return ("fr", "en") if first == "fr" else ("en", "fr")
