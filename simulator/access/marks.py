"""Allowances and notes that are kept in the database, so that all processes share them."""

import math
from dataclasses import dataclass
from time import time

from django.db.models import F
from django.db.models.functions import Greatest
from django.utils.crypto import salted_hmac

from simulator.access.models import Mark


def fingerprint(*parts: str) -> str:
    return salted_hmac("simulator.access", ascii(parts), algorithm="sha256").hexdigest()


@dataclass(frozen=True)
class RateLimit:
    """So many tries at once, then one every `seconds`."""

    name: str
    tries: int
    seconds: int

    def of(self, whom: str) -> Allowance:
        return Allowance(self, fingerprint(self.name, whom))


@dataclass(frozen=True)
class Allowance:
    """A leaky bucket in one number: its mark holds the time at which it is whole again."""

    limit: RateLimit
    key: str

    def seconds_to_wait(self) -> int:
        return max(0, math.ceil(_until(self.key) - self._latest_mark()))

    def spend(self) -> bool:
        """False if there was no try left. One statement decides, so that races gain nothing."""
        _put(self.key, time(), replace=False)
        unspent = Mark.objects.filter(key=self.key, until__lte=self._latest_mark())
        return bool(unspent.update(until=Greatest("until", time()) + self.limit.seconds))

    def refund(self) -> None:
        Mark.objects.filter(key=self.key).update(until=F("until") - self.limit.seconds)

    def _latest_mark(self) -> float:
        return time() + (self.limit.tries - 1) * self.limit.seconds


def note(*fact: str, seconds: int) -> None:
    """It holds for `seconds` at most and half of that at least, which spares most writes."""
    key = fingerprint(*fact)
    if _until(key) < time() + seconds / 2:
        _put(key, time() + seconds, replace=True)


def is_noted(*fact: str) -> bool:
    return _until(fingerprint(*fact)) > time()


def take_turn(purpose: str) -> None:
    """Other transactions that ask for the same turn wait until this one ends."""
    _put(fingerprint("turn", purpose), time(), replace=True)


def forget_the_past() -> None:
    Mark.objects.filter(until__lt=time() - 60).delete()


def _put(key: str, until: float, *, replace: bool) -> None:
    Mark.objects.bulk_create(
        [Mark(key, until)],
        ignore_conflicts=not replace,
        update_conflicts=replace,
        update_fields=["until"],
        unique_fields=["key"],
    )


def _until(key: str) -> float:
    return Mark.objects.filter(key=key).values_list("until", flat=True).first() or 0
