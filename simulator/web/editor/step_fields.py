"""The fields of each action. What may go in them is for the loader to say."""

from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext_lazy as _

from simulator.exchange.terms import Account, Duration, Limit, OrderType
from simulator.scenarios.editing import tree
from simulator.scenarios.editing.timeline import action_of
from simulator.scenarios.editing.tree import Entry
from simulator.web.editor.fields import (
    EditorField,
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


class StepForm(NamedTuple):
    name: StrOrPromise
    usual: tuple[EditorField, ...] = ()
    rare: tuple[EditorField, ...] = ()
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
    "news": StepForm(_("Announcement"), tuple(texts("", _("News")))),
    "phase": StepForm(
        _("Market state"), (choice("to", _("State"), labels.STATES), symbol(or_all=True))
    ),
    "fair": StepForm(
        _("Move the fair value"),
        (
            *(symbol(), _PRICE),
            *(word("over", _("Over, in seconds")), word("wander", _("Strays by, in ticks"))),
        ),
    ),
    "control": StepForm(
        _("Change the limits"),
        (symbol(), number("price", _("Control price")), *widths()),
        (EditorField(("max_variation",), _("Maximum variation"), Kind.LIMIT),),
    ),
    "lift": StepForm(_("Lift a limit"), (symbol(), _LIFTABLE)),
    "restore": StepForm(_("Restore a limit"), (symbol(), _LIFTABLE)),
    "order": StepForm(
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
    "modify": StepForm(_("Change an order"), (_BY, _ID, _QTY, _PRICE)),
    "cancel": StepForm(_("Cancel an order"), (_BY, _ID)),
    "withdraw": StepForm(_("The supervisor cancels"), (_BY, _ID)),
    "quotes": StepForm(_("Bulk quote"), (_BY,)),
    "block": StepForm(_("Block trade"), (_ID, symbol(), *_PARTIES, _QTY, _PRICE)),
    "session": StepForm(_("Change of session"), (choice("", _("Session"), labels.SESSIONS),)),
    "extend": StepForm(_("Extend the reserved state"), (symbol(), word("seconds", _("Seconds")))),
    "underlying": StepForm(
        _("The underlying"),
        (word("name", _("Underlying")), _PRICE, number("close", _("Closing price"))),
        (
            number("previous_close", _("Previous close")),
            yes_or_no("disrupted", _("Disrupted")),
            yes_or_no("circuit_breaker", _("Circuit breaker")),
        ),
    ),
    "recompute": StepForm(
        _("Recompute the options’ control prices"),
        (symbol(or_all=True), number("spot", _("Underlying’s price"))),
    ),
    "emergency": StepForm(
        _("Emergency powers"),
        (
            *(symbol(or_all=True), yes_or_no("halt", _("Halted"))),
            yes_or_no("liquidation_only", _("Liquidation only")),
            EditorField(("settlement",), _("Settlement price"), Kind.LIMIT),
        ),
    ),
    "appoint": StepForm(
        _("Assign a role"),
        (
            *(_BY, yes_or_no("market_maker", _("Market maker"))),
            yes_or_no("qualified", _("Qualified counterparty")),
        ),
    ),
    "review": StepForm(_("Review a trade"), (_TRADE, _BY, _REFERENCE)),
    "decide": StepForm(
        _("Decide a review"),
        (_TRADE, choice("outcome", _("Decision"), labels.DECISIONS), _REFERENCE),
    ),
    "next_day": StepForm(_("Next day")),
    "wait": StepForm(_("Wait"), is_offered=False),
}


def action(step: Entry) -> StepForm:
    """With paths from the step. An action with no form of its own gets a field for each value."""
    key = action_of(step)
    found = ACTIONS.get(key, StepForm(key))
    usual = [field.under(key) for field in found.usual]
    rare = [field.under(key) for field in found.rare]
    for place, _entry in enumerate(tree.get(step, ("quotes", "entries")) or ()):
        usual += (field.under(key, "entries", place) for field in _QUOTE)
    for name in tree.get(step, ("next_day", "settlement")) or ():
        label = f"{_('Settlement price')} · {name}"
        usual.append(EditorField((key, "settlement", name), label, Kind.NUMBER, keeps_key=True))
    if key != "wait":  # its length follows from the times
        usual += list(the_rest(step, (key,), [*usual, *rare]))
    return StepForm(found.name, tuple(usual), tuple(rare))
