"""Addresses that a class can reach, and their QR codes."""

from typing import Any

import segno
from django.conf import settings
from django.http import HttpRequest
from django.http.request import split_domain_port

from simulator.classroom.models import Room

_THIS_MACHINE = {"localhost", "127.0.0.1", "[::1]", "0.0.0.0"}


def class_url(request: HttpRequest, path: str) -> str:
    """Give a path with no language in it, so that each phone gets its own."""
    return f"{request.scheme}://{_host_for_the_class(request)[0]}{path}"


def qr_code(url: str) -> str:
    return segno.make(url, error="m").svg_data_uri(scale=6, border=3, light="#fff")


def invitation(request: HttpRequest, room: Room) -> dict[str, Any]:
    host, reachable = _host_for_the_class(request)
    url = class_url(request, f"/join/{room.code}/")
    return {"host": host, "join_url": url, "qr_code": qr_code(url), "reachable": reachable}


def is_reachable(request: HttpRequest) -> bool:
    return _host_for_the_class(request)[1]


def classroom_command(request: HttpRequest) -> dict[str, str]:
    """For every template: what to type when only this machine can reach the server."""
    return {"classroom_command": settings.CLASSROOM_COMMAND}


def _host_for_the_class(request: HttpRequest) -> tuple[str, bool]:
    """The instructor may be on localhost, which on a student's phone is the phone."""
    name, port = split_domain_port(request.get_host())
    if name not in _THIS_MACHINE or not settings.CLASSROOM_ADDRESSES:
        return request.get_host(), name not in _THIS_MACHINE
    return settings.CLASSROOM_ADDRESSES[0] + (f":{port}" if port else ""), True
