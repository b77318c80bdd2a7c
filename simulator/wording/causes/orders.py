"""Why an order in the book is refused."""

from django.utils.translation import gettext_lazy as _

from simulator.exchange.rules import Cause
from simulator.wording.causes.words import Words

CAUSES = {
    Cause.UNKNOWN_SYMBOL: Words(
        _("No such instrument"),
        _("An order names one of the instruments listed in this market."),
    ),
    Cause.NO_SIDE: Words(
        _("Neither a buy nor a sell"), _("An order says whether it buys or sells.")
    ),
    Cause.BAD_QUANTITY: Words(
        _("Not a valid quantity"),
        _("The quantity is a whole number of contracts, one or more."),
    ),
    Cause.BAD_DISPLAY: Words(
        _("Not a valid shown quantity"),
        _("The part that the market sees is a whole number of contracts, one or more."),
    ),
    Cause.NO_PRICE: Words(
        _("The price is missing"),
        _("A limit order, a stop-limit order and each side of a quote need a limit price."),
    ),
    Cause.NO_TRIGGER: Words(
        _("The trigger is missing"),
        _("A stop-limit order needs the price that wakes it, as well as its limit."),
    ),
    Cause.NEEDLESS_PRICE: Words(
        _("This type of order takes no price"),
        _("The market sets its price. To cap what you pay or receive, send a limit order."),
    ),
    Cause.NEEDLESS_TRIGGER: Words(
        _("This type of order takes no trigger"),
        _("Only a stop-limit order waits for a trigger price."),
    ),
    Cause.CROSSED_QUOTE: Words(
        _("The bid is not below the ask"),
        _("The two sides of this quote would trade with each other."),
    ),
    Cause.UNKNOWN_TYPE: Words(
        _("Not a type of order that this market takes"),
        _(
            "The types are: %(types)s. Fill-or-kill, all-or-none and minimum quantity"
            " are not among them."
        ),
    ),
    Cause.UNKNOWN_DURATION: Words(
        _("Not a duration that this market takes"),
        _("The durations are: %(durations)s."),
    ),
    Cause.BAD_UNTIL: Words(
        _("The end date does not fit"),
        _("A good-till-date order, and no other, has an end date: %(day)s or later."),
    ),
    Cause.UNKNOWN_ACCOUNT: Words(
        _("The account is not marked"),
        _("Every order says whether it is for a firm, a client or a professional."),
    ),
    Cause.ID_IN_USE: Words(
        _("This order id is taken"),
        _("You have already sent a different order under this id. Use a new one."),
    ),
    Cause.NO_SUCH_ORDER: Words(
        _("No such working order"),
        _(
            "None of your working orders has this id. It may have just traded, expired or"
            " been cancelled."
        ),
    ),
    Cause.NOT_A_MARKET_MAKER: Words(
        _("Bulk quotes are for market makers"),
        _("Send ordinary orders, or ask the supervisor to appoint you."),
    ),
    Cause.WRONG_STATE: Words(_("Not taken in this state: %(state)s"), "%(state_meaning)s"),
    Cause.MARKET_NOT_CONTINUOUS: Words(
        _("A market order needs continuous trading"),
        _("The state is: %(state)s. Send a limit order, or an order for the auction."),
    ),
    Cause.NO_OPPOSITE_PRICE: Words(
        _("No one on the other side"),
        _("A market order takes the best opposite price, and there is none. Send a limit order."),
    ),
    Cause.STOP_NOT_FOR_THE_DAY: Words(
        _("A stop-limit order lasts one day"),
        _("Send it again as a day order."),
    ),
    Cause.AUCTION_ORDER_OUT_OF_TIME: Words(
        _("Not the time for this auction"),
        _(
            "On-open orders are taken before an opening, and on-close orders in the pre-closing."
            " The state is: %(state)s."
        ),
    ),
    Cause.OFF_TICK: Words(
        _("Not a valid price"),
        _("Prices here move in ticks of %(tick)s."),
    ),
    Cause.TRIGGER_OFF_TICK: Words(
        _("Not a valid trigger price"),
        _("Prices here move in ticks of %(tick)s."),
    ),
    Cause.TOO_LARGE: Words(
        _("Too many contracts"),
        _("The largest order on this instrument is %(maximum)s."),
    ),
    Cause.TOO_MANY_SLICES: Words(
        _("The shown quantity is too small"),
        _("A hidden order is cut into %(maximum)s slices at most. Show more of it at a time."),
    ),
    Cause.TOO_MUCH_HIDDEN: Words(
        _("Too much hidden quantity"),
        _("Together, your hidden orders make %(maximum)s slices at most. Cancel some first."),
    ),
    Cause.TOO_MANY_ORDERS: Words(
        _("Too many working orders"),
        _("A participant keeps at most %(maximum)s orders working. Cancel some first."),
    ),
    Cause.TOO_FAST: Words(
        _("Too many messages"),
        _("A participant keeps to %(maximum)s messages a second. Wait a moment, and try again."),
    ),
    Cause.SUSPENDED: Words(
        _("You are muted"),
        _("The supervisor has muted your seat. You may still cancel your orders."),
    ),
    Cause.PAUSED: Words(
        _("The room is not running"),
        _("It takes orders again once it is started or resumed."),
    ),
    Cause.TOO_LATE: Words(
        _("The server was too slow"),
        _("This waited so long that the market may have moved. Nothing was done. Try again."),
    ),
    Cause.FAULT: Words(
        _("The simulator failed on this"),
        _("The fault is Fourchette’s, and is in the server’s log. Nothing was done."),
    ),
    Cause.OUTSIDE_X: Words(
        _("Priced outside the X limits"),
        _(
            "X keeps out a price that is far from the control price, which is most often a typing"
            " error. The whole order is refused, even if part of it could have traded."
        ),
    ),
    Cause.OUTSIDE_TOP_OF_BOOK: Words(
        _("Priced outside the top-of-book limits"),
        _(
            "These limits follow the best bid and ask. They judge the order’s own price, so the"
            " whole order is refused even if it would have traded at a better one."
        ),
    ),
    Cause.STOP_TOO_WIDE: Words(
        _("The limit is too far from the trigger"),
        _("For a stop-limit order, the top-of-book limits are measured from its trigger."),
    ),
    Cause.TRADE_OUT_OF_RANGE: Words(
        _("It would have traded outside the %(limit)s"),
        _(
            "It would have met a resting order at %(execution)s, where nothing may trade. It is the"
            " incoming order that goes, even when the resting one has the stray price."
        ),
    ),
    Cause.REMAINDER_AT_BOUND: Words(
        _("Stopped at the edge of the %(limit)s"),
        _(
            "Traded inside the range: %(volume)s. The rest, %(qty)s, could go no further, and was"
            " put in the book at %(price)s, where anyone may take it."
        ),
    ),
    Cause.MARKET_REMAINDER: Words(
        _("A market order takes one price only"),
        _(
            "Traded at the best price: %(volume)s, all that there was. The rest, %(qty)s, is now a"
            " limit order at %(price)s."
        ),
    ),
    Cause.AUCTION_REMAINDER: Words(
        _("The auction did not fill it all"),
        _(
            "Traded in the auction: %(volume)s. The rest, %(qty)s, is now a limit order at the"
            " auction’s price, %(price)s."
        ),
    ),
    Cause.AUCTION_OUT_OF_RANGE: Words(
        _("The auction price is outside the %(limit)s"),
        _(
            "Nothing trades at %(execution)s. Orders can be entered, changed and cancelled, and the"
            " auction is tried again every %(seconds)s s until its price is in range."
        ),
    ),
    Cause.ORDER_STRANDED_OUTSIDE_X: Words(
        _("An order outside the X limits blocks the auction"),
        _(
            "A change of limits left an order outside X, where it may not trade, and it is priced"
            " through %(execution)s. The auction is tried again every %(seconds)s s until it is"
            " changed or cancelled."
        ),
    ),
    Cause.CLOSE_OUT_OF_RANGE: Words(
        _("The closing auction made no trade"),
        _("It would have broken the %(limit)s. There is no second try at the close."),
    ),
    Cause.RESERVED_BY_SUPERVISOR: Words(
        _("The supervisor is holding trading"),
        _("Orders can be entered, changed and cancelled. An auction follows in %(seconds)s s."),
    ),
    Cause.CONTRACT_EXPIRED: Words(
        _("This contract has expired"),
        _("Its last trading day was %(day)s."),
    ),
    Cause.OUTSIDE_BASIS_HOURS: Words(
        _("Outside the hours of the basis trade"),
        _("This book has its own hours: %(moment)s."),
    ),
    Cause.LEG_NOT_TRADING: Words(
        _("A leg is not trading"),
        _("A strategy trades as its legs, all or none, and %(leg)s is not in continuous trading."),
    ),
    Cause.LEG_OUT_OF_RANGE: Words(
        _("A leg would trade outside the %(limit)s"),
        _(
            "A strategy trades as its legs, all or none. At this price, %(leg)s would trade at "
            "%(execution)s."
        ),
    ),
    Cause.LEG_TOO_CHEAP: Words(
        _("A leg would have no valid price"),
        _("At this price, %(leg)s would trade at %(execution)s, which is less than one tick."),
    ),
    Cause.REMAINDER_HELD_BY_LEG: Words(
        _("Stopped by one of its legs"),
        _(
            "Traded: %(volume)s. Any more would put %(leg)s out of range, so the rest, %(qty)s, "
            "now waits at %(price)s."
        ),
    ),
}
