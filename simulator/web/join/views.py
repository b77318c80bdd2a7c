"""Joining a room with its code and a name. A test's code leads to the test."""

import logging
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache

from simulator.access import guessing
from simulator.classroom import rooms, seats
from simulator.classroom.models import MAX_SEAT_NAME_LENGTH, Room
from simulator.courses import live_lessons, planning
from simulator.exams import setting
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.common.visitors import slow_down, visitor, with_throttle_status
from simulator.web.join.students import join_as_student

logger = logging.getLogger(__name__)


class JoinForm(forms.Form):
    code = forms.CharField(
        label=_("Room code"),
        max_length=20,
        widget=forms.TextInput(
            {
                "class": "code",
                "autocapitalize": "characters",
                "autocomplete": "off",
                "spellcheck": "false",
            }
        ),
    )
    name = forms.CharField(
        label=_("Your name"),
        max_length=MAX_SEAT_NAME_LENGTH,
        widget=forms.TextInput({"autocomplete": "name"}),
    )

    def __init__(self, *args: Any, sender: guessing.Visitor | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._sender = sender

    def clean_code(self) -> Room:
        room = rooms.find_room(self.cleaned_data["code"])
        if room and room.is_solo:
            room = None
        course = planning.find_course(self.cleaned_data["code"])
        if self._sender:
            may_join = room is not None and seats.may_join(room, self._sender.browser)
            try:
                found = room or course
                guessing.try_code(self._sender, found.code if found else None, may_join=may_join)
            except guessing.TooManyTries as refusal:
                raise slow_down(refusal) from refusal
        if course and not live_lessons.live_run(course):
            raise forms.ValidationError(
                _("This course has no live lesson now. Open your personal link to see what is due.")
            )
        if room is None:
            raise forms.ValidationError(_("No room has this code. Check it with your instructor."))
        return room

    def clean_name(self) -> str:
        try:
            return seats.tidy_name(self.cleaned_data["name"])
        except seats.SeatRefused as refusal:
            raise forms.ValidationError(str(refusal)) from refusal


@never_cache
@gives_browser_key
def join(request: HttpRequest, code: str = "") -> HttpResponse:
    key = browser_key(request)
    if exam := setting.find(request.POST.get("code", code)):
        return redirect(
            reverse(
                "exam",
                args=[exam.code],
                query={"name": request.POST.get("name", "")[:MAX_SEAT_NAME_LENGTH]},
            )
        )
    if as_student := join_as_student(request, request.POST.get("code", code)):
        return as_student
    if request.method != "POST":
        if seat := seats.seat_of_browser(code, key):
            return redirect("room", seat.room.code)
        form = JoinForm(initial={"code": code.upper()})
        form.fields["name" if code else "code"].widget.attrs["autofocus"] = True
    elif (form := JoinForm(request.POST, sender=(sender := visitor(request)))).is_valid():
        room = form.cleaned_data["code"]
        try:
            seat = seats.join(room, form.cleaned_data["name"], key)
        except seats.SeatRefused as refusal:
            logger.info("Refused a seat in room %d to %s: %s", room.pk, sender.address, refusal)
            form.add_error("name", str(refusal))
        else:
            logger.debug("Seat %d of room %d joined from %s.", seat.number, room.pk, sender.address)
            return redirect("room", seat.room.code)
    return with_throttle_status(render(request, "simulator/join.html", {"form": form}), form)
