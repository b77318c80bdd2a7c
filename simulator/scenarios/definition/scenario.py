"""A scenario once read: what is listed, who takes part, and what happens."""

import datetime
from dataclasses import dataclass, field
from functools import cached_property

from simulator.exchange.commands import Command
from simulator.exchange.products.instrument import Instrument
from simulator.scenarios.bots import Bot
from simulator.scenarios.definition.lesson import Lesson
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.expectations import Expectation


@dataclass(frozen=True)
class Participant:
    id: str
    market_maker: bool = False
    qualified: bool = True  # as a counterparty, under the Derivatives Act
    approved: bool = True  # an approved participant, or the holder of a SAM id


@dataclass(frozen=True)
class Step:
    number: int  # from 1
    line: int | None
    command: Command
    expect: tuple[Expectation, ...] | None = None  # None: not judged
    note: Bilingual | None = None


@dataclass(frozen=True)
class Scenario:
    title: Bilingual
    instruments: tuple[Instrument, ...]
    steps: tuple[Step, ...] = ()
    brief: Bilingual | None = None
    date: datetime.date | None = None
    time: datetime.time = datetime.time(9, 30)
    participants: tuple[Participant, ...] = ()
    bots: tuple[Bot, ...] = ()
    seed: int = 0
    lesson: Lesson = field(default_factory=Lesson)

    @cached_property
    def cast(self) -> tuple[str, ...]:
        """Every name that the file gives a trader."""
        roles = ("by", "buyer", "seller", "counterparty")
        scripted = (getattr(step.command, role, None) for step in self.steps for role in roles)
        listed = (one.id for group in (self.bots, self.participants) for one in group)
        return tuple(dict.fromkeys([*listed, *filter(None, scripted)]))
