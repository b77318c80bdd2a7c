"""What an instructor sets for a test, and grants to one student."""

from datetime import datetime
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from simulator.exams.models import MAX_TITLE_LENGTH, USUAL_PASS_MARK
from simulator.exams.setting import MAX_MINUTES, MAX_QUESTIONS
from simulator.scenarios import drills
from simulator.web.homework.forms import StudentForm

_YEARS = range(2000, 3000)


class MomentField(forms.DateTimeField):
    def __init__(self, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
        super().__init__(required=False, widget=widget, **options)

    def validate(self, value: datetime | None) -> None:
        if value and value.year not in _YEARS:
            raise forms.ValidationError(_("Check the year."))


def _extra_minutes() -> forms.IntegerField:
    return forms.IntegerField(label=_("Extra minutes"), min_value=0, max_value=MAX_MINUTES)


class TermsForm(forms.Form):
    """What can still be changed once students have begun."""

    title = forms.CharField(label=_("Title"), max_length=MAX_TITLE_LENGTH)
    minutes = forms.IntegerField(
        label=_("Time limit, in minutes"), min_value=1, max_value=MAX_MINUTES, initial=20
    )
    pass_mark = forms.IntegerField(
        label=_("Pass mark, in percent"), min_value=0, max_value=100, initial=USUAL_PASS_MARK
    )
    opens_at = MomentField(label=_("Opens (optional)"), help_text=_("In Montréal time."))
    closes_at = MomentField(
        label=_("Closes (optional)"), help_text=_("Anyone who is still answering stops then.")
    )

    def clean_closes_at(self) -> datetime | None:
        closes_at: datetime | None = self.cleaned_data["closes_at"]
        opens_at = self.cleaned_data.get("opens_at")
        if closes_at and opens_at and closes_at <= opens_at:
            raise forms.ValidationError(_("The test must close after it opens."))
        return closes_at


def _topics() -> list[tuple[str, str]]:
    return [(key, str(topic.title)) for key, topic in drills.topics().items()]


class NewExamForm(TermsForm):
    """Its cleaned data are the arguments of `setting.create`. exams/_fields.html draws it."""

    topics = forms.MultipleChoiceField(
        label=_("Topics"),
        choices=_topics,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one topic.")},
    )
    length = forms.IntegerField(
        label=_("Number of questions"), min_value=1, max_value=MAX_QUESTIONS, initial=12
    )
    field_order = ["title", "topics", "length"]

    def clean_length(self) -> int:
        length: int = self.cleaned_data["length"]
        if length < (topics := len(set(self.cleaned_data.get("topics", ())))):
            problem = gettext("Each topic needs a question. Ask at least %(count)d.")
            raise forms.ValidationError(problem % {"count": topics})
        return length

    def clean_closes_at(self) -> datetime | None:
        closes_at = super().clean_closes_at()
        if closes_at and closes_at <= timezone.now():
            raise forms.ValidationError(_("This date has passed. Choose a later one, or none."))
        return closes_at


class GrantForm(forms.Form):
    extra_minutes = _extra_minutes()
    extended_until = MomentField(
        label=_("Later closing date (optional)"), help_text=_("In Montréal time.")
    )


class ExpectedStudentForm(StudentForm):
    """Extra time for someone who has not come yet."""

    extra_minutes = _extra_minutes()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["name"].label = _("Name")
        self.fields["name"].widget.attrs["autocomplete"] = "off"
