"""Refusals on the chart. Each limit has a shape, and marks that would overlap become one."""

from collections import Counter
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from simulator.classroom.debrief.history import Refused
from simulator.exchange.terms import ARTICLE_LIMITS
from simulator.web.debrief.scale import Scale, percent
from simulator.wording import figures
from simulator.wording.narration import pair

# The least distance between two marks, across and down, for a chart of each width.
SPACINGS = {"wide": (3.2, 7.0), "narrow": (11.0, 10.0)}
_TOP, _BOTTOM, _NO_PRICE = 5.0, 95.0, 103.5
OTHER, MIXED = "other", "mixed"


class RefusalMark(NamedTuple):
    x: str
    y: str
    kind: str  # a limit, `OTHER` or `MIXED`
    beyond: str  # "above" or "below", if it is pinned at that edge
    weight: str  # empty for one alone
    title: str
    first: int  # the key of its earliest refusal


class _Spot(NamedTuple):
    x: float
    y: float
    beyond: str
    members: list[Refused]


def kind_of(refused: Refused) -> str:
    limit = refused.event.limit
    return str(limit) if limit in ARTICLE_LIMITS else OTHER


def marks_of(
    refusals: Iterable[Refused],
    scale: Scale,
    spacing: tuple[float, float],
    names: Mapping[str, str],
) -> list[RefusalMark]:
    """`refusals` come in order of time."""
    across, down = spacing
    spots: list[_Spot] = []
    within_reach: list[_Spot] = []
    for refused in refusals:
        new = _spot(refused, scale)
        within_reach = [spot for spot in within_reach if new.x - spot.x < across]
        near = (s for s in within_reach if abs(s.y - new.y) < down and s.beyond == new.beyond)
        if spot := next(near, None):
            spot.members.append(refused)
        else:
            spots.append(new)
            within_reach.append(new)
    return [_mark(spot, names) for spot in spots]


def _spot(refused: Refused, scale: Scale) -> _Spot:
    """At the price that was asked. One that had none goes on the time axis."""
    event, x = refused.event, scale.x(refused.row.elapsed_ms)
    asked = (event.asked.price, event.execution, event.price)
    price = next((price for price in asked if price is not None), None)
    if price is None:
        return _Spot(x, _NO_PRICE, "unpriced", [refused])
    if scale.holds(price):
        return _Spot(x, scale.y(price), "", [refused])
    if price > scale.high:
        return _Spot(x, _TOP, "above", [refused])
    return _Spot(x, _BOTTOM, "below", [refused])


def _mark(spot: _Spot, names: Mapping[str, str]) -> RefusalMark:
    first, kinds = spot.members[0], set(map(kind_of, spot.members))
    rules: Counter[str] = Counter()
    for refused in spot.members:
        rules[refused.row.rule] += refused.weight
    total, price = rules.total(), first.event.asked.price
    if total == 1:
        who = names.get(first.row.participant)
        facts = [who, None if price is None else figures.number(price), first.row.rule]
        told = pair(_("Refusal"), " · ".join(filter(None, facts)))
    else:
        heading = ngettext("%(count)s refusal", "%(count)s refusals", total)
        told = pair(heading % {"count": figures.number(total)}, ", ".join(rules))
    return RefusalMark(
        x=percent(spot.x),
        y=percent(spot.y),
        kind=kinds.pop() if len(kinds) == 1 else MIXED,
        beyond=spot.beyond,
        weight="" if total == 1 else str(total) if total < 100 else "99+",
        title=f"{datetime.fromisoformat(first.row.time):%H:%M:%S} · {told}",
        first=first.row.pk,
    )
