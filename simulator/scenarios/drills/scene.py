"""A drill's scenario, which is written and played one step at a time.

A step can thus be aimed at a bound that the exchange has just reported.
"""

from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

from simulator.exchange.commands import Command, Show
from simulator.exchange.events import (
    Assessed,
    BookReport,
    Event,
    Explained,
    Flagged,
    Reviewed,
    Trade,
    Verdict,
)
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.definition.reader import FORMAT, read_without_lesson, top_level
from simulator.scenarios.definition.steps import read_step
from simulator.scenarios.drills.generators import DrillForm, Terms
from simulator.scenarios.drills.values import Values
from simulator.scenarios.format.document import InvalidInput, Node, from_plain
from simulator.scenarios.run.predictions import answer_to
from simulator.scenarios.run.simulation import Simulation

_INSTRUMENT = {"symbol": "$symbol", "product": "$product", "control": "$control"}


class PlayedStep(NamedTuple):
    step: Terms
    command: Command
    events: list[Event]


def objections(events: list[Event]) -> list[str]:
    """The provisions under which something was refused, changed or flagged."""
    return [str(event.rule) for event in events if isinstance(event, Verdict | Flagged)]


def rulings(events: list[Event]) -> list[str]:
    """The objections, and the provisions behind a change of state or a review."""
    found = (e for e in events if isinstance(e, Reviewed | Assessed | Flagged | Explained))
    return [str(event.rule) for event in found if getattr(event, "cause", True)]


class DrillScene:
    def __init__(self, form: DrillForm, cast: list[Values]) -> None:
        """`cast` has the values of each record, or else those of the one scene."""
        instruments = [*form.more_instruments, _INSTRUMENT | form.instrument]
        self._header = {
            "format": FORMAT,
            **cast[0].filled_in(form.scenario),
            "instruments": [values.filled_in(one) for values in cast for one in instruments],
        }
        self._market = read_without_lesson(top_level(from_plain(self._header)))
        self._reader = ActionReader(self._market.instruments)
        self._simulation = Simulation(self._market)
        self.played: list[PlayedStep] = []

    @property
    def source(self) -> Terms:
        return self._header | {"steps": [one.step for one in self.played]}

    def play(self, steps: list[Terms], values: Values) -> None:
        values.functions |= {"limit": partial(self._limit, values), "last_trade": self._last_trade}
        for step in steps:
            if "when" in step and not values.of(step["when"]):
                continue
            if "let" in step:
                values.let(step["let"])
            elif "ask" in step:
                self._ask(step["ask"], step["of"], values)
            else:
                self._play(values.filled_in({k: v for k, v in step.items() if k != "when"}))

    def rewind(self, length: int) -> None:
        """To where it stood after so many steps."""
        del self.played[length:]
        self._simulation = self._replayed(self.played)

    def answer(self, predict: str, symbol: str) -> str | int | Decimal | None:
        """To the last step, if the exchange gave one."""
        _, command, events = self.played[-1]
        try:
            answer = answer_to(Node(predict), self._simulation, symbol, command, events)
        except InvalidInput:
            return None
        return str(answer) if isinstance(answer, str) else answer  # a term of the market, as text

    def book_before_last_step(self, symbol: str) -> BookReport:
        report = self._replayed(self.played[:-1]).play(Show("book", symbol))[0]
        assert isinstance(report, BookReport)
        return report

    def _play(self, step: Terms) -> None:
        command = read_step(self._reader, len(self.played) + 1, from_plain(step)).command
        self.played.append(PlayedStep(step, command, self._simulation.play(command)))

    def _ask(self, wanted: Terms, step: Terms, values: Values) -> None:
        """Learn figures from a step that is then taken back."""
        self._play(values.filled_in(step))
        for name, predict in wanted.items():
            values.set(name, self.answer(values.of(predict), values.named["symbol"]))
        self.rewind(len(self.played) - 1)

    def _replayed(self, played: list[PlayedStep]) -> Simulation:
        simulation = Simulation(self._market)
        for one in played:
            simulation.play(one.command)
        return simulation

    def _limit(self, values: Values, name: str, direction: int = 1) -> Any:
        """The bound towards which the order reaches, or with -1 the other."""
        report = self._simulation.play(Show("limits", values.named["symbol"]))[0]
        return getattr(report, name)[values.named["sign"] * direction > 0]

    def _last_trade(self) -> str:
        return [e.trade for one in self.played for e in one.events if isinstance(e, Trade)][-1]
