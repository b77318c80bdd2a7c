"""Play scenario files through the exchange. Needs no database and no server."""

import json
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from io import TextIOWrapper
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand
from django.utils import translation
from django.utils.translation import gettext as _

from rulebook.lookup import provision_text
from simulator.exchange.events import Event, Explained
from simulator.scenarios.definition.lesson import Lesson
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.format.comments import comment_warnings
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.format.event_json import as_json_object
from simulator.scenarios.loader import load_scenario, read_source
from simulator.scenarios.run.runner import StepResult, run
from simulator.web.panels.participant.questions import posed, revealed
from simulator.wording.explanation import explain
from simulator.wording.narration import narrate_command, narrate_event, pair

PASSED, FAILED, INVALID = 0, 1, 2


class Command(BaseCommand):
    help = "Play scenario files. Exits with 1 if an expectation fails, 2 if a file is invalid."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
        parser.add_argument("--lang", choices=["en", "fr"], default="en", type=str.lower)
        parser.add_argument("--json", action="store_true", help="print one event a line")

    def handle(self, *args: Any, **options: Any) -> None:
        if isinstance(sys.stdout, TextIOWrapper):  # a console's code page may lack − or ’
            sys.stdout.reconfigure(errors="replace")
        with translation.override(options["lang"]):
            status = max(self._play(path, options["json"]) for path in options["files"])
        if status != PASSED:
            raise SystemExit(status)

    def _play(self, path: Path, as_json: bool) -> int:
        try:
            source = read_source(path)
            for warning in comment_warnings(source):
                self.stderr.write(pair(str(path), warning), self.style.WARNING)
            return self._tell(path, load_scenario(source), as_json)
        except InvalidInput as error:
            self.stderr.write(pair(str(path), str(error)))
            return INVALID

    def _tell(self, path: Path, scenario: Scenario, as_json: bool) -> int:
        results = run(scenario)
        if not as_json:
            self.stdout.write("\n".join([str(scenario.title), *_goals_and_tasks(scenario.lesson)]))
        failures = 0
        for result in results:
            for line in _json_lines(result) if as_json else _account(result):
                self.stdout.write(line)
            failures += result.failed
            for complaint in _complaints(result):
                self.stderr.write(pair(str(path), complaint))
        if not as_json:
            for line in _questions(scenario.lesson):
                self.stdout.write(line)
            self.stdout.write(f"\n{_summary(scenario, failures)}\n\n")
        return FAILED if failures else PASSED


def _goals_and_tasks(lesson: Lesson) -> Iterator[str]:
    if lesson.goals:
        yield f"\n{_('Goals')}"
    yield from (f"     - {goal}" for goal in lesson.goals)
    if lesson.tasks:
        yield f"\n{_('Tasks')}"
    for number, task in enumerate(lesson.tasks, start=1):
        yield f"{number:>3}. {_cited(str(task.text), task.rule)}"
        if task.hint:
            yield f"     ({task.hint})"


def _questions(lesson: Lesson) -> Iterator[str]:
    if lesson.questions:
        yield f"\n{_('Questions')}"
    for number, question in enumerate(lesson.questions, start=1):
        asked, found = posed(question), revealed(question)
        yield f"\n{number:>3}. {asked.text}"
        yield from (f"     {line}" for line in (*asked.setting, asked.step))
        yield from (f"     - {line}" for line in found.happened)
        answer = pair(_("The exchange’s answer"), found.answer)
        yield f"     {_cited(answer, found.rule)}"


def _cited(text: str, rule: str | None) -> str:
    return f"{text} [{rule}]" if rule else text


def _narrated(event: Event) -> str:
    return _cited(narrate_event(event), getattr(event, "rule", None))


def _json_lines(result: StepResult) -> Iterator[str]:
    return (json.dumps(as_json_object(event, result.step.number)) for event in result.events)


def _account(result: StepResult) -> Iterator[str]:
    yield f"\n{result.step.number:>3}. {narrate_command(result.step.command)}"
    if result.step.note:
        yield f"     ({result.step.note})"
    for event in result.events:
        yield f"     - {_narrated(event)}"
        yield from (f"         {line}" for line in _card(event) if line)


def _card(event: Event) -> Iterator[str]:
    if isinstance(event, Explained) and event.cause:
        told = explain(event)
        yield told.reason
        yield from (pair(*line) for line in told.arithmetic)
        yield told.nearest
        restated = _("%(rule)s, in our words") % {"rule": told.rule}
        yield pair(restated, provision_text(told.rule, translation.get_language() or "en"))


def _complaints(result: StepResult) -> Iterator[str]:
    if result.judgement is None:
        return
    place = _("line %(line)s, step %(step)d") % {
        "line": result.step.line,
        "step": result.step.number,
    }
    for expectation in result.judgement.missing:
        yield pair(place, _("expected %(event)s, which did not happen") % {"event": expectation})
    for event in result.judgement.unexpected:
        yield pair(place, _("did not expect %(event)s") % {"event": _narrated(event)})


def _summary(scenario: Scenario, failures: int) -> str:
    judged = sum(step.expect is not None for step in scenario.steps)
    facts = {"judged": judged, "failed": failures}
    return _("Steps judged: %(judged)d. Failed: %(failed)d.") % facts
