"""What one response allows beyond the content policy, for a learning platform's sake."""

from collections.abc import Sequence
from typing import NamedTuple

from django.http import HttpResponseBase


class Allowed(NamedTuple):
    frame_ancestors: Sequence[str] = ()
    form_target: str = ""


NOTHING_MORE = Allowed()


def allowed_by(response: HttpResponseBase) -> Allowed:
    return getattr(response, "allowed", NOTHING_MORE)


def allow_framing[Response: HttpResponseBase](
    response: Response, origins: Sequence[str]
) -> Response:
    vars(response)["allowed"] = allowed_by(response)._replace(frame_ancestors=origins)
    return response


def allow_form_target[Response: HttpResponseBase](response: Response, origins: str) -> Response:
    vars(response)["allowed"] = allowed_by(response)._replace(form_target=origins)
    return response
