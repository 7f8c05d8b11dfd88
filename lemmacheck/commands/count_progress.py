"""What `count` says while it works: each term, what the rest will cost, and how all were found."""

import sys
import time
from argparse import Namespace
from collections.abc import Callable
from contextlib import ExitStack
from itertools import groupby
from typing import TYPE_CHECKING

from lemmacheck.engines import methods
from lemmacheck.engines.methods import BY_DIAGRAMS, BY_ENUMERATION, BY_STATES, OUT_OF_REACH_SECONDS
from lemmacheck.engines.units import Result, Unit
from lemmacheck.reporting.terminal import duration
from lemmacheck.reporting.terms import Terms
from lemmacheck.running.driver import Watcher
from lemmacheck.running.planning.agenda import Wave

if TYPE_CHECKING:
    from lemmacheck.running.planning.levels import LevelsPlan

_SPANS = {"a minute": 60, "an hour": 3600, "a week": OUT_OF_REACH_SECONDS}
_WORTH_A_FORECAST_SECONDS = 10
_NAMES = {BY_DIAGRAMS: "decision diagrams", BY_STATES: "merged states"}


def _out_of_reach(bound: int, reach: Callable[[float], int]) -> str:
    spans = {reach(seconds): name for name, seconds in reversed(_SPANS.items())}
    lengths = ", ".join(f"{n} within {name}" for n, name in sorted(spans.items()))
    return f"n = {bound} is out of reach. Expect about n = {lengths}."


class Printing(Watcher):
    """Prints each term and each notice once, and shows the progress of a size that is in slices."""

    def __init__(self, terms: Terms, options: Namespace) -> None:
        self._terms, self._options, self._stack = terms, options, ExitStack()
        self._said, self._display = set[str](), Watcher()
        self._since, self._milliseconds = time.perf_counter(), dict[int, int]()
        self._has_warned = False

    def planned(self, wave: Wave) -> None:
        if any(unit.parts > 1 for unit in wave):
            from lemmacheck.commands.progress import ProgressDisplay  # It is slow to load.

            self.close()
            self._warn_if_hopeless()
            self._display = self._stack.enter_context(ProgressDisplay(self._options.jobs))
            self._display.planned(wave)

    def finished(self, unit: Unit) -> None:
        if unit.parts > 1:
            self._display.finished(unit)

    def say(self, notice: str) -> None:
        if notice not in self._said:
            self._said.add(notice)
            print(notice, file=sys.stderr, flush=True)

    def close(self) -> None:
        """Take the bar away."""
        self._stack.close()

    def add(self, result: Result) -> None:
        self.close()
        self._terms.add(result.cases, result.cells if self._terms.by else None, result.method)

    def add_and_look_ahead(self, result: Result) -> None:
        """For sizes that are counted one by one, the last ones show what the next will take."""
        self.add(result)
        n, bound, took = result.unit.n, self._options.bound, time.perf_counter() - self._since
        self._since, self._milliseconds[n] = time.perf_counter(), round(1000 * took)
        if n == bound or n <= methods.SMALLEST_SIZES or took <= 1:
            return
        # While the objects are quickly visited and need no slices, diagrams may yet take over.
        if self._options.method != "auto" or took > 3:
            self._warn_if_hopeless()
        if (seconds := self._seconds(n + 1)) > _WORTH_A_FORECAST_SECONDS:
            self.say(f"n = {n + 1} should take about {duration(seconds)}.")

    def _warn_if_hopeless(self) -> None:
        bound, is_timed = self._options.bound, len(self._milliseconds) > methods.SMALLEST_SIZES
        if is_timed and not self._has_warned and self._reach(OUT_OF_REACH_SECONDS) < bound:
            self._has_warned = True
            self.say(f"At this pace, {_out_of_reach(bound, self._reach)}")

    def _seconds(self, size: int) -> float:
        """Diagrams grow about as a power of the size. Enumeration grows as the counts do, or more."""
        counts, is_visited = self._terms.counts, self._terms.methods[-1] == BY_ENUMERATION
        expected = methods.forecast(self._milliseconds, size, optimistic=not is_visited)
        growth = methods.forecast(dict(enumerate(counts)), size) / max(counts[-1], 1)
        return max(expected, self._milliseconds[len(counts) - 1] * growth * is_visited) / 1000

    def _reach(self, seconds: float) -> int:
        later = range(len(self._terms.counts), self._options.bound + 1)
        return next((n - 1 for n in later if self._seconds(n) > seconds), self._options.bound)

    def foretell(self, plan: "LevelsPlan") -> None:
        bound = self._options.bound
        if plan.last < bound:
            self.say(f"{_out_of_reach(bound, plan.reach)} The count goes on towards {plan.last}.")
        elif plan.seconds(bound) > _WORTH_A_FORECAST_SECONDS:
            gigabytes = plan.outlook.cost(bound).memory / 2**30
            self.say(
                f"Up to n = {bound} should take about {duration(plan.seconds(bound))} on this "
                f"machine, and {gigabytes:,.1f} GB of memory or disk."
            )

    def tell_methods(self) -> None:
        """Only where some terms were not found in the plain way."""
        used = self._terms.methods
        if _NAMES.keys() & used:
            runs = [
                (way, [n for n, _ in run]) for way, run in groupby(enumerate(used), lambda x: x[1])
            ]
            said = (
                f"{_NAMES.get(way, way)} at n = {sizes[0]}" + f" to {sizes[-1]}" * (len(sizes) > 1)
                for way, sizes in runs
            )
            self.say(f"Counted by {'; '.join(said)}.")

    def tell_checks(self, plan: "LevelsPlan") -> None:
        if (visited := min(plan.visited_to, len(self._terms.counts) - 1)) >= 0:
            self.say(
                f"Enumeration agrees up to n = {visited}, and a second run up to n = {plan.repeated_to}."
            )
