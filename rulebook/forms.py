"""What a reader can type: a search, and the dates for the 6654 calculator."""

import re
from datetime import date

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils.translation import gettext, gettext_lazy

from rulebook.search.index import MAX_QUERY_LENGTH
from rulebook.tables.due_dates import FIRST_DAY, LAST_DAY

_ISO_DATE = "%Y-%m-%d"  # 01/02/2024 could be either of two days
_OUT_OF_SPAN = gettext_lazy("The holiday calendar runs from 2003 to 2099.")


class SearchForm(forms.Form):
    q = forms.CharField(max_length=MAX_QUERY_LENGTH, required=False)


class DayForm(forms.Form):
    on = forms.DateField(
        label=gettext_lazy("As it stood on"),
        required=False,
        input_formats=[_ISO_DATE],
        widget=forms.DateInput(format=_ISO_DATE, attrs={"type": "date"}),
        error_messages={"invalid": gettext_lazy("That is not a date. Write it like 2018-06-08.")},
    )

    @property
    def day(self) -> date | None:
        return self.cleaned_data["on"] if self.is_valid() else None


class DueDateForm(forms.Form):
    traded = forms.DateField(
        label=gettext_lazy("Day of the trade"),
        input_formats=[_ISO_DATE],
        widget=forms.DateInput(format=_ISO_DATE, attrs={"type": "date"}),
        validators=[
            MinValueValidator(FIRST_DAY, _OUT_OF_SPAN),
            MaxValueValidator(LAST_DAY, _OUT_OF_SPAN),
        ],
    )
    closed = forms.CharField(
        label=gettext_lazy("Other closed days (YYYY-MM-DD)"), max_length=400, required=False
    )

    def clean_closed(self) -> set[date]:
        days = set()
        for typed in re.findall(r"[^\s,;]+", self.cleaned_data["closed"]):
            try:
                days.add(date.fromisoformat(typed))
            except ValueError:
                message = gettext("“{typed}” is not a date. Write it like 2019-11-11.")
                raise forms.ValidationError(message.format(typed=typed)) from None
        return days
