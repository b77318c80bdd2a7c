"""Using something once only, whichever process is asked."""

from datetime import timedelta

from django.db import IntegrityError, transaction
from django.utils import timezone

from simulator.classroom.seats import digest
from simulator.lti.models import SpentNonce


def spend(nonce: str, lifetime: timedelta) -> bool:
    """False if it was spent before. The primary key decides, so that a race has one winner."""
    now = timezone.now()
    try:
        with transaction.atomic():
            SpentNonce.objects.filter(until__lt=now).delete()
            SpentNonce.objects.create(digest=digest(nonce), until=now + 2 * lifetime)
    except IntegrityError:
        return False
    return True


def is_spent(nonce: str) -> bool:
    return SpentNonce.objects.filter(digest=digest(nonce)).exists()
