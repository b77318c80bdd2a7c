"""A scenario in motion: its exchange, its bots and its script.

All of its state is in `exchange` and `fair`. Replaying a journal's commands through `apply` is
therefore enough to pick up where a room left off.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from datetime import date, datetime
from typing import NamedTuple

from rulebook.tables.trading_days import is_holiday
from simulator.exchange import Exchange
from simulator.exchange.commands import (
    Command,
    MoveFair,
    NextDay,
    Recompute,
    SetControl,
    Show,
    Wait,
)
from simulator.exchange.events import Event
from simulator.scenarios import bots
from simulator.scenarios.actions.context import MAX_SEATS, SEAT_PREFIX
from simulator.scenarios.bots.fair import Courses, follow_control_prices, steer
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.run import work

# For a file that names no date, so that it gives the same events on any day. A Monday.
DEFAULT_DAY = date(2019, 7, 8)
MAX_WORKING_ORDERS = 5000
# A room's class and its bots shape the book, so these two cannot be judged when a file is read.
MAX_WORK_IN_A_BEAT = 2000
MAX_WORK_IN_A_JUMP = 25_000
_AUCTIONS_IN_A_STRIDE = 20


def day_before_any_expiry(scenario: Scenario) -> date:
    return min([DEFAULT_DAY, *(one.expiry for one in scenario.instruments if one.expiry)])


class Played(NamedTuple):
    time: datetime  # market time, once the command has run
    command: Command
    events: list[Event]


class Simulation:
    def __init__(
        self, scenario: Scenario, day: date = DEFAULT_DAY, seed: int | None = None
    ) -> None:
        self.scenario = scenario
        self.seed = scenario.seed if seed is None else seed
        people = scenario.participants
        quoting_seats = range(1, MAX_SEATS + 1) if scenario.lesson.seats_make_markets else ()
        self.exchange = Exchange(
            scenario.instruments,
            datetime.combine(scenario.date or day, scenario.time),
            [
                *(one.id for one in people if one.market_maker),
                *(bot.id for bot in scenario.bots if bot.kind == "market_maker"),
                *(f"{SEAT_PREFIX}{number}" for number in quoting_seats),
            ],
            MAX_WORKING_ORDERS,
            unqualified=[one.id for one in people if not one.qualified],
            unapproved=[one.id for one in people if not one.approved],
            is_holiday=is_holiday,
        )
        self.venue = self.exchange.venue
        self.fair: Courses = {}
        self.on_bot_fault: Callable[[bots.Bot], None] | None = None  # without it, they are raised
        self._cues: dict[int, list[Command]] = {}
        due_ms = 0
        for step in scenario.steps:
            if isinstance(step.command, Wait):
                due_ms += step.command.milliseconds
            elif not isinstance(step.command, Show):
                self._cues.setdefault(due_ms, []).append(step.command)
        self._cue_times = list(self._cues)

    def next_cue_ms(self) -> int | None:
        """When the script next does something."""
        place = bisect_right(self._cue_times, self.venue.clock.elapsed_ms)
        return self._cue_times[place] if place < len(self._cue_times) else None

    def next_event_ms(self) -> int | None:
        """The script's next step, or a reserved market's next auction if that comes first."""
        auctions = (market.next_auction_ms for market in self.venue.markets.values())
        return min(filter(None, (self.next_cue_ms(), *auctions)), default=None)

    def cue_times_ahead(self) -> list[int]:
        return self._cue_times[bisect_right(self._cue_times, self.venue.clock.elapsed_ms) :]

    def cues_at(self, due_ms: int) -> list[Command]:
        return self._cues.get(due_ms, [])

    def apply(self, command: Command) -> Played:
        events = self.exchange.apply(command)
        if isinstance(command, MoveFair):
            steer(self.fair, self.venue, command)
        elif self.fair and isinstance(command, SetControl | Recompute | NextDay):
            follow_control_prices(self.fair, self.venue)
        return Played(self.venue.clock.now, command, events)

    def wait(self, milliseconds: int, *, with_bots: bool = True) -> Iterator[Played]:
        """Let time pass, with the bots acting on each beat."""
        clock, acting = self.venue.clock, self.scenario.bots if with_bots else ()
        end_ms = clock.elapsed_ms + milliseconds
        while clock.elapsed_ms < end_ms:
            to_beat = bots.BEAT_MS - clock.elapsed_ms % bots.BEAT_MS
            left = end_ms - clock.elapsed_ms
            yield self.apply(Wait(min(left, to_beat) if acting else self._stride_ms(left)))
            if clock.elapsed_ms % bots.BEAT_MS == 0:
                yield from self._let_act(acting)

    def _stride_ms(self, left_ms: int) -> int:
        """Reserved markets hold auction after auction, so a long wait goes in several commands."""
        markets = self.venue.markets.values()
        pauses = [m.instrument.reserved_seconds for m in markets if m.next_auction_ms is not None]
        if not pauses:
            return left_ms
        return min(left_ms, 1000 * min(pauses) * max(_AUCTIONS_IN_A_STRIDE // len(pauses), 1))

    def _let_act(self, acting: Iterable[bots.Bot]) -> Iterator[Played]:
        """Once the beat's work is spent, the bots that are left wait for the next."""
        spent = 0
        for bot in acting:
            if spent > MAX_WORK_IN_A_BEAT:
                return
            spent += work.of_turn(self.venue, bot.symbol or None)
            for played in map(self.apply, self._commands_of(bot)):
                spent += work.of_command(self.venue, played.command, played.events)
                yield played

    def _commands_of(self, bot: bots.Bot) -> Iterator[Command]:
        try:
            yield from bots.act(bot, self.venue, self.seed, self.fair)
        except Exception:  # a bot only reads the exchange, which is therefore still sound
            if self.on_bot_fault is None:
                raise
            self.on_bot_fault(bot)

    def play(self, command: Command, *, with_bots: bool = True) -> list[Event]:
        """One step, by itself: the rest of the script does not keep up with a wait."""
        if not isinstance(command, Wait):
            return self.apply(command).events
        played = self.wait(command.milliseconds, with_bots=with_bots)
        return [event for one in played for event in one.events]

    def perform(self, command: Command) -> Iterable[Played]:
        """In a room, a wait jumps the clock: the script keeps up, and the bots sit it out."""
        if isinstance(command, Wait):
            return self._jump(command.milliseconds)
        return [self.apply(command)]

    def _jump(self, milliseconds: int) -> Iterator[Played]:
        """It stops short once its work is spent, but never among the steps of one moment."""
        clock, spent = self.venue.clock, 0
        end_ms = clock.elapsed_ms + milliseconds
        while clock.elapsed_ms < end_ms and spent <= MAX_WORK_IN_A_JUMP:
            left_ms = min(end_ms, self.next_cue_ms() or end_ms) - clock.elapsed_ms
            for played in self.follow_script(self._stride_ms(left_ms), with_bots=False):
                spent += work.of_command(self.venue, played.command, played.events)
                yield played

    def start_script(self) -> Iterator[Played]:
        """The steps before the first wait, then the bots that lay the book."""
        yield from map(self.apply, self._cues.get(0, ()))
        yield from self._let_act(bot for bot in self.scenario.bots if bot.lays_the_book)

    def follow_script(self, milliseconds: int, *, with_bots: bool = True) -> Iterator[Played]:
        """Let time pass, playing each step as the waits before it run out."""
        clock, times = self.venue.clock, self._cue_times
        end_ms = clock.elapsed_ms + milliseconds
        for due_ms in times[bisect_right(times, clock.elapsed_ms) : bisect_right(times, end_ms)]:
            yield from self.wait(due_ms - clock.elapsed_ms, with_bots=with_bots)
            yield from map(self.apply, self._cues[due_ms])
        yield from self.wait(end_ms - clock.elapsed_ms, with_bots=with_bots)
