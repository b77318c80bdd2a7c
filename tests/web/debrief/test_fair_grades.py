"""What a grade is out of, when a lesson stops before its end."""

from simulator.classroom import homework
from simulator.classroom.debrief.results import result_of
from simulator.classroom.exports.grades import grade_cells
from simulator.classroom.models import Room
from simulator.classroom.record.replay import scenario_of, transcript_of
from simulator.scenarios import library
from tests.web.debrief.taught import LESSON, Taught


def result(taught):
    return result_of(taught.seats[0], transcript_of(Room.objects.get(pk=taught.store().pk)))


def test_a_question_counts_from_the_moment_that_it_appears(taught):
    assert (result(taught).possible, result(taught).understanding) == (4, 100)
    taught.wait(530)
    assert (result(taught).possible, result(taught).understanding) == (5, 80)


def test_lesson_8_ended_early_is_out_of_6(teacher):
    taught = Taught(library.find("option-limits").source, teacher).wait(2)
    assert (result(taught).possible, result(taught).not_asked) == (6, {"left-behind", "nearest"})


def test_stopping_ones_own_homework_early_gains_nothing(taught, teacher):
    assignment = homework.assign(LESSON, scenario_of(taught.room), teacher, "guided", None)
    Room.objects.filter(pk=taught.room.pk).update(assignment=assignment, status="ended")
    assert (result(taught).possible, result(taught).understanding) == (5, 80)


def test_a_question_never_asked_is_said_not_to_count_and_is_blank_in_the_export(taught, page):
    assert "It does not count." in page("debrief").text
    assert "It does not count." in page("results", seat=1).text
    cells = grade_cells(result(taught), scenario_of(taught.room).lesson)
    assert cells[3:10] == [100, 4, 4, 1, 2, 1, ""]
