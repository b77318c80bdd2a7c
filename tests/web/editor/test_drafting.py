import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from simulator.exchange.commands import Cancel
from simulator.scenarios.editing import starters, tree
from simulator.scenarios.editing.draft import Draft
from simulator.scenarios.editing.timeline import read_time, spell_time
from simulator.scenarios.editing.writing import as_yaml
from simulator.scenarios.format.document import InvalidInput, parse_yaml
from simulator.scenarios.loader import source_text
from tests.scenarios.coursework.test_coursework import Sitting

MARKET = """
format: 1
instruments: [{symbol: F, tick: 1, control: 100, x: 20, y: 3, top_of_book: 5}]
steps:
  - phase: continuous
  - order: {id: a1, by: dealer, side: sell, qty: 10, price: 103}
  - order: {id: b1, by: dealer, side: buy, qty: 50, price: 99}
"""
TEXTS = (
    st.text("aé0 \u00a0\n\t:,-#'\"{[&*~%😀", min_size=1, max_size=120).map(str.strip).filter(bool)
)


@given(TEXTS)
@example("Null")
@example("Attention:\u00a0oui")
@example("long " * 40 + "\n\n- puis\n  ceci")
def test_any_text_is_read_back_as_it_was_written(text):
    document = {"brief": text, "steps": [{"news": {"en": text, "fr": None}}]}
    read = tree.plain(parse_yaml(source_text(as_yaml(document).encode())))
    for found in (read["brief"], read["steps"][0]["news"]["en"]):
        assert found.replace("\u00a0", " ") == text.replace("\u00a0", " ")
    assert read["steps"][0]["news"]["fr"] is None


@given(st.integers(0, 7 * 86_400_000))
def test_a_time_is_read_back_as_it_was_spelled(milliseconds):
    assert read_time(spell_time(milliseconds)) == milliseconds


@pytest.mark.parametrize("typed", ["2:30", "02:30", "0:02:30", "2 min 30", "2 MIN 30 s", "150 s"])
def test_a_time_as_people_type_it(typed):
    assert read_time(typed) == 150_000


@pytest.mark.parametrize("typed", ["", "2", "2.30", "2:3", "2:60", "-0:10", "9 h 30"])
def test_a_doubtful_time_is_refused(typed):
    with pytest.raises(InvalidInput):
        read_time(typed)


@pytest.mark.parametrize(
    ("kind", "falls_short", "does_it"),
    [
        ("rest", ("buy", 1, 200), ("buy", 1, 98)),
        ("trade", ("buy", 9, 103), ("buy", 1, 103)),
        ("clean", ("sell", 49, 99), ("sell", 1, 99)),
        ("cancel", ("buy", 1, 98), None),
        ("x", ("buy", 1, 110), ("buy", 1, 121)),
        ("y", ("buy", 1, 121), ("buy", 20, 105)),
        ("top", ("buy", 1, 121), ("buy", 1, 110)),
    ],
)
def test_each_task_on_offer_is_judged_as_its_words_say(kind, falls_short, does_it):
    draft = Draft.of(MARKET)
    starters.add(draft, "tasks", kind)
    sitting = Sitting(draft.source())
    assert sitting.order(*falls_short) == 0
    assert (sitting.order(*does_it) if does_it else sitting.send(Cancel(id="o1", by="#1"))) == 1
