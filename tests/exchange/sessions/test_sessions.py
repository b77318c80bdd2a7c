"""The early and the regular session, each with its own widths."""

from tests.exchange.listed import Listed

F = "symbol: F, tick: 1, control: 100, x: 20, y: 10, early: {x: 5, top_of_book: 2}"


def widths(market):
    limits = market.limits()
    return limits.x[1] - 100, limits.y[1] - 100


def test_the_early_sessions_widths_hold_until_9_15():
    market = Listed(F, time="09:14")
    assert market.wait(59) == []
    assert widths(market) == (5, 5)  # its Y is the regular one, never wider than X
    assert market.wait(1) == ["session", "limits 6.102B(3)"]
    assert widths(market) == (20, 10)


def test_the_top_of_book_limit_can_be_for_the_early_session_alone():
    market = Listed(F, time="02:00")
    market.sell("b1", 2, 100)
    assert market.buy("a1", 1, 103) == ["rejected a1 6.102B(2)(c)(ii) outside_top_of_book"]
    market.do("session", "regular")
    assert market.buy("a2", 1, 103)[-1] == "a2 buys 1 from b1 at 100"


def test_each_session_keeps_what_the_supervisor_set_in_it():
    market = Listed(F, time="09:00")
    market.do("control", x=7)
    market.wait(900)
    assert widths(market) == (20, 10)
    market.next_day()
    assert widths(market) == (7, 7)


def test_a_day_that_starts_at_9_15_has_no_early_session():
    market = Listed(F, time="09:15")
    assert widths(market) == (20, 10)
    assert market.do("session", "regular") == []
