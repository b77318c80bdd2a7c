"""The desk's and the projector's live view of the class."""

import json
from collections import Counter
from collections.abc import Iterable
from html import escape

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from simulator.classroom.live import watchlist
from simulator.classroom.live.room import LiveRoom
from simulator.web.panels.participant import questions
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import LiveRow, row_id
from simulator.wording import figures
from simulator.wording.requests import describe_order

_LEADERS = 3


def seat_rows(room: LiveRoom, participants: Iterable[str]) -> dict[str, LiveRow]:
    return {row_id("seat", by): _seat_row(room, by) for by in participants}


def _seat_row(room: LiveRoom, participant: str) -> LiveRow:
    transcript, place = room.transcript, room.room_settings.places.get(participant)
    held = [
        f"{figures.signed(position.qty)} {symbol}"
        for symbol, position in transcript.ledger.accounts.get(participant, {}).items()
        if position.qty
    ]
    sheet, tasks = transcript.sheet(participant), transcript.lesson.tasks
    text = remembered(
        "seat_text",
        name=room.names[participant],
        trader=participant,
        connected=room.is_connected(participant),
        stuck=watchlist.why_stuck(room, participant),
        is_muted=bool(place and place.is_muted),
        is_removed=bool(place and place.is_removed),
    )
    facts = (
        f"✓ {sheet.tasks_done}/{len(tasks)}" if tasks else "",
        ", ".join(held),
        figures.money(transcript.total_profit(participant)),
        _("Market maker") if participant in room.board.market_makers else "",
    )
    text += f' <span class="muted">{escape(" · ".join(filter(None, facts)))}</span>'
    return LiveRow(
        text, remembered("seat_controls", row=row_id("seat", participant), by=participant)
    )


def seat_card(room: LiveRoom, participant: str) -> str:
    """The controls for one participant, who may also be a bot or a name in the script."""
    roles = (
        ("market_maker", _("Market maker"), participant in room.board.market_makers),
        (
            "qualified",
            pgettext("counterparty, short", "Qualified"),
            participant not in room.board.unqualified,
        ),
    )
    place = room.room_settings.places.get(participant)
    return remembered(
        "seat_card",
        by=participant,
        roles=roles,
        is_solo=room.room.is_solo,
        place=place and place._replace(browser_digest="", token_digest=""),
    )


def orders_of(room: LiveRoom, participant: str) -> dict[str, LiveRow]:
    rows = {}
    for order in room.working.get(participant, ()):
        key = row_id("theirs", f"{participant} {order.id}")
        request = json.dumps({"action": "withdraw", "by": participant, "id": order.id})
        rows[key] = LiveRow(
            remembered("text", text=describe_order(order.terms, order.symbol)),
            remembered("withdraw", row=key, withdrawal=request),
        )
    return rows


def attendance(room: LiveRoom) -> str:
    seats = watchlist.in_class(room)
    counts = {"connected": sum(map(room.is_connected, seats)), "seats": len(seats)}
    return _("%(connected)d of %(seats)d connected") % counts


def class_summary(room: LiveRoom) -> dict[str, str]:
    stuck = sum(watchlist.why_stuck(room, by) is not None for by in room.names)
    return {
        "attendance": attendance(room),
        "stuck": remembered("stuck", count=stuck),
        **task_progress(room),
        **_question_progress(room),
    }


def task_progress(room: LiveRoom) -> dict[str, str]:
    seats = len(watchlist.in_class(room))
    return {
        f"class-task-{place}": remembered("share", part=done, whole=seats)
        for place, done in enumerate(watchlist.tasks_done(room))
    }


def _question_progress(room: LiveRoom) -> dict[str, str]:
    lesson, panels = room.scenario.lesson, {}
    sheets = [room.transcript.sheet(by) for by in watchlist.in_class(room)]
    for place, question in enumerate(lesson.questions):
        answers = [sheet.answers[question.id] for sheet in sheets if question.id in sheet.answers]
        wrong = Counter(answer.value for answer in answers if not answer.is_right).most_common(1)
        panels[f"class-question-{place}"] = remembered(
            "share",
            part=sum(answer.is_right for answer in answers),
            whole=len(answers),
            mistake=questions.answer_label(question, wrong[0][0]) if wrong else "",
        )
    return panels


def leaderboard(room: LiveRoom) -> str:
    rows = tuple(
        (
            room.names[by] if room.room.shows_names else by,
            figures.score(understanding),
            figures.money(profit),
        )
        for by, understanding, profit in watchlist.leaders(room, _LEADERS)
    )
    return remembered("leaderboard", rows=rows, is_graded=room.scenario.lesson.is_graded)
