"""A room's grades, orders and trades, for its supervisor."""

from django.http import Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.views.decorators.http import require_GET

from simulator.classroom.exports.grades import grades_table
from simulator.classroom.exports.orders import orders_table
from simulator.classroom.exports.trades import trades_table
from simulator.classroom.models import Room
from simulator.web.common.decorators import supervised
from simulator.web.files.download import download

_TABLES = {"grades": grades_table, "orders": orders_table, "trades": trades_table}


@require_GET
@supervised
def export(request: HttpRequest, room: Room, what: str, format: str) -> HttpResponseBase:
    if what not in _TABLES:
        raise Http404
    return download(request, _TABLES[what](room), room.code, format)
