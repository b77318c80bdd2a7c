"""What is stored. A room's state is not: it follows from its scenario and its journal."""

import hashlib
from enum import StrEnum

from django.conf import settings
from django.contrib.auth.models import Group
from django.db import models
from django.utils import timezone

from simulator.scenarios.actions import SEAT_PREFIX
from simulator.scenarios.definition.lesson import Mode
from simulator.scenarios.format.bilingual import Bilingual

MAX_SEAT_NAME_LENGTH = 40


def participant_name(seat_number: int) -> str:
    """A seat's name on the exchange, which keeps people's names out of the journal."""
    return f"{SEAT_PREFIX}{seat_number}"


class Status(StrEnum):
    WAITING = "waiting"  # for its first start
    RUNNING = "running"
    PAUSED = "paused"
    ENDED = "ended"  # a pause that shows the results


class ScenarioCopy(models.Model):
    source = models.TextField()  # the scenario file, so that editing it later changes no copy
    title_en = models.CharField(max_length=200)
    title_fr = models.CharField(max_length=200)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True
        ordering = ["-created_at"]

    @property
    def title(self) -> Bilingual:
        return Bilingual(self.title_en, self.title_fr)

    @property
    def source_digest(self) -> str:
        """Tells one scenario from another, and gives nothing of it away."""
        return hashlib.sha256(self.source.encode(errors="replace")).hexdigest()[:12]


class SavedLesson(ScenarioCopy):
    """An instructor's own."""

    instructor = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.PROTECT)
    updated_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.title_en


class Assignment(ScenarioCopy):
    """Homework. Each student who follows its link gets a room of their own."""

    code = models.CharField(max_length=32, unique=True)
    instructor = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.PROTECT)
    team = models.ForeignKey(Group, null=True, blank=True, on_delete=models.PROTECT)  # see `Room`
    mode = models.CharField(max_length=12, default=Mode.GUIDED.value)
    due_at = models.DateTimeField(null=True, blank=True)
    is_closed = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.code

    @property
    def is_open(self) -> bool:
        return not self.is_closed and (self.due_at is None or timezone.now() <= self.due_at)


class Room(ScenarioCopy):
    code = models.CharField(max_length=12, unique=True)
    instructor = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, blank=True, on_delete=models.PROTECT
    )
    # A course's instructors. With a team, its members supervise the room, and no one else does.
    team = models.ForeignKey(Group, null=True, blank=True, on_delete=models.PROTECT)
    is_practice = models.BooleanField(default=False)  # one seat, whose holder also supervises
    assignment = models.ForeignKey(
        Assignment, null=True, blank=True, on_delete=models.CASCADE, related_name="rooms"
    )
    extended_until = models.DateTimeField(null=True, blank=True)  # past its homework's due date
    seed = models.BigIntegerField()
    # The questions that were drawn for it, as JSON. Kept whole, so no later release regrades them.
    drills = models.TextField(blank=True, default="")
    first_day = models.DateField()  # the market's date, unless the scenario gives its own
    has_footage = models.BooleanField(default=False)  # if not, `replay.backfill` makes it
    attended_at = models.DateTimeField(default=timezone.now)  # kept up for practice rooms alone

    # What the desk sets. `controls.change` writes them, so that live rooms notice.
    status = models.CharField(max_length=12, default=Status.RUNNING.value)
    speed = models.FloatField(default=1.0)
    mode = models.CharField(max_length=12, default=Mode.GUIDED.value)
    is_locked = models.BooleanField(default=False)
    shows_names = models.BooleanField(default=False)  # on the projector
    projected_refusal = models.BigIntegerField(null=True, blank=True)  # a `SeatRefusal`'s id
    revision = models.PositiveIntegerField(default=0)  # of these, the seats and the poll

    class Meta(ScenarioCopy.Meta):
        indexes = [
            models.Index(
                fields=["attended_at"], condition=models.Q(is_practice=True), name="practice_rooms"
            )
        ]

    def __str__(self) -> str:
        return self.code

    @property
    def is_solo(self) -> bool:
        """Its one participant starts and pauses it, and no one else can join."""
        return self.is_practice or self.assignment_id is not None

    @property
    def is_overdue(self) -> bool:
        """Homework that is closed, or past both its date and its student's extension."""
        if self.assignment is None or self.assignment.is_open:
            return False
        is_extended = self.extended_until is not None and timezone.now() <= self.extended_until
        return self.assignment.is_closed or not is_extended

    @property
    def is_realistic(self) -> bool:
        return self.mode == Mode.REALISTIC


class Seat(models.Model):
    room = models.ForeignKey(Room, on_delete=models.CASCADE, related_name="seats")
    number = models.PositiveIntegerField()
    name = models.CharField(max_length=MAX_SEAT_NAME_LENGTH)
    # SHA-256 of the browser's cookie and of the program's token. Neither is stored itself.
    browser_digest = models.CharField(max_length=64, blank=True, db_index=True)
    token_digest = models.CharField(max_length=64, blank=True, db_index=True)
    # Signed, it is the seat's personal link. Such a seat is taken by its link alone.
    link_nonce = models.CharField(max_length=32, blank=True, db_index=True)
    student_id = models.CharField(max_length=64, blank=True)
    email = models.CharField(max_length=254, blank=True)
    username = models.CharField(max_length=254, blank=True)  # on the learning platform
    is_muted = models.BooleanField(default=False)
    is_removed = models.BooleanField(default=False)
    is_dropped = models.BooleanField(default=False)  # removed by a list, so a list can undo it
    is_given_back = models.BooleanField(default=False)  # to the next who joins under its name

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint("room", "number", name="one_seat_per_number")]

    def __str__(self) -> str:
        return self.name

    @property
    def participant(self) -> str:
        return participant_name(self.number)


class PollStage(StrEnum):
    VOTING = "voting"
    COUNTED = "counted"  # the spread is shown, and not the answer
    REVEALED = "revealed"
    CLOSED = "closed"


class Poll(models.Model):
    """A question put to the whole class. A room has at most one that is not closed."""

    room = models.ForeignKey(Room, on_delete=models.CASCADE, related_name="polls")
    question = models.CharField(max_length=64)  # its id in the room's lesson, or a citation
    source = models.TextField(blank=True)  # with a citation, the drill that was drawn, as JSON
    stage = models.CharField(max_length=12, default=PollStage.VOTING.value)
    round = models.PositiveSmallIntegerField(default=1)
    paused_the_room = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"{self.room_id}/{self.question}"


class Vote(models.Model):
    poll = models.ForeignKey(Poll, on_delete=models.CASCADE, related_name="votes", db_index=False)
    round = models.PositiveSmallIntegerField()
    participant = models.CharField(max_length=8)
    value = models.CharField(max_length=64)  # a choice's key, or a number

    class Meta:
        constraints = [
            models.UniqueConstraint("poll", "round", "participant", name="one_vote_per_round")
        ]

    def __str__(self) -> str:
        return f"{self.poll_id}/{self.round}/{self.participant}"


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


class Picture(models.Model):
    """One instrument once entry `number` had run: a `book_snapshots.Frame`, as JSON."""

    room = models.ForeignKey(
        Room, on_delete=models.CASCADE, related_name="pictures", db_index=False
    )
    symbol = models.CharField(max_length=64)
    number = models.BigIntegerField()
    elapsed_ms = models.BigIntegerField()
    frame = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["room", "symbol", "elapsed_ms", "number"])]

    def __str__(self) -> str:
        return f"{self.room_id}/{self.number}/{self.symbol}"


class SeatRefusal(models.Model):
    """A seat's rejection, elimination or repricing, copied out of the journal to be found fast."""

    room = models.ForeignKey(
        Room, on_delete=models.CASCADE, related_name="refusals", db_index=False
    )
    participant = models.CharField(max_length=8)
    number = models.BigIntegerField()
    elapsed_ms = models.BigIntegerField()
    time = models.CharField(max_length=26)
    symbol = models.CharField(max_length=64, blank=True)
    rule = models.CharField(max_length=32)
    event = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["room", "participant", "number"])]

    def __str__(self) -> str:
        return f"{self.room_id}/{self.number}/{self.participant}"


class CheckpointPart(models.Model):
    """A slice of a room's state once entry `number` had run. A cache: any row may be deleted."""

    room = models.ForeignKey(
        Room, on_delete=models.CASCADE, related_name="checkpoint_parts", db_index=False
    )
    checkpoint = models.CharField(max_length=32)  # random, and shared by its parts
    number = models.BigIntegerField()
    fingerprint = models.CharField(max_length=64)  # of the code that made it
    place = models.PositiveIntegerField()
    is_last = models.BooleanField()
    signature = models.CharField(max_length=64)
    data = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint("room", "checkpoint", "place", name="one_part_per_place")
        ]

    def __str__(self) -> str:
        return f"{self.room_id}/{self.number}/{self.place}"
