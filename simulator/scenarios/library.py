"""The scenario files that come with Fourchette."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simulator.scenarios.loader import load_scenario, read_source
from simulator.scenarios.scenario import Scenario

PRACTICE = "practice"
_SIMPLEST_FIRST = (PRACTICE, "top-of-book", "opening", "bonds", "options", "index-desk")


@dataclass(frozen=True)
class Shipped:
    source: str
    scenario: Scenario


@cache
def markets() -> dict[str, Shipped]:
    folder = Path(__file__).parent / "markets"
    sources = {name: read_source(folder / f"{name}.yaml") for name in _SIMPLEST_FIRST}
    return {name: Shipped(source, load_scenario(source)) for name, source in sources.items()}
