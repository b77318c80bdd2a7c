"""The ladder on which an instructor plays a question's scene, and what its buttons do."""

from typing import Any

from django.core.exceptions import BadRequest

from simulator.classroom.live.state.board import view_market
from simulator.exchange.events import Accepted, Event
from simulator.exchange.terms import Side, State
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.editing import scenes
from simulator.scenarios.editing.draft import WITH_SCENES, Draft, Fault, scene
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.document import InvalidInput
from simulator.web.editor.posted import Typed, field_name
from simulator.web.panels.market.ladder import live_rungs
from simulator.web.panels.market.rung import face
from simulator.web.panels.participant import questions
from simulator.wording import figures, labels
from simulator.wording.narration import narrate_command, narrate_event

_USUAL_QUANTITY = "5"
_PHASES = (State.PRE_OPEN, State.CONTINUOUS)


def rows_with_scenes(draft: Draft) -> dict[str, tuple[str, int]]:
    """The section and the place of each, by its name in the form."""
    return {
        field_name(section, place): (section, place)
        for section in WITH_SCENES
        for place, row in enumerate(draft.rows[section])
        if any(scene(row.entry))
    }


def act(draft: Draft, typed: Typed) -> str:
    """Do what a button `scene:ROW:VERB:ARGUMENT` says, and give the row's name. Raises `Fault`."""
    _scene, name, verb, argument = [*typed["do"].split(":", 3), "", "", ""][:4]
    if name not in (playable := rows_with_scenes(draft)):
        raise BadRequest
    section, place = playable[name]
    row = draft.rows[section][place]
    try:
        market = draft.market()
        if verb in list(Side):
            symbol = _symbol(market, row.entry, typed, name)
            qty = typed.get(f"{name}-send-qty", _USUAL_QUANTITY).strip()
            price = argument or typed.get(f"{name}-send-price", "").strip()
            step = scenes.order_step(row.entry, symbol, verb, qty, price)
            row.entry = scenes.with_step(market, row.entry, step)
        elif verb == "phase" and argument in _PHASES:
            row.entry = scenes.with_step(market, row.entry, {"phase": {"to": argument}})
        elif verb == "back":
            row.entry = scenes.without_last_step(market, row.entry)
        elif verb == "ask" and section == "questions" and argument in scenes.ASKINGS:
            row.entry = scenes.asking(row.entry, argument)
        else:
            raise BadRequest
    except InvalidInput as error:
        raise Fault(error.problem, section, place) from error
    return name


def scene_contexts(draft: Draft, typed: Typed) -> dict[tuple[str, int], dict[str, Any]]:
    """By section and place. A scene that cannot be played keeps what was typed beside it."""
    contexts, market = {}, None
    for name, (section, place) in rows_with_scenes(draft).items():
        contexts[section, place] = context = dict[str, Any](
            qty=typed.get(f"{name}-send-qty", _USUAL_QUANTITY),
            price=typed.get(f"{name}-send-price", ""),
        )
        try:
            market = market or draft.market()
            context |= _played(market, draft.rows[section][place].entry, typed, name)
        except InvalidInput as error:
            context["problem"] = error.problem
    return contexts


def _played(market: Scenario, question: Entry, typed: Typed, name: str) -> dict[str, Any]:
    played = scenes.play(market, question)
    symbol, venue = _symbol(market, question, typed, name), played.simulation.venue
    view = view_market(venue.markets[symbol], venue.clock.elapsed_ms)
    return {
        "is_question": "predict" in question,
        "symbol": symbol,
        "symbols": [one.symbol for one in market.instruments],
        "state": labels.label(labels.STATES, view.book.state),
        "is_open": view.book.state is State.CONTINUOUS,
        "rungs": [
            (f"{rung.price:f}", figures.number(rung.price), face(rung))
            for rung in live_rungs(view, is_short=False)
            if rung
        ],
        "steps": [(narrate_command(one.command), _told(one.events)) for one in played.steps],
        "askable": [
            (predict, Bilingual(**scenes.ASKINGS[predict]), predict == question.get("predict"))
            for predict in played.askable
        ],
        "revealed": played.asked and questions.revealed(played.asked),
    }


def _symbol(market: Scenario, question: Entry, typed: Typed, name: str) -> str:
    """The one that was chosen, or that the last step names, or the first."""
    listed = [one.symbol for one in market.instruments]
    last = (
        one.get("symbol") for one in (question.get("then") or {}).values() if isinstance(one, dict)
    )
    wanted = (typed.get(f"{name}-send-symbol"), *last)
    return next((symbol for symbol in wanted if symbol in listed), listed[0])


def _told(happened: list[Event]) -> list[str]:
    """The ladder already shows what was accepted."""
    return [narrate_event(one) for one in happened if not isinstance(one, Accepted)]
