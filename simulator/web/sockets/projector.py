"""The screen that the whole class sees. It takes no command, and gets nothing private."""

from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.state.board import Board
from simulator.web.panels.supervisor import classroom
from simulator.web.sockets.supervised import SupervisedSocket


class ProjectorSocket(SupervisedSocket):
    forms: dict[str, str] = {}
    _ranked_for: tuple[object, ...] = ()

    def own_panels(self, board: Board) -> str:
        html = self.display.update({"attendance": classroom.attendance(self.room)})
        moment = (
            board.elapsed_ms // 2000,
            self.room.room_settings,
            self.room.room_settings.is_running or board.number,
        )
        if moment != self._ranked_for:
            self._ranked_for = moment
            html += self.display.update({"leaderboard": classroom.leaderboard(self.room)})
        return html

    def own_news(self, deliveries: list[Delivery]) -> str:
        return ""
