"""Where a provision stood on a given day: in force, proposed, repealed or unknown. No Django.

A change counts from the end of its day, since the Bourse's take effect after the close.
"""

from collections.abc import Sequence
from datetime import date
from functools import cache

from rulebook.text.articles import Provision
from rulebook.text.data_files import DATA_FOLDER, read
from rulebook.text.schema import ArticleHistory, Dated, StatusPeriod, Timeline


@cache
def histories() -> dict[str, ArticleHistory]:
    """By article. Our own conventions have none."""
    written = read(DATA_FOLDER / "statuses.yaml", list[ArticleHistory])
    return {each.article: each for each in written}


def as_of[DatedKind: Dated](changes: Sequence[DatedKind], day: date | None) -> DatedKind | None:
    """The one that held that day, or the last that we know of. None before the first."""
    return next((one for one in reversed(changes) if day is None or one.start <= day), None)


def timeline_of(provision: Provision) -> Timeline | None:
    """The one that names it, or else its nearest parent, or else its article's."""
    history = histories().get(provision.article.number)
    if history is None:
        return None
    for depth in range(len(provision.labels), 0, -1):
        for timeline in history.timelines:
            if "-".join(provision.labels[:depth]) in timeline.at:
                return timeline
    return history.timelines[0]


def period_of(provision: Provision, day: date | None = None) -> StatusPeriod | None:
    timeline = timeline_of(provision)
    return as_of(timeline.periods, day) if timeline else None
