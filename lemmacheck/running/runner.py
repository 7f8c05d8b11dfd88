"""A whole run: plan, execute, judge."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from lemmacheck.engines.units import Result, Unit
from lemmacheck.language.claims import Claim
from lemmacheck.language.proving import LEMMA_BOUND
from lemmacheck.proofs import shipped
from lemmacheck.running import work
from lemmacheck.running.judging.verdicts import Verdict
from lemmacheck.running.loading.linking import with_saved
from lemmacheck.running.loading.selection import Selection
from lemmacheck.running.planning.agenda import Agenda, Wave
from lemmacheck.running.planning.ledger import COUNT, Ledger
from lemmacheck.running.planning.order import Order, stated_as
from lemmacheck.running.planning.plan import Plan, Shortfall
from lemmacheck.running.planning.roles import Role, floors_in, roles_in
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.settling import Settling
from lemmacheck.running.stored import identity
from lemmacheck.running.stored.memory import Memory

ATTEMPTS = 2


def _as_lemma(fact: Claim) -> Claim:
    """Of a fact that has a proof and gets no report, the proof is what counts, whatever N is."""
    if fact.proof is None or fact.is_lemma:
        return fact
    return replace(fact, is_lemma=True, exhaust_to=fact.top(max(fact.min_n, LEMMA_BOUND)))


class Watcher:
    """Is told how a run is getting on. This one does nothing with it."""

    def planned(self, wave: Wave) -> None:
        pass

    def finished(self, unit: Unit) -> None:
        pass

    def warn(self, shortfall: Shortfall) -> None:
        pass

    def say(self, notice: str) -> None:
        pass

    def settled(self, verdicts: Sequence[Verdict]) -> None:
        """The final verdicts of some chosen claims. Each comes once, as soon as it cannot change."""


class Run:
    """What an executor reports to."""

    def __init__(
        self,
        selection: Selection,
        settings: Settings,
        watcher: Watcher | None = None,
        memory: Memory | None = None,
        earlier: Mapping[str, Path] | None = None,
    ) -> None:
        """`earlier` has the files in which an earlier run saved proofs, by claim."""
        self._roles = roles_in(selection.files)
        self._floors = {} if settings.audit else floors_in(selection.files, settings.limits)
        settings = settings.given({k: self._roles[k] for k in self._floors if k in self._roles})
        self.selection, self.settings, self.watcher = selection, settings, watcher or Watcher()
        self.memory, self.ledger = memory or Memory(), Ledger()
        # A proof needs its facts checked, also those that were not chosen and get no report.
        self._facts = selection.facts_under(filter(settings.proves, selection.claims))
        chosen = selection.runnable
        self.claims = chosen | {
            name: _as_lemma(fact) for name, fact in self._facts.items() if name not in chosen
        }
        self.saved = {
            name: None if settings.search_proofs else shipped.saved(claim.proof, earlier or {})
            for name, claim in self.claims.items()
            if claim.proof and settings.proves(claim)
        }
        self.claims = with_saved(self.claims, self.saved)
        self.interrupted = False
        self._deaths: Counter[Unit] = Counter()
        self._settling = Settling(
            selection, settings, self.ledger, self.claims, self._facts, self._check_again
        )
        self._order = Order(self.claims, self._statements_first(), settings.bound)
        self._agenda = Agenda(self._order.of_unit, self.watcher.planned)
        self._unreported: set[Unit] = set()
        self._untold = list(selection.ids)

    def _statements_first(self) -> list[str]:
        """Each after the facts that its standing needs. Those that need the fewest lead."""
        with_facts = self._settling.with_facts
        stating = [name for name in self.selection.ids if self._roles.get(name) is Role.STATEMENT]
        return with_facts(sorted(stating, key=lambda name: len(with_facts([name]))))

    def _plan(self, claim: Claim, settings: Settings) -> None:
        identity.note(claim)
        role, floor = self._roles.get(claim.id, Role.OWN), self._floors.get(stated_as(claim.id))
        plan = Plan(claim, settings, self.ledger, self.memory, self.watcher.warn, role, floor)
        self._agenda.add(claim.id, iter(plan))

    def _check_again(self, claim: Claim, settings: Settings) -> None:
        if not self.interrupted:
            self._plan(claim, settings)
            self._agenda.resume([claim.id])

    def _settle(self) -> None:
        while self._agenda.complete:
            self._settling.work_is_done(self._agenda.complete.pop(0))
            self._tell()

    def _tell(self) -> None:
        final = self._settling.final
        if news := [final[name] for name in self._untold if name in final]:
            self._untold = [name for name in self._untold if name not in final]
            self.watcher.settled(news)

    def _has_units(self) -> bool:
        while not self._agenda.has_units and self._agenda.resume():
            self._settle()
        return self._agenda.has_units

    @property
    def is_planned(self) -> bool:
        return self._agenda.is_planned

    def next_unit(self) -> Unit | None:
        """For an executor that keeps its workers. None if more results must come in first."""
        while self._has_units():
            if (unit := self._agenda.take()) and self.takes(unit):
                return unit
        return None

    def takes(self, unit: Unit) -> bool:
        """Whether a unit is still needed. One that is not counts as finished."""
        is_for_one_size = unit.covers_one_size or unit.engine == COUNT
        if is_for_one_size and not self.ledger.wanted(unit.claim, unit.n):
            self.finish(unit, [])
            return False
        return True

    def enter(self, results: list[Result]) -> None:
        self.ledger.add(results)
        for result in results:
            while result.asides:
                self.watcher.say(result.asides.pop(0))
            self.memory.keep(self.claims[result.unit.claim], result)

    def finish(self, unit: Unit, results: list[Result]) -> None:
        self.enter(results)
        self.watcher.finished(unit)
        self._close(unit)

    def _close(self, unit: Unit) -> None:
        self._unreported.discard(unit)
        self._agenda.finish(unit)
        self._settle()

    def died(self, unit: Unit) -> None:
        self._deaths[unit] += 1
        if self._deaths[unit] < ATTEMPTS:
            self._unreported.discard(unit)
            self._agenda.put(unit)
        elif unit.engine == "diagram":
            # OxiDD ends the process where memory runs out early. Enumeration gets the size instead.
            gave_up = Result(unit, finished=False, repeatable=False, notice="its worker died")
            self.finish(unit, [gave_up])
        else:
            message = (
                f"its worker died {ATTEMPTS} times: it exits, crashes, or hangs past --max-seconds"
            )
            self.finish(unit, [work.failed(unit, message)])

    def _work_off(self, execute: "Executor") -> None:
        for claim in sorted(self.claims.values(), key=self._order.of_claim):
            self._plan(claim, self.settings)
        self._agenda.complete += [name for name in self.selection.ids if name not in self.claims]
        self._settle()
        while self._has_units():
            units = self._agenda.units
            self._unreported = set(units)
            execute(units, self)
            for lost in [unit for unit in units if unit in self._unreported]:
                self._close(lost)  # It has no result, so its claim will be incomplete.

    def carry_out(self, execute: "Executor", *, is_last: bool = True) -> list[Verdict]:
        """A verdict for each chosen claim. After Ctrl-C, the verdicts say how far the work got.

        The watcher is told of them only if no run with a higher bound may follow.
        """
        if not is_last:
            self._untold.clear()
        try:
            self._work_off(execute)
        except KeyboardInterrupt:
            self.interrupted = True
        self._settling.conclude()
        self._tell()
        return [self._settling.final[name] for name in self.selection.ids]


Executor = Callable[[Sequence[Unit], Run], None]
"""Does the units that are ready, and is called again for those that their results lead to.

One that keeps workers draws them all from `Run.next_unit` instead, until none is left.
"""


def in_this_process(units: Sequence[Unit], run: Run) -> None:
    for unit in filter(run.takes, units):
        for result in work.perform(run.claims[unit.claim], unit, run.settings.limits):
            run.enter([result])
        run.finish(unit, [])


def verify(
    selection: Selection,
    settings: Settings,
    execute: Executor = in_this_process,
    watcher: Watcher | None = None,
) -> list[Verdict]:
    """A run that stores nothing, and leaves Ctrl-C to its caller."""
    run = Run(selection, settings, watcher)
    found = run.carry_out(execute)
    if run.interrupted:
        raise KeyboardInterrupt
    return found
