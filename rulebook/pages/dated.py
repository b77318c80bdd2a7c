"""An article as it stood on a day: its status, its number, and the text that we hold."""

from dataclasses import dataclass
from datetime import date

from rulebook.text.articles import Article, Provision
from rulebook.text.schema import ArticleHistory, Numbering, StatusPeriod, Timeline, Version
from rulebook.text.statuses import as_of, histories


@dataclass(frozen=True)
class DatedArticle:
    article: Article
    history: ArticleHistory
    day: date | None  # without one, the last that we know

    @property
    def period(self) -> StatusPeriod | None:
        return as_of(self.history.timelines[0].periods, self.day)

    @property
    def exceptions(self) -> list[tuple[list[Provision], StatusPeriod, StatusPeriod | None]]:
        """The paragraphs that stood otherwise than the rest: their first period, and that day's."""
        dated = [(each, as_of(each.periods, self.day)) for each in self.history.timelines[1:]]
        return [
            (self._named(each), each.periods[0], period)
            for each, period in dated
            if period != self.period
        ]

    @property
    def numbering(self) -> Numbering | None:
        """Only when it is not the number under which we file the article."""
        held = as_of(self.history.numbers, self.day)
        return held if held and held.number != self.article.number else None

    @property
    def version(self) -> Version | None:
        return as_of(self.history.versions, self.day)

    @property
    def last_record(self) -> date:
        """Nothing that we have read is later."""
        periods = [period for each in self.history.timelines for period in each.periods]
        return max(one.start for one in (*periods, *self.history.numbers, *self.history.versions))

    def _named(self, timeline: Timeline) -> list[Provision]:
        return [each for each in self.article.provisions if each.paragraph.at in timeline.at]


def dated(article: Article, day: date | None) -> DatedArticle | None:
    """None for our own conventions."""
    history = histories().get(article.number)
    return DatedArticle(article, history, day) if history else None
