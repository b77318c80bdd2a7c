"""Names that the forms, the preview and homework share."""

from django.utils.translation import gettext_lazy as _

from simulator.scenarios.bots import BOT_KINDS
from simulator.scenarios.definition.lesson import Mode
from simulator.wording.labels import Labels, label

MODES: Labels = {Mode.GUIDED: _("Guided"), Mode.REALISTIC: _("Realistic")}
_BOTS: Labels = {
    "market_maker": _("Market maker"),
    "noise": _("Noise trader"),
    "momentum": _("Momentum trader"),
    "fat_finger": _("Fat finger"),
    "dealer": _("Dealer with resting orders"),
    "customer": _("Regular customer"),
    "counterparty": _("Counterparty for deals"),
    "supervisor": _("Stand-in supervisor"),
}


def bot_kinds() -> Labels:
    return {kind: label(_BOTS, kind) for kind in BOT_KINDS}
