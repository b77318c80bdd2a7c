"""The scenario files that come with Fourchette."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.loader import load_scenario, read_source

PRACTICE = "practice"
_FOLDER = Path(__file__).parent
_SIMPLEST_FIRST = (PRACTICE, "top-of-book", "opening", "bonds", "options", "index-desk")


@dataclass(frozen=True)
class Shipped:
    source: str
    scenario: Scenario


@cache
def markets() -> dict[str, Shipped]:
    return {name: _shipped(_FOLDER / "markets" / f"{name}.yaml") for name in _SIMPLEST_FIRST}


@cache
def lessons() -> dict[str, Shipped]:
    """In teaching order. `03-y-limits.yaml` is known as `y-limits`."""
    paths = sorted((_FOLDER / "lessons").glob("*.yaml"))
    return {path.stem.partition("-")[2]: _shipped(path) for path in paths}


def find(name: str) -> Shipped | None:
    return lessons().get(name) or markets().get(name)


def _shipped(path: Path) -> Shipped:
    source = read_source(path)
    return Shipped(source, load_scenario(source))
