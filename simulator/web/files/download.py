"""Sending a table as a file, a piece at a time. A view that does so is `heavy`."""

from collections.abc import AsyncIterator, Iterator

from asgiref.sync import sync_to_async
from django.http import Http404, HttpRequest, StreamingHttpResponse
from django.utils import translation
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from simulator.classroom.exports import csv_file, xlsx_file
from simulator.classroom.exports.table import ExportTable

FORMATS = ("csv", "xlsx")
CSV_TYPE = "text/csv; charset=utf-8"


def download(
    request: HttpRequest, table: ExportTable, code: str, format: str
) -> StreamingHttpResponse:
    """`?excel=en` or `fr` picks a CSV's separators. Its words stay in the page's language."""
    excel = request.GET.get("excel", translation.get_language() or "en")
    if format not in FORMATS or excel not in csv_file.SEPARATORS:
        raise Http404
    name = f"fourchette-{code}-{slugify(table.title)}.{format}"
    if format == "csv":
        return attachment(csv_file.write_csv(table, excel), name, CSV_TYPE)
    return attachment(xlsx_file.write_xlsx(table), name, xlsx_file.CONTENT_TYPE)


def attachment(chunks: Iterator[bytes], name: str, content_type: str) -> StreamingHttpResponse:
    language = translation.get_language() or "en"
    headers = {
        "Content-Disposition": content_disposition_header(as_attachment=True, filename=name),
        "Cache-Control": "no-store",
    }
    return StreamingHttpResponse(_streamed(chunks, language), content_type, headers=headers)


async def _streamed(chunks: Iterator[bytes], language: str) -> AsyncIterator[bytes]:
    """Asynchronous, because Django reads any other iterator to its end before it sends a byte."""
    while (chunk := await sync_to_async(_next_chunk)(chunks, language)) is not None:
        if chunk:
            yield chunk


def _next_chunk(chunks: Iterator[bytes], language: str) -> bytes | None:
    with translation.override(language):
        return next(chunks, None)
