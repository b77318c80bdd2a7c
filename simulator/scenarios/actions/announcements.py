"""News, the bots' fair value, and the answer to a lesson's question."""

from django.utils.translation import gettext as _

from simulator.exchange import commands
from simulator.scenarios.actions.context import ActionReaders, Context
from simulator.scenarios.actions.supervision import MAX_WAIT_SECONDS
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import bilingual
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields

MAX_NEWS_LENGTH = 500


def _news(context: Context, node: Node) -> commands.Announce:
    text = bilingual(node, MAX_NEWS_LENGTH)
    if not text.en:
        raise InvalidInput(_("This is required. Add it."), node)
    return commands.Announce(text.en, text.fr)


def _fair(context: Context, node: Node) -> commands.MoveFair:
    given = Fields(node, ["symbol", "price", "over", "wander"])
    symbol = context.required_symbol(given)
    return commands.MoveFair(
        symbol=symbol,
        price=given.require("price", context.valid_price_in(symbol)),
        over=given.default("over", fields.whole(0, MAX_WAIT_SECONDS), 0),
        wander=given.get("wander", fields.whole(0, 1000)),
    )


def _predict(context: Context, node: Node) -> commands.Predict:
    given, by = context.signed(node, ["question", "value"])
    return commands.Predict(
        by=by,
        question=given.require("question", fields.name),
        value=given.require("value", fields.name),
    )


READERS: ActionReaders = {"news": _news, "fair": _fair, "predict": _predict}
