"""Keeping the rest of a lesson in step with its instruments."""

import re
from collections.abc import Mapping
from typing import Any

from simulator.scenarios.bots import ANSWERING_KINDS
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.fields import fold

_NAMES_A_SYMBOL = {"symbol", "future", "underlying", "name", "strategy", "leg"}
_KEYED_BY_SYMBOL = {"legs", "settlement"}
_PROSE = {"en", "fr", "note"}
_SHORTEST_IN_PROSE = 3  # a symbol such as A or X is also a word

# Without a symbol, these mean the only instrument. The other actions mean all of them.
_ON_THE_ONLY_ONE = (
    *("order", "control", "lift", "restore", "fair", "extend"),
    *("block", "basis_cross", "guaranteed", "emergency"),
)


def renamed(value: Any, names: Mapping[str, str], key: str = "") -> Any:
    """`names` gives the new symbol for each old one. Two may change places."""
    if isinstance(value, list):
        return [renamed(item, names, key) for item in value]
    if isinstance(value, dict):
        if key in _KEYED_BY_SYMBOL:
            return {_new_name(name, names): item for name, item in value.items()}
        return {name: renamed(item, names, name) for name, item in value.items()}
    if value and key in _NAMES_A_SYMBOL:
        return _new_name(value, names)
    words = "|".join(re.escape(old) for old in names if len(old) >= _SHORTEST_IN_PROSE)
    if value and words and key in _PROSE:
        return re.sub(rf"(?<![\w-])(?:{words})(?!-?\w)", lambda old: names[old[0]], value)
    return value


def _new_name(symbol: str, names: Mapping[str, str]) -> str:
    return next((new for old, new in names.items() if fold(old) == fold(symbol)), symbol)


def spell_out(step: Entry, symbol: str) -> None:
    """Before a second instrument is listed, say which one the step meant."""
    for action, terms in step.items():
        if action in _ON_THE_ONLY_ONE and isinstance(terms, dict):
            _name_symbol(terms, symbol)
        elif action == "quotes" and isinstance(terms, dict):
            for entry in terms.get("entries") or ():
                _name_symbol(entry or {}, symbol)


def spell_out_for_bot(bot: Entry, symbol: str) -> None:
    if fold(bot["kind"]) not in ANSWERING_KINDS:  # those serve every instrument
        _name_symbol(bot, symbol)


def _name_symbol(terms: Entry, symbol: str) -> None:
    terms["symbol"] = terms.get("symbol") or symbol
