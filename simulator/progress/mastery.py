"""How well a learner knows each provision, and when it is due again. FSRS sets the dates."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from enum import StrEnum
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone
from fsrs import Card, Rating, Scheduler

from simulator.progress import learners
from simulator.progress.models import Learner, ProvisionRecord
from simulator.scenarios import drills

STREAK_FOR_MASTERY = 3

# A miss is due at once. No interval is so long that the progress would expire meanwhile.
_SCHEDULER = Scheduler(
    learning_steps=(timedelta(0), timedelta(minutes=10)),
    relearning_steps=(timedelta(0),),
    maximum_interval=learners.KEPT_DAYS // 2,
    enable_fuzzing=False,
)


class MasteryLevel(StrEnum):
    NEW = "new"
    MISSED = "missed"  # the last time
    LEARNING = "learning"
    MASTERED = "mastered"


class Mastery(NamedTuple):
    rule: str
    right: int = 0
    wrong: int = 0
    streak: int = 0
    due_at: datetime | None = None

    @property
    def level(self) -> MasteryLevel:
        if self.streak:
            return (
                MasteryLevel.MASTERED
                if self.streak >= STREAK_FOR_MASTERY
                else MasteryLevel.LEARNING
            )
        return MasteryLevel.MISSED if self.wrong else MasteryLevel.NEW

    @property
    def percent(self) -> int:
        """How far along to mastery."""
        return 100 * min(self.streak, STREAK_FOR_MASTERY) // STREAK_FOR_MASTERY

    @property
    def is_due(self) -> bool:
        """Only what a drill can bring back is ever due."""
        has_drill = self.rule in drills.generators()
        return has_drill and self.due_at is not None and self.due_at <= timezone.now()


@transaction.atomic
def record(learner: Learner, rule: str, is_right: bool, *, once_for: str = "") -> Mastery:
    """One task, question or drill. The same `once_for` twice in a row counts only once."""
    kept = ProvisionRecord.objects.select_for_update().get_or_create(learner=learner, rule=rule)[0]
    if once_for and kept.last_drill == once_for:
        return _mastery(kept)
    card = Card.from_dict(kept.card) if kept.card else Card(card_id=kept.pk)
    rating = Rating.Good if is_right else Rating.Again
    card, _ = _SCHEDULER.review_card(card, rating, timezone.now().astimezone(UTC))
    kept.card, kept.due_at, kept.last_drill = card.to_dict(), card.due, once_for or kept.last_drill
    kept.right, kept.wrong = kept.right + is_right, kept.wrong + (not is_right)
    kept.streak = kept.streak + 1 if is_right else 0
    kept.save()
    learners.note_activity(learner)
    return _mastery(kept)


def mastery_of(learner: Learner | None) -> dict[str, Mastery]:
    """By citation, for the provisions that they have met."""
    return mastery_of_each([learner.pk])[learner.pk] if learner else {}


def mastery_of_each(learner_ids: Iterable[int]) -> defaultdict[int, dict[str, Mastery]]:
    """By learner's id, in one query."""
    found: defaultdict[int, dict[str, Mastery]] = defaultdict(dict)
    records = ProvisionRecord.objects.filter(learner__in=learner_ids)
    for learner_id, *figures in records.values_list("learner_id", *Mastery._fields):
        found[learner_id][figures[0]] = Mastery(*figures)
    return found


def due(known: dict[str, Mastery]) -> list[str]:
    """The longest overdue first."""
    waiting = (one for one in known.values() if one.is_due)
    return [one.rule for one in sorted(waiting, key=lambda one: one.due_at or timezone.now())]


def _mastery(kept: ProvisionRecord) -> Mastery:
    return Mastery(kept.rule, kept.right, kept.wrong, kept.streak, kept.due_at)
