"""Marking a view as heavy, so that the worker process answers it and no live room waits."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate

from django.http import HttpRequest, HttpResponse, HttpResponseBase

HAS_WORKER = "fourchette.has_worker"  # in the ASGI scope


class SendToWorker(HttpResponse):
    """It tells the server to have the worker handle the same request from its start."""

    def __init__(self, request: HttpRequest) -> None:
        super().__init__()
        self.request = request


def heavy[**P, Response: HttpResponseBase](
    view: Callable[Concatenate[HttpRequest, P], Response],
) -> Callable[Concatenate[HttpRequest, P], Response | SendToWorker]:
    """Put it under the checks of who is asking, which then run in both processes.

    The view has the database and the settings, and nothing that is in the server's memory.
    """

    @wraps(view)
    def sent(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> Response | SendToWorker:
        if getattr(request, "scope", {}).get(HAS_WORKER):
            return SendToWorker(request)
        return view(request, *args, **kwargs)

    return sent
