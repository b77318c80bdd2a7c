import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from simulator.scenarios.document import InvalidInput, parse_yaml
from simulator.scenarios.drafting import tree
from simulator.scenarios.drafting.timeline import read_time, spell_time
from simulator.scenarios.drafting.writing import as_yaml
from simulator.scenarios.loader import source_text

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
