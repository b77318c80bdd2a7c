"""For each lesson, someone who follows its hints. Each function is named after its lesson."""

from decimal import Decimal

from simulator.exchange import commands, events

# Worked out from the rules, and typed as a person would.
ANSWERS = {
    "first-order": ("980.20", "B", "5"),
    "fat-finger": ("rejected", "30", "rejected"),
    "y-limits": ("filled", "10", "eliminated"),
    "reserved-state": ("25", "reserved", "continuous"),
    "early-session": ("rejected", "806,00", "rests"),
    "stops-and-hidden": ("2", "B", "rejected"),
    "making-markets": ("rejected", "10", "0"),
    "option-limits": ("rejected", "eliminated", "3,2"),
    "basis-trades": ("887.31", "824", "filled"),
    "crosses-and-blocks": ("rejected", "15", "rejected", "1 500"),
    "erroneous-trade": ("141.60", "stands", "900"),
    "volatile-day": ("x", "repriced", "rejected", "970.20"),
}


def first_order(me):
    yield from me.repeat("take", lambda: me.order("buy", 1, me.ask))
    while me.lacks("change"):
        yield me.order("buy", 1, "975.00")
        yield commands.Modify(id=me.last_id, by=me.id, price=Decimal("976.00"))
        yield me.cancel()
    yield from me.repeat("wait", lambda: me.order("sell", 1, me.ask), patience=15)
    yield from me.repeat("market", lambda: me.order("buy", 1, type="market"))


def fat_finger(me):
    yield me.order("buy", 1, "1420.00")
    yield me.order("buy", 1, me.latest(events.Rejected).nearest)
    yield me.order("buy", 5000, "142.00")
    yield from me.repeat("clean", lambda: me.order("sell", 50, me.bid - Decimal("0.05")))


def y_limits(me):
    yield from me.repeat("repriced", lambda: me.order("buy", 20, "98.900"))
    me.symbol = "BAXM"
    yield me.order("buy", 1, "97.500")

    def sell():
        return me.order("sell", 1, "97.680")

    while me.lacks("eliminated") or me.lacks("lifted"):
        yield sell() if me.lacks("eliminated" if me.limits.y else "lifted") else None


def reserved_state(me):
    while any(map(me.lacks, ("on-open", "no-cancel", "reserved", "auction"))):
        state = me.state
        if state != "continuous" and not me.has_it_working:
            yield me.order("buy", 5, type="on_open")
        elif state == "no_cancel" and me.lacks("no-cancel"):
            yield me.cancel()
        elif state == "reserved" and me.lacks("reserved"):
            yield me.order("buy", 1, "98.250")
        else:
            yield


def _find_the_edge(me, task, too_high, when):
    while me.lacks(task):
        yield from me.until(when)
        yield me.order("buy", 1, too_high())
        card = me.latest(events.Rejected)
        if card and card.order == me.last_id and card.nearest:
            yield me.order("buy", 1, card.nearest)


def early_session(me):
    def sell():
        return me.order("sell", 25, me.bid - Decimal("0.50"))

    def buy_high():
        return me.order("buy", 1, "812.00")

    def is_limited():
        return me.limits.top_of_book is not None

    yield from _find_the_edge(me, "edge", lambda: "812.00", is_limited)
    yield from me.repeat("work", sell, patience=5)
    yield from me.repeat("regular", buy_high, when=lambda: me.time >= "09:15")


def stops_and_hidden(me):
    yield from me.repeat("too-wide", lambda: me.stop("979.50", "975.00"))
    while not me.latest(events.Trade):
        yield me.order("buy", 5, me.ask + Decimal("0.50"))
    yield me.stop("979.50", "979.00")
    yield from me.repeat(
        "slices", lambda: me.order("sell", 10, me.ask + Decimal("0.20"), display=2), patience=50
    )
    yield from me.linger("protect", 100)


def making_markets(me):
    def quote():
        middle = me.middle("0.01")
        return me.quote(middle - Decimal("0.02"), middle + Decimal("0.02"))

    for task in ("quote", "bought", "sold"):
        yield from me.repeat(task, quote, patience=8)
    yield from me.repeat("outside-x", lambda: me.quote("130.00", "150.00"))
    yield from me.repeat("rejected", lambda: me.quote("142.80", "142.90"))


def option_limits(me):
    yield me.order("buy", 1, "3.27")
    me.symbol = "ABC-C120"
    yield from me.repeat("cents", lambda: me.order("buy", 1, me.ask))
    me.symbol = "ABC-C100"
    while me.lacks("stale") or me.lacks("recomputed"):
        is_low = me.limits.control < 5
        if me.lacks("stale" if is_low else "recomputed"):
            yield me.order("buy", 1, "6.45" if is_low else me.ask)
        else:
            yield


def basis_trades(me):
    def is_open():
        return me.state == "continuous"

    while not me.latest(events.Trade):
        yield from me.until(is_open)
        yield me.order("buy", 10, me.ask)
        yield from me.linger("final", 10)
    yield from me.repeat("offer", lambda: me.order("sell", 1, me.ask), is_open, patience=15)
    me.symbol = "SXFU17"
    yield from me.repeat("future", lambda: me.order("sell", 9, me.bid))
    me.symbol = "BSFU17"
    yield from me.repeat(
        "shut", lambda: me.order("buy", 1, "3.70"), lambda: not is_open() or me.time >= "15:59"
    )


def _commit(me, when=lambda: True):
    def order():
        return me.order("buy", 100, me.middle("0.1"), type="committed", counterparty="B12")

    yield from me.repeat("committed", order, when, patience=10)


def crosses_and_blocks(me):
    yield me.order("buy", 10, "142.00", account="client", cross=me.id)
    yield me.order("sell", 10, "142.00", cross=me.id)
    me.symbol = "SXF"
    yield from _commit(me)
    me.symbol = "CGB"
    yield me.block(500, "142.00")
    yield me.block(1500, "142.00")
    yield from me.until(lambda: me.latest(events.DealChanged).status != "proposed")
    yield commands.Report(id=me.latest(events.DealChanged).deal, by=me.id)


def erroneous_trade(me):
    yield from me.repeat("mistake", lambda: me.order("buy", 20, "143.00"))
    yield me.call()
    for task in ("stands", "cancelled"):
        while me.lacks(task):
            yield me.order("sell", 1, me.bid - Decimal("0.05"))
            if me.has_it_working:
                yield me.cancel()
                continue
            yield (call := me.call())
            if task == "cancelled":
                yield commands.Consent(trade=call.trade, by=me.id)
            yield from me.linger(task, 25)


def volatile_day(me):
    def is_calm():
        """The news of the fall is the cue to send nothing for a client."""
        return me.state == "continuous" and "Everyone is selling" not in me.news

    def stop():
        return me.stop(me.bid + Decimal("0.10"), me.bid - Decimal("0.50"))

    def sell():
        return me.order("sell", 30, me.bid - Decimal("0.30"), account="client")

    def join_an_auction():
        if me.lacks("auction") and me.state in ("pre_open", "reserved"):
            yield me.order("buy", 1, type="on_open")

    for part in (
        _find_the_edge(me, "unseen", lambda: me.ask + 5, is_calm),
        me.repeat("client", sell, is_calm, patience=5),
        me.repeat("stop", stop, is_calm, patience=20),
        _commit(me, is_calm),
    ):
        yield from join_an_auction()
        yield from part
    while me.lacks("auction"):
        yield from join_an_auction()
        yield me.order("buy", 1, type="on_close") if me.state == "pre_close" else None
