"""A row of every model, found by introspection, is backed up and erased. A new one joins in."""

from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from django.apps import apps
from django.core.management import call_command

from simulator.courses.erasing import erase_course, erase_student
from simulator.courses.models import Attempt, Course, Student
from simulator.site.backups import writing
from tests.database_files import stored_bytes
from tests.server import outcome
from tests.test_stored_installations import rows_in

_SAMPLES = {
    "BinaryField": b"\0\xff",
    "BooleanField": False,
    "DateField": date(2026, 1, 5),
    "DateTimeField": datetime(2026, 1, 5, 9, 30, 0, 123456, UTC),
    "DecimalField": Decimal("12.5"),
    "FloatField": 0.1,
    "JSONField": {"é": [1, None, "2"]},
}
# What is left once a course is erased: instructors' own things, and the installation's.
OUTLIVE_A_COURSE = {
    *("auth.User", "access.PasswordLink", "access.Mark", "sessions.Session"),
    *("classroom.SavedLesson", "lti.Platform", "lti.RegistrationLink", "lti.SpentNonce"),
    "lti.ToolKey",
}
PERSONAL_COLUMNS = {"name", "student_id", "email", "username", "subject", "reason"}


def models():
    return [one for one in apps.get_models() if one.__name__ not in ("Permission", "ContentType")]


def mark_of(model):
    """Short enough for any column."""
    return f"Zq{models().index(model):02}"


def fill(model, made):
    if model not in made:
        values = {}
        for field in model._meta.concrete_fields:
            kind = field.get_internal_type()
            if field.is_relation:
                if field.related_model is not model:
                    values[field.name] = fill(field.related_model, made)
            elif kind in ("CharField", "TextField", "SlugField"):
                values[field.name] = mark_of(model)
            elif not field.auto_created:
                values[field.name] = 1 if "Integer" in kind else _SAMPLES[kind]
        made[model] = model.objects.create(**values)
    return made[model]


@pytest.fixture
def rows(transactional_db):
    """Each points to the others, so that all belong to one student of one course."""
    made = {}
    for model in models():
        fill(model, made)
    return made


def in_the_files():
    stored = stored_bytes()
    return {model._meta.label for model in models() if mark_of(model).encode() in stored}


def test_each_model_has_its_migration_which_is_how_a_backup_finds_it(db):
    call_command("makemigrations", check=True, dry_run=True, verbosity=0)


def test_every_row_comes_back_from_a_backup(tmp_path, rows, database):
    writing.write(tmp_path / "before.zip")
    variables = database()
    for arguments in (("restore", tmp_path / "before.zip"), ("backup", tmp_path / "after.zip")):
        status, said = outcome(tmp_path / "data", *arguments, environment=variables)
        assert status == 0, said
    restored = rows_in(tmp_path / "after.zip")
    assert restored == rows_in(tmp_path / "before.zip")
    assert all(restored[model._meta.db_table] for model in models())


def test_erasing_a_course_leaves_nothing_of_it_in_any_table(rows):
    erase_course(rows[Course])
    assert {model._meta.label for model in models() if model.objects.exists()} == OUTLIVE_A_COURSE
    assert in_the_files() == OUTLIVE_A_COURSE


def test_erasing_a_student_leaves_their_name_in_no_table(rows):
    personal = {
        model._meta.label
        for model in models()
        if PERSONAL_COLUMNS & {field.name for field in model._meta.concrete_fields}
    }
    theirs = personal - OUTLIVE_A_COURSE - {"auth.Group", "lti.PlatformAccount"}  # the instructors'
    attempt = rows[Attempt]  # one is at a lesson or at a test, never at both
    Attempt.objects.update(sitting=None)
    Attempt.objects.create(
        student=attempt.student, activity=attempt.activity, sitting=attempt.sitting
    )
    assert theirs <= in_the_files()
    erase_student(rows[Student])
    assert sorted(theirs & in_the_files()) == []
