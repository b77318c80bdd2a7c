"""Reading a scenario's steps."""

from django.utils.translation import gettext as _

from simulator.exchange.commands import Modify, NewOrder, Quantity, Wait
from simulator.scenarios.actions import ACTIONS, ActionReader
from simulator.scenarios.definition.scenario import Step
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import bilingual
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.expectations import read_expectations
from simulator.scenarios.format.fields import Fields
from simulator.scenarios.format.hidden_quantity import count_slices, too_many_slices

MAX_STEPS = 10_000
MAX_TOTAL_WAIT_SECONDS = 7 * 86_400
MAX_SLICES_OF_A_SCRIPT = 10_000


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
    _check_slices(steps)
    return tuple(steps)


def _check_slices(steps: list[Step]) -> None:
    displays: dict[tuple[str, str], Quantity | None] = {}
    slices = 0
    for step in steps:
        if isinstance(order := step.command, NewOrder | Modify):
            shown = order.display if isinstance(order, NewOrder) else None
            slices += count_slices(order.qty, displays.setdefault((order.by, order.id), shown))
            if slices > MAX_SLICES_OF_A_SCRIPT:
                raise too_many_slices(MAX_SLICES_OF_A_SCRIPT, Node(None, line=step.line))


def read_step(reader: ActionReader, number: int, node: Node) -> Step:
    given = Fields(node, [*ACTIONS, "expect", "note"])
    actions = [key for key in given.given if key in ACTIONS]
    if len(actions) != 1:
        problem = _("A step has exactly one action, out of: %(choices)s.")
        place = given.given[actions[1]] if actions else node
        raise InvalidInput(problem % {"choices": ", ".join(ACTIONS)}, place)
    return Step(
        number=number,
        line=node.line,
        command=reader.read(actions[0], given.given[actions[0]]),
        expect=given.get("expect", read_expectations),
        note=given.get("note", bilingual),
    )
