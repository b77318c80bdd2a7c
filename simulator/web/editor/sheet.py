"""A lesson's sheet: all that an instructor needs to know before teaching it, on one page."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from simulator.exchange import commands
from simulator.exchange.events import LimitsReport, Verdict
from simulator.exchange.products.instrument import Instrument, Widths
from simulator.exchange.terms import Limit, Session
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.editing.rehearsal import Rehearsal, rehearse, starting_limits
from simulator.scenarios.editing.timeline import spell_time, with_times
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.comments import comment_warnings
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.format.expectations import judge
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import DEFAULT_DAY
from simulator.web.editor.keeping import own_lesson, shipped_lesson
from simulator.web.editor.names import MODES, bot_kinds
from simulator.web.panels.participant import questions
from simulator.wording import figures
from simulator.wording.labels import LIMITS, SESSIONS, label
from simulator.wording.narration import narrate_command, narrate_event, pair
from simulator.wording.narration.phrases import span

MAX_LINES = 300  # of each list on the page


class Cue(NamedTuple):
    since_start: str
    clock: str
    text: str
    note: str = ""
    refusals: tuple[tuple[str, str | None], ...] = ()  # the sentence and the rule
    is_surprise: bool = False
    is_too_late: bool = False
    rule: str | None = None


@login_required
def lesson_sheet(request: HttpRequest, name: str) -> HttpResponse:
    return _sheet(request, shipped_lesson(name).scenario, {"field": "market", "key": name})


@login_required
def saved_sheet(request: HttpRequest, pk: int) -> HttpResponse:
    source = own_lesson(request, pk).source
    try:
        scenario = load_scenario(source)
    except InvalidInput:  # the editor shows the line
        return redirect("edit_lesson", pk)
    context = {"field": "saved", "key": pk, "comment_warnings": comment_warnings(source)}
    return _sheet(request, scenario, context)


def _sheet(request: HttpRequest, scenario: Scenario, context: dict[str, Any]) -> HttpResponse:
    run, lesson, kinds = rehearse(scenario), scenario.lesson, bot_kinds()
    cues = list(_cues(scenario, run))
    limits = starting_limits(scenario)
    context |= {
        "scenario": scenario,
        "lesson": lesson,
        "mode": label(MODES, lesson.mode),
        "instruments": [_instrument(one, limits[one.symbol]) for one in scenario.instruments],
        "bots": [(bot, kinds[bot.kind]) for bot in scenario.bots],
        "cues": cues[:MAX_LINES],
        "more_cues": len(cues[MAX_LINES:]),
        "surprises": sum(cue.is_surprise for cue in cues),
        "too_late": sum(cue.is_too_late for cue in cues),
        "questions": [
            (one, questions.posed(one), questions.revealed(one), spell_time(1000 * one.opens))
            for one in lesson.questions
        ],
        **_dry_run(scenario, run),
    }
    return render(request, "editor/sheet.html", context)


def _instrument(instrument: Instrument, limits: dict[Session, LimitsReport]) -> dict[str, Any]:
    early = instrument.early
    return {
        "symbol": instrument.symbol,
        "tick": figures.number(instrument.tick),
        "control": figures.price(limits[Session.REGULAR].control, instrument.tick),
        "sessions": [
            (label(SESSIONS, session) if early else "", _bands(widths, limits[session]))
            for session, widths in ((Session.REGULAR, instrument), (Session.EARLY, early))
            if widths
        ],
    }


def _bands(widths: Instrument | Widths, report: LimitsReport) -> list[tuple[str, ...]]:
    """Each width, and its bounds. Those of the top of book move with the best prices."""
    bands = [
        (f"±{figures.width(str(width))}", span(bounds)) if width else (_("off"), "")
        for width, bounds in ((widths.x, report.x), (widths.y, report.y))
    ]
    ticks = widths.top_of_book
    bands.append((_("off") if ticks is None else figures.ticks(ticks), ""))
    limits = (Limit.X, Limit.Y, Limit.TOP_OF_BOOK)
    return [(one, label(LIMITS, one), *band) for one, band in zip(limits, bands, strict=True)]


def _cues(scenario: Scenario, run: Rehearsal) -> Iterator[Cue]:
    clock, then_ms = datetime.combine(DEFAULT_DAY, scenario.time), 0
    for due_ms, step in with_times(scenario.steps):
        command, played = step.command, run.steps.get(step.number)
        if isinstance(command, commands.Wait | commands.Show):
            continue
        clock = played.time if played else clock + timedelta(milliseconds=due_ms - then_ms)
        then_ms, text = due_ms, narrate_command(command)
        if isinstance(command, commands.Announce):
            text = pair(text, str(Bilingual(command.en, command.fr)))
        happened = played.events if played else []
        verdicts = [one for one in happened if isinstance(one, Verdict)]
        # A refusal that the file expects is part of the lesson.
        is_as_written = not verdicts if step.expect is None else judge(step.expect, happened).holds
        yield Cue(
            since_start=spell_time(due_ms),
            clock=f"{clock:%H:%M:%S}",
            text=text,
            note=str(step.note or ""),
            refusals=tuple((narrate_event(one), one.rule) for one in verdicts[:3]),
            is_surprise=played is not None and not is_as_written,
            is_too_late=due_ms > run.planned_ms,
        )


def _dry_run(scenario: Scenario, run: Rehearsal) -> dict[str, Any]:
    trading = []
    for one in scenario.instruments:
        if activity := run.activity.get(one.symbol):
            prices = activity.prices
            amounts = [figures.number(len(prices)), figures.number(activity.volume)]
            extremes = (min(prices), max(prices), prices[-1])
            trading.append((one.symbol, amounts + [figures.price(p, one.tick) for p in extremes]))
    return {
        "length": figures.duration(run.reached_ms // 1000),
        "is_cut_short": run.is_cut_short,
        "trading": trading,
        "states": [
            Cue(spell_time(ms), f"{time:%H:%M:%S}", narrate_event(event), rule=event.rule)
            for ms, time, event in run.states[:MAX_LINES]
        ],
        "more_states": len(run.states[MAX_LINES:]),
        "other_refusals": run.other_refusals.most_common(),
    }
