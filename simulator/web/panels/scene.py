"""What every screen with the same outlook shows. It is drawn once, and compared once."""

from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from simulator.classroom.live.broadcast.realism import published_bands
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.live.state.board import Board, MarketSnapshot
from simulator.web.panels import status
from simulator.web.panels.market import rung, summary
from simulator.web.panels.market.ladder import live_rungs
from simulator.web.panels.swaps import swap


class Outlook(NamedTuple):
    language: str
    symbol: str
    is_short: bool
    is_realistic: bool
    is_tiny: bool = False


@dataclass(frozen=True, eq=False)
class Scene:
    fragments: dict[str, str]
    rungs: list[rung.Rung | None]


def draw(room: LiveRoom, board: Board, outlook: Outlook) -> Scene:
    language, symbol, _, is_realistic, _ = outlook
    slow = partial(summary.background, board, symbol, room.transcript, is_realistic=is_realistic)
    instrument = room.transcript.instruments[symbol]
    fragments = summary.headline(board, symbol, instrument) | board.seldom(
        (language, symbol, is_realistic), slow
    )
    rungs = board.once(outlook[1:], _rungs, board.markets[symbol], outlook)
    return Scene(fragments | status.room_status(room, board), rungs)


def _rungs(view: MarketSnapshot, outlook: Outlook) -> list[rung.Rung | None]:
    if outlook.is_realistic:
        view = replace(view, bands=published_bands(view.bands))
    return live_rungs(view, is_short=outlook.is_short, is_tiny=outlook.is_tiny)


def changes(before: Scene | None, after: Scene) -> str:
    if before is None:
        faces = {f"rung-{place}": rung.face(one, place) for place, one in enumerate(after.rungs)}
        return "".join(swap(key, html) for key, html in (after.fragments | faces).items())
    shown = before.fragments
    swaps = [swap(key, html) for key, html in after.fragments.items() if shown.get(key) != html]
    pairs = enumerate(zip(before.rungs, after.rungs, strict=True))
    return "".join([*swaps, *(rung.redraw(at, old, new) for at, (old, new) in pairs if old != new)])
