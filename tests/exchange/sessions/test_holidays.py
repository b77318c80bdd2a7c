"""The next trading day, by the calendar of the 6654 calculator."""

from datetime import date

import pytest

from simulator.exchange import events
from tests.exchange.listed import Listed

EMF = "symbol: F, product: EMF, control: 500, underlying: FTSE"


@pytest.mark.parametrize(
    ("today", "next_day"),
    [("2019-06-28", "2019-07-02"), ("2019-12-24", "2019-12-27"), ("2019-07-08", "2019-07-09")],
)
def test_the_next_day_skips_weekends_and_holidays(today, next_day):
    market = Listed(EMF, date=today)
    market.next_day()
    assert market.of(events.DayStarted)[0].date == date.fromisoformat(next_day)


def test_a_blocks_second_report_waits_for_the_trading_day_after_a_holiday():
    market = Listed(EMF, date="2019-06-28")
    market.deal("block", 100, basis=1)
    market.do("report", id="d", by="a")
    assert market.last.moment == "2019-07-02 17:30"
