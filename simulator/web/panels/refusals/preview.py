"""Guided mode: the checks that the ticket's order would meet, as it is typed."""

from simulator.classroom.live.state.board import Board
from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Event, Planned, Repriced, Verdict
from simulator.web.panels.rendering import fragment
from simulator.web.panels.swaps import swap
from simulator.wording.checklist import checklist
from simulator.wording.explanation import explain
from simulator.wording.narration.events import narrate_plan

NOTHING = swap("preview", "")


def preview(order: NewOrder, events: list[Event], board: Board) -> str:
    view = board.markets.get(order.symbol or "")
    verdict = next((event for event in events if isinstance(event, Verdict)), None)
    if view is None or (verdict and verdict.state is None):  # the room refused to ask
        return NOTHING
    _of_its_id, *results = checklist(order, events, view.bands, view.book.state)
    plan = next((event for event in events if isinstance(event, Planned)), None)
    html = fragment(
        "preview",
        results=[one for one in results if one.outcome not in ("idle", "unreached")],
        told=verdict and explain(verdict),
        plan=plan and narrate_plan(plan),
        tone="good" if verdict is None else "caution" if isinstance(verdict, Repriced) else "bad",
    )
    return swap("preview", html)
