"""From the bytes of a scenario file to a `Scenario`. The format is in docs/scenario-format.md."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from django.utils.translation import gettext as _

from rulebook.decoding import NotTextError, decode_text
from simulator.exchange.commands import Wait
from simulator.exchange.instrument import Instrument
from simulator.scenarios import fields
from simulator.scenarios.actions import ACTIONS, ActionReader
from simulator.scenarios.actions.context import scripted_name
from simulator.scenarios.bots import BOT_KINDS, Bot
from simulator.scenarios.derived import read_instruments
from simulator.scenarios.document import InvalidInput, Node, parse_yaml
from simulator.scenarios.expectations import read_expectation
from simulator.scenarios.fields import Fields
from simulator.scenarios.instruments import HOUSE_RULES, Terms
from simulator.scenarios.scenario import Bilingual, Participant, Scenario, Step

FORMAT = 1
MAX_FILE_BYTES = 1_000_000
MAX_INSTRUMENTS = 50
MAX_PARTICIPANTS = 1000
MAX_BOTS = 50
MAX_STEPS = 10_000
MAX_TOTAL_WAIT_SECONDS = 7 * 86_400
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
    given = Fields(root, [*keys.split(), *HOUSE_RULES])
    instruments = given.require(
        "instruments", partial(_instruments, given.those_given(HOUSE_RULES))
    )
    bots = given.get("bots", partial(_bots, instruments)) or ()
    return Scenario(
        title=given.default(
            "title", partial(bilingual, longest=MAX_TITLE_LENGTH), _untitled(instruments)
        ),
        brief=given.get("brief", bilingual),
        date=given.get("date", fields.day),
        time=given.default("time", fields.time_of_day, Scenario.time),
        seed=given.default("seed", fields.whole(0), 0),
        instruments=instruments,
        participants=given.default("participants", _participants, ()),
        bots=bots,
        steps=given.default("steps", partial(_steps, ActionReader(instruments)), ()),
    )


def _check_format(root: Node) -> None:
    """First, because a newer file's unknown keys would otherwise hide the real cause."""
    entries = {fields.fold(key): node for key, node in fields.mapping(root).items()}
    node = entries.get("format", Node(None, "format", root.line))
    if node.value is None or fields.number(node) != FORMAT:
        problem = _("This version reads format %(format)d. Write “format: %(format)d”.")
        raise InvalidInput(problem % {"format": FORMAT}, node)


def _untitled(instruments: Iterable[Instrument]) -> Bilingual:
    symbols = ", ".join(instrument.symbol for instrument in instruments)[:MAX_TITLE_LENGTH]
    return Bilingual(symbols, symbols)


def bilingual(node: Node, longest: int = fields.MAX_TEXT_LENGTH) -> Bilingual:
    read = partial(fields.text, longest=longest)
    if not isinstance(node.value, dict):
        return Bilingual(read(node), read(node))
    given = Fields(node, ["en", "fr"])
    french = given.get("fr", read)
    english = given.get("en", read) or french or given.require("en", read)
    return Bilingual(english, french or english)


def _at_most(node: Node, limit: int) -> list[Node]:
    entries = fields.items(node)
    if len(entries) > limit:
        raise InvalidInput(_("List at most %(limit)d entries here.") % {"limit": limit}, node)
    return entries


def _check_distinct(entries: list[Node], key: str, names: Iterable[str]) -> None:
    seen = set()
    for entry, name in zip(entries, names, strict=True):
        if name in seen:
            problem = _("This name is already used above. Choose another.")
            raise InvalidInput(problem, Node(None, key, entry.line))
        seen.add(name)


def _instruments(house_rules: Terms, node: Node) -> tuple[Instrument, ...]:
    entries = _at_most(node, MAX_INSTRUMENTS)
    if not entries:
        raise InvalidInput(_("List at least one instrument."), node)
    instruments = read_instruments(entries, house_rules)
    _check_distinct(entries, "symbol", (fields.fold(one.symbol) for one in instruments))
    return tuple(instruments)


def _participants(node: Node) -> tuple[Participant, ...]:
    def read(entry: Node) -> Participant:
        roles = dict.fromkeys(("market_maker", "qualified", "approved"), fields.boolean)
        given = Fields(entry, ["id", *roles])
        return Participant(given.require("id", scripted_name), **given.those_given(roles))

    entries = _at_most(node, MAX_PARTICIPANTS)
    participants = tuple(map(read, entries))
    _check_distinct(entries, "id", (one.id for one in participants))
    return participants


def _bots(instruments: tuple[Instrument, ...], node: Node) -> tuple[Bot, ...]:
    listed = fields.one_of(instrument.symbol for instrument in instruments)

    def read(entry: Node) -> Bot:
        given = Fields(entry, ["id", "kind", "symbol", "qty", "spread"])
        symbol = given.require("symbol", listed) if len(instruments) > 1 else None
        return Bot(
            id=given.require("id", scripted_name),
            kind=given.require("kind", fields.one_of(BOT_KINDS)),
            symbol=symbol or given.default("symbol", listed, instruments[0].symbol),
            qty=given.default("qty", fields.whole(1, 100_000), Bot.qty),
            spread=given.default("spread", fields.whole(1, 1000), Bot.spread),
        )

    entries = _at_most(node, MAX_BOTS)
    bots = tuple(map(read, entries))
    _check_distinct(entries, "id", (bot.id for bot in bots))
    return bots


def _steps(reader: ActionReader, node: Node) -> tuple[Step, ...]:
    steps, waited_ms = [], 0
    for number, entry in enumerate(_at_most(node, MAX_STEPS), start=1):
        step = _step(reader, number, entry)
        waited_ms += step.command.milliseconds if isinstance(step.command, Wait) else 0
        if waited_ms > 1000 * MAX_TOTAL_WAIT_SECONDS:
            problem = _("A scenario waits at most %(limit)d seconds in all.")
            raise InvalidInput(
                problem % {"limit": MAX_TOTAL_WAIT_SECONDS}, Node(None, "wait", entry.line)
            )
        steps.append(step)
    return tuple(steps)


def _step(reader: ActionReader, number: int, node: Node) -> Step:
    given = Fields(node, [*ACTIONS, "expect", "note"])
    actions = [key for key in given.given if key in ACTIONS]
    if len(actions) != 1:
        problem = _("A step has exactly one action, out of: %(choices)s.")
        place = given.given[actions[1]] if actions else node
        raise InvalidInput(problem % {"choices": ", ".join(ACTIONS)}, place)
    expected = given.get("expect", fields.items)
    return Step(
        number=number,
        line=node.line,
        command=reader.read(actions[0], given.given[actions[0]]),
        expect=None if expected is None else tuple(map(read_expectation, expected)),
        note=given.get("note", bilingual),
    )
