"""When a report on over-the-counter options falls due, under 6654.

The circular does not define a business day. We take weekdays on which the Toronto Stock Exchange
is open, less any other closed days that the caller names.
"""

import calendar
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from rulebook.tables.trading_days import is_holiday

FIRST_DAY, LAST_DAY = date(2003, 1, 1), date(2099, 12, 31)  # inside the holiday calendar's span
BUSINESS_DAYS_TO_REPORT = 2
_ONE_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Deadline:
    nominal_end: date  # the 15th, or the last day of the month
    period_end: date
    due: date
    days_not_counted: list[date]


def deadline(traded: date, also_closed: Collection[date] = ()) -> Deadline:
    """For the report that must include an option sold, issued or guaranteed on that day."""

    def business_day(day: date, step: timedelta) -> date:
        while day.weekday() >= calendar.SATURDAY or day in also_closed or is_holiday(day):
            day += step
        return day

    # A trade on Saturday the 15th comes after Friday's close, so it joins the next period.
    nominal_end = next(end for end in _ends(traded) if business_day(end, -_ONE_DAY) >= traded)
    counted = [business_day(nominal_end, -_ONE_DAY)]
    for _ in range(BUSINESS_DAYS_TO_REPORT):
        counted.append(business_day(counted[-1] + _ONE_DAY, _ONE_DAY))
    period_end, due = counted[0], counted[-1]
    between = (period_end + timedelta(days=n) for n in range((due - period_end).days))
    return Deadline(nominal_end, period_end, due, [day for day in between if day not in counted])


def _ends(day: date) -> Iterator[date]:
    while True:
        last = day.replace(day=calendar.monthrange(day.year, day.month)[1])
        yield from (day.replace(day=15), last)
        day = last + _ONE_DAY
