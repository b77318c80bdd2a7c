"""The exchange's holidays. The circulars list none, so we take the Toronto Stock Exchange's."""

from datetime import date
from functools import cache

import holidays


def is_holiday(day: date) -> bool:
    return day in _holidays_in(day.year)


@cache
def _holidays_in(year: int) -> frozenset[date]:
    return frozenset(holidays.financial_holidays("XTSE", years=year))
