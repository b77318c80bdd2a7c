"""A simulation that stops at a stated amount of work, for whatever plays a file at full speed."""

from collections.abc import Iterator
from datetime import date

from simulator.exchange.commands import Command, Decide, Modify, NewOrder
from simulator.scenarios.bots import Bot
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.format.hidden_quantity import count_slices
from simulator.scenarios.run import work
from simulator.scenarios.run.simulation import DEFAULT_DAY, Played, Simulation


class TooMuchWork(Exception):
    pass


class MeteredSimulation(Simulation):
    """Raises `TooMuchWork` from the command that passes `limit`."""

    def __init__(self, scenario: Scenario, limit: int, day: date = DEFAULT_DAY) -> None:
        super().__init__(scenario, day)
        self.limit, self.spent = limit, work.of_valuing(self.venue.markets.values())
        self._lots = 0

    def spend(self, amount: int) -> None:
        self.spent += amount
        if self.spent > self.limit:
            raise TooMuchWork

    def apply(self, command: Command) -> Played:
        self.spend(self._foreseen(command))
        played = super().apply(command)
        self.spend(work.of_command(self.venue, command, played.events))
        return played

    def _commands_of(self, bot: Bot) -> Iterator[Command]:
        self.spend(work.of_turn(self.venue, bot.symbol or None))
        return super()._commands_of(bot)

    def _foreseen(self, command: Command) -> int:
        """A command cannot be stopped halfway, so those that grow as a square pay first."""
        venue = self.venue
        if isinstance(command, NewOrder | Modify):
            return self._of_a_sweep(command)
        if isinstance(command, Decide) and command.stops:
            from_stops = sum(any(one.causes) for one in venue.executions.recent.values())
            return (1 + from_stops) * work.of_recount(venue)
        return 0

    def _of_a_sweep(self, order: NewOrder | Modify) -> int:
        """One order could trade with all the others. A stop and an order pay as they meet."""
        if isinstance(order, NewOrder) and order.trigger is not None:
            return work.of_watching(self._lots, stops=1)
        working = self.venue.orders.of(order.by)
        sent = order if isinstance(order, NewOrder) else working.get(order.id)
        lots = count_slices(order.qty, sent.display if sent else None) or 1
        self._lots += lots
        return work.of_watching(lots, work.stops_waiting(self.venue))
