"""Taking plans to their results: on workers or here, within the limits, and into the store.

The driver does not know what the results mean. Claims are judged in `runner`, and the terms of a
count are added up by its plan.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, Protocol

from lemmacheck.engines.units import Result, Unit
from lemmacheck.running import work
from lemmacheck.running.containment import Limits
from lemmacheck.running.loading.discovery import CheckFile
from lemmacheck.running.planning.agenda import Agenda, Entry, Wave
from lemmacheck.running.stored.identity import Task
from lemmacheck.running.stored.memory import Memory

ATTEMPTS = 2
_ENOUGH_TO_START = 64
"""With this many units the workers are sure to be needed, and can start while the rest is planned."""


class Plan(Protocol):
    """The work on one task. It is followed lazily, so later units may depend on earlier results."""

    def __iter__(self) -> Iterator[Entry]:
        """The units that the store does not have, and what to wait for between them."""

    def wants(self, unit: Unit) -> bool:
        """Whether a unit that was planned is still needed."""

    def stays(self, unit: Unit) -> bool:
        """Whether it is to be done in this process."""

    def enter(self, result: Result) -> None:
        """A unit that was lost has none."""


class Recipe(NamedTuple):
    """How a worker gets the tasks, by id: it loads the files and calls `find(files, *arguments)`.

    The function is found there by its name, and the arguments travel as JSON.
    """

    files: Sequence[CheckFile]
    find: Callable[..., dict[str, Any]]
    arguments: Sequence[Any]


class Watcher:
    """Is told how the work is getting on. This one does nothing with it."""

    def planned(self, wave: Wave) -> None:
        pass

    def finished(self, unit: Unit) -> None:
        pass

    def say(self, notice: str) -> None:
        pass


class Driver:
    """What an executor draws its units from, and reports to."""

    def __init__(
        self,
        limits: Limits | None = None,
        memory: Memory | None = None,
        recipe: Recipe | None = None,
        watcher: Watcher | None = None,
        rank: Callable[[Unit], tuple[int, ...]] = lambda _: (),
        done: Callable[[str], None] = lambda _: None,
    ) -> None:
        """Without limits, a unit runs as a plain call does, and what it raises is passed on.

        Units go out by `rank`, and `done` is given the id of each task whose plan has ended.
        """
        self.limits, self.recipe, self.watcher = limits, recipe, watcher or Watcher()
        self._memory, self._done = memory, done
        self._agenda = Agenda(rank, self.watcher.planned)
        self._tasks: dict[str, Task] = {}
        self._plans: dict[str, Plan] = {}
        self._deaths: Counter[Unit] = Counter()
        self._unreported: set[Unit] = set()

    def add(self, task: Task, plan: Plan, *, at_once: bool = False) -> None:
        """One that is added during the work waits for its turn, unless it is wanted at once."""
        self._tasks[task.id], self._plans[task.id] = task, plan
        self._agenda.add(task.id, iter(plan))
        if at_once:
            self._agenda.resume([task.id])

    def plan_ahead(self) -> bool:
        """Follow the plans as far as their results allow. False if none could go on."""
        has_moved = self._agenda.resume()
        self._tell_done()
        return has_moved

    def _tell_done(self) -> None:
        while self._agenda.complete:
            self._done(self._agenda.complete.pop(0))

    def _has_units(self) -> bool:
        """For an executor. Those that stay are done on the way, so they never start a worker."""
        while True:
            if (unit := self._agenda.first) is None:
                if not self.plan_ahead():
                    return False
            elif self._plans[unit.claim].stays(unit):
                self._agenda.take()
                self.perform(unit)
            else:
                return True

    @property
    def is_planned(self) -> bool:
        return self._agenda.is_planned

    def next_unit(self) -> Unit | None:
        """For an executor that keeps its workers. None if more results must come in first."""
        while self._has_units():
            if (unit := self._agenda.take()) and self._is_wanted(unit):
                return unit
        return None

    def _is_wanted(self, unit: Unit) -> bool:
        """One that is not counts as finished."""
        if not (is_wanted := self._plans[unit.claim].wants(unit)):
            self.finish(unit, [])
        return is_wanted

    def perform(self, unit: Unit) -> None:
        """Do a unit in this process."""
        if self._is_wanted(unit):
            for result in work.perform(self._tasks[unit.claim], unit, self.limits):
                self.enter([result])
            self.finish(unit, [])

    def enter(self, results: list[Result]) -> None:
        for result in results:
            self._plans[result.unit.claim].enter(result)
            while result.asides:
                self.watcher.say(result.asides.pop(0))
            if self._memory:
                self._memory.keep(self._tasks[result.unit.claim], result)

    def finish(self, unit: Unit, results: list[Result]) -> None:
        self.enter(results)
        self.watcher.finished(unit)
        self._close(unit)

    def _close(self, unit: Unit) -> None:
        self._unreported.discard(unit)
        self._agenda.finish(unit)
        self._tell_done()

    def died(self, unit: Unit) -> None:
        self._deaths[unit] += 1
        if self._deaths[unit] < ATTEMPTS:
            self._unreported.discard(unit)
            self._agenda.put(unit)
        else:
            self.finish(unit, [work.fatal(unit, ATTEMPTS)])

    def carry_out(self, execute: "Executor") -> None:
        """Until every plan has ended. After Ctrl-C the plans have the results so far."""
        self._agenda.resume(enough=_ENOUGH_TO_START)
        self._tell_done()
        while self._has_units():
            units = self._agenda.units
            self._unreported = set(units)
            execute(units, self)
            for lost in [unit for unit in units if unit in self._unreported]:
                self._close(lost)


Executor = Callable[[Sequence[Unit], Driver], None]
"""Does the units that are ready, and is called again for those that their results lead to.

One that keeps workers calls `plan_ahead` while they start, and then draws all the units from
`next_unit` instead, until none is left.
"""


def in_this_process(units: Sequence[Unit], driver: Driver) -> None:
    for unit in units:
        driver.perform(unit)
