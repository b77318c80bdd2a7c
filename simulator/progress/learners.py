"""Finding a learner, carrying their progress to another browser, and erasing it.

`browser` is always the digest of the browser's key, as a seat holds it.
"""

from datetime import timedelta
from typing import Any

from django.core.signing import BadSignature, Signer
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from simulator.classroom import erasure
from simulator.progress.models import Browser, Learner, LessonRecord, ProvisionRecord, new_nonce

KEPT_DAYS = 180  # after the last activity
MAX_BROWSERS = 20  # of one learner. The oldest makes way
_EXPIRED_AT_A_TIME = 200


def learner_of(browser: str) -> Learner | None:
    learner = Learner.objects.filter(browsers__digest=browser).first()
    return None if learner is None or _has_expired(learner) else learner


@transaction.atomic
def learner_for(browser: str) -> Learner:
    """The browser's own, made if need be. Call it when there is something to record."""
    if learner := learner_of(browser):
        return learner
    forget_expired()
    learner = Learner.objects.create()
    Browser.objects.update_or_create(digest=browser, defaults={"learner": learner})
    return learner


def note_activity(learner: Learner) -> None:
    if learner.active_on != (today := timezone.localdate()):
        learner.active_on = today
        learner.save(update_fields=["active_on"])
        forget_expired()


@transaction.atomic
def attach(browser: str, learner: Learner) -> None:
    """The browser is now this learner's. Progress that only it could reach comes along."""
    before = learner_of(browser)
    if before == learner:
        return
    if before and before.browsers.count() == 1 and not _is_held(before):
        _merge(before, into=learner)
    Browser.objects.filter(digest=browser).delete()
    Browser.objects.create(digest=browser, learner=learner)
    surplus = learner.browsers.order_by("-pk").values_list("pk", flat=True)[MAX_BROWSERS:]
    Browser.objects.filter(pk__in=list(surplus)).delete()
    note_activity(learner)


def detach(browser: str) -> None:
    Browser.objects.filter(digest=browser).delete()


def link_token(learner: Learner) -> str:
    """The database alone is not enough to make it."""
    return _signer().sign(learner.link_nonce)


def learner_of_link(token: str) -> Learner | None:
    try:
        learner = Learner.objects.filter(link_nonce=_signer().unsign(token)).first()
    except BadSignature:
        return None
    return None if learner is None or _has_expired(learner) else learner


@transaction.atomic
def replace_link(learner: Learner, browser: str) -> None:
    """The old link stops working, and every other browser is let go."""
    learner.link_nonce = new_nonce()
    learner.save(update_fields=["link_nonce"])
    learner.browsers.exclude(digest=browser).delete()


@transaction.atomic
def erase(learner: Learner) -> None:
    """One that another app points to stays, empty, with no browser and no working link."""
    if _is_held(learner):
        learner.provisions.all().delete()
        learner.lessons.all().delete()
        replace_link(learner, "")
    else:
        learner.delete()
    erasure.scrub()


def forget_expired() -> None:
    """A few at a time: when the server starts, and on each learner's first activity of a day."""
    expired = _unheld().filter(active_on__lt=timezone.localdate() - timedelta(days=KEPT_DAYS))
    batch = list(expired.values_list("pk", flat=True)[:_EXPIRED_AT_A_TIME])
    if batch:
        Learner.objects.filter(pk__in=batch).delete()


def export(learner: Learner) -> dict[str, Any]:
    """All that is kept, ready for JSON."""
    return {
        "active_on": learner.active_on.isoformat(),
        "lessons": [
            {"lesson": one.lesson, "best": str(one.best), "done": one.is_done}
            for one in learner.lessons.order_by("pk")
        ],
        "provisions": [
            {"rule": one.rule, "right": one.right, "wrong": one.wrong, "streak": one.streak}
            | {"due_at": one.due_at.isoformat()}
            for one in learner.provisions.order_by("pk")
        ],
    }


def _merge(other: Learner, *, into: Learner) -> None:
    """Counts add up, the better score stays, and the later schedule holds."""
    for lesson in other.lessons.all():
        own = LessonRecord.objects.get_or_create(learner=into, lesson=lesson.lesson)[0]
        own.best, own.is_done = max(own.best, lesson.best), own.is_done or lesson.is_done
        own.run, own.counted = lesson.run, lesson.counted
        own.save()
    for record in other.provisions.all():
        kept = ProvisionRecord.objects.get_or_create(learner=into, rule=record.rule)[0]
        kept.right, kept.wrong = kept.right + record.right, kept.wrong + record.wrong
        if record.card["last_review"] > kept.card.get("last_review", ""):
            kept.streak, kept.card, kept.due_at = record.streak, record.card, record.due_at
        kept.save()
    other.delete()


def _unheld() -> QuerySet[Learner]:
    """Those that no other app points to."""
    learners = Learner.objects.all()
    for relation in Learner._meta.get_fields(include_hidden=True):
        holder = relation.related_model
        if isinstance(holder, type) and holder._meta.app_label != Learner._meta.app_label:
            column = relation.remote_field.attname  # type: ignore[union-attr]
            held = holder._base_manager.filter(**{f"{column}__isnull": False}).values(column)
            learners = learners.exclude(pk__in=held)
    return learners


def _is_held(learner: Learner) -> bool:
    return not _unheld().filter(pk=learner.pk).exists()


def _has_expired(learner: Learner) -> bool:
    idle = timezone.localdate() - learner.active_on
    return idle.days > KEPT_DAYS and not _is_held(learner)


def _signer() -> Signer:
    return Signer(salt="progress link", sep=".")
