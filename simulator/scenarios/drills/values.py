"""A scene's values, and the expressions that give them.

A text that starts with `$` is an expression, and a list is a choice among its items.
"""

import ast
import re
from collections.abc import Callable, Mapping
from datetime import timedelta
from decimal import Decimal
from functools import cache
from random import Random
from typing import Any

from simpleeval import SimpleEval

from rulebook.tables.products import PRODUCTS
from simulator.scenarios.drills.generators import Terms

_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_SIDES = {
    "buy": {"sign": 1, "other": "sell", "bound": "high", "far_bound": "low"},
    "sell": {"sign": -1, "other": "buy", "bound": "low", "far_bound": "high"},
}


class _ExactNumbers(ast.NodeTransformer):
    def visit_Constant(self, node: ast.Constant) -> ast.Constant:
        if isinstance(node.value, float):
            node.value = Decimal(str(node.value))  # type: ignore[assignment]
        return node


@cache
def _parsed(expression: str) -> Any:
    return _ExactNumbers().visit(SimpleEval.parse(expression))


class Values:
    """Those in `settled` are never drawn again, so a scene can be replayed with a few changed."""

    def __init__(self, random: Random, settled: Mapping[str, Any] | None = None) -> None:
        self.random, self._settled = random, settled or {}
        self.named: dict[str, Any] = {}
        self.functions: dict[str, Callable[..., Any]] = {
            "between": random.randint,
            "either": lambda *items: random.choice(items),
            "past": self._past,
            "percent": lambda number: f"{number}%",
            "duration": lambda seconds: timedelta(seconds=seconds),
            "whole": int,
            "abs": abs,
            "min": min,
            "max": max,
        }
        self._evaluator = SimpleEval(functions=self.functions, names=self.named)

    def evaluate(self, expression: str) -> Any:
        return self._evaluator.eval(expression, _parsed(expression))

    def of(self, written: Any) -> Any:
        if isinstance(written, list):
            return self.of(self.random.choice(written))
        if written.startswith("$"):
            return self.evaluate(written[1:])
        if number := _NUMBER.fullmatch(written):
            return Decimal(written) if number[1] else int(written)
        return written or None

    def let(self, terms: Terms) -> None:
        for name, written in terms.items():
            self.set(name, self._settled[name] if name in self._settled else self.of(written))

    def set(self, name: str, value: Any) -> None:
        """A side and a product each bring the values that follow from them."""
        self.named[name] = value = self._settled.get(name, value)
        if name == "side":
            self.named |= _SIDES[value]
        elif name == "product":
            self.named["tick"] = PRODUCTS[value].tick

    def filled_in(self, written: Any) -> Any:
        """As a scenario's JSON would have it. A key with no value is left out."""
        if isinstance(written, dict):
            entries = ((key, self.filled_in(value)) for key, value in written.items())
            return {key: value for key, value in entries if value is not None}
        if isinstance(written, list):
            return [self.filled_in(item) for item in written]
        value = self.of(written)
        return f"{value:f}" if isinstance(value, Decimal) else value

    def _past(self, price: Decimal, ticks: int) -> Decimal:
        """So many ticks higher for a buyer, and lower for a seller."""
        moved: Decimal = price + self.named["sign"] * ticks * self.named["tick"]
        return moved
