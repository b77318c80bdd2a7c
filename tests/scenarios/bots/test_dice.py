from operator import methodcaller
from random import Random

import pytest

from simulator.scenarios.bots.bot import Dice

ROLLS = [methodcaller("random"), methodcaller("randint", 1, 30), methodcaller("choice", "abc")]


@pytest.mark.parametrize("first", range(len(ROLLS)))
def test_dice_that_are_seeded_late_roll_as_those_seeded_at_once(first):
    def rolled(dice):
        return [roll(dice) for roll in rolls]

    rolls = (ROLLS[first:] + ROLLS[:first]) * 5
    assert rolled(Dice("1/noise/7")) == rolled(Random("1/noise/7"))
