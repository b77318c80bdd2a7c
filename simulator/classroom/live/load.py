"""How many seconds a solo room plays in one turn, by how busy the process is.

Each turn pays for a commit and a board. Longer turns show a student the market less often, and
leave the interpreter free for orders. The bots still act on every second.
"""

import time

MOST_BEATS = 3  # a browser gives up after six seconds of silence
_BUSY, _CALM = 0.65, 0.35  # of one core. Far enough apart that a change does not undo itself
_SAMPLE_SECONDS = 3


class Load:
    def __init__(self) -> None:
        self.beats_in_a_turn = 1
        self._sampled = (time.monotonic(), time.process_time())

    def sample(self, *, is_crowded: bool) -> None:
        now, used = time.monotonic(), time.process_time()
        then, used_then = self._sampled
        if now - then < _SAMPLE_SECONDS:
            return
        self._sampled, share = (now, used), (used - used_then) / (now - then)
        if not is_crowded:  # then solo rooms are not why it is busy
            self.beats_in_a_turn = 1
        elif share > _BUSY:
            self.beats_in_a_turn = min(self.beats_in_a_turn + 1, MOST_BEATS)
        elif share < _CALM:
            self.beats_in_a_turn = max(self.beats_in_a_turn - 1, 1)


of_this_process = Load()
