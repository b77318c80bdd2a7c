"""Whatever the exchange can do, both screens can show, in both languages."""

import re

import pytest
from django.utils import translation

from simulator.classroom.live.state.board import WorkingOrders, take_board
from simulator.exchange.commands import Quotes, Show
from simulator.web.panels.agenda import agenda_row
from simulator.web.panels.market import rung, summary
from simulator.web.panels.market.ladder import RUNGS, live_rungs
from simulator.web.panels.participant import account, answers
from simulator.web.panels.refusals.card import card
from simulator.web.sockets.trading import TradingSocket
from simulator.wording.narration import narrate_command, narrate_event
from tests.classroom.live.test_feed import seated_flow


def screens(venue, transcript, record):
    yield from [narrate_command(record.command), *map(narrate_event, record.events)]
    sender = getattr(record.command, "by", None)
    is_a_participants = record.command.__struct_config__.tag in TradingSocket.forms
    if sender and is_a_participants and not isinstance(record.command, Show | Quotes):
        yield answers.outcome("form", record, sender)
    if record.number % 20 == 0:
        board = take_board(venue, record.number, [], None)
        for symbol, view in board.markets.items():
            yield from summary.headline(board, symbol).values()
            yield from summary.background(board, symbol, transcript).values()
            rungs = live_rungs(view, is_short=record.number % 40)
            assert len(rungs) == RUNGS
            yield from map(rung.face, rungs)
        yield from (
            part for items in board.agenda.values() for one in items for part in agenda_row(one)[1]
        )
        yield from (account.order_row(order).text for order in WorkingOrders().of(venue, "#1"))


@pytest.mark.parametrize(("seed", "language"), [(0, "en"), (1, "fr"), (2, "en"), (3, "fr")])
def test_everything_renders_with_no_blank_left_unfilled(seed, language):
    with translation.override(language):
        shown = []
        for venue, transcript, record in seated_flow(seed, 1200):
            shown += screens(venue, transcript, record)
        for seat in ("#1", "#3"):
            shown.append(account.statement(transcript.statements[seat], seat))
            shown += [card(one, is_open=True) for one in transcript.cards(seat)]
    assert sum('class="card ' in text for text in shown) > 50
    assert [text for text in shown if re.search(r"\bNone\b(?! of)|%\(", text)] == []
