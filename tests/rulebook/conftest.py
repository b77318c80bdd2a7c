import pytest
from django.utils import translation


@pytest.fixture(autouse=True)
def own_data_folder(settings, tmp_path):
    """So that one test's import is never another test's official wording."""
    settings.DATA_FOLDER = tmp_path / "data"


@pytest.fixture(autouse=True)
def english():
    with translation.override("en"):
        yield
