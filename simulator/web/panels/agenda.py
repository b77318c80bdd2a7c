"""The rows of what is waiting on a participant or on the supervisor, with their countdowns."""

from django.utils.translation import gettext as _

from simulator.classroom.live.state.agenda import Item
from simulator.exchange.terms import Action
from simulator.exchange.views import DECISION_SECONDS
from simulator.scenarios.definition.scenario import Scenario
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import LiveRow, row_id
from simulator.wording import figures
from simulator.wording.narration.phrases import at, pair, sentences, span
from simulator.wording.requests import describe_request

_RULES = {
    "report": "6380d(1)(ix)",
    "second_report": "6380d(2)(i)",
    "participate": "6380c(4)(i)",
    "await_makers": "6380c(4)(i)",
    "await_delay": "6380c(1)(ii)",
    "consent": "6381(d)",
    "await_decision": "6381(e)",
    "decide": "6381(e)",
}
_RULES_OF_DEALS = {
    Action.BLOCK: "6380d(1)",
    Action.BASIS_CROSS: "6380e(1)",
    Action.GUARANTEED: "6380c(4)",
}


def stand_in_seconds(scenario: Scenario) -> int | None:
    """How long the bot that stands in for the desk takes to decide a review, if there is one."""
    return min((bot.after for bot in scenario.bots if bot.kind == "supervisor"), default=None)


def agenda_row(item: Item, decided_after: int | None = None) -> tuple[str, LiveRow]:
    key = row_id("task", f"{item.terms.action} {item.symbol} {item.name}")
    if item.terms.action is Action.REVIEW:
        what = f"{item.symbol} {at(item.terms.qty, item.terms.price)}"
    else:
        what = describe_request(item.terms, item.symbol)
    rule = _RULES.get(item.task) or _RULES_OF_DEALS[item.terms.action]
    text = remembered(
        "agenda_text",
        name=item.name,
        is_a_tag=item.task == "await_delay",
        what=what,
        status=_status(item, decided_after),
        rule=rule,
        task=item.task,
        is_counting=item.task == "await_delay" and bool(item.seconds_left),
    )
    return key, LiveRow(
        text, remembered("agenda_controls", row=key, task=item.task, name=item.name)
    )


def _status(item: Item, decided_after: int | None) -> str:
    if decided_after is not None and item.task in ("consent", "await_decision"):
        # The rule allows 30 minutes, but what a participant must beat is the stand-in.
        soon = decided_after - (DECISION_SECONDS - (item.seconds_left or 0))
        if soon >= 0:
            return _("Under review. Decision in %(left)s") % {"left": figures.duration(soon)}
    left = figures.duration(item.seconds_left or 0)
    overdue = _("The Bourse’s decision is late")
    if item.task == "decide" and item.consents:
        found = item.assessed
        return sentences(
            _("Decide within %(left)s") % {"left": left} if item.seconds_left else overdue,
            _("Parties who agree to cancel: %(given)d of %(needed)d")
            % dict(zip(("given", "needed"), item.consents, strict=True)),
            pair(_("Reference price"), figures.number(found.reference)) if found else None,
            pair(_("No-review range"), span((found.low, found.high))) if found else None,
        )
    under_review = (
        _("Under review. The Bourse decides within %(left)s") if item.seconds_left else overdue
    )
    return {
        "confirm": _("Proposed to you"),
        "await_confirmation": _("Waiting for the other party"),
        "report": _("Report it within %(left)s") if item.seconds_left else _("Its report is late"),
        "second_report": _("The second report is due from %(moment)s"),
        "participate": _("Open to market makers for %(left)s"),
        "await_makers": _("Open to market makers for %(left)s"),
        "await_delay": _("The delay ends in %(left)s")
        if item.seconds_left
        else _("The second order may be sent"),
        "consent": under_review,
        "await_decision": under_review,
    }[item.task] % {
        "left": left,
        "moment": f"{item.not_before:%Y-%m-%d %H:%M}" if item.not_before else "",
    }
