from tests.faults.soak.run import soak


def test_kills_in_a_lesson_homework_and_a_test_lose_and_double_nothing(tmp_path, monkeypatch):
    """`make soak` does the same 200 times."""
    monkeypatch.setenv("no_proxy", "*")
    tally = soak(tmp_path, kills=5, seed=1, retries_grades=True)
    assert all(tally[one] for one in ("orders", "answers in lessons", "answers in tests"))
    assert tally["grades sent"]
