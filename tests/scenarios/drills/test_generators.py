"""Every generator, over many seeds. DRILL_SEEDS asks for more of them."""

import json
import os
import re
from collections import Counter
from functools import cache
from itertools import chain, islice

import msgspec
import pytest

from rulebook.text.articles import provisions
from simulator.scenarios import drills, library
from simulator.scenarios.drills.generators import shared
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run

SEEDS = int(os.environ.get("DRILL_SEEDS", 36))  # for each provision
_RULINGS = ("rejected", "eliminated", "repriced", "flagged", "reviewed", "assessed")

# The exchange follows these without citing them. Known mistakes show that they decide instead.
NEVER_CITED = {
    *("S.5", "S.6", "6369(2)(b)", "6369(2)(c)(i)", "6369(2)(e)", "6369(2)(g)"),
    *("6380c(1)(iv)", "6.1(b)(iii)"),
}

each_rule = pytest.mark.parametrize("rule", drills.generators())


@cache
def drawn(rule):
    return list(islice(drills.series(1, [rule]), SEEDS))


def kind(event):
    return event.__struct_config__.tag


def cited(events):
    rulings = (e for e in events if kind(e) in _RULINGS or getattr(e, "cause", None))
    return {event.rule for event in rulings}


def is_under(citation, rule):
    return citation == rule or citation.startswith(f"{rule}(")


def as_lesson(drill):
    """A lesson file with the drill as its question, written as an instructor would."""
    *given, then = drill.scenario["steps"]
    question = {"id": "q", "text": "?", "given": given, "then": then, "predict": drill.predict}
    question["choices"] = dict.fromkeys(drill.posed.choices)
    return json.dumps(drill.scenario | {"questions": [question]})


@each_rule
def test_each_is_a_valid_lesson_question_that_its_own_provision_decides(rule):
    through, decided = set(), Counter()
    for drill in drawn(rule):
        form = drills.generators()[rule].forms[drill.form]
        scenario = load_scenario(as_lesson(drill))
        assert scenario.lesson.questions[0].answer == drill.answer
        *setting, last = (result.events for result in run(scenario))
        assert not [e for events in setting for e in events if kind(e) in _RULINGS[:4]]
        own = (rule, *form.through)
        assert all(any(is_under(one, mine) for mine in own) for one in cited(last)), drill
        through |= set(form.through)
        decided[bool(cited(last))] += 1
    assert (decided[True] == 0) == (rule in NEVER_CITED)
    if through or rule in NEVER_CITED:  # had the provision been otherwise, so would the answer
        assert sum(bool(drill.mistakes) for drill in drawn(rule)) > len(drawn(rule)) / 4


@each_rule
def test_no_one_answer_scores_half(rule):
    for sheet in (drawn(rule), drawn(rule)[:12]):
        assert Counter(drill.answer for drill in sheet).most_common(1)[0][1] < len(sheet) / 2
    assert {drill.form for drill in sheet} == set(drills.generators()[rule].forms)


def test_no_place_among_numbers_is_a_good_guess():
    numeric = [one for rule in drills.generators() for one in drawn(rule) if one.posed.is_numeric]
    places = Counter(list(drill.posed.choices).index(drill.answer) for drill in numeric)
    assert max(places.values()) < 0.3 * len(numeric)


@each_rule
def test_the_numbers_are_fresh(rule):
    scenarios = {json.dumps(drill.scenario) for drill in drawn(rule)}
    assert len(scenarios) > 0.95 * len(drawn(rule))


@each_rule
def test_each_reads_in_both_languages(rule):
    for drill in drawn(rule):
        posed = drill.posed
        assert posed.text.en != posed.text.fr
        assert drill.answer in posed.choices
        for language, foreign in (
            ("en", r"\d,\d\d\b| à "),
            ("fr", r"\d\.\d|Buy|Sell|\b(the|It)\b"),
        ):
            choices = [getattr(label, language) for label in posed.choices.values()]
            assert len(set(choices)) == len(posed.choices) in (3, 4)
            words = re.sub(r"6\.102B", "", " ".join([getattr(posed.text, language), *choices]))
            assert not re.search(rf"[{{}}_$]|None|{foreign}", words), words


@each_rule
def test_a_mistake_is_never_the_answer_and_each_that_is_listed_can_be_made(rule):
    assert not [drill for drill in drawn(rule) if drill.answer in drill.mistakes]
    unmet = {key for form in drills.generators()[rule].forms.values() for key in form.mistakes}
    for drill in chain(drawn(rule), islice(drills.series(2, [rule]), 500)):
        unmet -= {mistake.key for mistake in drill.mistakes.values()}
        if not unmet:
            break
    assert not unmet


@each_rule
def test_a_seed_gives_one_drill_which_json_keeps_whole(rule):
    for drill in drawn(rule)[:: SEEDS // 2]:
        again = drills.draw(rule, drill.seed, drill.form)
        assert msgspec.json.decode(msgspec.json.encode(again), type=drills.Drill) == drill


def test_they_cover_every_family_every_chair_and_every_lesson():
    assert len(drills.generators()) >= 30
    assert list(drills.topics()) == [
        *("x-limits", "y-limits", "top-of-book", "auction", "order-types", "options"),
        *("basis-trades", "crosses", "blocks", "reviews", "emergencies"),
    ]
    assert drills.teaching().keys() <= provisions().keys()
    forms = [item for one in drills.generators().values() for item in one.forms.items()]
    assert {form.chair for _, form in forms} == {"trader", "supervisor", "compliance"}
    assert {name for name, _ in forms} == set(shared().forms)
    assert {key for _, form in forms for key in form.mistakes} == set(shared().mistakes)
    for shipped in library.lessons().values():
        lesson = shipped.scenario.lesson
        assert all(drills.nearest(one.rule) for one in (*lesson.tasks, *lesson.questions))
