"""Whatever a socket is sent, it answers, stays open, and logs no error."""

import asyncio
import json
import logging

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simulator.classroom.live.writing import throttle
from simulator.web.sockets import base
from tests.security.messages import BROWSING, DESK, ORDER, PROGRAM, RUNNING, SEAT, message

EXAMPLES = 30  # of several messages each

# Keys that the examples leave out.
_MORE_KEYS = [
    "type",
    "trigger",
    "display",
    "duration",
    "until",
    "account",
    "cross",
    "insider",
    "with",
    "buyer",
    "seller",
    "trader",
    "stamp",
    "short",
    "everywhere",
    "max_variation",
    "disrupted",
    "circuit_breaker",
    "previous_close",
    "liquidation_only",
    "settlement",
    "range",
    "future_reference",
    "discretion",
    "stops",
    "name",
    "mode",
    "is_locked",
    "is_given_back",
    "correlation",
    "basis",
    "entries",
]
_NEAR_MISSES = [
    *("0", "-1", "0.5", "1,007", "1.007", "-0", "1e9", "NaN", "999999999999", "9" * 13, "²", "٣"),
    *("0." + "0" * 19 + "1", "999999999999.99999999999999999999", "100%", "0%", "off", "%"),
    *("#", "#0", "#1", "#1001", "#²", "T0", "T2", "T²", "D2", "<b>", "%(x)s", "{}", "\0", "\ud800"),
    *("market", "stop_limit", "market_on_open", "committed", "good_till_date", "while_connected"),
    *("sell", "2199-12-31", "1970-01-01", "23:59:59", "open", "assess", "adjust", "x" * 65, " "),
    *("continuous", "reserved", "halted", "closed", "early", "running", "ended", "top_of_book"),
]
_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=3)
    ),
    max_leaves=5,
)


def messages(screen, examples):
    """Real messages with a few fields changed or left out, then any JSON, text and bytes."""
    words = sorted({str(value) for form in examples.values() for value in form.values()})
    values = st.sampled_from(_NEAR_MISSES) | st.sampled_from(words) | _JSON

    @st.composite
    def changed(draw):
        action = draw(st.sampled_from(sorted(examples)))
        form = dict(examples[action])
        own_keys = st.sampled_from([*form] or ["symbol"])
        keys = st.one_of(own_keys, own_keys.map(str), st.sampled_from(_MORE_KEYS))
        form |= draw(st.dictionaries(keys, values, max_size=2))
        if "id" in form and draw(st.booleans()):  # a used id would hide what lies behind it
            form["id"] = str(draw(st.integers(0, 10**6)))
        form.pop(draw(st.none() | keys), None)
        return json.dumps(message(screen, action, form))

    under_an_action = st.dictionaries(st.sampled_from(["action", *examples]), values, max_size=2)
    noise = (_JSON | under_an_action).map(json.dumps) | st.text() | st.binary()
    return st.tuples(st.lists(changed(), min_size=5, max_size=5), noise)


async def goes_on(line):
    """It has read all that it was sent, and the room has answered."""
    if line.is_program:
        await line.ask({"show": "positions"})
    else:
        await line.send({"action": "still-there"})
        await line.until("still-there")


@pytest.mark.parametrize(
    ("screen", "who", "kind", "examples"),
    [
        ("room", "practice holder", "practice", SEAT | BROWSING | {"run": {"status": "running"}}),
        ("api", "participant", "class", PROGRAM),
        ("desk", "instructor", "class", DESK | BROWSING),
        ("projector", "instructor", "class", BROWSING | RUNNING),
    ],
    ids=["room", "api", "desk", "projector"],
)
async def test_no_message_breaks_a_socket(
    live_school, dial, caplog, monkeypatch, screen, who, kind, examples
):
    monkeypatch.setattr(throttle, "MESSAGES_PER_SECOND", 10**6)
    monkeypatch.setattr(base, "_READS_PER_SECOND", 10**6)
    room, loop = live_school.rooms[kind], asyncio.get_running_loop()
    trader = await dial("api", "practice holder" if room.is_practice else "participant", room)
    await trader.ask({"order": ORDER | {"id": "T1", "price": "808.00"}})
    line = await dial(screen, who, room)

    async def play(batch):
        for one in batch:
            await line.send(one)
        await goes_on(line)
        await goes_on(trader)

    @settings(max_examples=EXAMPLES, phases=["generate"])  # the room remembers: nothing shrinks
    @given(messages(screen, examples))
    def fuzz(drawn):
        asyncio.run_coroutine_threadsafe(play([*drawn[0], drawn[1]]), loop).result()
        assert [one.message for one in caplog.records if one.levelno >= logging.ERROR] == []

    await asyncio.to_thread(fuzz)
    assert line.text.count('"event":"error"' if line.is_program else "answer bad") >= EXAMPLES
