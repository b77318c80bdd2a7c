import json

from simulator.scenarios import library
from simulator.scenarios.drills import in_lessons


def test_draws_are_fresh_until_the_stock_is_full_and_are_then_shared_out(monkeypatch):
    monkeypatch.setattr(in_lessons, "STOCK_SIZE", 3)
    monkeypatch.setattr(in_lessons, "_RENEWED_ONE_IN", 10**12)
    monkeypatch.setattr(in_lessons, "_stock", {})
    lesson = library.find("volatile-day").scenario.lesson
    rooms = [in_lessons.draw_for_a_room(lesson, is_homework=True) for _ in range(60)]
    draws = [json.dumps(json.loads(room)["review"]) for room in rooms]
    assert len(set(draws[:3])) == 3
    assert set(draws[3:]) == set(draws[:3])
    assert len(set(rooms)) > 10  # each question is picked by itself
