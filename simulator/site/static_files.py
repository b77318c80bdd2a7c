"""ServeStatic's files, from a middleware that is synchronous, as its own cannot be."""

from contextlib import closing

from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from servestatic.middleware import ServeStaticMiddleware


async def _never_called(request: HttpRequest) -> HttpResponse:
    raise NotImplementedError


class StaticFilesMiddleware(MiddlewareMixin):
    _files = ServeStaticMiddleware(_never_called).files

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if (static_file := self._files.get(request.path_info)) is None:
            return None
        found = static_file.get_response(request.method or "GET", request.META)
        response = HttpResponse(status=found.status)
        del response["Content-Type"]
        if found.file:
            with closing(found.file):
                response.content = found.file.read()  # all are small
        for name, value in found.headers:
            if value is not None:
                response[name] = value
        return response
