"""Mastery, the schedule, and how long progress is kept."""

from datetime import timedelta

import pytest
from django.utils import timezone

from simulator.progress import learners, mastery
from simulator.progress.mastery import MasteryLevel
from simulator.progress.models import Browser, Learner, ProvisionRecord

pytestmark = pytest.mark.django_db

X, Y = "6.102B(2)(a)", "6.102B(2)(b)(v)"


@pytest.fixture
def advance(monkeypatch):
    now = [timezone.now()]
    monkeypatch.setattr(timezone, "now", lambda: now[0])
    return lambda span: now.append(now.pop() + span)


@pytest.fixture
def learner(advance):
    return learners.learner_for("phone")


def due(learner):
    return mastery.due(mastery.mastery_of(learner))


def test_three_in_a_row_is_mastery_and_a_miss_starts_over(learner):
    answers = [True, False, True, True, True, False]
    assert [mastery.record(learner, X, is_right).level for is_right in answers] == [
        *(MasteryLevel.LEARNING, MasteryLevel.MISSED, MasteryLevel.LEARNING, MasteryLevel.LEARNING),
        *(MasteryLevel.MASTERED, MasteryLevel.MISSED),
    ]
    assert mastery.mastery_of(learner)[X][:4] == (X, 4, 2, 0)


def test_a_miss_is_due_at_once_and_each_success_puts_it_further_off(learner, advance):
    mastery.record(learner, X, False)
    gaps = []
    for _ in range(10):
        assert due(learner) == [X]
        gaps.append(mastery.record(learner, X, True).due_at - timezone.now())
        assert due(learner) == []
        advance(gaps[-1])
    assert gaps == sorted(gaps)
    assert (gaps[0], gaps[-1]) == (timedelta(minutes=10), timedelta(days=90))
    mastery.record(learner, X, False)
    assert due(learner) == [X]


def test_the_longest_overdue_comes_first_and_only_what_has_a_drill(learner, advance):
    for rule in (Y, "S.9", X):
        mastery.record(learner, rule, False)
        advance(timedelta(seconds=1))
    assert due(learner) == [Y, X]


def test_a_class_is_read_in_one_query(django_assert_num_queries):
    people = [learners.learner_for(name) for name in "abc"]
    mastery.record(people[1], X, True)
    with django_assert_num_queries(1):
        found = mastery.mastery_of_each([one.pk for one in people])
    assert [list(found[one.pk]) for one in people] == [[], [X], []]


def test_progress_is_kept_180_days_from_the_last_activity(learner, advance):
    token = learners.link_token(learner)
    advance(timedelta(days=100))
    mastery.record(learner, X, True)
    advance(timedelta(days=179))
    learners.forget_expired()
    assert learners.learner_of("phone") == learners.learner_of_link(token) == learner
    advance(timedelta(days=3))
    assert learners.learner_of("phone") is learners.learner_of_link(token) is None
    assert learners.learner_for("phone") != learner
    assert (Learner.objects.count(), ProvisionRecord.objects.count()) == (1, 0)


def test_progress_that_only_one_browser_had_is_added_to_the_links(learner, advance):
    mastery.record(learner, X, False)
    advance(timedelta(minutes=1))
    other = learners.learner_for("laptop")
    for rule in (X, Y):
        mastery.record(other, rule, True)
    learners.attach("laptop", learner)
    assert [one[:4] for one in mastery.mastery_of(learner).values()] == [(X, 1, 1, 1), (Y, 1, 0, 1)]
    assert due(learner) == []
    assert list(Learner.objects.all()) == [learner]


def test_progress_that_another_browser_also_has_stays_its_owners(learner):
    other = learners.learner_for("laptop")
    mastery.record(other, X, True)
    learners.attach("lab", other)
    learners.attach("lab", learner)
    assert (mastery.mastery_of(learner), list(mastery.mastery_of(other))) == ({}, [X])


def test_the_oldest_of_21_browsers_makes_way(learner):
    for number in range(20):
        learners.attach(str(number), learner)
    assert (Browser.objects.count(), learners.learner_of("phone")) == (20, None)
