"""The environment variables, and starting up on each kind of database."""

import subprocess

import pytest

from simulator.site import environment
from tests.server import ROOT, manage, outcome
from tests.services import free_port

MARKET = ROOT / "simulator/scenarios/markets/top-of-book.yaml"
POSTGRES = {"DATABASE_URL": "postgres://teacher:p%40ss@db.test:6000/rooms?sslmode=require"}


def test_a_database_url_is_read_whole():
    database = environment.read(POSTGRES).postgres
    parts = [database[key] for key in ("USER", "PASSWORD", "HOST", "PORT", "NAME")]
    assert parts == ["teacher", "p@ss", "db.test", 6000, "rooms"]
    assert database["OPTIONS"]["sslmode"] == "require"


def test_blank_variables_are_unset_ones():
    assert environment.read({"DATABASE_URL": " ", "REDIS_URL": ""}) == environment.read({})


@pytest.mark.parametrize("typed", ["https://Sim.test/", "https://sim.test:443"])
def test_the_public_url_becomes_the_origin_that_browsers_send(typed):
    assert environment.read({"FOURCHETTE_URL": typed}).public_url == "https://sim.test"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "mysql://a:hunter2@db.test/rooms"),
        ("DATABASE_URL", "postgres://a:hunter2/x@db.test/rooms"),
        ("DATABASE_URL", "postgres://a:hunter2@db.test"),
        ("REDIS_URL", "hunter2@cache.test:6379"),
        ("REDIS_URL", "redis://:hunter2@cache.test:port"),
        ("REDIS_URL", "redis://"),
        ("FOURCHETTE_SECRET_KEY", "hunter2"),
        ("FOURCHETTE_URL", "http://sim.test"),
        ("FOURCHETTE_URL", "https://sim.test/fourchette"),
        ("FOURCHETTE_URL", "https://sim.test:port"),
        ("FOURCHETTE_PROXIES", "127.0.0.1, nginx"),
        ("FOURCHETTE_POOL_SIZE", "1"),
        ("FOURCHETTE_SOLO_ROOMS", "0"),
        ("FOURCHETTE_LOG_LEVEL", "loud"),
    ],
)
def test_a_bad_value_is_named_and_its_password_is_not(name, value):
    with pytest.raises(environment.BadEnvironment, match=f"^{name} ") as refusal:
        environment.read(POSTGRES | {name: value})
    assert "hunter2" not in str(refusal.value)


def test_redis_without_postgres_stops_the_server_in_one_line(tmp_path):
    status, said = outcome(tmp_path, "serve", environment={"REDIS_URL": "redis://127.0.0.1:1"})
    assert (status, said.count("\n")) == (1, 1)
    assert "without DATABASE_URL" in said


def test_a_database_that_is_down_stops_the_server_in_one_line(tmp_path):
    variables = {"DATABASE_URL": f"postgres://a:hunter2@127.0.0.1:{free_port()}/rooms"}
    status, said = outcome(tmp_path, "serve", environment=variables)
    assert (status, said.count("\n")) == (1, 1)
    assert "Connection refused" in said
    assert "hunter2" not in said


def test_the_production_settings_pass_the_deployment_check(tmp_path):
    check = ("check", "--deploy", "--fail-level", "WARNING")
    status, said = outcome(tmp_path, *check, environment={"FOURCHETTE_URL": "https://sim.test"})
    assert (status, said) == (0, "System check identified no issues (1 silenced).\n")


def test_processes_that_start_at_once_migrate_in_turn(tmp_path, database):
    arguments = (tmp_path / "data", "create_room", MARKET)
    options = {"environment": database(), "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    starting = [manage(*arguments, **options) for _ in range(3)]
    said = [process.communicate(timeout=120)[0] for process in starting]
    assert [text.partition(":")[0] for text in said] == ["Room code"] * 3, said
