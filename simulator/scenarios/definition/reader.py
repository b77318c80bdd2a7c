"""The keys of a scenario file that make no lesson: its market, its bots and its steps."""

from collections.abc import Iterable
from functools import partial

from django.utils.translation import gettext as _

from simulator.exchange.products.instrument import Instrument
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.actions.context import scripted_name
from simulator.scenarios.bots.reader import read_bots
from simulator.scenarios.definition.scenario import Participant, Scenario
from simulator.scenarios.definition.steps import read_steps
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual, bilingual
from simulator.scenarios.format.derived_instruments import read_instruments
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields
from simulator.scenarios.format.instruments import HOUSE_RULES, Terms

FORMAT = 1
MAX_INSTRUMENTS = 50
MAX_PARTICIPANTS = 1000
MAX_TITLE_LENGTH = 200


def top_level(root: Node, more_keys: Iterable[str] = ()) -> Fields:
    if not isinstance(root.value, dict):
        raise InvalidInput(_("A scenario starts with “format: 1”, a title and instruments."), root)
    _check_format(root)
    keys = "format title brief date time seed instruments participants bots steps"
    return Fields(root, [*keys.split(), *HOUSE_RULES, *more_keys])


def read_without_lesson(given: Fields) -> Scenario:
    instruments = given.require(
        "instruments", partial(_instruments, given.those_given(HOUSE_RULES))
    )
    return Scenario(
        instruments=instruments,
        bots=given.get("bots", partial(read_bots, instruments)) or (),
        title=given.default(
            "title", partial(bilingual, longest=MAX_TITLE_LENGTH), _untitled(instruments)
        ),
        brief=given.get("brief", bilingual),
        date=given.get("date", fields.day),
        time=given.default("time", fields.time_of_day, Scenario.time),
        seed=given.default("seed", fields.whole(0), 0),
        participants=given.default("participants", _participants, ()),
        steps=given.default("steps", partial(read_steps, ActionReader(instruments)), ()),
    )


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
