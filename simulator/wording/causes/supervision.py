"""Why an emergency measure stops an order, and why a review is refused."""

from django.utils.translation import gettext_lazy as _

from simulator.exchange.rules import Cause
from simulator.wording.causes.words import Words

CAUSES = {
    Cause.OUTSIDE_FENCE: Words(
        _("Priced outside the %(limit)s"),
        _("Nothing may trade outside this range, in the book or away from it."),
    ),
    Cause.LIQUIDATION_ONLY: Words(
        _("Only closing a position is allowed"),
        _(
            "With the orders already working on that side, this could do more than close a "
            "position in %(leg)s."
        ),
    ),
    Cause.POSITION_LIMIT: Words(
        _("Over the position limit"),
        _(
            "With the orders already working on that side, this could take a position in %(leg)s "
            "past %(maximum)s."
        ),
    ),
    Cause.NO_SUCH_TRADE: Words(
        _("No such trade"),
        _(
            "No trade of that number stands. Each one’s number is beside it on the tape and in "
            "your fills."
        ),
    ),
    Cause.REVIEW_TOO_LATE: Words(
        _("Too late for this trade"),
        _("The request had to come within %(minutes)s minutes of the trade."),
    ),
    Cause.CALLER_NOT_IDENTIFIED: Words(
        _("Market Operations cannot identify you"),
        _("Give your own trader id, and the account that you marked on the order."),
    ),
    Cause.ALREADY_DECIDED: Words(
        _("This trade has been reviewed"),
        _("The Bourse’s decision is final. Only its own discretion can reopen it."),
    ),
    Cause.NOT_A_PARTY: Words(
        _("This trade is not yours"),
        _("Only its buyer and its seller can agree to cancel it."),
    ),
    Cause.NO_INCREMENT: Words(
        _("This product has no increment"),
        _("The table gives no no-review range for it. Give an increment of your own."),
    ),
    Cause.CANCEL_WITHOUT_GROUNDS: Words(
        _("No grounds for cancelling"),
        _(
            "Inside the range, both parties must agree, within 15 minutes and in the same "
            "session. Outside it, both agree or neither is an approved participant. Otherwise it "
            "takes the Bourse’s discretion."
        ),
    ),
    Cause.ADJUST_WITHOUT_GROUNDS: Words(
        _("No grounds for this adjustment"),
        _(
            "A trade outside the range moves to the range’s edge. Any other change takes a price,"
            " and the Bourse’s discretion."
        ),
    ),
}
