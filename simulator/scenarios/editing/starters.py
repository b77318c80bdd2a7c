"""What a new row holds before anything is typed in it."""

from collections.abc import Iterable
from contextlib import suppress
from copy import deepcopy
from itertools import count

from simulator.scenarios.editing import scenes, symbols, timeline, tree
from simulator.scenarios.editing.draft import Draft, DraftRow
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.format.fields import fold

_STEP_GAP_MS = 30_000

INSTRUMENTS: dict[str, Entry] = {
    "future": {"product": "SXF", "control": "1000.00", "x": "3%", "y": "1%", "top_of_book": "20"},
    "option": {
        **{"product": "equity_option", "x": "50%", "y": "30%", "min_width": "0.25"},
        "option": {
            **{"right": "call", "style": "american", "strike": "100", "spot": "100"},
            **{"years": "0.25", "volatility": "25%"},
        },
    },
}

TASKS: dict[str, Entry] = {
    "rest": {
        "text": {"en": "Have an order accepted.", "fr": "Faites accepter un ordre."},
        "when": {"event": "accepted"},
    },
    "trade": {
        "text": {"en": "Buy 10 contracts.", "fr": "Achetez 10 contrats."},
        "when": {"event": "trade", "side": "buy", "total": "10"},
    },
    "clean": {
        "text": {"en": "Sell 50 with no rejection.", "fr": "Vendez 50 contrats sans aucun rejet."},
        "when": {"event": "trade", "side": "sell", "total": "50"},
        "without": {"event": "rejected"},
    },
    "cancel": {
        "text": {"en": "Cancel one of your orders.", "fr": "Annulez un de vos ordres."},
        "when": {"event": "cancelled", "rule": None},
    },
    "x": {
        "text": {
            "en": "Get an order rejected by the X limits.",
            "fr": "Faites rejeter un ordre par la fourchette X.",
        },
        "rule": "6.102B(2)(a)",
        "when": {"event": "rejected", "limit": "x"},
    },
    "y": {
        "text": {
            "en": "Get an order repriced or eliminated at the Y limits.",
            "fr": "Faites ramener ou supprimer un ordre par la fourchette Y.",
        },
        "rule": "6.102B(2)(b)",
        "when": {"event": ["repriced", "eliminated"], "limit": "y"},
    },
    "top": {
        "text": {
            "en": "Get an order stopped by the top-of-book limits.",
            "fr": "Faites arrêter un ordre par la fourchette en tête de registre.",
        },
        "rule": "6.102B(2)(c)",
        "when": {"event": ["rejected", "repriced", "eliminated"], "limit": "top_of_book"},
    },
}


def add(draft: Draft, section: str, kind: str) -> None:
    """`kind` is a key of `INSTRUMENTS` or `TASKS`, a bot's kind, an action, or a drill's rule."""
    row = DraftRow({})
    if section == "instruments":
        draft.spell_out_the_only_symbol()
        row.known_as = _unused(kind[:3].upper(), draft.symbols)
        row.entry = {"symbol": row.known_as, **deepcopy(INSTRUMENTS[kind])}
    elif section == "bots":
        row.entry = {"id": _unused("bot-", _ids(draft, "bots")), "kind": kind}
        if len(draft.symbols) > 1:
            symbols.spell_out_for_bot(row.entry, draft.symbols[0])
    elif section == "steps":
        row = DraftRow({kind: _terms(draft, kind)}, _after_the_last(draft))
        if len(draft.symbols) > 1:
            symbols.spell_out(row.entry, draft.symbols[0])
    elif section == "tasks":
        row.entry = {"id": _unused("task-", _ids(draft, "tasks", "questions"))}
        row.entry |= deepcopy(TASKS[kind])
    elif section == "opening" and kind == "scene":
        row.entry = scenes.blank_scene()
    elif section == "questions":
        row.entry = {"id": _unused("question-", _ids(draft, "tasks", "questions"))}
        row.entry |= scenes.blank_question() if kind == "scene" else {"drill": kind}
    draft.rows[section].append(row)


def _terms(draft: Draft, action: str) -> Entry:
    taken = (text for step in draft.steps() for path, text in tree.leaves(step) if "id" in path)
    if action in ("order", "block"):
        party = {"by": "dealer", "side": "buy"} if action == "order" else {}
        return {"id": _unused(f"{action}-", taken), **party}
    if action == "quotes":
        return {"entries": [{"id": _unused("quote-", taken)}]}
    return {}


def _ids(draft: Draft, *sections: str) -> list[str | None]:
    return [row.entry.get("id") for section in sections for row in draft.rows[section]]


def _unused(stem: str, taken: Iterable[str | None]) -> str:
    used = {fold(name) for name in taken if name}
    return next(name for n in count(1) if fold(name := f"{stem}{n}") not in used)


def _after_the_last(draft: Draft) -> str:
    times = []
    for row in draft.rows["steps"]:
        with suppress(InvalidInput):
            times.append(timeline.read_time(row.time) + _STEP_GAP_MS)
    return timeline.spell_time(max(times, default=0))
