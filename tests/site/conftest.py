import pytest


@pytest.fixture(params=["sqlite", "postgres"])
def database(request):
    """Call it for the environment variables of an empty database."""
    if request.param == "sqlite":
        return dict
    postgres = request.getfixturevalue("postgres")
    return lambda: {"DATABASE_URL": postgres.fresh_database()}
