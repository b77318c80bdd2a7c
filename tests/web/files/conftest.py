import pytest
from django.contrib.auth.models import User

from simulator.classroom import rooms
from tests.web.files.common import LESSON


@pytest.fixture
def instructor(client, db):
    user = User.objects.create_user("instructor")
    client.force_login(user)
    return user


@pytest.fixture
def room(instructor):
    return rooms.open_room(LESSON, instructor)
