"""What is stored. A room's state is not: it follows from its scenario and its journal."""

from django.conf import settings
from django.db import models

from simulator.scenarios.actions import SEAT_PREFIX
from simulator.scenarios.scenario import Bilingual

MAX_SEAT_NAME_LENGTH = 40


def participant_name(seat_number: int) -> str:
    """A seat's name on the exchange, which keeps people's names out of the journal."""
    return f"{SEAT_PREFIX}{seat_number}"


class Room(models.Model):
    code = models.CharField(max_length=12, unique=True)
    instructor = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, blank=True, on_delete=models.PROTECT
    )
    is_practice = models.BooleanField(default=False)  # one seat, whose holder also supervises
    source = models.TextField()  # the scenario file, so that editing it later changes no room
    title_en = models.CharField(max_length=200)
    title_fr = models.CharField(max_length=200)
    seed = models.BigIntegerField()
    first_day = models.DateField()  # the market's date, unless the scenario gives its own
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.code

    @property
    def title(self) -> Bilingual:
        return Bilingual(self.title_en, self.title_fr)


class Seat(models.Model):
    room = models.ForeignKey(Room, on_delete=models.CASCADE, related_name="seats")
    number = models.PositiveIntegerField()
    name = models.CharField(max_length=MAX_SEAT_NAME_LENGTH)
    # SHA-256 of the browser's cookie and of the program's token. Neither is stored itself.
    browser_digest = models.CharField(max_length=64, blank=True, db_index=True)
    token_digest = models.CharField(max_length=64, blank=True, db_index=True)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint("room", "number", name="one_seat_per_number")]

    def __str__(self) -> str:
        return self.name

    @property
    def participant(self) -> str:
        return participant_name(self.number)


class JournalEntry(models.Model):
    """One command and the events that it gave, as JSON. Never changed once written."""

    room = models.ForeignKey(Room, on_delete=models.CASCADE, related_name="journal", db_index=False)
    number = models.BigIntegerField()
    time = models.CharField(max_length=26)  # market time, ISO 8601, Montréal
    command = models.TextField()
    events = models.TextField()

    class Meta:
        # Also the fence: a second writer of the same room fails on its first commit.
        constraints = [models.UniqueConstraint("room", "number", name="one_entry_per_number")]

    def __str__(self) -> str:
        return f"{self.room_id}/{self.number}"
