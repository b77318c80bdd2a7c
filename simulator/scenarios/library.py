"""The scenario files that come with Fourchette."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simulator.scenarios.loader import load_scenario, read_source
from simulator.scenarios.scenario import Scenario

PRACTICE = "practice"


@dataclass(frozen=True)
class Shipped:
    source: str
    scenario: Scenario


@cache
def markets() -> dict[str, Shipped]:
    paths = sorted((Path(__file__).parent / "markets").glob("*.yaml"))
    sources = {path.stem: read_source(path) for path in paths}
    return {name: Shipped(source, load_scenario(source)) for name, source in sources.items()}
