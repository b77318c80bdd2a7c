"""One screen's near misses: those of the task that its coach is showing."""

from simulator.classroom.live.room import LiveRoom
from simulator.scenarios.definition.lesson import Task
from simulator.web.panels.coach.near_miss import near_miss
from simulator.web.panels.rendering import remembered


class NearMisses:
    def __init__(self, room: LiveRoom, participant: str) -> None:
        self._room, self._participant = room, participant
        self._task: Task | None = None
        self._judged = 0  # the number of the last attempt that was looked at
        self._shown_after = 0

    def turn_to(self, task_id: object) -> dict[str, str]:
        """What was tried before a task came on screen is no miss of it."""
        task = next((one for one in self._room.scenario.lesson.tasks if one.id == task_id), None)
        if task is self._task:
            return {}
        self._task = task
        self._judged = self._room.transcript.sheet(self._participant).attempt.number
        self._shown_after = self._judged
        return {"near-miss": ""}

    def panels(self) -> dict[str, str]:
        """Nothing, unless there has been another attempt."""
        if self._task is None:
            return {}
        sheet = self._room.transcript.sheet(self._participant)
        if sheet.attempt.number == self._judged:
            return {}
        self._judged, miss = sheet.attempt.number, near_miss(self._task, sheet, self._shown_after)
        if not self._task.is_open(self._room.board.elapsed_ms):
            miss = None  # no order could have met it yet, and the coach says to wait
        return {"near-miss": remembered("near_miss", miss=miss) if miss else ""}
