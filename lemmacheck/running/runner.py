"""A whole run: plan, execute, judge."""

from collections import Counter
from collections.abc import Sequence
from typing import Protocol

from lemmacheck.engines.units import Result, Unit
from lemmacheck.running import standing, verdicts, work
from lemmacheck.running.ledger import Ledger
from lemmacheck.running.plan import Plan, Settings, Wave
from lemmacheck.running.selection import Selection

ATTEMPTS = 2


class Watcher:
    """Is told how a run is getting on. This one does nothing with it."""

    def planned(self, wave: Wave) -> None:
        pass

    def finished(self, unit: Unit) -> None:
        pass


class Run:
    """What an executor reports to."""

    def __init__(self, selection: Selection, settings: Settings, watcher: Watcher) -> None:
        self.selection, self.settings, self.watcher = selection, settings, watcher
        self.ledger = Ledger()
        self.deaths: Counter[Unit] = Counter()
        self.settled: set[Unit] = set()

    def wanted(self, unit: Unit) -> bool:
        return unit.engine != "exhaustive" or self.ledger.wanted(unit.claim, unit.n)

    def finish(self, unit: Unit, results: list[Result]) -> None:
        self.ledger.add(results)
        self.settled.add(unit)
        self.watcher.finished(unit)

    def died(self, unit: Unit) -> None:
        self.deaths[unit] += 1
        if self.deaths[unit] >= ATTEMPTS:
            self.finish(
                unit, [work.failed(unit, f"its worker died {ATTEMPTS} times in {unit.engine}")]
            )


class Executor(Protocol):
    def __call__(self, units: Sequence[Unit], run: Run) -> None: ...


def in_this_process(units: Sequence[Unit], run: Run) -> None:
    claims = run.selection.runnable
    for unit in units:
        run.finish(unit, work.perform(claims[unit.claim], unit) if run.wanted(unit) else [])


def verify(
    selection: Selection,
    settings: Settings,
    execute: Executor = in_this_process,
    watcher: Watcher | None = None,
) -> list[verdicts.Verdict]:
    """A verdict for each chosen claim. After Ctrl-C, the verdicts say how far the work got."""
    run = Run(selection, settings, watcher or Watcher())
    try:
        for wave in Plan(list(selection.runnable.values()), settings, run.ledger.wanted).waves():
            run.watcher.planned(wave)
            units = list(wave)
            while units:
                deaths = run.deaths.total()
                execute(units, run)
                again = run.deaths.total() > deaths
                units = [unit for unit in units if again and unit not in run.settled]
            run.settled.clear()
    except KeyboardInterrupt:
        pass
    claims = {claim.id: claim for claim in selection.claims}
    found = [
        verdicts.judge(claims[name], run.ledger, settings)
        if name in claims
        else verdicts.broken(name, selection.broken[name], settings.bound)
        for name in selection.ids
    ]
    standing.settle(found, claims, run.ledger, settings)
    return found
