"""Market time, in Montréal. It moves only when a command moves it."""

from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from heapq import heappop, heappush

MILLISECOND = timedelta(milliseconds=1)
_SATURDAY = 5

IsHoliday = Callable[[date], bool]


def no_holiday(day: date) -> bool:
    return False


def next_trading_day(day: date, is_holiday: IsHoliday = no_holiday) -> date:
    day += timedelta(days=1)
    while day.weekday() >= _SATURDAY or is_holiday(day):
        day += timedelta(days=1)
    return day


class Clock:
    def __init__(self, start: datetime, is_holiday: IsHoliday = no_holiday) -> None:
        self.elapsed_ms = 0  # since the start. Nights are not counted
        self.day = self.first_day = start.date()
        self.is_holiday = is_holiday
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

    def seconds_since(self, moment_ms: int) -> Decimal:
        return Decimal(self.elapsed_ms - moment_ms) / 1000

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

    def move_to_next_trading_day(self) -> None:
        """The day's alarms go with it."""
        self.day = next_trading_day(self.day, self.is_holiday)
        self._day_start = datetime.combine(self.day, self._day_start.time())
        self._day_start_ms = self.elapsed_ms
        self._alarms.clear()
