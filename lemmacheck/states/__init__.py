"""Counting classical classes by merging states. docs/states.md gives the argument.

Importing this package compiles its kernels, or loads them from numba's cache.
"""

from lemmacheck.states.forecasts import Forecast, forecast
from lemmacheck.states.levels import Term
from lemmacheck.states.local import Run, running, terms
from lemmacheck.states.second_run import second_task
from lemmacheck.states.steps import Damaged
from lemmacheck.states.tasks import Task, supports

__all__ = [
    "Damaged",
    "Forecast",
    "Run",
    "Task",
    "Term",
    "forecast",
    "running",
    "second_task",
    "supports",
    "terms",
]
