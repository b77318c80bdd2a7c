"""Drills: questions with fresh numbers, which the exchange answers. See docs/drills.md.

`topics/` holds a generator for each provision, as data. `draw` plays one on a seed, and gives a
`Drill`, which is plain data too and can be stored as JSON.
"""

from simulator.scenarios.drills.drawing import draw, series
from simulator.scenarios.drills.drill import Drill, DrillVerdict, Mistake, as_question, judge
from simulator.scenarios.drills.generators import (
    DrillTopic,
    Generator,
    generators,
    nearest,
    teaching,
    topics,
)

__all__ = [
    "Drill",
    "DrillTopic",
    "DrillVerdict",
    "Generator",
    "Mistake",
    "as_question",
    "draw",
    "generators",
    "judge",
    "nearest",
    "series",
    "teaching",
    "topics",
]
