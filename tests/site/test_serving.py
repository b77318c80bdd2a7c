"""Headers, the size of a request, health and logs, on real servers."""

import json
import logging
import re
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

import psycopg
import pytest

from simulator.access.guessing import CODES_BY_BROWSER
from simulator.classroom import seats
from simulator.classroom.models import Seat
from simulator.site.environment import DEFAULT_POOL_SIZE
from simulator.site.logs import DiscreetFormatter
from simulator.web.accounts.views import first_instructor_path
from tests.server import ROOT, Server
from tests.services import shared_environment
from tests.web.test_serve import MARKET

PROXIED = {"Host": "sim.test", "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.7"}
PRODUCTION = {"FOURCHETTE_URL": "https://sim.test", "FOURCHETTE_PROXIES": "127.0.0.1"}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server"), environment=PRODUCTION) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="module")
def pair(tmp_path_factory, postgres, redis):
    """Two processes that share nothing but their environment."""
    variables = shared_environment(postgres, redis) | PRODUCTION
    one, other = (Server(tmp_path_factory.mktemp("pair"), environment=variables) for _ in range(2))
    with one, other:
        yield one, other


def ask(server, path, body=None, headers=PROXIED):
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        response.text = response.read().decode()
    return response


def post(server, path, form, browser="one"):
    token = "t" * 32
    headers = PROXIED | {
        "Origin": "https://sim.test",
        "Cookie": f"csrftoken={token}; fourchette_seats={browser}",
        "Content-Type": "application/x-www-form-urlencoded",
    }
    return ask(server, path, urlencode(form | {"csrfmiddlewaretoken": token}), headers)


def health(server, expected):
    """The report, once it is this one or ten seconds have passed."""
    for _ in range(100):
        response = ask(server, "/health/", headers={"Host": "balancer.test"})
        if json.loads(response.text) == expected:
            break
        time.sleep(0.1)
    return response.status, json.loads(response.text)


def test_behind_tls_plain_http_is_redirected_and_cookies_are_secure(server):
    plain = ask(server, "/en/", headers={"Host": "sim.test"})
    assert (plain.status, plain.headers["Location"]) == (301, "https://sim.test/en/")
    page = ask(server, "/en/")
    assert page.headers["Strict-Transport-Security"] == "max-age=31536000; includeSubDomains"
    assert ["Secure" in cookie for cookie in page.headers.get_all("Set-Cookie")] == [True, True]
    assert "connect-src 'self' wss://sim.test" in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/fr/rules/", 200),
        ("/static/logo.svg", 200),
        ("/en/nowhere/", 404),
        ("/en/setup/guess/", 403),
        ("/en/join/a%00/", 400),
    ],
)
def test_every_answer_carries_the_policy(server, path, status):
    response = ask(server, path)
    policy = response.headers["Content-Security-Policy"]
    assert response.status == status
    assert policy.startswith("default-src 'none'; ")
    assert "unsafe" not in policy
    assert response.headers["Referrer-Policy"] == "strict-origin"


def test_a_body_over_the_limit_is_refused_before_it_is_sent(server):
    response = ask(server, "/en/join/", b"", PROXIED | {"Content-Length": str(10**12)})
    assert response.status == 413
    assert re.search("(?s)at most 6 MB.*au plus 6 Mo", response.text)


def test_chunks_are_counted_and_the_largest_upload_passes(server):
    assert ask(server, "/en/join/", iter([b"x" * 100_000] * 61)).status == 413
    assert post(server, "/en/join/", {"padding": "x" * 5 * 2**20}).status == 200


def test_a_header_cannot_move_the_links_that_others_get(server):
    for headers in (PROXIED | {"Daphne-Root-Path": "/elsewhere"}, PROXIED):
        links = re.findall(r'href="(/\w+)/', ask(server, "/en/rules/?q=limit", None, headers).text)
        assert set(links) == {"/en", "/fr", "/static"}


def test_health_needs_neither_our_host_name_nor_tls(server):
    assert health(server, {"database": "ok"}) == (200, {"database": "ok"})


def test_the_log_names_the_client_behind_the_proxy_and_no_secret(server):
    post(server, "/en/instructor/sign-in/", {"username": "hunter2", "password": "hunter2"})
    path = "/en" + urlsplit(server.setup_link).path
    assert ask(server, path, b"no token against CSRF").status == 403
    log = server.log.read_text()
    assert "Refused a sign-in from 192.0.2.7: no such instructor." in log
    assert "/en/setup/[secret]/" in log
    assert "hunter2" not in log


def test_each_kind_of_token_is_struck_from_a_line(db):
    tokens = [seats.new_secret(), seats.link_token(Seat(link_nonce="0123456789abcdef"))]
    for token in (*tokens, first_instructor_path().split("/")[2]):
        record = logging.makeLogRecord({"msg": "Failed: %s", "args": (f"/en/seat/{token}/",)})
        assert DiscreetFormatter().format(record) == "Failed: /en/seat/[secret]/"


def test_one_process_honours_the_setup_link_of_another(pair):
    one, other = pair
    path = "/en" + urlsplit(one.setup_link).path
    passwords = dict.fromkeys(("password1", "password2"), "nine lives here")
    with ThreadPoolExecutor() as pool:
        racing = [pool.submit(post, other, path, passwords | {"username": name}) for name in "ab"]
    assert sorted(answer.result().status for answer in racing) == [302, 403]


def test_processes_count_guesses_together_even_when_they_come_at_once(pair):
    def guess(number):
        return post(pair[number % 2], "/en/join/", {"code": "AAAAAA", "name": "A"}).status

    with ThreadPoolExecutor(24) as pool:
        answers = list(pool.map(guess, range(24)))
    assert sorted(answers) == [200] * CODES_BY_BROWSER.tries + [429] * (24 - CODES_BY_BROWSER.tries)


def test_a_class_joins_at_once_from_one_address_within_the_pool(pair):
    code = pair[0].create_room(MARKET)["code"]

    def join(number):
        form = {"code": code, "name": f"Student {number}"}
        return post(pair[0], "/en/join/", form, browser=number).status

    with ThreadPoolExecutor(200) as pool:
        assert list(pool.map(join, range(200))) == [302] * 200
    with psycopg.connect(pair[0].environment["DATABASE_URL"]) as database:
        query = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database()"
        assert database.execute(query).fetchone()[0] <= 2 * (DEFAULT_POOL_SIZE + 1) + 1


@pytest.mark.parametrize(("fixture", "key"), [("postgres", "database"), ("redis", "redis")])
def test_health_follows_each_service_and_pages_come_back_with_it(pair, request, fixture, key):
    service, well = request.getfixturevalue(fixture), {"database": "ok", "redis": "ok"}
    service.stop()
    try:
        status = {"database": 503, "redis": 200}[key]
        assert health(pair[0], well | {key: "down"}) == (status, well | {key: "down"})
        if key == "redis":
            assert ask(pair[0], "/en/").status == 200
    finally:
        service.start()
    assert health(pair[0], well) == (200, well)
    assert ask(pair[0], "/en/").status == 200


def test_the_proxy_in_the_guide_sends_plain_http_to_https():
    guide = (ROOT / "docs/deployment.md").read_text("utf-8")
    (plain,) = re.findall(r"^server \{\n +listen 80;(.*?)^\}", guide, re.DOTALL | re.MULTILINE)
    assert "return 301 https://$server_name$request_uri;" in plain
    assert "access_log off;" in plain  # a personal link may be followed this way
