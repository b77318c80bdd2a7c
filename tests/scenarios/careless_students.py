"""For each lesson, someone who rushes, and one nuisance for them all."""

from decimal import Decimal

from simulator.exchange import events

# What seems right to someone who has not read the rule.
ANSWERS = {
    "first-order": ("980.50", "A", "12"),
    "fat-finger": ("filled", "30", "filled"),
    "y-limits": ("rejected", "20", "filled"),
    "reserved-state": ("55", "continuous", "reserved"),
    "early-session": ("partly_filled", "808.00", "rejected"),
    "stops-and-hidden": ("7", "A", "rests"),
    "making-markets": ("rests", "20", "5"),
    "option-limits": ("rests", "filled", "3.15"),
    "basis-trades": ("888.46", "848.40", "rejected"),
    "crosses-and-blocks": ("filled", "25", "filled", "1540"),
    "erroneous-trade": ("142.00", "cancelled", "600"),
    "volatile-day": ("top_of_book", "filled", "partly_filled", "980.00"),
}


def first_order(me):
    """Only ever pays up."""
    yield me.order("buy", 5, "985.00")
    yield me.order("sell", 5, "975.00")


def fat_finger(me):
    """Slips halfway through the sale."""
    yield me.order("sell", 25, "141.00")
    yield me.order("sell", 25, "14.10")
    yield me.order("sell", 50, "141.00")


def y_limits(me):
    """Buys too little to be repriced, then overshoots X."""
    yield me.order("buy", 1, "98.900")
    me.symbol = "BAXM"
    yield me.order("sell", 1, "97.680")
    yield me.order("buy", 1, "97.000")


def reserved_state(me):
    """Sends a market order before the opening, and cancels an on-open one too early."""
    yield me.order("buy", 5, type="market")
    yield me.order("buy", 5, type="on_open")
    yield me.cancel()


def early_session(me):
    """Reads no card, and dumps the rest of the sale."""
    yield me.order("buy", 1, "812.00")
    yield me.order("sell", 10, me.bid)
    yield me.order("sell", 40, "802.00")
    yield me.order("sell", 50, "806.00")


def stops_and_hidden(me):
    """Has nothing to protect, and hides nothing."""
    yield me.stop("979.50", "975.00")
    yield me.stop("979.50", "979.00")
    yield me.order("sell", 10, "980.50")


def making_markets(me):
    """Quotes once, too small, and walks away."""
    yield me.quote("141.98", "142.02", qty=5)
    yield me.quote("130.00", "150.00")


def option_limits(me):
    """Does not wait for the limits to move."""
    yield me.order("buy", 1, "6.45")
    yield me.order("buy", 1, "4.00")


def basis_trades(me):
    """Types the future's price as a basis, then trades the future itself."""
    yield me.order("buy", 10, "893.40")
    me.symbol = "SXFU17"
    yield me.order("buy", 10, "894.00")
    yield me.order("sell", 10, "892.00")


def crosses_and_blocks(me):
    """Mixes up the tags, and leaves the report to the other party."""
    yield me.order("buy", 10, "142.00", account="client", cross="one")
    yield me.order("sell", 10, "142.00", cross="two")
    yield me.block(500, "142.00")
    yield me.block(1500, "142.00")


def erroneous_trade(me):
    """Calls about the wrong trade."""
    yield me.order("buy", 20, "143.00")
    yield me.order("sell", 1, "141.90")
    yield me.call()


def volatile_day(me):
    """Has a client's order rejected halfway."""
    yield from me.until(lambda: me.state == "continuous")
    yield me.order("sell", 10, me.bid - 1, account="client")
    yield me.order("sell", 50, me.bid - 10, account="client")
    yield me.order("sell", 60, me.bid - 1, account="client")


def nuisance(me, instruments):
    """Sweeps, strays, walls and floods of on-open orders, and never a cancel."""
    dice = me.dice
    while True:
        instrument = dice.choice(instruments)
        me.symbol, side = instrument.symbol, dice.choice(("buy", "sell"))
        own, other, end = (me.bid, me.ask, 1) if side == "buy" else (me.ask, me.bid, 0)
        tick = instrument.grid().tick_at(own) * (1 if end else -1)
        card = me.latest(events.Rejected)
        price = dice.choice(
            (
                own,
                own + tick,
                other + 15 * tick,
                me.limits.x[end],
                own * Decimal(10),
                card.nearest if card and card.nearest else other,
                None,
            )
        )
        qty = dice.choice((1, 20, 100, instrument.max_qty))
        kind = "limit" if price else "market" if me.state == "continuous" else "on_open"
        yield me.order(side, qty, price or None, type=kind)
        yield from (None for _ in range(3))
