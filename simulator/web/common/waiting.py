"""The page of someone who waits for a place."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from simulator.classroom.live import waiting_line
from simulator.classroom.models import Room


def waiting_page(request: HttpRequest, room: Room) -> HttpResponse | None:
    """None if the room's screen may open now."""
    if not room.is_solo or (wait := waiting_line.line.ask(room.pk)) is None:
        return None
    response = render(request, "simulator/waiting.html", {"wait": wait}, status=503)
    response["Refresh"] = response["Retry-After"] = wait.seconds
    response._has_been_logged = True  # type: ignore[attr-defined]  # Django's mark: this is no fault
    return response
