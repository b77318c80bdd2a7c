"""A small lesson, a way to play in it, and a way to read what is downloaded."""

import csv
import io
from decimal import Decimal

import openpyxl
from asgiref.sync import async_to_sync

from simulator.classroom.record.replay import resume
from simulator.exchange.commands import NewOrder
from tests.classroom.record.test_resuming import carry_on

LESSON = """\
format: 1
title: {en: Small lesson, fr: Petite leçon}
date: 2019-07-08
instruments: [{symbol: F, product: CGB, tick: 0.01, control: 100, x: 10, multiplier: 1}]
steps:
  - phase: continuous
  - order: {id: a1, by: dealer, side: sell, qty: 5, price: 101.25}
tasks:
  - {id: buy, text: {en: Buy., fr: Achetez.}, points: 2, when: {event: trade, side: buy}}
questions:
  - id: far
    text: {en: And this?, fr: Et ceci?}
    given: [{phase: continuous}]
    then: {order: {id: B1, by: B, side: buy, qty: 5, price: 150}}
    predict: outcome
"""


def play(room, *commands):
    carry_on(resume(room.pk), commands)


def order(by, id, side, qty, price):
    return NewOrder(id=id, by=by, symbol="F", side=side, qty=qty, price=Decimal(price))


@async_to_sync
async def content_of(response):
    assert response.is_async
    return b"".join([chunk async for chunk in response.streaming_content])


def csv_rows(response, separator=","):
    text = content_of(response).decode()
    assert text.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(text[1:], newline=""), delimiter=separator))


def workbook(response):
    return openpyxl.load_workbook(io.BytesIO(content_of(response)))


def xlsx_rows(response):
    headings, *rows = workbook(response).active.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def picked(rows, *headings):
    return [tuple(row[heading] for heading in headings) for row in rows]
