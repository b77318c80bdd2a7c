"""One condition of a task's pattern in words: what it needs, and what to change to meet it."""

from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from simulator.exchange.events import Rejected, Repriced
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Limit, OrderType, Side
from simulator.scenarios.definition.patterns import Pattern, Sighting, Wanted
from simulator.wording import figures, labels

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_NAMES: dict[str, StrOrPromise] = {
    "price": gettext_lazy("Price"),
    "qty": gettext_lazy("Quantity"),
    "type": gettext_lazy("Type"),
    "duration": gettext_lazy("Duration"),
    "account": gettext_lazy("Account"),
    "trigger": gettext_lazy("Trigger price"),
    "display": gettext_lazy("Shown quantity"),
    "cross": gettext_lazy("Cross tag"),
    "counterparty": gettext_lazy("Other party"),
    "until": gettext_lazy("End date"),
    "insider": gettext_lazy("Insider"),
    "significant_shareholder": gettext_lazy("Significant shareholder"),
    "bid": gettext_lazy("Bid"),
    "ask": gettext_lazy("Ask"),
    "bid_qty": gettext_lazy("Bid quantity"),
    "ask_qty": gettext_lazy("Ask quantity"),
    "spread": gettext_lazy("Ask minus bid"),
    "basis": gettext_lazy("Basis"),
    "arranged": gettext_lazy("Kind of trade"),
}
_VALUES: dict[str, labels.Labels] = {
    "type": {**labels.ARRANGEMENTS, **labels.ORDER_TYPES, "quote": gettext_lazy("Bulk quote")},
    "duration": labels.DURATIONS,
    "account": labels.ACCOUNTS,
    "arranged": labels.ARRANGEMENTS,
    "side": labels.SIDES,
    "during": {**labels.STATES, **labels.SESSIONS},
    "limit": labels.LIMITS,
    "outcome": {
        "stands": gettext_lazy("the trade stands"),
        "adjusted": gettext_lazy("its price is adjusted"),
        "cancelled": gettext_lazy("it is cancelled"),
    },
}
_LIMITS_BY_RULE = {
    **dict.fromkeys(("6.102A(2)(a)", "6.102B(2)(a)"), Limit.X),
    **dict.fromkeys(("6.102A(2)(b)", "6.102B(2)(b)"), Limit.Y),
    "6.102B(2)(c)": Limit.TOP_OF_BOOK,
}


class Advice(NamedTuple):
    needed: str
    change: str


def advice_on(key: str, wanted: Wanted, actual: Any, seen: Sighting) -> Advice:
    name = key.removeprefix("order.")
    said = {"value": spelled(name, wanted), "field": field_name(name)}
    match name:
        case "symbol":
            return Advice(_("This task is on %(value)s.") % said, setting(name, wanted))
        case "side" if wanted.only:
            is_buy = wanted.only == Side.BUY
            needed = _("This task needs a buy.") if is_buy else _("This task needs a sell.")
            return Advice(needed, setting(name, wanted))
        case "spread" if wanted.at_most is not None and wanted.at_least is None and actual:
            needed = _out_of_range(said, wanted, actual).needed
            return Advice(needed, _("Bring your two prices closer together."))
        case "role":
            return _role(wanted, seen)
        case "during":
            return Advice(
                _("It counts only during: %(value)s.") % said,
                _("Watch the state and the time at the top, and try again then."),
            )
        case "rule" | "cause" | "limit":
            needed = _("This task is about another rule: %(value)s.") % said
            return Advice(
                _("This task is about another rule.") if name == "cause" else needed,
                _("Put right what the card names. Only the first rule that is broken is cited."),
            )
        case "suggested":
            return Advice(
                _("This task needs the very price that your last refusal gave."),
                _("On that refusal’s card, press “Put it in the ticket”."),
            )
        case "second":
            return Advice(
                _("This step needs the second order of your cross."),
                _("Send the other side, with the same cross tag as the first."),
            )
        case "outcome":
            needed = _("This task needs another decision: %(value)s.") % said
            return Advice(needed, _("The hints say how to get there."))
    return _of_a_field(key, wanted, actual, seen)


def _is_within(wanted: Wanted, price: Any) -> bool:
    if price is None or wanted.values:
        return False
    is_too_low = wanted.at_least is not None and price < wanted.at_least
    return not is_too_low and (wanted.at_most is None or price <= wanted.at_most)


def _of_a_field(key: str, wanted: Wanted, actual: Any, seen: Sighting) -> Advice:
    is_a_type = key == "arranged" and wanted.only == OrderType.COMMITTED  # as the ticket has it
    name = "type" if is_a_type else key.removeprefix("order.")
    said = {"value": spelled(name, wanted), "field": field_name(name)}
    if key == "price" and _is_within(wanted, seen.order.get("price")):
        needed = _out_of_range(said, wanted, actual).needed
        return Advice(needed, _("Give more quantity: it was all filled at better prices."))
    if name == "type" and wanted.only == "quote":
        return Advice(_("This task needs a quote, and not an order."), _("Use the Quote tab."))
    if wanted.is_any:
        return Advice(_("This task needs a value in “%(field)s”.") % said, setting(name, wanted))
    if wanted.values == (None,):
        return Advice(_("This task needs no value in “%(field)s”.") % said, _("Leave it out."))
    if wanted.values:
        return Advice(_("“%(field)s” must be %(value)s.") % said, setting(name, wanted))
    return _out_of_range(said, wanted, actual)


def setting(name: str, wanted: Wanted) -> str:
    """How to meet it in the ticket."""
    said = {"value": spelled(name, wanted), "field": field_name(name)}
    if name == "symbol":
        return _("Choose %(value)s in the list at the top.") % said
    if name == "side":
        return _("Choose %(value)s.") % said
    if name == "cross" and wanted.is_any:
        return _("Type any word in “%(field)s”, the same for both orders.") % said
    if wanted.is_any:
        return _("Fill in “%(field)s”.") % said
    return _("Set “%(field)s” to %(value)s.") % said


def field_name(name: str) -> str:
    return str(_NAMES.get(name, name))


def spelled(name: str, wanted: Wanted) -> str:
    low, high = (end if end is None else figures.number(end) for end in wanted[1:])
    if low and high:
        return _("%(low)s to %(high)s") % {"low": low, "high": high}
    if low or high:
        return (_("at least %(bound)s") if low else _("at most %(bound)s")) % {"bound": low or high}
    values = (labels.label(_VALUES.get(name, {}), value) for value in wanted.values if value)
    return f" {_('or')} ".join(values)


def to_trade_at_once(side: str | None) -> str:
    if side == Side.SELL:
        return _("To sell now, give the best bid as your price: the highest one with buyers.")
    return _("To buy now, give the best ask as your price: the lowest one with sellers.")


def to_wait_in_the_book(side: str | None) -> str:
    if side == Side.SELL:
        return _("To wait for a buyer, give the best ask as your price: the lowest with sellers.")
    return _("To wait for a seller, give the best bid as your price: the highest with buyers.")


def to_set_a_trigger(side: str | None) -> str:
    if side == Side.BUY:
        return _("As “Trigger price”, give a price a little above the last trade.")
    return _("As “Trigger price”, give a price a little below the last trade.")


def to_price_a_stop(side: str | None) -> str:
    if side == Side.BUY:
        return _("Give a price a little above the trigger, or the stop may find no seller.")
    return _("Give a price a little below the trigger, or the stop may find no buyer.")


def wants_a_quote(pattern: Pattern) -> bool:
    return pattern.wanted.get("order.type", Wanted()).only == "quote"


def needs_a_stopped_book(pattern: Pattern) -> bool:
    """It wants an order refused for the market's state, and names no state."""
    rules = pattern.wanted.get("rule", Wanted()).values
    return Rejected in pattern.kinds and Rule.STATES in rules and "during" not in pattern.wanted


def _limit_of(pattern: Pattern) -> Limit | None:
    rule = pattern.wanted.get("rule", Wanted()).only or ""
    return next((limit for start, limit in _LIMITS_BY_RULE.items() if rule.startswith(start)), None)


def needs_continuous_trading(pattern: Pattern) -> bool:
    """It names no state, and wants an order stopped by a limit that judges no other state's."""
    is_of_a_band = _limit_of(pattern) in (Limit.Y, Limit.TOP_OF_BOOK)
    return pattern.wants_refusal and is_of_a_band and "during" not in pattern.wanted


def _to_break(limit: Limit, pattern: Pattern) -> str:
    side = pattern.wanted.get("side", Wanted()).only
    if limit is Limit.X:
        text = _("Give a price beyond “%(limit)s”: above its max, or below its min.")
    elif Repriced in pattern.kinds:
        text = _("Give more quantity than waits inside “%(limit)s”, at a price beyond.")
    elif wants_a_quote(pattern):
        text = _("Put both prices above “%(limit)s max”, with your ask above your bid.")
    elif limit is Limit.TOP_OF_BOOK and side:  # realistic mode does not show where it is
        is_buy = side == Side.BUY
        return (
            _("A low buy is allowed. Buy further above the best ask.")
            if is_buy
            else _("A high sell is allowed. Sell further below the best bid.")
        )
    elif side == Side.BUY:
        text = _("Buy just above “%(limit)s max”, where a seller waits.")
    elif side == Side.SELL:
        text = _("Sell just below “%(limit)s min”, where a buyer waits.")
    else:  # these two let an order wait far from the market
        text = _("Buy above “%(limit)s max”, or sell below “%(limit)s min”.")
    return text % {"limit": labels.label(labels.SHORT_LIMITS, limit)}


def to_be_refused(pattern: Pattern) -> str:
    if needs_a_stopped_book(pattern):
        return _("Wait until the state, at the top, says that trading is stopped.")
    if pattern.wanted.get("cause", Wanted()).only == Cause.STOP_TOO_WIDE:
        if pattern.wanted.get("side", Wanted()).only == Side.BUY:
            return _("Buy with a price well above the trigger.")
        return _("Sell with a price well below the trigger.")
    if limit := _limit_of(pattern):
        return _to_break(limit, pattern)
    rule = pattern.wanted.get("rule", Wanted())
    if rule.only == Rule.MAXIMUM_SIZE:
        return _("That size is allowed. Type a much larger quantity.")
    if rule.only == Rule.TICK:
        return _("Type a price between two rows of the ladder.")
    return _("The hints say how to get there.")


def _role(wanted: Wanted, seen: Sighting) -> Advice:
    if "taker" in wanted.values:
        needed = _("It waited first, and this task needs an order that trades on arrival.")
        return Advice(needed, to_trade_at_once(seen.side))
    if "maker" in wanted.values:
        return Advice(
            _("It traded on arrival, and this task needs an order that waits for someone."),
            _("Sell above the best bid, so that it waits.")
            if seen.side == Side.SELL
            else _("Buy below the best ask, so that it waits."),
        )
    if "auction" in wanted.values:
        return Advice(
            _("This task needs a trade in an auction."),
            _("Send your order while the market gathers orders, before an opening or the close."),
        )
    return Advice(_("This task needs a trade arranged with someone."), _("Use the Deal tab."))


def _out_of_range(said: dict[str, str], wanted: Wanted, actual: Any) -> Advice:
    if not isinstance(actual, int | Decimal):
        return Advice(_("“%(field)s” must be %(value)s.") % said, _("Fill in “%(field)s”.") % said)
    needed = _("“%(field)s” must be %(value)s, and yours was %(actual)s.")
    is_low = wanted.at_least is not None and actual < wanted.at_least
    return Advice(
        needed % (said | {"actual": figures.number(actual)}),
        _("Aim higher.") if is_low else _("Aim lower."),
    )
