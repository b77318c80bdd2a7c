"""A provision's worked example, run by the real exchange. The rule page loads it through htmx."""

from datetime import datetime
from typing import Any
from urllib.parse import urlsplit

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url
from django_htmx.middleware import HtmxDetails

from simulator.classroom.board import view_market
from simulator.classroom.transcript import Happening
from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Explained, Verdict
from simulator.scenarios import fields
from simulator.scenarios.document import InvalidInput, Node
from simulator.scenarios.examples import Example, examples
from simulator.scenarios.floor import Floor
from simulator.scenarios.runner import StepResult, play
from simulator.web.example_inputs import LABELS, from_input, input_for
from simulator.web.panels.card import card
from simulator.web.panels.example_link import example_url
from simulator.web.panels.ladder import ladder
from simulator.wording.checklist import checklist
from simulator.wording.labels import STATES, label
from simulator.wording.narration import narrate_command, narrate_event, pair

MAX_VALUE_LENGTH = 40
_EVENTS_FOR_A_STEP = 12
_LADDER_HALF = 7


@vary_on_headers("HX-Request")
def example(request: HttpRequest, citation: str) -> HttpResponse:
    if (chosen := examples().get(citation)) is None:
        raise Http404
    values = {
        name: from_input(request.GET.get(name, starting), starting)
        for name, starting in chosen.values.items()
    }
    htmx = HtmxDetails(request)
    page_query = QueryDict(urlsplit(htmx.current_url or "").query)
    view = {"view": "both"} if page_query.get("view") == "both" else {}
    address = example_url(chosen, values, **view)
    if not htmx:
        return redirect(address)
    context = {"example": chosen, "is_changed": values != chosen.values}
    context |= _outcome(chosen, values) | {"reset_url": example_url(chosen, {}, **view)}
    if "changing" in request.GET:  # the form stays as it is, under the reader's fingers
        return replace_url(render(request, "examples/outcome.html", context), address)
    inputs = {name: input_for(name, value) for name, value in values.items()}
    context["main_inputs"] = [inputs.pop(name) for name in chosen.inputs]
    return render(request, "examples/example.html", context | {"other_inputs": inputs.values()})


def _outcome(chosen: Example, values: dict[str, str]) -> dict[str, Any]:
    try:
        _refuse_long_values(values)
        scenario, focus = chosen.filled_in(values)
    except InvalidInput as error:
        name = LABELS.get(error.key)
        return {"problem": pair(str(name), error.problem) if name else error.problem}
    floor = Floor(scenario)
    setting = [play(floor, step) for step in scenario.steps[:focus]]
    first = scenario.steps[focus].command if scenario.steps[focus:] else None
    markets = floor.venue.markets
    market = markets.get(getattr(first, "symbol", "")) or next(iter(markets.values()))
    before = view_market(market, floor.venue.clock.elapsed_ms)
    results = [play(floor, step) for step in scenario.steps[focus:]]
    context: dict[str, Any] = {
        "market": pair(market.symbol, label(STATES, before.book.state)),
        "setting": [_account(result) for result in setting],
        "setting_went_wrong": any(isinstance(e, Verdict) for r in setting for e in r.events),
        "steps": [_account(result) for result in results],
        "card": _card(results, chosen.citation, floor.venue.clock.now),
    }
    price = None
    if isinstance(first, NewOrder):
        context["checks"] = list(
            checklist(first, results[0].events, before.bands, before.book.state)
        )
        if first.price is not None and market.grid.step(first.price) is not None:
            price = first.price
    return context | {"rungs": ladder(before, _LADDER_HALF, price).values()}


def _refuse_long_values(values: dict[str, str]) -> None:
    for name, value in values.items():
        fields.text(Node(value, name), MAX_VALUE_LENGTH)


def _card(results: list[StepResult], citation: str, time: datetime) -> str:
    """The refusal under this very provision, or else the first."""
    refusals = [e for r in results for e in r.events if isinstance(e, Explained) and e.cause]
    refusals.sort(key=lambda event: event.rule != citation)
    return card(Happening(0, time, refusals[0]), is_open=True, in_rulebook=True) if refusals else ""


def _account(result: StepResult) -> dict[str, Any]:
    shown = result.events[:_EVENTS_FOR_A_STEP]
    return {
        "asked": narrate_command(result.step.command),
        "events": [(narrate_event(event), getattr(event, "rule", None)) for event in shown],
        "more": len(result.events) - len(shown),
    }
