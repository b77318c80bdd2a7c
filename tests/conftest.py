import pytest
from django.utils import translation
from hypothesis import settings

from simulator.classroom.live import waiting_line
from tests.services import postgres, redis  # noqa: F401 (fixtures)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _start_in_english():
    """A request for a French page leaves French active in its thread."""
    translation.deactivate()


@pytest.fixture(autouse=True)
def _start_with_no_one_in_line(monkeypatch):
    """Rooms' numbers come round again in the next test."""
    monkeypatch.setattr(waiting_line, "line", waiting_line.WaitingLine())
