"""The run that a count is held against, in which the states are different."""

from lemmacheck.states.forecasts import Forecast, forecast_among
from lemmacheck.states.tasks import Task, forms, mirror

_LOWER = 3
_CHEAP_STATES = 50_000


def second_task(outlook: Forecast, bound: int) -> Task:
    """Another form of the task, three lengths below the bound, or lower if it has many more states.

    The mirror image is taken only if there is no other form. With none at all, it is the task itself:
    at the lower bound, its states still forget other things and are numbered otherwise. A long pattern
    raises the bound, since below its length it would go unchecked.
    """
    task = outlook.task
    others = [form for form in forms(task) if form not in (task, mirror(task))] or [mirror(task)]
    longest = max((len(pattern) for pattern in task.basis if len(pattern) <= bound), default=0)
    lower = max(bound - _LOWER, min(longest + 1, bound - (others == [task])), 0)
    other = forecast_among([form.to(lower) for form in others])
    return other.task.to(other.reach(states=max(outlook.cost(bound).states / 4, _CHEAP_STATES)))
