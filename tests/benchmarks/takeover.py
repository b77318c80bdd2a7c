"""How long a room has no writer: `python -m tests.benchmarks.takeover`."""

import signal
import tempfile
import time
from pathlib import Path

from tests.faults.test_several_machines import Pair
from tests.faults.traders import assert_all_stored_once, each_gets_more_in, trading
from tests.server import Server
from tests.services import Postgres, Redis, shared_environment

ROUNDS = 3


def seconds_without_answers(postgres, redis, folder, how):
    environment = shared_environment(postgres, redis)
    with (
        Server(folder / "one", environment=environment) as one,
        Server(folder / "two", environment=environment) as two,
    ):
        pair = Pair(one, two)
        with trading(pair.both, pair.room) as traders:
            each_gets_more_in(traders, 30)
            one.process.send_signal(how)
            stopped = time.perf_counter()
            each_gets_more_in(traders[1:])  # more than can have been on their way
            seconds = time.perf_counter() - stopped
            one.process.kill()
        assert_all_stored_once(traders, pair.journal())
    return seconds


def main():
    if not (Postgres.binary() and Redis.binary()):
        print("PostgreSQL or Redis was not found, so the takeover was not measured.")
        return
    print("| The writer is | Seconds until orders are answered again |\n|---|---|")
    with Postgres() as postgres, Redis() as redis, tempfile.TemporaryDirectory() as folder:
        for name, how in (("Killed", signal.SIGKILL), ("Frozen", signal.SIGSTOP)):
            times = [
                seconds_without_answers(postgres, redis, Path(folder), how) for _ in range(ROUNDS)
            ]
            print(f"| {name} | {min(times):.1f} to {max(times):.1f} |")


if __name__ == "__main__":
    main()
