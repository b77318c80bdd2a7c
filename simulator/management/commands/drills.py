"""Print drills as a worksheet with its key, or as JSON. Needs no database and no server."""

import json
import secrets
from argparse import ArgumentParser
from collections.abc import Iterator
from itertools import islice
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import translation
from django.utils.translation import gettext as _

from simulator.scenarios import drills
from simulator.scenarios.drills import worksheet

MAX_COUNT = 10_000
_OWN_SEEDS = 1_000_000  # short enough to copy from a printed sheet
INVALID = 2


class Command(BaseCommand):
    help = "Print a worksheet of drills and its key. The same seed gives the same drills."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--count", type=int, default=10, metavar="N", help="10 by default")
        parser.add_argument("--seed", type=int, metavar="S", help="a new one by default")
        parser.add_argument(
            "--rule",
            action="append",
            default=[],
            metavar="CITATION",
            help="a provision, an article or a topic. It may be given several times",
        )
        parser.add_argument("--lang", choices=["en", "fr"], default="en", type=str.lower)
        parser.add_argument("--json", action="store_true", help="print one drill a line")
        parser.add_argument("--list", action="store_true", help="list the topics and provisions")

    def handle(self, *args: Any, **options: Any) -> None:
        with translation.override(options["lang"]):
            for line in _listing() if options["list"] else _drills(options):
                self.stdout.write(line)


def _drills(options: dict[str, Any]) -> Iterator[str]:
    if not 1 <= options["count"] <= MAX_COUNT:
        problem = _("Ask for 1 to %(limit)d drills.") % {"limit": MAX_COUNT}
        raise CommandError(problem, returncode=INVALID)
    rules = list(dict.fromkeys(rule for typed in options["rule"] for rule in _rules_for(typed)))
    seed = secrets.randbelow(_OWN_SEEDS) if options["seed"] is None else options["seed"]
    drawn = islice(drills.series(seed, rules), options["count"])
    if options["json"]:
        return (json.dumps(worksheet.as_json_object(drill)) for drill in drawn)
    return worksheet.lines(list(drawn), seed)


def _rules_for(typed: str) -> list[str]:
    """The provision itself, or else all those under it."""
    wanted = "".join(typed.split()).casefold()
    if topic := drills.topics().get(wanted):
        return [one.rule for one in topic.generators]
    by_spelling = {rule.casefold(): one.rule for rule, one in drills.teaching().items()}
    if wanted in by_spelling:
        return [by_spelling[wanted]]
    under = [rule for key, rule in by_spelling.items() if key.startswith(f"{wanted}(")]
    if not under:
        problem = _("There is no drill on “%(rule)s”. See those that there are with --list.")
        raise CommandError(problem % {"rule": typed}, returncode=INVALID)
    return under


def _listing() -> Iterator[str]:
    for topic in drills.topics().values():
        yield f"{topic.key:<22}{topic.title}"
        yield from (f"  {one.rule:<20}{one.title}" for one in topic.generators)
