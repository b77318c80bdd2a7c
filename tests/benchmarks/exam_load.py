"""A class takes a test: `python -m tests.benchmarks.exam_load [STUDENTS] [SECONDS]`."""

import gc
import re
import sqlite3
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from html import unescape
from pathlib import Path
from random import Random

from tests.benchmarks import meters
from tests.benchmarks.clients import Figures
from tests.benchmarks.reporting import print_row, print_warnings
from tests.benchmarks.solo_rooms import measure_echo
from tests.server import Server
from tests.visitors import Browser, become_instructor

QUESTIONS = 40
STARTING_SECONDS = 10  # within which everyone presses Start
THINKING_SECONDS = (5, 20)  # on each question
_CHANGES_ITS_MIND = 0.3
_ECHO_SECONDS = 12
_CHOICE = re.compile(r'name="answer" value="([^"]*)"')


def set_test(port, instructor):
    """On every topic. Returns its code."""
    browser, page = Browser(port, instructor), "/en/instructor/tests/new/"
    topics = re.findall(r'name="topics" value="([^"]+)"', browser.ask("GET", page).text)
    terms = {"title": "Test", "topics": topics, "length": QUESTIONS, "minutes": 60, "pass_mark": 70}
    return browser.submit(page, page, terms).split("/")[-2]


def enter(port, code, number):
    browser, cover = Browser(port), f"/{'fr' if number % 2 else 'en'}/test/{code}/"
    browser.submit(cover, cover, {"name": f"Student {number}"})
    browser.close()  # it would have timed out by the start. It connects again when it is used
    return browser, cover


def choices_on(page):
    return [unescape(one) for one in _CHOICE.findall(page.text)]


def _sit(browser, cover, dice, start, saves, reads):
    def timed(figures, status, request, *given):
        began = time.perf_counter()
        page = request(*given)
        assert page.status == status, page.text
        figures.delays.append(time.perf_counter() - began)
        return page

    time.sleep(max(start + dice.random() * STARTING_SECONDS - time.perf_counter(), 0))
    assert browser.post(cover, {"do": "start"}).status == 302
    answered = 0
    for number in range(1, QUESTIONS + 1):
        question = f"{cover}{number}/"
        choices = choices_on(timed(reads, 200, browser.ask, "GET", question))
        thinking = dice.uniform(*THINKING_SECONDS)
        if time.perf_counter() + thinking > start + saves.seconds:
            break
        picks = dice.sample(choices, 1 + (dice.random() < _CHANGES_ITS_MIND))
        for pick in picks:
            time.sleep(thinking / len(picks))
            timed(saves, 204, browser.post, question, {"answer": pick})
        assert browser.post(question, {"answer": picks[-1], "go": number + 1}).status == 302
        answered += 1
    browser.close()
    return answered


def main(count=500, seconds=60):
    gc.disable()  # the clients' own pauses would be counted against the server
    echo, saves, reads = measure_echo(count, _ECHO_SECONDS), Figures(seconds), Figures(seconds)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        code, pid = set_test(server.port, become_instructor(server)), server.process.pid
        with ThreadPoolExecutor(50) as pool:
            students = list(pool.map(lambda n: enter(server.port, code, n), range(count)))
        meters.wait_until_idle(pid)
        start, used, stolen = (
            time.perf_counter() + 1,
            meters.cpu_seconds(pid),
            meters.stolen_seconds(),
        )
        with ThreadPoolExecutor(count) as pool:
            sittings = [
                pool.submit(_sit, *student, Random(number), start, saves, reads)
                for number, student in enumerate(students)
            ]
            answered = sum(one.result() for one in sittings)
        used = meters.cpu_seconds(pid) - used
        for name, figures in (("answers saved", saves), ("questions shown", reads)):
            figures.sent, figures.received = len(figures.delays), []
            figures.stolen_seconds = meters.stolen_seconds() - stolen
            print_row(f"A test of {count}: {name}", figures, echo)
        with closing(sqlite3.connect(server.data_folder / "fourchette.sqlite3")) as database:
            query = "SELECT count(*) FROM exams_examquestion WHERE answer <> ''"
            assert database.execute(query).fetchone() == (answered,)
        print(f"\nAll {answered:,} answers are in the database.")
        print(f"Showing and saving one took {1000 * used / reads.sent:.1f} ms of processor.")
        print_warnings(server)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
