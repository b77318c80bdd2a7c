import os
import pickle
import signal
import subprocess
import sys
from itertools import count, islice
from pathlib import Path

import pytest

from simulator import worker
from simulator.worker import jobs, priority, process
from tests.faults.traders import eventually
from tests.server import ROOT


def count_for_ever(send):
    for number in count():
        send(number)


def is_alive(pid):
    """Linux lists a process that has ended until someone waits for it."""
    listed = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True)
    return listed.returncode == 0 and "Z" not in listed.stdout


def test_jobs_run_in_one_other_process():
    assert os.getpid() != worker.call(os.getpid) == worker.call(os.getpid)
    assert worker.call(int, "ff", base=16) == 255


@pytest.mark.skipif(sys.platform != "linux" or os.process_cpu_count() < 2, reason="Linux, 2 cores")
def test_only_a_job_that_is_given_beside_a_crowd_keeps_to_idle_cores(monkeypatch):
    jobs._process.stop()
    for is_crowded, policy in [(True, os.SCHED_IDLE), (False, os.SCHED_OTHER)] * 2:
        monkeypatch.setattr(priority, "server_is_crowded", is_crowded)
        assert worker.call(os.sched_getscheduler, 0) == policy


def test_a_job_that_raises_fails_alone():
    pid = worker.call(os.getpid)
    with pytest.raises(worker.WorkerFailed, match="ZeroDivisionError"):
        worker.call(divmod, 1, 0)
    assert worker.call(os.getpid) == pid


def test_a_stream_that_is_not_read_holds_up_no_other_job():
    numbers = worker.stream(count_for_ever)
    assert list(islice(numbers, 3)) == [0, 1, 2]
    assert worker.call(abs, -1) == 1
    numbers.close()


@pytest.mark.skipif(sys.platform == "win32", reason="It sends a signal, and asks `ps`.")
class TestItsLife:
    def test_one_that_was_killed_fails_its_job_and_is_replaced(self):
        pid = worker.call(os.getpid)
        with pytest.raises(worker.WorkerFailed):
            worker.call(os.kill, pid, signal.SIGKILL)
        eventually(lambda: not is_alive(pid))
        assert worker.call(os.getpid) != pid

    def test_it_ends_once_it_is_idle(self, monkeypatch):
        monkeypatch.setattr(process, "IDLE_SECONDS", 0.01)
        monkeypatch.setattr(jobs, "_process", process.WorkerProcess())
        pid = worker.call(os.getpid)
        eventually(lambda: not is_alive(pid))

    def test_it_ends_when_the_server_is_killed(self):
        server = (
            "import os; from simulator import worker\n"
            "print(worker.call(os.getpid), flush=True); os.kill(os.getpid(), 9)"
        )
        variables = os.environ | {"DJANGO_SETTINGS_MODULE": "simulator.site.settings"}
        ran = subprocess.run(
            [sys.executable, "-c", server], cwd=ROOT, env=variables, stdout=subprocess.PIPE
        )
        eventually(lambda: not is_alive(int(ran.stdout)))

    @pytest.mark.parametrize("has_written", [False, True])
    def test_it_ends_quietly_when_the_server_is_killed_as_it_starts(self, has_written):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        with subprocess.Popen(process._COMMAND, cwd=ROOT, **pipes) as child:
            child.stdout.close()
            if has_written:
                pickle.dump((process._changed_settings(), b"key", False), child.stdin)
            child.stdin.close()
            assert (child.stderr.read(), child.wait()) == (b"", 0)

    def test_a_caller_that_leaves_without_a_job_is_no_fault_and_no_file_is_left(self, capfd):
        own = process.WorkerProcess()
        with own.connection():
            address = Path(own._address)
        assert address.exists()
        with own.connection() as connection:  # by whose answer the first has been seen to go
            connection.send(count_for_ever)
            assert connection.recv() == 0
        own.stop()
        assert not address.exists()
        assert capfd.readouterr().err == ""
