import pytest

from tests.courses.term import Term


@pytest.fixture
def term(db):
    return Term()


@pytest.fixture
def ana(term):
    return term.enrol("Ana Côté", "001", email="ana@school.test", username="acote")


@pytest.fixture
def bo(term):
    return term.enrol("Bo Li", "002", email="bo@school.test", username="bli")
