"""Reading a scenario's steps."""

from django.utils.translation import gettext as _

from simulator.exchange.commands import Wait
from simulator.scenarios import fields
from simulator.scenarios.actions import ACTIONS, ActionReader
from simulator.scenarios.bilingual import bilingual
from simulator.scenarios.document import InvalidInput, Node
from simulator.scenarios.expectations import read_expectation
from simulator.scenarios.fields import Fields
from simulator.scenarios.scenario import Step

MAX_STEPS = 10_000
MAX_TOTAL_WAIT_SECONDS = 7 * 86_400


def read_steps(reader: ActionReader, node: Node) -> tuple[Step, ...]:
    steps, waited_ms = [], 0
    for number, entry in enumerate(fields.at_most(node, MAX_STEPS), start=1):
        step = read_step(reader, number, entry)
        waited_ms += step.command.milliseconds if isinstance(step.command, Wait) else 0
        if waited_ms > 1000 * MAX_TOTAL_WAIT_SECONDS:
            problem = _("A scenario waits at most %(limit)d seconds in all.")
            raise InvalidInput(
                problem % {"limit": MAX_TOTAL_WAIT_SECONDS}, Node(None, "wait", entry.line)
            )
        steps.append(step)
    return tuple(steps)


def read_step(reader: ActionReader, number: int, node: Node) -> Step:
    given = Fields(node, [*ACTIONS, "expect", "note"])
    actions = [key for key in given.given if key in ACTIONS]
    if len(actions) != 1:
        problem = _("A step has exactly one action, out of: %(choices)s.")
        place = given.given[actions[1]] if actions else node
        raise InvalidInput(problem % {"choices": ", ".join(ACTIONS)}, place)
    expected = given.get("expect", fields.items)
    return Step(
        number=number,
        line=node.line,
        command=reader.read(actions[0], given.given[actions[0]]),
        expect=None if expected is None else tuple(map(read_expectation, expected)),
        note=given.get("note", bilingual),
    )
