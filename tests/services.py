"""A throwaway PostgreSQL and Redis, each on a free loopback port."""

import itertools
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import psycopg
import pytest
from redis import Redis as RedisClient
from redis import RedisError

SECRET_KEY = "for-tests-alone-" * 4


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Service:
    """`stop()` and `start()` keep the port, and whatever the service had stored."""

    program = ""
    user = None
    stop_signal = signal.SIGKILL

    @classmethod
    def binary(cls):
        return shutil.which(cls.program)

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix=f"fourchette-{self.program}-"))
        self.port = free_port()
        self.process = None
        try:
            self.install()
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *failure):
        self.stop()
        shutil.rmtree(self.folder, ignore_errors=True)

    def install(self):
        pass

    def start(self):
        """Returns once it answers. Does nothing if it is running."""
        if self.process:
            return
        log = self.folder / "log"
        with log.open("a") as output:
            command = [self.binary(), *map(str, self.arguments())]
            self.process = subprocess.Popen(
                command, stdout=output, stderr=output, cwd=self.folder, user=self.user
            )
        deadline = time.monotonic() + 60
        while not self.answers():
            assert self.process.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.03)

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait(60)
            self.process = None


class Postgres(Service):
    program = "postgres"
    user = "postgres" if os.name == "posix" and os.geteuid() == 0 else None  # it refuses root
    stop_signal = signal.SIGINT  # cuts every connection, and leaves no process behind
    _numbers = itertools.count(1)

    @classmethod
    def binary(cls):
        debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/postgres"))
        return debian[-1] if debian else super().binary()

    @property
    def url(self):
        return self._url_of("postgres")

    def fresh_database(self):
        """The URL of a new, empty database."""
        name = f"fourchette_{next(self._numbers)}"
        with psycopg.connect(self.url, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self._url_of(name)

    def install(self):
        if self.user:
            shutil.chown(self.folder, self.user)
        initdb = Path(self.binary()).resolve().with_name("initdb")
        options = ["-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.check_output([initdb, "-D", "data", *options], cwd=self.folder, user=self.user)

    def arguments(self):
        return ["-D", "data", "-h", "127.0.0.1", "-p", self.port, "-k", ""]

    def answers(self):
        try:
            psycopg.connect(self.url).close()
        except psycopg.OperationalError:
            return False
        return True

    def _url_of(self, name):
        return f"postgres://postgres@127.0.0.1:{self.port}/{name}"


class Redis(Service):
    program = "redis-server"

    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"

    def arguments(self):
        return ["--bind", "127.0.0.1", "--port", self.port, "--save", ""]

    def answers(self):
        try:
            with RedisClient.from_url(self.url) as client:
                return client.ping()
        except RedisError:
            return False


def shared_environment(postgres, redis):
    """For `Server(folder, environment=…)`: those given the same one serve the same rooms."""
    return {
        "DATABASE_URL": postgres.fresh_database(),
        "REDIS_URL": redis.url,
        "FOURCHETTE_SECRET_KEY": SECRET_KEY,
    }


def _running(service):
    if service.binary() is None:
        if os.environ.get("FOURCHETTE_REQUIRE_SERVERS"):
            pytest.fail(f"{service.program} was not found, and the tests that use it are required.")
        pytest.skip(f"{service.program} was not found, so the tests that use it did not run.")
    with service() as running:
        yield running


@pytest.fixture(scope="session")
def postgres():
    yield from _running(Postgres)


@pytest.fixture(scope="session")
def redis():
    yield from _running(Redis)
