"""The fields of each kind of row."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import get_language, gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from rulebook.tables.products import PRODUCTS
from simulator.exchange.terms import SelfTrade
from simulator.scenarios import drills
from simulator.scenarios.bots import ANSWERING_KINDS, Bot
from simulator.scenarios.bots.reader import OWN_KEYS
from simulator.scenarios.definition.lesson import Mode, TicketControl, Tool
from simulator.scenarios.drills.generators import in_both
from simulator.scenarios.editing import tree
from simulator.scenarios.editing.draft import HIDDEN, scene
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.fields import fold
from simulator.web.editor import step_fields
from simulator.web.editor.fields import (
    EditorField,
    Group,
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
from simulator.web.editor.names import MODES
from simulator.wording import labels
from simulator.wording.narration import pair

_SELF_TRADES: labels.Labels = {
    SelfTrade.FLAG: _("Flag it"),
    SelfTrade.CANCEL_INCOMING: _("Cancel the incoming order"),
    SelfTrade.CANCEL_RESTING: _("Cancel the resting order"),
    SelfTrade.CANCEL_BOTH: _("Cancel both orders"),
}
_HOUSE_RULES = [
    word("position_limit", _("Position limit")),
    choice("self_trade", _("Trade with oneself"), _SELF_TRADES),
]
_SIDE = choice("side", _("Side"), labels.SIDES)
_BOT_SETTINGS = {
    "absorbs": yes_or_no("absorbs", _("Absorbs stray orders")),
    "every": word("every", _("Acts every, in seconds")),
    "reach": word("reach", _("Reach, in ticks")),
    "after": word("after", _("Acts after, in seconds")),
    "side": _SIDE,
}
_STANDING_ORDER = (
    *(_SIDE, word("qty", _("Quantity")), word("display", _("Shown quantity"))),
    number("price", _("Price")),
    word("away", _("Or ticks from the fair value")),
    word("past_y", _("Or ticks beyond Y")),
)
_GRADED = [word("points", _("Points"), "1"), word("rule", _("Rule"))]
_CONTROLS: labels.Labels = {
    TicketControl.TYPE: _("Order type"),
    TicketControl.DURATION: _("Duration"),
    TicketControl.DISPLAY: _("Shown quantity"),
    TicketControl.ACCOUNT: _("Account"),
    TicketControl.CROSS: _("Cross tag"),
    TicketControl.INSIDER: _("Insider marker"),
    TicketControl.QUOTE: _("Bulk quote"),
    TicketControl.DEAL: _("Arranged trades"),
    TicketControl.CALL: _("Call to the supervisor"),
}
_TOOLS: labels.Labels = {
    Tool.TICKET: _("Order ticket"),
    Tool.ORDERS: _("Working orders"),
    **{tool: _CONTROLS[tool] for tool in (Tool.QUOTE, Tool.DEAL, Tool.CALL)},
}


def head(entry: Entry) -> Iterator[Group]:
    yield Group(texts("title", _("Title"), Kind.LINE))
    yield Group(texts("brief", _("Brief")))
    yield Group(texts("notes", _("Instructor’s notes")))
    yield Group(
        [
            word("minutes", _("Minutes")),
            choice("mode", _("Mode"), MODES, Mode.GUIDED),
            word("time", _("Start time"), "09:30"),
            word("seed", _("Bots’ seed"), "0"),
        ]
    )
    seats = yes_or_no("seats.market_maker", _("Every seat may quote"))
    yield Group([word("date", _("Date")), seats, *_HOUSE_RULES], is_folded=True)
    hiding = {HIDDEN: pgettext_lazy("control", "Hidden")}
    controls = [
        replace(choice(f"controls.{key}", label, hiding), example=pgettext_lazy("control", "Shown"))
        for key, label in _CONTROLS.items()
    ]
    yield Group(controls, _("Controls on the student’s screen"), is_folded=True)


def goal(entry: Entry) -> Iterator[Group]:
    yield Group(texts("", _("Goal")))


def instrument(entry: Entry) -> Iterator[Group]:
    language = "fr" if get_language() == "fr" else "en"
    products = {code: f"{code} · {one.name[language]}" for code, one in PRODUCTS.items()}
    usual = [
        *(word("symbol", _("Symbol")), choice("product", _("Product"), products)),
        *(number("tick", _("Tick")), number("control", _("Control price"))),
        *widths(kind=Kind.NUMBER),
    ]
    sides = {"aggressive": _("Aggressive orders"), "both": _("All orders")}
    rare = [
        *(number("multiplier", _("Multiplier")), word("max_qty", _("Maximum size"))),
        *(word("rank", _("Contract month"), "1"), yes_or_no("serial", _("Serial month"))),
        *(word("expiry", _("Last trading day")), word("underlying", _("Underlying"))),
        word("reserved_seconds", _("Seconds between auctions"), "30"),
        *(number("min_width", _("Minimum width")), number("max_variation", _("Maximum variation"))),
        choice("top_of_book_sides", _("Top of book applies to"), sides, "aggressive"),
        *_HOUSE_RULES,
    ]
    early, own = widths("early"), _own_terms(entry)
    yield Group(usual)
    yield Group(own)
    yield Group([*rare, *the_rest(entry, (), [*usual, *own, *rare, *early])], is_folded=True)
    yield Group(early, _("Early session"), is_folded=True)


def _own_terms(entry: Entry) -> list[EditorField]:
    if isinstance(legs := entry.get("legs"), dict):
        label = gettext("Ratio of %(leg)s")
        ratios = [EditorField(("legs", leg), label % {"leg": leg}, keeps_key=True) for leg in legs]
        return [*ratios, yes_or_no("implied", _("Implied orders"))]
    if "future" in entry:
        hours = [
            EditorField(("hours", 0), _("Opening time")),
            EditorField(("hours", 1), _("Closing time")),
        ]
        future = EditorField(("future",), _("Future"), Kind.SYMBOL, keeps_key=True)
        return [future, *(hours if entry.get("hours") else ())]
    if "option" not in entry:
        return []
    terms = (
        choice("right", _("Call or put"), {"call": _("Call"), "put": _("Put")}),
        choice("style", _("Style"), {"american": _("American"), "european": _("European")}),
        # It is required, and keeps `option` and its fields in place if all are emptied.
        replace(number("strike", _("Strike")), keeps_key=True),
        number("spot", _("Underlying’s price")),
        *(number("years", _("Years to expiry")), number("volatility", _("Volatility"))),
        *(number("rate", _("Interest rate")), number("yield", _("Yield"))),
    )
    return [field.under("option") for field in terms]


def bot(entry: Entry) -> Iterator[Group]:
    """Its kind has no field, since another kind would refuse its keys."""
    kind = fold(entry["kind"])
    usual = [word("id", _("Trader id")), symbol(or_all=kind in ANSWERING_KINDS)]
    if kind not in ANSWERING_KINDS and not entry.get("orders"):
        usual.append(word("qty", _("Quantity"), str(Bot.qty)))
        if kind in ("market_maker", "dealer"):
            usual.append(word("spread", _("Spread, in ticks"), str(Bot.spread)))
    for key, default in OWN_KEYS[kind].items():
        if field := _BOT_SETTINGS.get(key):
            usual.append(field if field.choices else replace(field, example=str(default)))
    orders = [
        [field.under("orders", place) for field in _STANDING_ORDER]
        for place, _order in enumerate(entry.get("orders") or ())
    ]
    known = [word("kind", ""), *usual, *(field for order in orders for field in order)]
    yield Group([*usual, *the_rest(entry, (), known)])
    for count, order in enumerate(orders, start=1):
        yield Group(order, gettext("Resting order %(number)d") % {"number": count}, is_folded=True)


def step(entry: Entry) -> Iterator[Group]:
    action = step_fields.action(entry)
    yield Group(list(action.usual))
    yield Group(list(action.rare), is_folded=True)


def task(entry: Entry) -> Iterator[Group]:
    yield Group(texts("text", _("Task")))
    yield Group(texts("nudge", _("Nudge, before the hint,")))
    yield Group(texts("hint", _("Hint")))
    yield Group(texts("explanation", _("Explanation, shown afterwards,")))
    amounts = []
    if isinstance(entry.get("when"), dict):
        amounts = [
            _SIDE.under("when"),
            word("when.count", _("How many times")),
        ]
        if "total" in entry["when"] or entry["when"].get("event") == "trade":
            amounts.append(word("when.total", _("Contracts in all")))
    opens = word("opens", _("Possible after, in seconds"), "0")
    yield Group([*_GRADED, *amounts, choice("uses", _("Where it is done"), _TOOLS), opens])
    ends = word("from", _("From, in seconds")), word("until", _("Until, in seconds"), _("The end"))
    for place in range(len(entry.get("waits") or ()) + 1):  # the last is blank, to add one
        title = gettext("Period %(number)d in which it cannot be done") % {"number": place + 1}
        yield Group([end.under("waits", place) for end in ends], title, is_folded=True)


def question(entry: Entry) -> Iterator[Group]:
    opens, asks = word("opens", _("Appears after, in seconds"), "0"), _asks(entry)
    if "then" not in entry:
        provision = replace(choice("drill", _("Provision"), drilled_rules()), keeps_key=True)
        yield Group([provision, *asks, _GRADED[0], opens])
        return
    yield Group(texts("text", _("Question")))
    yield Group(texts("explanation", _("Explanation, shown afterwards,")))
    yield Group([*_GRADED, opens])
    yield Group([choice("drill", _("In homework, ask this drill instead"), drilled_rules()), *asks])
    yield from _scene(entry, gettext("To predict"))


def drilled_rules() -> labels.Labels:
    return {rule: f"{rule} · {one.title}" for rule, one in drills.generators().items()}


def _asks(entry: Entry) -> list[EditorField]:
    if (generator := drills.generators().get(entry.get("drill") or "")) is None:
        return []
    names = {key: str(in_both(form.name)) for key, form in generator.forms.items()}
    return [choice("asks", _("What to ask"), names, next(iter(names)))]


def opening_step(entry: Entry) -> Iterator[Group]:
    yield Group(texts("text", _("Text")))
    yield from _scene(entry, gettext("Last step"))


def _scene(entry: Entry, last: str) -> Iterator[Group]:
    for path, one in scene(entry):
        action = step_fields.action(one)
        fields = [*action.usual, *(b for b in action.rare if tree.has(one, b.path))]
        if "wait" in one:
            fields = [number("wait", _("Seconds"))]
        fields = [replace(b, keeps_key=b.kind is not Kind.LIMIT).under(*path) for b in fields]
        when = last if path == ("then",) else gettext("Before")
        yield Group(fields, pair(when, str(action.name)), is_folded=True)
