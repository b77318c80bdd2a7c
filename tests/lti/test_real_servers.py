"""What must hold across a kill, and across two processes on PostgreSQL."""

import re
import time
from concurrent.futures import ThreadPoolExecutor

import requests

from tests.lti.platform import INSTRUCTOR, LEARNER, MockPlatform, query_of, submit
from tests.server import Server, outcome
from tests.services import shared_environment


def until(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_a_launch_is_spent_for_every_process_and_a_grade_outlives_the_one_that_queued_it(
    tmp_path, postgres, redis
):
    environment = shared_environment(postgres, redis)
    first, second = (Server(tmp_path / name, environment=environment) for name in "ab")
    with MockPlatform() as platform, first:
        platform.trust(first.url)
        arguments = ("register_platform", *platform.arguments)
        assert outcome(first.data_folder, *arguments, environment=environment)[0] == 0
        teacher = requests.Session()
        platform.members = [{"user_id": "ana", "name": "Ana", "roles": ["Learner"]}]
        course = platform.launch(teacher, "teacher", INSTRUCTOR)
        terms = {"lesson": "first-order", "weight": 1, "max_attempts": 1, "counted": "best"}
        submit(teacher, f"{course.url}add/homework/", **terms)
        until(lambda: "Ana" in teacher.get(f"{course.url}gradebook/").text)
        cell = re.search(r'href="(\S+/grades/\d+/)"', teacher.get(f"{course.url}gradebook/").text)
        platform.faults["/scores"] = 503
        submit(teacher, first.url + cell[1], override="", score="70", reason="On paper")
        until(lambda: "status 503" in teacher.get(f"{course.url}platform/").text)

        with second:
            query = platform.login_query(platform.claims("ana", LEARNER))
            login = requests.get(f"{first.url}/lti/login/", query, allow_redirects=False)
            form = platform.answer(query_of(login.headers["Location"]))

            def launch(server):
                options = {"cookies": login.cookies.get_dict(), "allow_redirects": False}
                return requests.post(f"{server.url}/lti/launch/", form, **options).status_code

            with ThreadPoolExecutor(4) as together:
                assert sorted(together.map(launch, [first, second] * 2)) == [303, 400, 400, 400]
            first.process.kill(), second.kill()
            platform.faults.clear()
            second.start()
            until(lambda: platform.scores)
            assert list(platform.grades.values()) == [70]
    assert "Traceback" not in first.log.read_text() + second.log.read_text()
