"""The wrong answers on offer: those of known mistakes first, then near misses."""

from collections.abc import Iterable
from decimal import Decimal
from random import Random

Number = int | Decimal

CHOICES = 4
_STRIDES = (1, 1, 2, 5)


def numbers_around(
    answer: Number, mistaken: Iterable[Number], unit: Number, random: Random
) -> list[Number]:
    """In order, with the answer at any place alike, so that no place is a good guess."""
    stride = unit * random.choice(_STRIDES)
    near_misses = [answer + side * k * stride for k in range(1, CHOICES) for side in (-1, 1)]
    candidates = dict.fromkeys([*mistaken, *(one for one in near_misses if one > 0)])
    lower = [one for one in candidates if one < answer][: random.randrange(CHOICES)]
    higher = [one for one in candidates if one > answer][: CHOICES - 1 - len(lower)]
    return sorted([*lower, answer, *higher])
