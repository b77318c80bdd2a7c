"""The line under a form that says what came of it."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from html import escape
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy

from simulator.classroom.live.writing.admission import NEVER_STORED
from simulator.classroom.record.journal import Record
from simulator.exchange import commands, events
from simulator.exchange.terms import Action
from simulator.exchange.views import asked_by
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.format.fields import Ambiguous
from simulator.scenarios.format.numbers import unambiguous
from simulator.web.panels.lines import data, rule_link, small_button
from simulator.web.panels.participant.account import in_own_words
from simulator.web.panels.swaps import swap
from simulator.wording import figures
from simulator.wording.explanation import explain
from simulator.wording.narration import pair
from simulator.wording.narration.phrases import at, both_sides
from simulator.wording.requests import describe_order
from simulator.wording.speaking import gettext as _

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_PRICES_TOLD = 3  # of an order that sweeps the book
_FIELD_NAMES: dict[str, StrOrPromise] = {
    "price": gettext_lazy("Price"),
    "qty": gettext_lazy("Quantity"),
    "trigger": gettext_lazy("Trigger price"),
    "display": gettext_lazy("Shown quantity"),
    "until": gettext_lazy("End date"),
    "bid": gettext_lazy("Bid"),
    "ask": gettext_lazy("Ask"),
    "bid_qty": gettext_lazy("Bid quantity"),
    "ask_qty": gettext_lazy("Ask quantity"),
    "with": gettext_lazy("Other party’s trader id"),
    "basis": gettext_lazy("Basis"),
    "cash_price": gettext_lazy("Average cash price"),
    "coverage": gettext_lazy("Share of the index"),
    "correlation": gettext_lazy("Correlation"),
    "trade": gettext_lazy("Trade number"),
    "reference": gettext_lazy("Reference price"),
    "future_reference": gettext_lazy("Future’s reference price"),
    "increment": gettext_lazy("Increment"),
    "range": gettext_lazy("Confined range"),
    "settlement": gettext_lazy("Settlement price"),
    "close": gettext_lazy("Closing price"),
    "seconds": gettext_lazy("Seconds"),
    "max_variation": gettext_lazy("Maximum variation"),
    "by": gettext_lazy("Trader id"),
    "name": gettext_lazy("Name"),
    "value": "",
    "en": "English",
    "fr": "Français",
    "x": "X",
    "y": "Y",
    "top_of_book": gettext_lazy("Top of book"),
}


def answer(
    form: str,
    tone: str,
    text: str,
    *,
    answers: str = "",
    field: str = "",
    choices: Iterable[str] = (),
    has_card: bool = False,
    rule: str | None = None,
) -> str:
    """`answers` is the id of the order in question, and `field` the name of the one at fault."""
    html = escape(text)
    for choice in choices:
        html += " " + small_button(choice, f'{data(fill=field)} value="{escape(choice)}"')
    if has_card:
        html += f' · <a href="#cards-title">{escape(_("See why"))}</a>'
    about = data(answers=answers, field=field)
    return swap(f"{form}-answer", f'<p class="answer {tone}"{about}>{html}{rule_link(rule)}</p>')


def unreadable(form: str, error: InvalidInput) -> str:
    """Nothing was sent to the exchange. A number with two readings gets a question."""
    name = str(_FIELD_NAMES.get(error.key, error.key))
    if isinstance(error, Ambiguous):
        question = _("“%(text)s” can be read in two ways. Which do you mean?") % {
            "text": error.text
        }
        choices = [figures.for_input(Decimal(unambiguous(value))) for value in error.readings]
        return answer(form, "caution", pair(name, question), field=error.key, choices=choices)
    return answer(
        form, "bad", pair(name, error.problem) if name else error.problem, field=error.key
    )


def outcome(form: str, record: Record, participant: str, tick: Decimal | None = None) -> str:
    command = record.command
    entries = command.entries if isinstance(command, commands.Quotes) else [command]
    ids = [getattr(entry, "id", "") for entry in entries]
    own = [e for e in record.events if isinstance(e, events.Verdict) and e.by == participant]
    if verdict := next((event for event in own if event.order in ids), None):
        if verdict.cause in NEVER_STORED:
            return refusal_without_card(form, verdict)
        told = explain(verdict)
        tone = "caution" if isinstance(verdict, events.Repriced) else "bad"
        return answer(
            form, tone, pair(told.outcome, told.headline), answers=verdict.order, has_card=True
        )
    text = _success(record, participant, ids, tick)
    return answer(form, "good", text, answers=ids[0]) if text else swap(f"{form}-answer", "")


def refusal_without_card(form: str, verdict: events.Verdict) -> str:
    told = explain(verdict)
    return answer(
        form, "bad", f"{pair(told.outcome, told.headline)}. {told.reason}", rule=told.rule
    )


def _success(record: Record, participant: str, ids: list[str], tick: Decimal | None) -> str:
    match record.command:
        case commands.Cancel():
            return _("Cancelled")
        case commands.NewOrder() as order:
            text = pair(
                _("Accepted"), describe_order(asked_by(order, Action.ORDER), order.symbol, tick)
            )
        case commands.Modify():
            text = _("Changed")
        case commands.Predict():
            return ""  # the question itself now says how it went
        case commands.Quotes(entries=entries):
            text = pair(_("Accepted"), "; ".join(map(both_sides, entries)))
        case _:
            return in_own_words(record.events[0])
    own = {(participant, id + side) for id in ids for side in ("", ".bid", ".ask")}
    fills: Counter[Decimal] = Counter()
    for trade in record.events:
        if (
            isinstance(trade, events.Trade)
            and not trade.strategy  # legs do not add up
            and {(trade.buyer, trade.buy), (trade.seller, trade.sell)} & own
        ):
            fills[trade.price] += trade.qty
    if not fills:
        return text
    traded = [at(qty, price) for price, qty in fills.items()]
    if len(traded) > _PRICES_TOLD:
        traded[_PRICES_TOLD - 1 : -1] = ["…"]
    return f"{text}. {pair(_('Traded at once'), ', '.join(traded))}"
