"""The blanks of each action. What may go in them is for the loader to say."""

from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext_lazy as _

from simulator.exchange.terms import Account, Duration, Limit, OrderType
from simulator.scenarios.drafting import tree
from simulator.scenarios.drafting.timeline import action_of
from simulator.scenarios.drafting.tree import Entry
from simulator.web.editor.blanks import (
    Blank,
    Kind,
    choice,
    number,
    symbol,
    texts,
    the_rest,
    widths,
    word,
    yes_or_no,
)
from simulator.wording import labels

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Action(NamedTuple):
    name: "StrOrPromise"
    usual: tuple[Blank, ...] = ()
    rare: tuple[Blank, ...] = ()
    is_offered: bool = True  # in the menu of steps to add


_BY, _ID = word("by", _("Trader id")), word("id", _("Order id"))
_PRICE, _QTY = number("price", _("Price")), word("qty", _("Quantity"))
_TRADE = word("trade", _("Trade number"))
_REFERENCE = number("reference", _("Reference price"))
_LIFTABLE = choice(
    "limit", _("Price limit"), {k: labels.LIMITS[k] for k in (Limit.Y, Limit.TOP_OF_BOOK)}
)
_PARTIES = (word("buyer", _("Buyer")), word("seller", _("Seller")))
_QUOTE = (
    *(word("id", _("Quote id")), symbol()),
    *(word("bid_qty", _("Bid quantity")), number("bid", _("Bid"))),
    *(number("ask", _("Ask")), word("ask_qty", _("Ask quantity"))),
)

ACTIONS = {
    "news": Action(_("Announcement"), tuple(texts("", _("News")))),
    "phase": Action(
        _("Market state"), (choice("to", _("State"), labels.STATES), symbol(or_all=True))
    ),
    "fair": Action(
        _("Move the fair value"),
        (
            *(symbol(), _PRICE),
            *(word("over", _("Over, in seconds")), word("wander", _("Strays by, in ticks"))),
        ),
    ),
    "control": Action(
        _("Change the limits"),
        (symbol(), number("price", _("Control price")), *widths()),
        (Blank(("max_variation",), _("Maximum variation"), Kind.LIMIT),),
    ),
    "lift": Action(_("Lift a limit"), (symbol(), _LIFTABLE)),
    "restore": Action(_("Restore a limit"), (symbol(), _LIFTABLE)),
    "order": Action(
        _("Send an order"),
        (_BY, _ID, symbol(), choice("side", _("Side"), labels.SIDES), _QTY, _PRICE),
        (
            choice("type", _("Type"), labels.ORDER_TYPES, OrderType.LIMIT),
            number("trigger", _("Trigger price")),
            word("display", _("Shown quantity")),
            choice("duration", _("Duration"), labels.DURATIONS, Duration.DAY),
            word("until", _("End date")),
            choice("account", _("Account"), labels.ACCOUNTS, Account.FIRM),
            word("with", _("Other party’s trader id")),
            word("cross", _("Cross tag")),
        ),
    ),
    "modify": Action(_("Change an order"), (_BY, _ID, _QTY, _PRICE)),
    "cancel": Action(_("Cancel an order"), (_BY, _ID)),
    "withdraw": Action(_("The supervisor cancels"), (_BY, _ID)),
    "quotes": Action(_("Bulk quote"), (_BY,)),
    "block": Action(_("Block trade"), (_ID, symbol(), *_PARTIES, _QTY, _PRICE)),
    "session": Action(_("Change of session"), (choice("", _("Session"), labels.SESSIONS),)),
    "extend": Action(_("Extend the reserved state"), (symbol(), word("seconds", _("Seconds")))),
    "underlying": Action(
        _("The underlying"),
        (word("name", _("Underlying")), _PRICE, number("close", _("Closing price"))),
        (
            number("previous_close", _("Previous close")),
            yes_or_no("disrupted", _("Disrupted")),
            yes_or_no("circuit_breaker", _("Circuit breaker")),
        ),
    ),
    "recompute": Action(
        _("Recompute the options’ control prices"),
        (symbol(or_all=True), number("spot", _("Underlying’s price"))),
    ),
    "emergency": Action(
        _("Emergency powers"),
        (
            *(symbol(or_all=True), yes_or_no("halt", _("Halted"))),
            yes_or_no("liquidation_only", _("Liquidation only")),
            Blank(("settlement",), _("Settlement price"), Kind.LIMIT),
        ),
    ),
    "appoint": Action(
        _("Assign a role"),
        (
            *(_BY, yes_or_no("market_maker", _("Market maker"))),
            yes_or_no("qualified", _("Qualified counterparty")),
        ),
    ),
    "review": Action(_("Review a trade"), (_TRADE, _BY, _REFERENCE)),
    "decide": Action(
        _("Decide a review"),
        (_TRADE, choice("outcome", _("Decision"), labels.DECISIONS), _REFERENCE),
    ),
    "next_day": Action(_("Next day")),
    "wait": Action(_("Wait"), is_offered=False),
}


def action(step: Entry) -> Action:
    """With paths from the step. An action with no form of its own gets a blank for each value."""
    key = action_of(step)
    found = ACTIONS.get(key, Action(key))
    usual = [blank.under(key) for blank in found.usual]
    rare = [blank.under(key) for blank in found.rare]
    for place, _entry in enumerate(tree.get(step, ("quotes", "entries")) or ()):
        usual += (blank.under(key, "entries", place) for blank in _QUOTE)
    for name in tree.get(step, ("next_day", "settlement")) or ():
        label = f"{_('Settlement price')} · {name}"
        usual.append(Blank((key, "settlement", name), label, Kind.NUMBER, keeps_key=True))
    if key != "wait":  # its length follows from the times
        usual += list(the_rest(step, (key,), [*usual, *rare]))
    return Action(found.name, tuple(usual), tuple(rare))
