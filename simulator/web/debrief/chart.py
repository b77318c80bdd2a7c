"""The price chart: one instrument, its bands as they moved, its states, news and refusals."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from simulator.classroom.debrief.history import History, history_of, refusals_on
from simulator.classroom.models import Room
from simulator.exchange.terms import Limit, State
from simulator.scenarios.format.bilingual import Bilingual
from simulator.web.debrief import traces
from simulator.web.debrief.marks import MIXED, SPACINGS, RefusalMark, kind_of, marks_of
from simulator.web.debrief.scale import Gridline, Scale, percent, scale_of
from simulator.wording import figures, labels
from simulator.wording.narration.phrases import span

_TAG_HEIGHT = 5  # of the chart's, in percent
_NEWS_SPACING = 3


class ChartBand(NamedTuple):
    limit: Limit
    name: str
    area: str
    edges: str
    latest: str  # its bounds at the end, or empty if it was off
    is_off_scale: bool


class Tag(NamedTuple):
    limit: Limit
    y: str
    text: str


class Shade(NamedTuple):
    state: State
    name: str
    x: str
    width: str
    is_wide: bool  # enough to hold its name


class Flag(NamedTuple):
    number: int
    x: str
    second: int
    time: str
    text: str
    is_crowded: bool  # by the one before, which leaves no room for its number


@dataclass(frozen=True)
class Chart:
    symbol: str
    seconds: int
    prices: list[Gridline]
    times: list[Gridline]
    last: str
    bid: str
    ask: str
    auction: str
    traded: list[str]  # the lowest, highest and latest price, if there was any
    bands: list[ChartBand]
    tags: list[Tag]
    shades: list[Shade]
    news: list[Flag]
    marks: dict[str, list[RefusalMark]]  # for each width
    kinds: set[str]
    refusals: int
    marks_lead_to: str  # the page that shows a refusal. With none, the chart has no links

    @property
    def states(self) -> dict[State, str]:
        return {shade.state: shade.name for shade in self.shades}

    @property
    def beyond(self) -> set[str]:
        return {mark.beyond for mark in self.marks["wide"]}

    @property
    def has_mixed_marks(self) -> bool:
        return any(mark.kind == MIXED for marks in self.marks.values() for mark in marks)

    @property
    def gutter(self) -> int:
        """For the longest price, in steps of two characters."""
        return min(max((len(line.label) + 1) // 2 for line in self.prices), 7)


def chart_of(
    room: Room,
    symbol: str,
    *,
    participant: str | None = None,
    names: Mapping[str, str] | None = None,
    hides_top_of_book: bool = False,
    marks_lead_to: str = "",
) -> Chart | None:
    history = history_of(room, symbol)
    if history is None:
        return None
    samples = history.samples
    limits = _widest_first(history)
    if hides_top_of_book and Limit.TOP_OF_BOOK in limits:
        limits.remove(Limit.TOP_OF_BOOK)
    tick = samples[0].seen.bands.tick
    scale = scale_of(history, tick, limits[::-1])
    refusals = refusals_on(room, symbol, participant)
    traded = [seen.last for _, seen in samples if seen.last is not None]
    extremes = (min(traded), max(traded), traded[-1]) if traded else ()
    return Chart(
        symbol=symbol,
        seconds=scale.seconds,
        prices=scale.price_lines(),
        times=scale.time_lines(history),
        last=traces.line(((at, seen.last) for at, seen in samples), scale),
        bid=traces.line(((at, seen.bands.bid) for at, seen in samples), scale),
        ask=traces.line(((at, seen.bands.ask) for at, seen in samples), scale),
        auction=traces.line(((at, seen.book.opening_price) for at, seen in samples), scale),
        traded=[figures.price(price, tick) for price in extremes],
        bands=[_band(history, limit, scale) for limit in limits],
        tags=list(_tags(history, limits, scale)),
        shades=list(_shades(history, scale)),
        news=list(_flags(history, scale)),
        marks={size: marks_of(refusals, scale, gap, names or {}) for size, gap in SPACINGS.items()},
        kinds=set(map(kind_of, refusals)),
        refusals=sum(refused.weight for refused in refusals),
        marks_lead_to=marks_lead_to,
    )


def _widest_first(history: History) -> list[Limit]:
    """Those that were ever in force, in the order in which each can be painted over the last."""
    widths = {}
    for limit in Limit:
        in_force = (getattr(seen.bands, limit) for _, seen in reversed(history.samples))
        if latest := next(filter(None, in_force), None):
            widths[limit] = latest[1] - latest[0]
    return sorted(widths, key=lambda limit: -widths[limit])


def _band(history: History, limit: Limit, scale: Scale) -> ChartBand:
    series = [(at, getattr(seen.bands, limit)) for at, seen in history.samples]
    latest = series[-1][1]
    return ChartBand(
        limit=limit,
        name=labels.label(labels.LIMITS, limit),
        area=traces.area(series, scale),
        edges="".join(traces.line(traces.edge(series, side), scale) for side in (0, 1)),
        latest=span(latest) if latest else "",
        is_off_scale=bool(latest) and not all(map(scale.holds, latest)),
    )


def _tags(history: History, limits: list[Limit], scale: Scale) -> Iterator[Tag]:
    """Each bound's name, beside where it ended. They are pushed apart rather than overlap."""
    bands = history.samples[-1].seen.bands
    ends = [(price, limit) for limit in limits for price in getattr(bands, limit) or ()]
    lowest_taken = -float(_TAG_HEIGHT)
    for left, (price, limit) in zip(range(len(ends))[::-1], sorted(ends)[::-1], strict=True):
        wanted = max(scale.y(price), lowest_taken + _TAG_HEIGHT)
        lowest_taken = min(wanted, 100 - left * _TAG_HEIGHT)
        arrow = "" if scale.holds(price) else "↑" if price > scale.high else "↓"
        yield Tag(limit, percent(lowest_taken), labels.label(labels.SHORT_LIMITS, limit) + arrow)


def _shades(history: History, scale: Scale) -> Iterator[Shade]:
    spells = groupby(history.samples, key=lambda sample: sample.seen.book.state)
    starts = [(state, scale.x(next(samples).elapsed_ms)) for state, samples in spells]
    for (state, x), end in zip(starts, [*(x for _, x in starts[1:]), 100], strict=True):
        if state is not State.CONTINUOUS and end > x:
            name = labels.label(labels.STATES, state)
            yield Shade(state, name, percent(x), percent(end - x), end - x > 0.75 * len(name))


def _flags(history: History, scale: Scale) -> Iterator[Flag]:
    free_from = 0.0
    for number, (elapsed_ms, time, said) in enumerate(history.news, start=1):
        x, text = scale.x(elapsed_ms), str(Bilingual(said.en, said.fr))
        yield Flag(number, percent(x), elapsed_ms // 1000, f"{time:%H:%M:%S}", text, x < free_from)
        if x >= free_from:
            free_from = x + _NEWS_SPACING
