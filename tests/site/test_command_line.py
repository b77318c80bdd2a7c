import re
import subprocess
import sys
from pathlib import Path

import pytest

from simulator.site import installation
from tests.server import ROOT, manage, outcome


@pytest.mark.parametrize("arguments", [(), ("--help",)])
def test_the_help_puts_our_commands_first(tmp_path, arguments):
    status, printed = outcome(tmp_path, *arguments)
    ours, djangos = printed.split("Django's own")
    listed = re.findall(r"^  (\w+)  +\w", ours, re.MULTILINE)
    assert (status, listed[0]) == (0, "serve")
    assert set(listed) == {path.stem for path in ROOT.glob("*/management/commands/[a-z]*.py")}
    assert "createsuperuser" in djangos


def test_the_version_is_ours_and_makes_no_data_folder(tmp_path):
    assert outcome(tmp_path / "data", "--version") == (0, f"Fourchette {installation.VERSION}\n")
    assert not (tmp_path / "data").exists()


def test_djangos_commands_for_accounts_work_before_the_first_serve(tmp_path):
    created = outcome(tmp_path / "one", "createsuperuser", "--noinput", "--username=a", "--email=")
    assert created == (0, "Superuser created successfully.\n")
    changed = outcome(tmp_path / "other", "changepassword", "a")
    assert changed == (1, "CommandError: user 'a' does not exist\n")


def test_a_character_that_the_code_page_lacks_does_not_stop_a_command(tmp_path):
    as_on_windows = {"PYTHONIOENCODING": "cp1252:surrogateescape"}
    arguments = ("shell", "--verbosity=0", "--command", r"print('\u22125')")
    process = manage(tmp_path, *arguments, environment=as_on_windows, stdout=subprocess.PIPE)
    assert process.communicate(timeout=60)[0] == "?5\n"


@pytest.mark.parametrize(
    ("is_checkout", "by_make", "python", "advice"),
    [
        (True, True, ROOT / ".venv/bin/python", "make run HOST=0.0.0.0"),
        (True, False, ROOT / ".venv/bin/python", ".venv/bin/python manage.py serve --host 0.0.0.0"),
        (True, False, Path("/usr/bin/python"), "python manage.py serve --host 0.0.0.0"),
        (False, True, Path("/usr/bin/python"), "fourchette serve --host 0.0.0.0"),
    ],
)
def test_advice_follows_how_it_was_started(monkeypatch, is_checkout, by_make, python, advice):
    monkeypatch.setattr(installation, "IS_CHECKOUT", is_checkout)
    monkeypatch.setattr(sys, "executable", str(python))
    monkeypatch.setenv("MAKELEVEL", "1")
    if not by_make:
        monkeypatch.delenv("MAKELEVEL")
    assert installation.classroom_command() == advice


def test_every_page_can_give_that_advice(client, db, settings):
    settings.CLASSROOM_COMMAND = "the advice"
    assert client.get("/en/").context["classroom_command"] == "the advice"


def test_a_reader_that_stops_early_causes_no_traceback(tmp_path):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with manage(tmp_path, "drills", "--count", 200, "--seed", 1, "--json", **pipes) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == ""
    assert process.returncode == 1
