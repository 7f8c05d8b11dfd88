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
from lemmacheck.running.judging import standing, verdicts
from lemmacheck.running.loading.linking import with_saved
from lemmacheck.running.loading.selection import Selection
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.plan import Plan, Shortfall, Wave
from lemmacheck.running.planning.roles import floors_in, roles_in
from lemmacheck.running.planning.settings import Settings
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
        self._settled: set[Unit] = set()

    def takes(self, unit: Unit) -> bool:
        """Whether a unit is still needed. One that is not counts as finished."""
        if unit.covers_one_size and not self.ledger.wanted(unit.claim, unit.n):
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
        self._settled.add(unit)
        self.watcher.finished(unit)

    def died(self, unit: Unit) -> None:
        self._deaths[unit] += 1
        if self._deaths[unit] >= ATTEMPTS and unit.engine == "diagram":
            # OxiDD ends the process where memory runs out early. Enumeration gets the size instead.
            gave_up = Result(unit, finished=False, repeatable=False, notice="its worker died")
            self.finish(unit, [gave_up])
        elif self._deaths[unit] >= ATTEMPTS:
            message = (
                f"its worker died {ATTEMPTS} times: it exits, crashes, or hangs past --max-seconds"
            )
            self.finish(unit, [work.failed(unit, message)])

    def _work_off(self, wave: Wave, execute: "Executor") -> None:
        self.watcher.planned(wave)
        units = list(wave)
        while units:
            deaths = self._deaths.total()
            execute(units, self)
            again = self._deaths.total() > deaths
            units = [unit for unit in units if again and unit not in self._settled]
        self._settled.clear()

    def _check(self, claims: list[Claim], settings: Settings, execute: "Executor") -> None:
        if self.interrupted:
            return
        try:
            for claim in claims:
                identity.note(claim)
            files = self.selection.files
            roles, floors = (
                roles_in(files),
                {} if settings.audit else floors_in(files, settings.limits),
            )
            plan = Plan(
                claims, settings, self.ledger, self.memory, self.watcher.warn, roles, floors
            )
            for wave in plan.waves():
                self._work_off(wave, execute)
        except KeyboardInterrupt:
            self.interrupted = True

    def _judged(self, settings: Settings) -> list[verdicts.Verdict]:
        found = [
            verdicts.judge(self.claims[name], self.ledger, settings)
            if name in self.claims
            else verdicts.broken(name, self.selection.broken[name], settings.bound)
            for name in dict.fromkeys([*self.selection.ids, *self._facts])
        ]
        return standing.settled(found, self.claims, self.ledger, settings)

    def _is_cut_short(self, name: str) -> bool:
        """Whether its few sizes would count for something without a proof.

        A lemma that gets no report needs no more: unproved, it supports nothing.
        """
        if name not in self.claims or not self.claims[name].is_lemma:
            return False
        return name in self.selection.ids or not self._facts[name].is_lemma

    def _in_full(self, name: str) -> Claim:
        is_chosen = name in self.selection.ids
        return replace(self.claims[name], exhaust_to=None) if is_chosen else self._facts[name]

    def carry_out(self, execute: "Executor") -> list[verdicts.Verdict]:
        """A verdict for each chosen claim. After Ctrl-C, the verdicts say how far the work got."""
        self._check(list(self.claims.values()), self.settings, execute)
        found = self._judged(self.settings)
        unproved = {
            v.id: self._in_full(v.id)
            for v in found
            if self._is_cut_short(v.id)
            and not v.finding
            and (self.settings.audit or not (v.proof and v.proof.status))
        }
        if unproved:
            self.claims |= unproved
            settings = replace(self.settings, unproved=frozenset(unproved))
            bounded = tuple(engine for engine in settings.engines if engine != "proof")
            self._check(list(unproved.values()), replace(settings, engines=bounded), execute)
            found = self._judged(settings)
        return found[: len(self.selection.ids)]


Executor = Callable[[Sequence[Unit], Run], None]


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
) -> list[verdicts.Verdict]:
    """A run that stores nothing, and leaves Ctrl-C to its caller."""
    run = Run(selection, settings, watcher)
    found = run.carry_out(execute)
    if run.interrupted:
        raise KeyboardInterrupt
    return found
