"""From the bytes of a scenario file to a `Scenario`. The format is in docs/scenario-format.md."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from django.utils.translation import gettext as _

from rulebook.decoding import NotTextError, decode_text
from simulator.exchange.products.instrument import Instrument
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.actions.context import scripted_name
from simulator.scenarios.bots.reader import read_bots
from simulator.scenarios.coursework import reader
from simulator.scenarios.definition.scenario import Participant, Scenario
from simulator.scenarios.definition.steps import read_steps
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual, bilingual
from simulator.scenarios.format.derived_instruments import read_instruments
from simulator.scenarios.format.document import InvalidInput, Node, parse_yaml
from simulator.scenarios.format.fields import Fields
from simulator.scenarios.format.instruments import HOUSE_RULES, Terms
from simulator.scenarios.run.runner import check_script

FORMAT = 1
MAX_FILE_BYTES = 1_000_000
MAX_INSTRUMENTS = 50
MAX_PARTICIPANTS = 1000
MAX_TITLE_LENGTH = 200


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
    if not isinstance(root.value, dict):
        raise InvalidInput(_("A scenario starts with “format: 1”, a title and instruments."), root)
    _check_format(root)
    keys = "format title brief date time seed instruments participants bots steps"
    given = Fields(root, [*keys.split(), *HOUSE_RULES, *reader.KEYS])
    instruments = given.require(
        "instruments", partial(_instruments, given.those_given(HOUSE_RULES))
    )
    bots = given.get("bots", partial(read_bots, instruments)) or ()
    market = Scenario(
        title=given.default(
            "title", partial(bilingual, longest=MAX_TITLE_LENGTH), _untitled(instruments)
        ),
        brief=given.get("brief", bilingual),
        date=given.get("date", fields.day),
        time=given.default("time", fields.time_of_day, Scenario.time),
        seed=given.default("seed", fields.whole(0), 0),
        instruments=instruments,
        participants=given.default("participants", _participants, ()),
    )
    scenario = replace(
        market,
        bots=bots,
        steps=given.default("steps", partial(read_steps, ActionReader(instruments)), ()),
        lesson=reader.read_lesson(given, market),
    )
    check_script(scenario)
    return scenario


def _check_format(root: Node) -> None:
    """First, because a newer file's unknown keys would otherwise hide the real cause."""
    node = fields.peek(root, "format")
    if node.value is None or fields.number(node) != FORMAT:
        problem = _("This version reads format %(format)d. Write “format: %(format)d”.")
        raise InvalidInput(problem % {"format": FORMAT}, node)


def _untitled(instruments: Iterable[Instrument]) -> Bilingual:
    symbols = ", ".join(instrument.symbol for instrument in instruments)[:MAX_TITLE_LENGTH]
    return Bilingual(symbols, symbols)


def _instruments(house_rules: Terms, node: Node) -> tuple[Instrument, ...]:
    entries = fields.at_most(node, MAX_INSTRUMENTS)
    if not entries:
        raise InvalidInput(_("List at least one instrument."), node)
    instruments = read_instruments(entries, house_rules)
    fields.check_distinct(entries, "symbol", (fields.fold(one.symbol) for one in instruments))
    return tuple(instruments)


def _participants(node: Node) -> tuple[Participant, ...]:
    def read(entry: Node) -> Participant:
        roles = dict.fromkeys(("market_maker", "qualified", "approved"), fields.boolean)
        given = Fields(entry, ["id", *roles])
        return Participant(given.require("id", scripted_name), **given.those_given(roles))

    entries = fields.at_most(node, MAX_PARTICIPANTS)
    participants = tuple(map(read, entries))
    fields.check_distinct(entries, "id", (one.id for one in participants))
    return participants
