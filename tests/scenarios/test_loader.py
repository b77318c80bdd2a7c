import json
import re
from datetime import time
from decimal import Decimal

import pytest
import yaml
from django.utils import translation
from hypothesis import example, given, settings
from hypothesis import strategies as st

from simulator.classroom.models import Room
from simulator.classroom.rooms import open_room
from simulator.scenarios.format.document import InvalidInput, parse_yaml
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run
from tests.scenarios.test_cases import CASES

CLEAN = """\
format: 1
title: {en: Priced too low, fr: Un cours trop bas — écart de 2 €}
time: 09:30
instruments:
  - {symbol: BAXZ17, tick: 0.005, control: 98.285, x: 0.90, y: 0.5%}
participants:
  - {id: Zoé, market_maker: true}
steps:
  - phase: continuous
  - order: {id: b1, by: Zoé, side: buy, qty: 10, price: 98.280, type: stop_limit, trigger: 98.275}
  - order: {id: s1, by: Zoé, symbol: BAXZ17, side: sell, qty: 10, price: 97.280}
    expect: [{event: rejected, order: s1, rule: 6.102B(2)(a), low: 97.385}]
"""


def shouting(text):
    keywords = r"\b(continuous|buy|sell|stop_limit|rejected|true)\b|\b[a-z_]+(?=:)"
    return re.sub(keywords, lambda word: word[0].upper(), text).replace(
        "symbol: BAX", "symbol: bax"
    )


def with_commas(text):
    return re.sub(r"(?<=: )(\d+)\.(\d+%?)(?=[,}])", r'"\1,\2"', text)


def outcome(source):
    scenario = load_scenario(source)
    return scenario.title, scenario.time, [(r.events, r.failed) for r in run(scenario)]


@pytest.mark.parametrize(
    "saved",
    [
        *(
            CLEAN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
        ),
        CLEAN.replace("\n", "\r\n").encode(),
        shouting(CLEAN).encode(),
        CLEAN.replace(": ", ":\u00a0").replace("\n  ", "\n\u00a0\u00a0"),
        CLEAN.replace("stop_limit", "Stop-Limit").replace(
            "symbol: BAXZ17, side", "symbol: baxz17, side"
        ),
        with_commas(CLEAN).encode(),
        json.dumps(yaml.load(CLEAN, yaml.BaseLoader), indent="\t"),
    ],
    ids=range(11),
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(saved):
    assert outcome(saved) == outcome(CLEAN)


@given(st.text(min_size=1).filter(lambda text: text == text.strip()), st.booleans())
@example("\U0001f600", True)
@example('\\ud83d\\ude00 "a":\t\x7f\u2028,\u00a0b', False)
def test_any_text_in_json_is_read_as_json_reads_it(text, is_ascii):
    saved = json.dumps({text: [text]}, ensure_ascii=is_ascii, separators=(",", "\n:\t"))
    assert parse_yaml(f"\t{saved}").value[text].value[0].value == text


def test_a_fault_in_json_keeps_its_line():
    with pytest.raises(InvalidInput, match="line 4, tik"):
        load_scenario('{"title"\n: "\\ud83d\\ude00\\n",\n"format": 1,\n"tik": 1}')


def test_outside_double_quotes_a_backslash_is_a_backslash():
    assert parse_yaml(r"a: \ud83d\ude00").value["a"].value == r"\ud83d\ude00"


def test_half_a_character_opens_a_room(db):
    source = yaml.load(CLEAN, yaml.BaseLoader) | {"title": "a\ud83d \U0001f600"}
    source["steps"].append({"news": "\ude00"})
    open_room(json.dumps(source))
    assert Room.objects.get().title_en == "a? \U0001f600"


def test_no_scalar_is_guessed_at():
    scenario = load_scenario(CLEAN.replace("id: b1", "id: 007"))
    assert scenario.time == time(9, 30)
    assert scenario.steps[1].command.id == "007"
    assert str(scenario.steps[1].command.price) == "98.280"


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "advice"),
    [
        ("format: 1", "format: 2", 1, "format", "format: 1"),
        ("Priced too low", r'"a\0"', 2, "en", "visible characters"),
        ("tick:", "tik:", 5, "tik", "Did you mean tick?"),
        ("tick: 0.005, ", "", 5, "tick", "required"),
        ("tick: 0.005", "tick: 0", 5, "tick", "above zero"),
        ("y: 0.5%", "y: 2%", 5, "y", "never wider"),
        ("x: 0.90", 'x: 0.90, multiplier: "2,500"', 5, "multiplier", "2.5000 or 2500"),
        ("phase: continuous", "phase: open", 9, "phase", "pre_open"),
        ("phase: continuous", "wait: -1", 9, "wait", "from 0 to"),
        ("phase: continuous", "lift: {limit: x}", 9, "limit", "y, top_of_book"),
        ("phase: continuous", "control: {symbol: G, x: 1}", 9, "symbol", "BAXZ17"),
        ("phase: continuous", "{phase: closed, wait: 1}", 9, "wait", "exactly one action"),
        ("price: 98.280", "price: 98,280", 10, "280", "needs quotes"),
        ("price: 98.280", "price: cheap", 10, "price", "807.10"),
        ("qty: 10, price: 98", "qty: 1, QTY: 2, price: 98", 10, "QTY", "twice"),
        ("id: b1, by: Zoé", 'id: b1, by: "#1"', 10, "by", "seats"),
        ("event: rejected", "event: refused", 12, "event", "rejected"),
        ("low: 97.385", "lo: 97.385", 12, "lo", "Did you mean low?"),
        ("98.275}", "98.275", 10, "", "brackets"),
    ],
)
def test_an_invalid_file_names_the_line_the_key_and_what_would_be_right(
    old, new, line, key, advice
):
    with pytest.raises(InvalidInput) as caught:
        load_scenario(CLEAN.replace(old, new))
    assert (caught.value.line, caught.value.key) == (line, key)
    assert advice in str(caught.value)


def test_a_comma_that_may_group_thousands_is_not_guessed_at():
    index = CLEAN.replace("0.005, control: 98.285, x: 0.90", "0.10, control: 980")
    with pytest.raises(InvalidInput, match=r"1\.0070 or 1007"):
        load_scenario(index.replace("98.280", '"1,007"'))
    assert load_scenario(index.replace("98.280", '"1 007,1"')).steps[1].command.price == Decimal(
        "1007.1"
    )


def test_the_message_is_in_the_readers_language():
    with translation.override("fr"), pytest.raises(InvalidInput, match="ligne 5, tik"):
        load_scenario(CLEAN.replace("tick:", "tik:"))


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (b"", "empty"),
        (b"#" * 1_000_001, "1 MB"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a text file"),
        ("[" * 5000, "nest"),
        (LAUGHS, "aliases"),
        (CLEAN + "---\n" + CLEAN, "one scenario"),
        (CLEAN + "  - wait: 86400\n" * 8, "in all"),
    ],
    ids=range(7),
)
def test_a_file_past_a_limit_is_refused(source, cause):
    with pytest.raises(InvalidInput, match=cause):
        load_scenario(source)


@settings(max_examples=400)
@given(st.data())
def test_a_damaged_file_plays_or_gives_a_message(data):
    words = re.split(r"(\s+|[,{}\[\]])", data.draw(st.sampled_from(CASES)).read_text())
    junk = st.sampled_from(
        ["", "[]", "{}", "null", "-1", "0", "1.5", "x", "9" * 12, "*a", "5%", *words]
    )
    words[data.draw(st.integers(0, len(words) - 1))] = data.draw(junk)
    try:
        result = list(run(load_scenario("".join(words))))
    except InvalidInput as error:
        result = error.problem
    assert result
