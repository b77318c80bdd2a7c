"""A room's grades, orders and trades, for its supervisor."""

from django.http import Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.views.decorators.http import require_GET

from simulator.classroom.exports.grades import grades_table
from simulator.classroom.exports.orders import orders_table
from simulator.classroom.exports.platform_grades import room_grades
from simulator.classroom.exports.platforms import GradedItem
from simulator.classroom.exports.trades import trades_table
from simulator.classroom.models import Room
from simulator.web.common.decorators import supervised
from simulator.web.common.heavy import heavy
from simulator.web.files.download import download
from simulator.web.files.platforms import asked_platform, platform_download

_TABLES = {"grades": grades_table, "orders": orders_table, "trades": trades_table}


@require_GET
@supervised
@heavy
def export(request: HttpRequest, room: Room, what: str, format: str) -> HttpResponseBase:
    if what not in _TABLES:
        raise Http404
    if what == "grades" and (platform := asked_platform(request, format)):
        items = [GradedItem(str(room.title))]
        return platform_download(platform, items, room_grades(room), room.code)
    return download(request, _TABLES[what](room), room.code, format)
