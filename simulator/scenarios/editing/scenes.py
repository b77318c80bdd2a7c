"""The scene of a question or of an opening step, built one step at a time.

Its last step is the one that a question has predicted, or that an opening step shows.
"""

from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from itertools import count

from simulator.scenarios.actions import ActionReader
from simulator.scenarios.coursework import questions, reader
from simulator.scenarios.definition.lesson import Question
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.definition.steps import read_step
from simulator.scenarios.editing import tree
from simulator.scenarios.editing.draft import scene
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.format.fields import Fields, fold
from simulator.scenarios.run.simulation import Played, Simulation

# What can be asked of a scene, the most telling first. These words go into the lesson's file.
ASKINGS: dict[str, Entry] = {
    "outcome": {"en": "What becomes of this order?", "fr": "Qu’advient-il de cet ordre?"},
    "trade.price": {
        "en": "At what price is the first trade made?",
        "fr": "À quel cours se fait la première opération?",
    },
    "repriced.price": {
        "en": "At what price does the rest of this order wait?",
        "fr": "À quel cours le solde de cet ordre attend-il?",
    },
    "rejected.nearest": {
        "en": "This order is rejected. What is the nearest price that would pass?",
        "fr": "Cet ordre est rejeté. Quel est le cours le plus proche qui serait admis?",
    },
    "state": {
        "en": "What state is the market in afterwards?",
        "fr": "Dans quel état le marché se trouve-t-il ensuite?",
    },
    "volume": {"en": "How many contracts trade?", "fr": "Combien de contrats se négocient?"},
}
_TRADERS = "ABCDEFGHJK"


@dataclass
class PlayedScene:
    simulation: Simulation  # after the last step
    steps: list[Played]
    askable: dict[str, Question]  # by what is predicted
    asked: Question | None  # None if the scene no longer answers what the question predicts


def blank_scene() -> Entry:
    return {"then": {"phase": {"to": "continuous"}}, "shows": ["book", "limits"]}


def blank_question() -> Entry:
    return {"text": dict(ASKINGS["state"]), **blank_scene(), "predict": "state"}


def play(market: Scenario, question: Entry) -> PlayedScene:
    """Raises `InvalidInput` if a step cannot be read, or if the scene is past its limits."""
    *given, then = [step for _path, step in scene(question)]
    steps = {"given": given, "then": then}
    _read(market, steps | {"predict": "volume"})  # which any scene answers
    simulation, actions, played = Simulation(market), ActionReader(market.instruments), []
    for _path, step in scene(question):
        command = read_step(actions, 0, tree.traced(step, [])).command
        happened = simulation.play(command)
        played.append(Played(simulation.venue.clock.now, command, happened))
    result = PlayedScene(simulation, played, {}, None)
    if "predict" not in question:
        return result
    for predict in ASKINGS:
        with suppress(InvalidInput):
            result.askable[predict] = _read(market, steps | {"predict": predict})
    with suppress(InvalidInput):
        result.asked = _read(market, {k: v for k, v in question.items() if k in questions.KEYS})
    return result


def _read(market: Scenario, question: Entry) -> Question:
    """Whatever its wording, which may still be blank."""
    node = tree.traced({"questions": [question | {"id": "scene", "text": "?"}]}, [])
    return reader.read_lesson(Fields(node, reader.KEYS), market).questions[0]


def order_step(question: Entry, symbol: str, side: str, qty: str, price: str) -> Entry:
    """From the next trader, so that no one trades with themselves. No price is a market order."""
    orders = [step["order"] for _path, step in scene(question) if step.get("order")]
    by, taken = _TRADERS[len(orders) % len(_TRADERS)], {fold(one.get("id") or "") for one in orders}
    order_id = next(name for n in count(1) if fold(name := f"{by}{n}") not in taken)
    terms = {"id": order_id, "by": by, "symbol": symbol, "side": side, "qty": qty}
    return {"order": terms | ({"price": price} if price else {"type": "market"})}


def with_step(market: Scenario, question: Entry, step: Entry) -> Entry:
    """Raises `InvalidInput`."""
    steps = [one for _path, one in scene(question)]
    if "phase" in step and all("phase" in one for one in steps):  # nothing has happened yet
        steps = []
    return _with_steps(market, question, [*steps, step])


def without_last_step(market: Scenario, question: Entry) -> Entry:
    steps = [one for _path, one in scene(question)]
    return _with_steps(market, question, steps[:-1] or [blank_scene()["then"]])


def asking(question: Entry, predict: str) -> Entry:
    """The wording follows, unless it is the instructor's own."""
    changed = {key: value for key, value in question.items() if key != "choices"}
    if not question.get("text") or question["text"] in ASKINGS.values():
        changed["text"] = dict(ASKINGS[predict])
    return changed | {"predict": predict}


def _with_steps(market: Scenario, question: Entry, steps: list[Entry]) -> Entry:
    changed = deepcopy(question | {"given": steps[:-1], "then": steps[-1]})
    played = play(market, changed)
    if "predict" not in question:
        return changed
    is_own_wording = question.get("text") not in ASKINGS.values()
    return (
        changed if played.asked and is_own_wording else asking(changed, next(iter(played.askable)))
    )
