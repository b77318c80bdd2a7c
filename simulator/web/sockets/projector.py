"""The screen that the whole class sees. It takes no command, and gets nothing private."""

import time
from dataclasses import replace

from simulator.classroom.live import watchlist
from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.state.board import Board
from simulator.web.panels import scene
from simulator.web.panels.market import live_chart
from simulator.web.panels.supervisor import classroom, projector
from simulator.web.panels.swaps import swap
from simulator.web.sockets.supervised import SupervisedSocket

# Of what every screen is sent about the market, what can be read from the back row.
_FRAGMENTS = ("clock", "state", "conditions", "last-price", "news", "time-left", "room-mode")
_SUMMARY_SECONDS = 0.9


class ProjectorSocket(SupervisedSocket):
    forms: dict[str, str] = {}
    has_chart = True

    def history(self) -> str:
        self._arrived: list[str] = []
        self._summed_up_at, self._marked = 0.0, 0
        self._summed_up_settings = self.room.room_settings
        return ""

    def scene_changes(self, board: Board) -> str:
        outlook = scene.Outlook(
            self.language, self.symbol, is_short=True, is_realistic=self.is_realistic
        )
        whole = board.once(outlook, scene.draw, self.room, board, outlook)
        shown = replace(whole, fragments={key: whole.fragments[key] for key in _FRAGMENTS})
        before, self._scene = self._scene, shown
        return scene.changes(before, shown)

    def own_panels(self, board: Board) -> str:
        room = self.room
        is_fresh = time.monotonic() - self._summed_up_at < _SUMMARY_SECONDS
        if is_fresh and room.room_settings is self._summed_up_settings:
            return ""
        self._summed_up_at, self._summed_up_settings = time.monotonic(), room.room_settings
        here = dict.fromkeys(filter(room.is_connected, watchlist.in_class(room)))
        self._arrived = [by for by in dict.fromkeys([*self._arrived, *here]) if by in here]
        panels = {
            "attendance": projector.headcount(len(here)),
            "phase": projector.phase(room),
            "projected-refusal": projector.projected_refusal(room),
            **classroom.task_progress(room),
            **projector.poll_panels(room),
            **projector.results(room),
        }
        if not room.scenario.lesson.tasks:
            panels["leaderboard"] = classroom.leaderboard(room)
        arrivals = projector.arrivals(room, self._arrived)
        html = self.display.update(panels) + self.display.update_list("arrivals", arrivals)
        return html + self._new_chart_marks()

    def _new_chart_marks(self) -> str:
        transcript, marked = self.room.transcript, self._marked
        self._marked = transcript.serial
        fresh = (one for one in transcript.class_refusals if one.serial > marked)
        # Only those that a band accounts for: a class makes enough others to bury the price.
        marks = live_chart.marks(one for one in fresh if getattr(one.event, "limit", None))
        return marks and swap("chart-marks", marks, "beforeend")

    def own_news(self, deliveries: list[Delivery]) -> str:
        return ""
