"""Reading a lesson's questions. Each is played on an exchange of its own, for its answer."""

from decimal import Decimal
from typing import Any, Literal

from django.utils.translation import gettext as _

from simulator.exchange import events
from simulator.exchange.commands import Command, Show
from simulator.exchange.events import Event
from simulator.exchange.rules import Cause
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.definition.lesson import Demonstration, Question
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.definition.steps import read_step
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual, bilingual
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields
from simulator.scenarios.run.metered import MeteredSimulation, TooMuchWork
from simulator.scenarios.run.predictions import OWN_CHOICES, answer_to

KEYS = ("predict", "given", "then", "shows", "choices", "opens")
OUTCOMES = OWN_CHOICES["outcome"]
MAX_GIVEN_STEPS = 50
MAX_CHOICES = 30
MAX_EVENTS = 500
MAX_WORK = 2000
OPENS = fields.whole(0, 86_400)  # seconds

_REPORTS: tuple[Literal["book", "limits"], ...] = ("book", "limits")


def read_question(market: Scenario, given: Fields, common: dict[str, Any]) -> Question:
    """`market` has the lesson's instruments and participants, and not its bots or its steps."""
    given.require("then", lambda node: node)
    shown, simulation, symbol = demonstrate(market, given)
    assert shown.command is not None
    setting, command, happened = shown.setting, shown.command, list(shown.events)
    predict = given.require("predict", fields.keyword)
    found = answer_to(given.given["predict"], simulation, symbol, command, happened)
    cited = next((rule for event in happened if (rule := getattr(event, "rule", None))), None)
    common.setdefault("rule", cited and str(cited))
    return Question(
        predict=predict,
        setting=setting,
        command=command,
        events=tuple(happened),
        answer=str(found),
        choices=_choices(given, predict, found),
        opens=given.default("opens", OPENS, 0),
        **common,
    )


def demonstrate(market: Scenario, given: Fields) -> tuple[Demonstration, MeteredSimulation, str]:
    """Plays `given` and `then`. Also gives the market as they left it, and the symbol shown."""
    reader, trial = ActionReader(market.instruments), _Trial(market, given.node)
    for entry in given.default("given", lambda node: fields.at_most(node, MAX_GIVEN_STEPS), []):
        for event in trial.play(read_step(reader, 0, entry).command):
            # No one is shown this refusal, so a mistyped symbol would change the answer in silence.
            if isinstance(event, events.Rejected) and event.cause is Cause.UNKNOWN_SYMBOL:
                reader.listed_symbol(Node(event.symbol, "symbol", entry.line))
    command = given.get("then", lambda node: read_step(reader, 0, node).command)
    symbol = getattr(command, "symbol", None)
    symbol = symbol if symbol in reader.instruments else market.instruments[0].symbol
    shown = given.default("shows", fields.items, [Node("book")])
    reports = (Show(fields.one_of(_REPORTS)(what), symbol) for what in shown)
    answers = (event for report in dict.fromkeys(reports) for event in trial.play(report))
    setting = tuple(e for e in answers if isinstance(e, events.BookReport | events.LimitsReport))
    happened = trial.play(command) if command else []
    return Demonstration(setting, command, tuple(happened)), trial.simulation, symbol


class _Trial:
    """Bounded in work, as it runs whenever the file is read, and in events, which are shown."""

    def __init__(self, market: Scenario, node: Node) -> None:
        self.simulation, self._node, self._events = MeteredSimulation(market, MAX_WORK), node, 0

    def play(self, command: Command) -> list[Event]:
        try:
            happened = self.simulation.play(command)
        except TooMuchWork:
            problem = _("A question takes at most %(limit)d units of work. Shorten its steps.")
            raise InvalidInput(problem % {"limit": MAX_WORK}, self._node) from None
        self._events += len(happened)
        if self._events > MAX_EVENTS:
            problem = _("A question gives at most %(limit)d events. Shorten its steps.")
            raise InvalidInput(problem % {"limit": MAX_EVENTS}, self._node)
        return happened


def _choices(
    given: Fields, predict: str, answer: str | int | Decimal
) -> dict[str, Bilingual | None]:
    written = given.default("choices", fields.mapping, dict[str, Node]())
    if len(written) > MAX_CHOICES:
        problem = _("List at most %(limit)d entries here.") % {"limit": MAX_CHOICES}
        raise InvalidInput(problem, given.given["choices"])
    if not written and predict in OWN_CHOICES:
        return dict.fromkeys(OWN_CHOICES[predict])
    if not written and not isinstance(answer, str):
        return {}
    if str(answer) not in written:
        problem = _("The exchange answers “%(answer)s”. Make it one of the choices.")
        place = Node(None, "choices", given.node.line)
        raise InvalidInput(problem % {"answer": answer}, place)
    return {
        fields.name(Node(value, "choices", label.line)): None
        if label.value is None
        else bilingual(label, 200)
        for value, label in written.items()
    }
