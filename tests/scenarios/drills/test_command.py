"""`fourchette drills`."""

import json
import re
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from simulator.scenarios import drills
from simulator.scenarios.loader import load_scenario
from tests.server import outcome


def printed(*arguments):
    call_command("drills", *map(str, arguments), stdout=(out := StringIO()))
    return out.getvalue()


def objects(*arguments):
    return [json.loads(line) for line in printed("--json", *arguments).splitlines()]


def test_every_provision_comes_before_any_comes_again():
    found = objects("--count", len(drills.generators()), "--seed", 1)
    assert sorted(one["rule"] for one in found) == sorted(drills.generators())
    for one in found:
        assert one.keys() >= {"rule", "text", "scenario", "predict", "answer"}
        assert one["text"].keys() == {"en", "fr"}
        assert load_scenario(json.dumps(one["scenario"])).steps
        assert drills.draw(one["rule"], one["seed"]).answer == one["answer"]


def test_a_seed_gives_the_same_drills_in_another_process_and_another_seed_does_not(tmp_path):
    arguments = ("--count", 30, "--json", "--seed")
    other = outcome(tmp_path, "drills", *arguments, 7, environment={"PYTHONHASHSEED": "5"})
    assert other == (0, printed(*arguments, 7))
    assert printed(*arguments, 8) != other[1]
    assert not list(tmp_path.glob("*.sqlite3"))


@pytest.mark.parametrize(("language", "key"), [("en", "Answer key"), ("FR", "Corrigé")])
def test_the_key_gives_the_letter_of_each_answer_on_a_page_of_its_own(language, key):
    count = len(drills.generators())
    sheet, answers = printed("--count", count, "--seed", 3, "--lang", language).split("\f")
    assert key in answers
    assert len(re.findall(r"(?m)^ +\d+\. ", sheet)) == count
    letters = re.findall(r"(?m)^ +\d+\. \((\w)\)", answers)
    found = objects("--count", count, "--seed", 3)
    assert letters == ["abcd"[list(one["choices"]).index(one["answer"])] for one in found]


def test_a_sheet_with_no_seed_prints_the_one_that_gives_it_again():
    sheet = printed("--count", 2)
    assert printed("--count", 2, "--seed", re.search(r"seed (\d+)", sheet)[1]) == sheet


@pytest.mark.parametrize(
    ("typed", "rules"),
    [
        ("6.102B(2)(a)", {"6.102B(2)(a)"}),
        ("6.102b (2) (A)", {"6.102B(2)(a)"}),
        ("6381", {"6381(b)", "6381(d)", "6381(d)(ii)", "6381(g)"}),
        ("6381(d)(i)", {"6381(d)"}),
        ("y-limits", {"6.102B(2)(b)(v)", "6.102B(2)(b)(vi)"}),
    ],
)
def test_a_rule_may_be_a_provision_an_article_or_a_topic(typed, rules):
    assert {one["rule"] for one in objects("--count", 4, "--seed", 1, "--rule", typed)} == rules


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("--rule", "9999"), "no drill on “9999”"),
        (("--rule", ""), "no drill on"),
        (("--count", 0), "1 to 10000"),
        (("--count", 10_001), "1 to 10000"),
    ],
)
def test_a_bad_option_names_its_cause(arguments, cause):
    with pytest.raises(CommandError, match=cause) as refused:
        printed(*arguments)
    assert refused.value.returncode == 2


def test_the_list_has_every_provision():
    assert re.findall(r"(?m)^  (\S+)", printed("--list")) == list(drills.generators())
