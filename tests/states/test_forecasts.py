"""Short runs choose a form and foresee its cost, and a second run checks it."""

import pytest

from lemmacheck.states import Task, forecast, second_task, terms
from lemmacheck.states.tasks import forms, mirror


def widest(task):
    return max(term.states for term in terms(task))


def test_a_hopeless_bound_is_seen_and_a_lower_one_is_offered():
    outlook = forecast(Task.of([(1, 3, 2, 4)], 60))
    assert outlook.cost(60).seconds > 1e9 and outlook.cost(60).memory > 1e15
    assert 0.5 < outlook.cost(23).states / widest(outlook.task.to(23)) < 2
    reach = outlook.reach(seconds=60, memory=8e9)
    assert 25 <= reach <= 33
    assert outlook.cost(reach).seconds <= 60 < outlook.cost(reach + 1).seconds
    assert outlook.reach(memory=3e8) < reach
    assert outlook.cost(10**30).seconds > 1e100


def test_a_second_run_reaches_a_long_pattern():
    outlook = forecast(Task.of([(1, 3, 5, 7, 9, 2, 4, 6, 8, 11, 10)], 12))
    assert second_task(outlook, 12).bound == 12 and second_task(outlook, 12) != outlook.task


def test_the_form_with_the_fewest_states_is_chosen():
    task = Task.of([(1, 3, 2, 4), (4, 1, 3, 2)], 15)
    assert widest(forecast(task).task) == min(map(widest, forms(task))) < widest(task) / 2


@pytest.mark.parametrize(
    ("task", "is_mirror", "is_same"),
    [
        (Task.of([(1, 3, 4, 2)], 10, statistic="des"), False, False),
        (Task.of([(1, 3, 2, 4)], 10), True, False),
        (Task.of([(1, 3, 2, 4)], 10, involutions=True), True, True),
    ],
)
def test_a_second_run_takes_the_most_different_form(task, is_mirror, is_same):
    task = (outlook := forecast(task)).task
    second = second_task(outlook, 10)
    assert second.bound == 7
    assert (second.to(10) == mirror(task), second.to(10) == task) == (is_mirror, is_same)
