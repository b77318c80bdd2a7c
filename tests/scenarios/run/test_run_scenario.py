import json
import re
import subprocess

import pytest
from django.core.management import call_command

from tests.scenarios.test_cases import CASES
from tests.server import ROOT, manage

TOP_OF_BOOK = next(path for path in CASES if path.stem == "top-of-book")


def test_json_is_one_event_a_line_and_needs_no_data_folder(tmp_path):
    (tmp_path / "file").touch()
    process = manage(
        tmp_path / "file/data", "run_scenario", TOP_OF_BOOK, "--json", stdout=subprocess.PIPE
    )
    events = [json.loads(line) for line in process.communicate()[0].splitlines()]
    assert process.returncode == 0
    refusal = next(event for event in events if event["event"] == "rejected")
    assert refusal.items() >= {"step": 6, "order": "s1", "low": "805.10", "qty": 10}.items()


@pytest.mark.parametrize(
    ("language", "sum_"), [("en", "807.10 − 2.00 = 805.10"), ("fr", "807,10 − 2,00 = 805,10")]
)
def test_the_account_shows_the_arithmetic_in_either_language(language, sum_, capsys):
    call_command("run_scenario", TOP_OF_BOOK, lang=language)
    assert sum_ in capsys.readouterr().out


@pytest.mark.parametrize(
    ("old", "new", "status", "message"),
    [("low: 805.10", "low: 805.20", 1, "line 14, step 6"), ("tick:", "tik:", 2, "line 4, tik")],
)
def test_the_worst_file_sets_the_exit_status(old, new, status, message, tmp_path, capsys):
    broken = tmp_path / "broken.yaml"
    broken.write_text(TOP_OF_BOOK.read_text().replace(old, new))
    with pytest.raises(SystemExit) as stopped:
        call_command("run_scenario", broken, TOP_OF_BOOK)
    assert stopped.value.code == status
    assert message in capsys.readouterr().err


def test_a_missing_file_is_invalid(tmp_path, capsys):
    with pytest.raises(SystemExit, match="2"):
        call_command("run_scenario", tmp_path / "absent.yaml")
    assert "cannot be read" in capsys.readouterr().err


def test_a_lesson_is_printed_with_its_goals_tasks_and_answers(capsys):
    lesson = ROOT / "simulator/scenarios/lessons/03-y-limits.yaml"
    call_command("run_scenario", lesson, lang="fr")
    printed = capsys.readouterr().out
    assert "- Savoir ce que la Bourse peut faire" in printed
    assert "2. Sur BAXM, faites supprimer un ordre de vente. [6.102B(2)(b)(v)]" in printed
    assert re.search(r"Réponse du marché\s: 10 \[6.102B\(2\)\(b\)\(vi\)\]", printed)
    call_command("run_scenario", lesson, json=True)
    assert all(json.loads(line)["event"] for line in capsys.readouterr().out.splitlines())
