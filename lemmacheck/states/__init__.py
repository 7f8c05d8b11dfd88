"""Counting classical classes by merging states. docs/states.md gives the argument.

    outlook = forecast(Task.of([(1, 3, 2, 4)], 60))
    task = outlook.task.to(outlook.reach(seconds=60, memory=2e9))
    found = list(terms(task))
    recheck(task, found)

`steps` has the same work as pure steps for other drivers, and `storage` turns their data into bytes.
Importing this package compiles its kernels, or loads them from numba's cache.
"""

from lemmacheck.states.forecasts import Cost, Forecast, forecast
from lemmacheck.states.levels import Term
from lemmacheck.states.local import terms
from lemmacheck.states.second_run import recheck
from lemmacheck.states.steps import Damaged
from lemmacheck.states.tasks import Task, supports

__all__ = [
    "Cost",
    "Damaged",
    "Forecast",
    "Task",
    "Term",
    "forecast",
    "recheck",
    "supports",
    "terms",
]
