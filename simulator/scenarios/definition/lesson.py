"""A lesson once read."""

from dataclasses import dataclass, field
from enum import StrEnum

from simulator.exchange.commands import Command
from simulator.exchange.events import BookReport, Event, LimitsReport
from simulator.scenarios.definition.patterns import Pattern
from simulator.scenarios.format.bilingual import Bilingual


class Mode(StrEnum):
    GUIDED = "guided"
    REALISTIC = "realistic"  # the top-of-book band is not published, as at the Bourse


class TicketControl(StrEnum):
    """What the trading screen can leave out. Side, quantity and price are always there."""

    TYPE = "type"
    DURATION = "duration"
    DISPLAY = "display"
    ACCOUNT = "account"
    CROSS = "cross"
    INSIDER = "insider"
    QUOTE = "quote"
    DEAL = "deal"
    CALL = "call"


class Tool(StrEnum):
    """Where on the trading screen a task is done."""

    TICKET = "ticket"
    ORDERS = "orders"
    QUOTE = "quote"
    DEAL = "deal"
    CALL = "call"


@dataclass(frozen=True)
class Demonstration:
    """A book, and perhaps one step that the exchange played on it."""

    setting: tuple[BookReport | LimitsReport, ...] = ()
    command: Command | None = None
    events: tuple[Event, ...] = ()


@dataclass(frozen=True)
class OpeningStep:
    text: Bilingual
    picture: Demonstration = Demonstration()


@dataclass(frozen=True)
class WaitingPeriod:
    """In seconds of market time. With no end, it lasts as long as the lesson."""

    start: int
    end: int | None = None

    def holds(self, elapsed_ms: int) -> bool:
        return 1000 * self.start <= elapsed_ms and (
            self.end is None or elapsed_ms < 1000 * self.end
        )


@dataclass(frozen=True)
class Task:
    id: str
    text: Bilingual
    stages: tuple[Pattern, ...]  # to be met in this order
    without: tuple[Pattern, ...] = ()  # each sends the participant back to the start
    hint: Bilingual | None = None
    rule: str | None = None
    points: int = 1
    nudge: Bilingual | None = None  # offered before the hint
    uses: Tool | None = None  # without it, the coach goes by the patterns
    explanation: Bilingual | None = None  # shown once it is done
    opens: int = 0  # seconds of market time for which the coach says to wait
    waits: tuple[WaitingPeriod, ...] = ()  # later times at which it cannot be done

    def is_open(self, elapsed_ms: int) -> bool:
        if self.waits and any(wait.holds(elapsed_ms) for wait in self.waits):
            return False
        return elapsed_ms >= 1000 * self.opens

    def next_chance(self, elapsed_ms: int) -> int | None:
        """The next second at which it opens."""
        starts = sorted([self.opens, *(wait.end for wait in self.waits if wait.end)])
        return next((s for s in starts if 1000 * s > elapsed_ms and self.is_open(1000 * s)), None)

    def is_over(self, elapsed_ms: int) -> bool:
        return any(wait.end is None and wait.holds(elapsed_ms) for wait in self.waits)


@dataclass(frozen=True)
class DrillChoice:
    """Which drill a question stands for. With one form of asking, every draw is as hard."""

    rule: str
    form: str


@dataclass(frozen=True)
class Question:
    id: str
    text: Bilingual
    predict: str
    setting: tuple[BookReport | LimitsReport, ...]  # shown with the text
    command: Command
    # These three give the answer away. A participant sees them only after their own.
    events: tuple[Event, ...]
    answer: str
    rule: str | None = None
    # By value. With none, the answer is a number. No label means one of Fourchette's own.
    choices: dict[str, Bilingual | None] = field(default_factory=dict)
    opens: int = 0  # seconds of market time
    points: int = 1
    drill: DrillChoice | None = None  # in homework, each student gets a draw of it instead
    # Set once it is such a draw. They stand for `command`, which may give the answer away.
    drawn_facts: Bilingual | None = None
    mistakes: dict[str, Bilingual] = field(default_factory=dict)  # by the answer that shows each
    explanation: Bilingual | None = None  # shown after the answer

    def is_open(self, elapsed_ms: int) -> bool:
        return elapsed_ms >= 1000 * self.opens


@dataclass(frozen=True)
class Lesson:
    goals: tuple[Bilingual, ...] = ()
    notes: Bilingual | None = None  # for instructors alone
    minutes: int | None = None
    mode: Mode = Mode.GUIDED
    seats_make_markets: bool = False
    tasks: tuple[Task, ...] = ()
    questions: tuple[Question, ...] = ()
    opening: tuple[OpeningStep, ...] = ()
    controls: frozenset[TicketControl] = frozenset(TicketControl)

    @property
    def possible_points(self) -> int:
        return sum(task.points for task in self.tasks) + sum(q.points for q in self.questions)

    @property
    def has_drills(self) -> bool:
        return any(question.drill for question in self.questions)

    @property
    def is_graded(self) -> bool:
        return bool(self.tasks or self.questions)
