"""A room's state at one entry, so that a long journal need not be replayed from its start.

A checkpoint is a cache, and never the truth. One that other code made, or that is damaged or
forged, is passed over. It is pickled, so no byte of it is read before its signature is checked.
It is stored in small parts, as SQLite has one writer and live rooms must not wait for it.
"""

import gc
import hashlib
import io
import logging
import pickle
import secrets
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
from django.db.models import Max, Q
from django.utils.crypto import constant_time_compare, salted_hmac

from simulator.classroom.models import CheckpointPart, Room

logger = logging.getLogger(__name__)

PART_BYTES = 256 * 1024
_PAUSE_SECONDS = 0.01  # for a commit that waits on a write
_SHARE_IF_GIVING_WAY = 0.1  # of the interpreter's time
_BYTES_BETWEEN_PAUSES = 64 * 1024  # a frame of a pickle
_ROOT = Path(__file__).resolve().parents[3]
_WHAT_SHAPES_THE_STATE = (
    *(f"simulator/{package}/**/*.py" for package in ("exchange", "scenarios", "classroom")),
    *("rulebook/**/*.py", "rulebook/data/**/*.yaml"),
)


def _fingerprint() -> str:
    digest = hashlib.sha256(f"{sys.version_info[:2]} {msgspec.__version__}".encode())
    for pattern in _WHAT_SHAPES_THE_STATE:
        for path in sorted(_ROOT.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


# Taken at once: an upgrade may change the files under a running server.
FINGERPRINT = _fingerprint()


class Checkpoint(NamedTuple):
    number: int
    states: list[Any]


def store(room: Room, number: int, states: Sequence[object]) -> None:
    """It takes the place of the room's earlier checkpoints, once it is whole."""
    pickled = io.BytesIO()
    for state in states:
        pickle.dump(state, pickled, pickle.HIGHEST_PROTOCOL)
    whole, name, subject = pickled.getbuffer(), secrets.token_hex(16), _subject(room, number)
    for place, start in enumerate(range(0, len(whole), PART_BYTES)):
        data = bytes(whole[start : start + PART_BYTES])
        room.checkpoint_parts.create(
            checkpoint=name,
            number=number,
            fingerprint=FINGERPRINT,
            place=place,
            is_last=start + PART_BYTES >= len(whole),
            signature=_sign(subject, name, place, data),
            data=data,
        )
        time.sleep(_PAUSE_SECONDS)
    outdated = room.checkpoint_parts.filter(Q(number__lt=number) | ~Q(fingerprint=FINGERPRINT))
    for key in list(outdated.values_list("pk", flat=True)):
        CheckpointPart.objects.filter(pk=key).delete()
        time.sleep(_PAUSE_SECONDS)


def newest_number(room_id: int) -> int:
    """The entry of the newest checkpoint that this code made, or zero."""
    complete = CheckpointPart.objects.filter(room_id=room_id, fingerprint=FINGERPRINT, is_last=True)
    return complete.aggregate(n=Max("number"))["n"] or 0


def load(room: Room, states: int, *, gives_way: bool = False) -> Checkpoint | None:
    """The first `states` of the newest checkpoint that can be trusted.

    If it `gives_way`, it is slower, and leaves the interpreter to live rooms most of the time.
    """
    complete = room.checkpoint_parts.filter(fingerprint=FINGERPRINT, is_last=True)
    complete = complete.order_by("-number")
    # Asked again after a failure, as a newer one may just have replaced the one being read.
    while newest := complete.values_list("checkpoint", "number", "place").first():
        name, number, last = newest
        try:
            parts = _verified_parts(room, name, number, last)
            stream = io.BufferedReader(_Joined(_with_pauses(parts) if gives_way else parts))
            # A collector that was paused would scan all that was loaded at one go.
            with nullcontext() if gives_way else _collector_paused():
                return Checkpoint(number, [pickle.load(stream) for _ in range(states)])
        except (CheckpointPart.DoesNotExist, pickle.UnpicklingError, EOFError) as error:
            logger.warning("Room %s: checkpoint at entry %d passed over. %s", room, number, error)
            complete = complete.exclude(checkpoint=name)
    return None


@contextmanager
def _collector_paused() -> Iterator[None]:
    """It would scan the growing state again and again, and find no garbage."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _verified_parts(room: Room, name: str, number: int, last: int) -> Iterator[bytes]:
    subject = _subject(room, number)
    parts = room.checkpoint_parts.filter(checkpoint=name).values_list("data", "signature")
    for place in range(last + 1):
        data, signature = parts.get(place=place)
        is_binary = isinstance(data, bytes | memoryview)  # SQLite lets a column hold anything
        if not is_binary or not constant_time_compare(signature, _sign(subject, name, place, data)):
            raise pickle.UnpicklingError("Its signature is wrong.")
        yield bytes(data)


def _with_pauses(parts: Iterator[bytes]) -> Iterator[bytes]:
    """Unpickling never lets go of the interpreter. Each pause is sized to the work before it."""
    used = time.thread_time()
    for part in parts:
        for start in range(0, len(part), _BYTES_BETWEEN_PAUSES):
            gc.collect(1)  # left to itself, it would wait and scan several frames at once
            time.sleep((time.thread_time() - used) * (1 / _SHARE_IF_GIVING_WAY - 1))
            used = time.thread_time()
            yield part[start : start + _BYTES_BETWEEN_PAUSES]


def _subject(room: Room, number: int) -> bytes:
    """What a checkpoint is true of: this code, this room, and this entry of its journal."""
    entry = room.journal.filter(number=number).values_list("time", "command", "events").first()
    facts = (FINGERPRINT, room.pk, room.source, room.seed, room.first_day, number, entry)
    return hashlib.sha256(msgspec.json.encode(facts)).digest()


def _sign(subject: bytes, name: str, place: int, data: bytes | memoryview) -> str:
    message = subject + f"{name}/{place}/".encode() + data
    return salted_hmac(__name__, message, algorithm="sha256").hexdigest()


class _Joined(io.RawIOBase):
    """Parts as one file, with only one of them in memory."""

    def __init__(self, parts: Iterator[bytes]) -> None:
        self._parts, self._current = parts, io.BytesIO()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if size := self._current.readinto(buffer):
            return size
        self._current = io.BytesIO(next(self._parts, b""))
        return self._current.readinto(buffer)
