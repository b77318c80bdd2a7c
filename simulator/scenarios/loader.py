"""From the bytes of a scenario file to a `Scenario`. The format is in docs/scenario-format.md."""

from dataclasses import replace
from pathlib import Path

from django.utils.translation import gettext as _

from rulebook.decoding import NotTextError, decode_text
from simulator.scenarios.coursework import reader
from simulator.scenarios.definition.reader import read_without_lesson, top_level
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.format.document import InvalidInput, Node, parse_yaml
from simulator.scenarios.run.runner import check_script

MAX_FILE_BYTES = 1_000_000


def read_source(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return source_text(file.read(MAX_FILE_BYTES + 1))
    except OSError as error:
        problem = _("The file cannot be read (%(cause)s).") % {"cause": error.strerror}
        raise InvalidInput(problem) from error


def source_text(data: bytes) -> str:
    if len(data) > MAX_FILE_BYTES:
        raise InvalidInput(_("A scenario file is at most 1 MB."))
    try:
        return decode_text(data)
    except NotTextError as error:
        raise InvalidInput(
            _("This is not a text file, or its encodings are mixed. Save it as UTF-8."),
            Node(None, line=error.line),
        ) from error


def load_scenario(source: bytes | str) -> Scenario:
    """Raises `InvalidInput`, which names the line, the key and what would be right."""
    return read_scenario(parse_yaml(source if isinstance(source, str) else source_text(source)))


def read_scenario(root: Node) -> Scenario:
    given = top_level(root, reader.KEYS)
    scenario = read_without_lesson(given)
    lesson = reader.read_lesson(given, market=replace(scenario, bots=(), steps=()))
    scenario = replace(scenario, lesson=lesson)
    check_script(scenario)
    return scenario
