"""What a question or a drill can ask to `predict`, and how the exchange's answer is read."""

from decimal import Decimal

from django.utils.translation import gettext as _

from simulator.exchange import events
from simulator.exchange.commands import Command, Modify, NewOrder
from simulator.exchange.events import Event
from simulator.exchange.terms import State
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.expectations import event_type
from simulator.scenarios.run.simulation import Simulation
from simulator.wording import labels

OWN_CHOICES = {"outcome": tuple(labels.OUTCOMES), "state": tuple(state.value for state in State)}


def answer_to(
    node: Node, simulation: Simulation, symbol: str, command: Command, happened: list[Event]
) -> str | int | Decimal:
    """`node` holds the `predict`. Call once `command` has been played and has given `happened`."""
    if "." in (predict := fields.keyword(node)):
        tag, name = predict.split(".", 1)
        return _field_of_first(node, tag, name, happened)
    match fields.one_of([*OWN_CHOICES, "volume"])(node):
        case "state":
            return simulation.venue.markets[symbol].state.value
        case "volume":
            return sum(event.qty for event in happened if isinstance(event, events.Trade))
    if not isinstance(command, NewOrder | Modify):
        raise InvalidInput(_("Only an order or a change to one has an outcome."), node)
    return _outcome(command, happened, command.id in simulation.venue.orders.of(command.by))


def _field_of_first(node: Node, tag: str, name: str, happened: list[Event]) -> str | int | Decimal:
    kind = event_type(Node(tag, node.key, node.line))
    name = fields.one_of(kind.__struct_fields__)(Node(name, node.key, node.line))
    value = next((getattr(event, name) for event in happened if type(event) is kind), None)
    if not isinstance(value, str | int | Decimal):
        problem = _("The exchange gives no such answer to this question. Check its steps.")
        raise InvalidInput(problem, node)
    return str(value).lower() if isinstance(value, bool) else value


def _outcome(order: NewOrder | Modify, happened: list[Event], is_working: bool) -> str:
    own = (order.by, order.id)
    for event in happened:
        if isinstance(event, events.Verdict) and (event.by, event.order) == own:
            return str(event.__struct_config__.tag)
    if any(
        isinstance(event, events.Trade)
        and own in ((event.buyer, event.buy), (event.seller, event.sell))
        for event in happened
    ):
        return "partly_filled" if is_working else "filled"
    return "rests" if is_working else "eliminated"
