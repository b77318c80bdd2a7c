"""A set of drills, as the `set` of an address names it, and which of them comes next."""

from random import SystemRandom
from typing import NamedTuple
from urllib.parse import urlencode

from django.urls import reverse
from django.utils.translation import gettext as _

from simulator.progress import mastery
from simulator.progress.mastery import STREAK_FOR_MASTERY, Mastery
from simulator.scenarios import drills
from simulator.scenarios.drills.drawing import SEEDS

REVIEW, EVERYTHING = "review", "all"

_dice = SystemRandom()


class DrillSet(NamedTuple):
    key: str
    title: str
    rules: list[str]

    def next_url(self, after: str = "") -> str:
        query = {"set": self.key, "after": after} if after else {"set": self.key}
        return f"{reverse('drill_next')}?{urlencode(query)}"

    def fresh_url(self, known: dict[str, Mastery], after: str = "") -> str:
        """A review goes by date. Elsewhere, the less a provision is known, the likelier it is."""
        rules = [rule for rule in self.rules if rule != after] or self.rules
        streaks = (known.get(rule, Mastery(rule)).streak for rule in rules)
        weights = [1 + 2 * max(STREAK_FOR_MASTERY - streak, 0) for streak in streaks]
        rule = rules[0] if self.key == REVIEW else _dice.choices(rules, weights)[0]
        address = reverse("drill", args=[rule, _dice.randrange(SEEDS)])
        return address if self.key == rule else f"{address}?{urlencode({'set': self.key})}"


def named(key: str, known: dict[str, Mastery]) -> DrillSet:
    """A topic, the review, or citations between commas. Anything else is everything."""
    generators = drills.generators()
    if key == REVIEW:
        return DrillSet(key, _("Review what is due"), mastery.due(known))
    if topic := drills.topics().get(key):
        return DrillSet(key, str(topic.title), [one.rule for one in topic.generators])
    rules = [rule for rule in dict.fromkeys(key.split(",")) if rule in generators]
    if not rules:
        return DrillSet(EVERYTHING, _("A bit of everything"), list(generators))
    title = str(generators[rules[0]].title) if len(rules) == 1 else _("What you missed")
    return DrillSet(",".join(rules), title, rules)
