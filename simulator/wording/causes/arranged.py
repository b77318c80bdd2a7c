"""Why an arranged trade is refused."""

from django.utils.translation import gettext_lazy as _

from simulator.exchange.rules import Cause
from simulator.wording.causes.words import Words

CAUSES = {
    Cause.NO_COUNTERPARTY: Words(
        _("The other party is missing"),
        _("An arranged trade names the participant who takes the other side."),
    ),
    Cause.NEEDLESS_COUNTERPARTY: Words(
        _("This type of order names no one"),
        _("An order in the book is open to all. Only a committed order names its other side."),
    ),
    Cause.HIDDEN_IN_ARRANGED_TRADE: Words(
        _("An arranged trade cannot hide quantity"),
        _("Send it again with its whole quantity shown."),
    ),
    Cause.COMMITTED_NOT_CONTINUOUS: Words(
        _("A committed order needs continuous trading"),
        _("The state is: %(state)s."),
    ),
    Cause.COMMITTED_INELIGIBLE: Words(
        _("No committed orders on this instrument"),
        _(
            "They are for the listed products only, and never for a strategy. A cross with its "
            "delay may be allowed."
        ),
    ),
    Cause.BELOW_MINIMUM: Words(
        _("Too few contracts"),
        _(
            "This way of trading starts at %(minimum)s contracts. Separate orders cannot be added"
            " up to get there."
        ),
    ),
    Cause.COMMITTED_NOT_INSIDE: Words(
        _("Not strictly between the bid and the ask"),
        _(
            "Committed orders skip the queue, so they must improve on both sides of the book. The"
            " first order is still waiting."
        ),
    ),
    Cause.CROSS_INELIGIBLE: Words(
        _("No prearranged trades on this instrument"),
        _("Only the products in the table of delays can be prearranged."),
    ),
    Cause.CROSS_MALFORMED: Words(
        _("Not the two halves of a cross"),
        _("A cross is two limit orders under one tag, a buy and a sell."),
    ),
    Cause.CROSS_TOO_SOON: Words(
        _("The second order came too soon"),
        _(
            "The market must have %(seconds)s s to trade with one order before the other meets it. "
            "Send this again when the delay has run."
        ),
    ),
    Cause.CROSS_NOT_INSIDE: Words(
        _("Outside the bid and the ask, so the delay applies"),
        _(
            "At this size a cross needs no delay, but only at or between the other orders’ best "
            "prices. Change the price, or wait %(seconds)s s."
        ),
    ),
    Cause.CLIENT_NOT_FIRST: Words(
        _("The client’s order goes first"),
        _(
            "On equity, ETF and index options, the market sees the client’s order first. Cancel "
            "the first order and start again."
        ),
    ),
    Cause.NOT_IN_TRADING_HOURS: Words(
        _("Not during trading hours"),
        _(
            "This trade is made while the instrument, and each of its legs, is in continuous "
            "trading."
        ),
    ),
    Cause.BLOCK_INELIGIBLE: Words(
        _("No such block on this instrument"),
        _(
            "Blocks are for the listed products and contract months only. S&P/TSX index futures "
            "take them only at the index close."
        ),
    ),
    Cause.BLOCK_ROLL: Words(
        _("A block cannot roll a position"),
        _(
            "Only FTSE Emerging Markets futures may move from one month to another by a block. "
            "Use the spread’s own book."
        ),
    ),
    Cause.PARTY_NOT_QUALIFIED: Words(
        _("A party is not qualified"),
        _("Both sides must be qualified counterparties under the Derivatives Act."),
    ),
    Cause.LAST_TRADING_DAY: Words(
        _("Not on the last trading day"),
        _("A block at the index close is barred on the day when the contract expires."),
    ),
    Cause.NO_UNDERLYING: Words(
        _("This instrument has no index"),
        _("The scenario names no underlying for it, so there is no close to price the block on."),
    ),
    Cause.BASIS_CROSS_INELIGIBLE: Words(
        _("No riskless basis cross on this instrument"),
        _("It is for index futures and share futures only."),
    ),
    Cause.CASH_MARKET_CLOSED: Words(
        _("The cash market is shut"),
        _(
            "This cross is priced from trades in the shares, so it is taken only while they "
            "trade in Toronto: %(moment)s."
        ),
    ),
    Cause.BASKET_TOO_NARROW: Words(
        _("The cash position covers too little of the index"),
        _("It must stand for at least %(minimum)s of every 100 components."),
    ),
    Cause.BASKET_UNCORRELATED: Words(
        _("The cash position does not track the index"),
        _("Its correlation with the index must be at least %(minimum)s in 100."),
    ),
    Cause.GUARANTEE_INELIGIBLE: Words(
        _("No guaranteed cross on this instrument"),
        _("It is for strategies in equity, ETF, index and currency options only."),
    ),
    Cause.OVER_HALF: Words(
        _("More than the market makers’ half"),
        _("Together they may take half of the trade. What is left of that half: %(maximum)s."),
    ),
    Cause.NO_SUCH_DEAL: Words(
        _("No such deal is waiting for you"),
        _(
            "It may have just been made, declined or withdrawn. Whoever proposed a deal cannot "
            "also confirm it."
        ),
    ),
    Cause.NOTHING_TO_REPORT: Words(
        _("Nothing to report"),
        _("You owe no report on a block of that name."),
    ),
    Cause.SECOND_REPORT_TOO_SOON: Words(
        _("Too early for the second report"),
        _(
            "It gives the index’s close, so it waits for that close, and for %(moment)s, Montréal"
            " time."
        ),
    ),
}
