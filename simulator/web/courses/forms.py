"""What an instructor sets on a course, an activity, a student and a grade."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _

from simulator.access import instructors
from simulator.classroom.models import SavedLesson
from simulator.classroom.roster.students import given_id, same_id
from simulator.courses.models import (
    MAX_NAME_LENGTH,
    Activity,
    ActivityKind,
    Counted,
    Course,
    Student,
)
from simulator.exams.setting import MAX_MINUTES
from simulator.scenarios import library
from simulator.web.editor.names import MODES
from simulator.web.exams.forms import MomentField
from simulator.wording import figures

MAX_ATTEMPTS = 10
_YEARS = range(2000, 3000)


def sent(request: HttpRequest, button: str = "") -> QueryDict | None:
    """What to bind a form to: the POST, if it came with that button."""
    is_its_own = not button or button in request.POST
    return request.POST if request.method == "POST" and is_its_own else None


def _check_year(day: date) -> None:
    if day.year not in _YEARS:
        raise forms.ValidationError(_("Check the year."))


class DayField(forms.DateField):
    widget = forms.DateInput({"type": "date"}, "%Y-%m-%d")
    default_validators = [_check_year]


class NumberField(forms.DecimalField):
    """It takes a decimal comma or point, and a per cent sign, in either language."""

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "decimal"}), min_value=0, **options)

    def to_python(self, value: Any) -> Any:
        return super().to_python(str(value or "").replace(",", ".").replace("%", "").strip())

    def prepare_value(self, value: Any) -> Any:
        return figures.for_input(value.normalize()) if isinstance(value, Decimal) else value


class TitleForm(forms.Form):
    title = forms.CharField(label=_("Title of the course"), max_length=MAX_NAME_LENGTH)


class LessonsForm(forms.Form):
    """How the shipped lessons go into a course."""

    KINDS = {
        "both": [ActivityKind.LIVE, ActivityKind.HOMEWORK],
        "live": [ActivityKind.LIVE],
        "homework": [ActivityKind.HOMEWORK],
    }

    lessons = forms.ChoiceField(
        label=_("The twelve lessons"),
        required=False,
        choices={
            "both": _("In class, each with its homework"),
            "live": _("In class only"),
            "homework": _("As homework only"),
            "none": _("None: start with an empty course"),
        },
    )
    first_day = DayField(
        label=_("Day of the first class (optional)"),
        help_text=_("There is then a lesson a week, and homework is due the day before the next."),
        required=False,
    )

    @property
    def kinds(self) -> list[ActivityKind]:
        return self.KINDS.get(self.cleaned_data["lessons"] or "both", [])


class NewCourseForm(TitleForm, LessonsForm):
    field_order = ["title"]


class CopyForm(TitleForm):
    first_day = DayField(
        label=_("First day of the new term (optional)"),
        help_text=_(
            "The course’s earliest date moves to this day, and the others follow. Leave it blank"
            " to start with no dates."
        ),
        required=False,
    )


class EarlierCourseForm(CopyForm):
    title = None  # type: ignore[assignment]  # Django's way to drop a field

    def __init__(self, *args: Any, courses: QuerySet[Course], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        choice = forms.ModelChoiceField(courses, label=_("Course"), empty_label=None)
        self.fields = {"course": choice, **self.fields}


class CoInstructorForm(forms.Form):
    username = forms.CharField(label=_("A colleague’s username"), max_length=150)

    def clean_username(self) -> User:
        colleague = instructors.named(self.cleaned_data["username"])
        if colleague is None or not colleague.is_active:
            raise forms.ValidationError(
                _("No instructor has this username. Invite them first, from Colleagues.")
            )
        return colleague


class ActivityForm(forms.ModelForm):  # type: ignore[type-arg]  # generic only in the stubs
    """The terms that its kind has."""

    opens_at = MomentField(label=_("Opens (optional)"))
    due_at = MomentField(label=_("Due date (optional)"))
    weight = NumberField(
        label=_("Weight"),
        help_text=_("Against the other activities’ weights. With 0, it counts for nothing."),
        max_digits=6,
        decimal_places=2,
    )
    max_attempts = forms.IntegerField(
        label=_("Attempts allowed"), min_value=1, max_value=MAX_ATTEMPTS
    )
    counted = forms.ChoiceField(label=_("Grade that counts"), choices=Counted.choices)
    mode = forms.ChoiceField(label=_("Mode"), choices=MODES, required=False)

    class Meta:
        model = Activity
        fields = ["opens_at", "due_at", "weight", "max_attempts", "counted"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.kind == ActivityKind.LIVE:
            self.fields["opens_at"].label = _("Date of the class (optional)")
            del self.fields["due_at"], self.fields["max_attempts"]
        self.fields["opens_at"].help_text = _("In Montréal time.")
        if self.instance.assignment:
            self.initial["mode"] = self.instance.assignment.mode
        else:
            del self.fields["mode"]

    def clean(self) -> dict[str, Any] | None:
        opens_at, due_at = map(self.cleaned_data.get, ("opens_at", "due_at"))
        if opens_at and due_at and due_at <= opens_at:
            self.add_error("due_at", _("The due date must come after the opening."))
        return super().clean()


class LessonActivityForm(ActivityForm):
    lesson = forms.ChoiceField(label=_("Lesson"))
    field_order = ["lesson"]

    def __init__(self, *args: Any, instructor: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._saved = SavedLesson.objects.filter(instructor=instructor)
        own = [(str(one.pk), str(one.title)) for one in self._saved.defer("source")]
        shipped = [(name, str(one.scenario.title)) for name, one in library.lessons().items()]
        groups = [(_("Lessons"), shipped), *([(_("Your own lessons"), own)] if own else [])]
        self.fields["lesson"] = forms.ChoiceField(label=_("Lesson"), choices=groups)

    def clean_lesson(self) -> str:
        """Gives its source."""
        name = self.cleaned_data["lesson"]
        return (library.lessons().get(name) or self._saved.get(pk=name)).source


class CourseStudentForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=MAX_NAME_LENGTH)
    student_id = forms.CharField(label=_("Student ID (optional)"), max_length=64, required=False)
    email = forms.EmailField(label=_("Email (optional)"), max_length=254, required=False)
    username = forms.CharField(
        label=_("User name on the learning platform (optional)"), max_length=254, required=False
    )

    def __init__(self, *args: Any, student: Student, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial = {name: getattr(student, name) for name in self.fields}
        self._classmates = student.course.students.exclude(pk=student.pk)

    def clean_name(self) -> str:
        name = "".join(filter(str.isprintable, " ".join(self.cleaned_data["name"].split())))
        if not name.strip():
            raise forms.ValidationError(_("Use visible characters, on one line."))
        return name

    def clean_student_id(self) -> str:
        student_id = given_id(self.cleaned_data["student_id"])
        for other in self._classmates.exclude(student_id=""):
            if same_id(other.student_id) == same_id(student_id):
                raise forms.ValidationError(_("%(name)s has this ID.") % {"name": other.name})
        return student_id


class ExtensionForm(forms.Form):
    due_at = MomentField(
        label=_("This student’s due date"),
        help_text=_("In Montréal time. Clear it to take the extension back."),
    )
    extra_minutes = forms.IntegerField(
        label=_("Extra minutes"), min_value=0, max_value=MAX_MINUTES, required=False
    )

    def __init__(self, *args: Any, activity: Activity, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._activity = activity
        if activity.kind != ActivityKind.TEST:
            del self.fields["extra_minutes"]

    def clean_due_at(self) -> Any:
        due_at, usual = self.cleaned_data["due_at"], self._activity.due_at
        if due_at and usual is None:
            raise forms.ValidationError(_("This activity has no due date to extend."))
        if due_at and due_at <= usual:
            raise forms.ValidationError(_("Choose a date after the class’s due date."))
        return due_at


class OverrideForm(forms.Form):
    score = NumberField(
        label=_("Grade, out of 100"),
        help_text=_("Leave it blank to excuse the student: the activity then does not count."),
        max_value=100,
        decimal_places=1,
        required=False,
    )
    reason = forms.CharField(label=_("Reason"), help_text=_("The student sees it."), max_length=500)
