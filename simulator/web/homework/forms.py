"""What an instructor sets, and what a student gives."""

from datetime import datetime

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from simulator.classroom.roster.students import MAX_ID_LENGTH, given_id
from simulator.web.editor.names import MODES
from simulator.web.join.views import JoinForm

_LAST_YEAR = 2999


class DueForm(forms.Form):
    due_at = forms.DateTimeField(
        label=_("Due date (optional)"),
        help_text=_("In Montréal time. Students can work until then."),
        required=False,
        widget=forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
    )

    def clean_due_at(self) -> datetime | None:
        due_at: datetime | None = self.cleaned_data["due_at"]
        if due_at and due_at.year > _LAST_YEAR:
            raise forms.ValidationError(_("Check the year."))
        if due_at and due_at <= timezone.now():
            raise forms.ValidationError(_("This date has passed. Choose a later one, or none."))
        return due_at


class AssignmentForm(DueForm):
    mode = forms.ChoiceField(
        label=_("Mode"),
        choices=MODES,
        help_text=_(
            "Guided draws every band. Realistic hides the top-of-book band, as the Bourse does."
        ),
    )
    field_order = ["mode"]


class StudentForm(JoinForm):
    code = None  # type: ignore[assignment]  # Django's way to drop a field: the link stands for it
    student_id = forms.CharField(
        label=_("Student ID (optional)"),
        max_length=MAX_ID_LENGTH,
        required=False,
        widget=forms.TextInput({"autocomplete": "off", "spellcheck": "false"}),
    )

    def clean_student_id(self) -> str:
        spaced = " ".join(self.cleaned_data["student_id"].split())
        return given_id("".join(filter(str.isprintable, spaced)))
