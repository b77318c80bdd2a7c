"""Market time, in Montréal. It moves only when a command moves it."""

from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from heapq import heappop, heappush

MILLISECOND = timedelta(milliseconds=1)


def next_weekday(day: date) -> date:
    friday, saturday = 4, 5
    return day + timedelta(days={friday: 3, saturday: 2}.get(day.weekday(), 1))


class Clock:
    def __init__(self, start: datetime) -> None:
        self.elapsed_ms = 0  # since the start. Nights are not counted
        self.day = start.date()
        self._day_start = start
        self._day_start_ms = 0
        self._alarms: list[tuple[int, int, Callable[[], None]]] = []
        self._alarms_set = 0

    @property
    def now(self) -> datetime:
        return self.at(self.elapsed_ms)

    def at(self, elapsed_ms: int) -> datetime:
        """For a moment of today."""
        return self._day_start + (elapsed_ms - self._day_start_ms) * MILLISECOND

    def today_at(self, moment: time) -> datetime:
        return datetime.combine(self.day, moment)

    def ring_at(self, due_ms: int, alarm: Callable[[], None]) -> None:
        """Alarms that are due together ring in the order in which they were set."""
        self._alarms_set += 1
        heappush(self._alarms, (due_ms, self._alarms_set, alarm))

    def ring_today_at(self, moment: time, alarm: Callable[[], None]) -> None:
        """Nothing rings for a time that has already come."""
        wait_ms = (self.today_at(moment) - self.now) // MILLISECOND
        if wait_ms > 0:
            self.ring_at(self.elapsed_ms + wait_ms, alarm)

    def advance(self, milliseconds: int) -> None:
        end_ms = self.elapsed_ms + milliseconds
        while self._alarms and self._alarms[0][0] <= end_ms:
            self.elapsed_ms, _, alarm = heappop(self._alarms)
            alarm()
        self.elapsed_ms = end_ms

    def move_to_next_weekday(self) -> None:
        """The day's alarms go with it."""
        self.day = next_weekday(self.day)
        self._day_start = datetime.combine(self.day, self._day_start.time())
        self._day_start_ms = self.elapsed_ms
        self._alarms.clear()
