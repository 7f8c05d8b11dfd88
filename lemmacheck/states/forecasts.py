"""The cheapest form of a task and what it will cost, from short runs.

Work is counted and not timed, so the same task always gets the same form and the same forecast.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lemmacheck.states.levels import first_level
from lemmacheck.states.steps import expand, merge, next_level, summarise
from lemmacheck.states.tables import table_of
from lemmacheck.states.tasks import Task, forms, mirror
from lemmacheck.system.heartbeat import heartbeat

# Seconds of one core, fitted to the classes in docs/states.md.
_PER_WORD_TRIED, _PER_REMAINDER, _PER_PAIR = 32e-9, 1.2e-6, 50e-9
_PER_CHOICE, _PER_NOTE, _PER_LEVEL = 4e-6, 40e-6, 5e-4
_EFFORT = 1.5
"""The seconds, so reckoned, that all the short runs may take."""
_COPIES, _BUFFERS = 4, 64 << 20
"""The memory for a level is so many times its rows, and so many bytes."""


class Work(NamedTuple):
    """What a run took. Each figure grows smoothly with the bound."""

    tries: float
    table_seconds: float
    states: float
    obstructions: float
    """The most in one grid, at the widest level."""
    table_bytes: float

    @property
    def words(self) -> float:
        return 1.5 + self.obstructions / 64

    @property
    def seconds(self) -> float:
        return _PER_WORD_TRIED * self.tries * self.words + self.table_seconds


class Cost(NamedTuple):
    seconds: float
    """Of one core."""
    memory: float
    """In bytes, if nothing goes to disk."""
    states: float
    """In the widest level."""


def _measured(task: Task) -> Work:
    """A long pattern can make a run far dearer than the last. It then stops, and says too little."""
    level, parts = first_level(task)
    tries, seconds, widest, table_bytes = 1, 0.0, (1, 1), 1
    work = Work(tries, _PER_LEVEL, *widest, table_bytes)
    while level.n < task.bound and work.seconds <= _EFFORT:
        heartbeat.beat()
        table = table_of(level)
        choices, bits = np.diff(table.first_choice), table.obstructions.bits
        tries += sum(int(choices[part[:, 0] >> np.uint64(32)].sum()) for part in parts)
        notes = int(choices[[k for k, group in level.groups.items() if group.note]].sum())
        seconds += _PER_REMAINDER * len(table.bits) + _PER_PAIR * int(bits.sum())
        seconds += _PER_CHOICE * len(table.choices) + _PER_NOTE * notes + _PER_LEVEL
        shapes = 3 * len(table.bits) * (16 + 24 * table.obstructions.shapes.shape[3])
        table_bytes = max(table_bytes, shapes + 3 * table.starts.nbytes + table.redundant.nbytes)
        sent = [expand(table, k, part) for k, part in enumerate(parts)]
        parts = [merge(table, pieces) for pieces in zip(*(s.pieces for s in sent), strict=True)]
        level = next_level(table, [s.total for s in sent], [summarise(table, p) for p in parts])
        widest = max(widest, (level.terms[-1].states, int(bits.max(initial=0)) + 1))
        work = Work(tries, seconds, *widest, table_bytes)
    return work


def _extended(bounds: Sequence[int], values: Sequence[float], bound: int) -> float:
    """Along a n^b e^(cn) through three points; or the last two, if b or c must be raised to 0."""
    across, logs, up = np.diff(bounds), np.diff(np.log(bounds)), np.diff(np.log(values))
    b, c = np.linalg.solve(np.column_stack([logs, across]), up).tolist()
    if b < 0:
        b, c = 0, max(up[1] / across[1], 0)
    elif c < 0:
        b, c = max(up[1] / logs[1], 0), 0
    growth = b * math.log(bound / bounds[2]) + c * (bound - bounds[2])
    return values[2] * math.exp(min(growth, 300))  # Products of two must still be floats.


class Forecast(NamedTuple):
    task: Task
    """The form to run. Its terms are those of the task that was asked for."""
    runs: dict[int, Work]

    def _work(self, bound: int) -> Work:
        if bound <= min(self.runs):
            return self.runs[min(self.runs)]
        bounds = list(self.runs)
        bounds = bounds[: max(bisect_left(bounds, bound) + 1, 3)][-3:]
        series = zip(*(self.runs[n] for n in bounds), strict=True)
        return Work(*(_extended(bounds, values, bound) for values in series))

    def cost(self, bound: int) -> Cost:
        work = self._work(bound := min(bound, 10**6))
        rows = 8 * work.states * (work.words + 1 + bound // 32)
        return Cost(work.seconds, _COPIES * rows + work.table_bytes + _BUFFERS, work.states)

    def reach(
        self, seconds: float = math.inf, memory: float = math.inf, states: float = math.inf
    ) -> int:
        """The largest bound, up to the task's, whose cost is within all of these; or 0."""

        def is_beyond(bound: int) -> bool:
            cost = self.cost(bound)
            return cost.seconds > seconds or cost.memory > memory or cost.states > states

        return bisect_left(range(1, min(self.task.bound, 10**6) + 1), True, key=is_beyond)


def forecast_among(candidates: Sequence[Task]) -> Forecast:
    """Run forms of one task to rising bounds, and drop each as it falls behind."""
    racing: list[Forecast] = []
    for form in candidates:
        if all(mirror(form) != other.task for other in racing):
            racing.append(Forecast(form, {}))
    # The work swings with the bound's remainder by the size of an orbit, so that stays the same.
    period = 4 if any(candidates[0].symmetry) else 2
    asked = candidates[0].bound
    lengths = {0, *(len(pattern) for pattern in candidates[0].basis if len(pattern) <= asked)}
    bound, spent = 4, 0.0
    while True:
        for each in racing:
            each.runs[bound] = _measured(each.task.to(bound))
            spent += each.runs[bound].seconds
        racing.sort(key=lambda each: (each.runs[bound].seconds > _EFFORT, each.runs[bound].tries))
        best = racing[0]
        # Small runs differ by chance, so they get a wide margin.
        margin = 1.5 * best.runs[bound].tries + 20_000
        racing = [each for each in racing if each.runs[bound].tries <= margin]
        # A pattern costs nothing below its length, and then ever more, so steps are short again there.
        bound += period * (1 + min(abs(bound - length) for length in lengths) // (8 * period))
        if len(best.runs) >= 3:
            ahead = best.cost(bound).seconds
            if bound > 0.8 * asked + 0.2 * max(lengths) or spent + ahead > _EFFORT:
                return best
            if spent + ahead * len(racing) > _EFFORT / 2:
                racing = [best]


def forecast(task: Task) -> Forecast:
    return forecast_among(forms(task))
