"""The link from each page to the same page in the other language."""

from django.http import HttpRequest
from django.utils.translation import get_language


def other_language(request: HttpRequest) -> dict[str, dict[str, str]]:
    current = get_language()
    code, name = ("en", "English") if current == "fr" else ("fr", "Français")
    path = request.get_full_path().removeprefix(f"/{current}/").lstrip("/")
    return {"other_language": {"code": code, "name": name, "url": f"/{code}/{path}"}}
