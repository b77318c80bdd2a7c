from datetime import timedelta

import pytest
from django.utils import timezone

from simulator.classroom import practice, rooms, seats
from simulator.classroom.models import JournalEntry, Room

pytestmark = pytest.mark.django_db(transaction=True)


def opened(browser, **ago):
    room = rooms.open_practice_room(browser).room
    Room.objects.filter(pk=room.pk).update(attended_at=timezone.now() - timedelta(**ago))
    return room


def test_a_browser_past_its_share_loses_its_own_oldest_room_and_no_one_elses():
    anns = opened("ann", hours=5)
    bobs = [opened("bob", minutes=60 - number) for number in range(20)]
    practice.note_attendance([bobs[0].pk])
    newest = opened("bob")
    assert set(Room.objects.all()) == {anns, bobs[0], *bobs[2:], newest}
    assert seats.seats_of_browser("bob").count() == 20
    assert not JournalEntry.objects.filter(room_id=bobs[1].pk).exists()


def test_rooms_that_were_left_make_way_and_those_in_use_do_not(monkeypatch):
    monkeypatch.setattr(practice, "MAX_PRACTICE_ROOMS", 2)
    in_use, _ = opened("ann", seconds=30), opened("bob", minutes=2)
    newcomer = opened("cat")
    assert set(Room.objects.all()) == {in_use, newcomer}
    with pytest.raises(rooms.NoPracticeRoom):
        opened("dan")


def test_a_room_is_kept_for_a_day_after_it_was_left_however_old_it_is():
    kept, _ = opened("ann", hours=23), opened("bob", hours=25)
    Room.objects.update(created_at=timezone.now() - timedelta(days=9))
    newcomer = opened("cat")
    assert set(Room.objects.all()) == {kept, newcomer}
