"""The results of a run so far."""

import math
from collections import defaultdict
from collections.abc import Iterable

from lemmacheck.engines.units import Result, Unit

COUNT = "count"
"""In place of an engine: the unit counts a claim's objects of one size, as its result's `cases`."""


class Ledger:
    """Results by claim. The order in which they arrive makes no difference."""

    def __init__(self) -> None:
        self._results: dict[str, dict[Unit, Result]] = defaultdict(dict)
        self._diagrams: dict[tuple[str, int], Result] = {}
        self.first_failure: dict[str, int] = {}
        self._first_refusal: dict[str, int] = {}
        self.sizes: dict[tuple[str, int], int] = {}
        """How many objects each claim has at each size, found apart from the slices."""
        self.counts: dict[tuple[str, int], Result] = {}
        """The workers' answers on sizes that have no formula. They say nothing of a claim's truth."""

    def add(self, results: Iterable[Result]) -> None:
        for result in results:
            unit = result.unit
            if unit.engine == COUNT:
                self.counts[unit.claim, unit.n] = result
                continue
            self._results[unit.claim][unit] = result
            if unit.engine == "diagram":
                self._diagrams[unit.claim, unit.n] = result
            if result.refused:
                self._first_refusal[unit.claim] = min(
                    unit.n, self._first_refusal.get(unit.claim, unit.n)
                )
            if result.finding and unit.engine not in ("hypothesis", "proof"):
                self.first_failure[unit.claim] = min(
                    unit.n, self.first_failure.get(unit.claim, unit.n)
                )

    def wanted(self, claim: str, n: int) -> bool:
        """Sizes past a failure are not needed. Whether they were run depends on timing."""
        return n <= self.first_failure.get(claim, math.inf)

    def distrusted(self, claim: str) -> list[int]:
        """The sizes past a refusal that rest on a circuit, and that plain Python must do again.

        Code that is not faithful at one size may only have escaped notice at a larger one.
        """
        first = self._first_refusal.get(claim, math.inf)
        found = [r for r in self._results[claim].values() if r.unit.covers_one_size and r.finished]
        used = {r.unit.n for r in found if not (r.plain or r.unit.refused or r.refused)}
        return [n for n in sorted(used) if n > first and self.wanted(claim, n)]

    def seconds(self, claim: str, n: int) -> float:
        """The time that the exhaustive engine has spent on one size."""
        found = self._results[claim].items()
        return sum(r.seconds for unit, r in found if unit.engine == "exhaustive" and unit.n == n)

    def was_plain(self, claim: str, n: int) -> bool:
        return any(result.plain and unit.n == n for unit, result in self._results[claim].items())

    def diagram(self, claim: str, n: int) -> Result | None:
        return self._diagrams.get((claim, n))

    def of(self, claim: str) -> list[Result]:
        found = self._results[claim]
        again = {*self.distrusted(claim), *(unit.n for unit in found if unit.refused)}
        return [
            found[unit]
            for unit in sorted(found)
            if self.wanted(claim, unit.n)
            and (
                unit.refused
                or unit.n not in again
                or not unit.covers_one_size
                or _is_fault(found[unit])
            )
        ]


def _is_fault(result: Result) -> bool:
    return bool(result.finding and result.finding.kind == "fault")
