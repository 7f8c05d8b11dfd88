"""When a claim's verdict is final: once its work is done, and the facts under its proof are final."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace

from lemmacheck.language.claims import Claim
from lemmacheck.running.judging import standing, verdicts
from lemmacheck.running.judging.verdicts import Verdict
from lemmacheck.running.loading.selection import Selection
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.order import stated_as
from lemmacheck.running.planning.settings import Settings


class Settling:
    """Each verdict is made once, so what is said of a claim during a run is what is said at its end."""

    def __init__(
        self,
        selection: Selection,
        settings: Settings,
        ledger: Ledger,
        claims: dict[str, Claim],
        facts: dict[str, Claim],
        check_again: Callable[[Claim, Settings], None],
    ) -> None:
        """An unproved lemma is replaced among the `claims` by its full form, to `check_again`."""
        self._selection, self._settings, self._ledger = selection, settings, ledger
        self._claims, self._facts, self._check_again = claims, facts, check_again
        self._uses: dict[str, list[str]] = {name: [] for name in [*selection.ids, *facts]}
        self._used_by: dict[str, list[str]] = defaultdict(list)
        self._at_work: dict[str, set[str]] = defaultdict(set)
        for name, claim in claims.items():
            self._at_work[stated_as(name)].add(name)
            for fact in claim.facts if settings.proves(claim) else ():
                if fact.id in self._uses:
                    self._uses[name].append(fact.id)
                    self._used_by[fact.id].append(name)
        self._judged: dict[str, Verdict] = {}
        self.final: dict[str, Verdict] = {}

    def with_facts(self, names: Iterable[str]) -> list[str]:
        """The claims, each after all that its proof rests on."""
        found: dict[str, None] = {}

        def visit(name: str) -> None:
            if name not in found:
                for fact in self._uses[name]:
                    visit(fact)
                found[name] = None

        for name in names:
            visit(name)
        return list(found)

    def work_is_done(self, claim: str) -> None:
        self._at_work[stated_as(claim)].discard(claim)
        for name in (waiting := [stated_as(claim)]):
            is_due = not self._at_work[name] and all(f in self.final for f in self._uses[name])
            if is_due and name not in self.final and self._settles(name):
                waiting += self._used_by[name]

    def conclude(self) -> None:
        """No more work will be done. The verdicts that are left say how far it got."""
        for name in self.with_facts(self._uses):
            while name not in self.final:
                self._settles(name)

    def _settles(self, name: str) -> bool:
        self._judged[name] = (
            verdicts.judge(self._claims[name], self._ledger, self._settings)
            if name in self._claims
            else verdicts.broken(name, self._selection.broken[name], self._settings.bound)
        )
        judged = [self._judged[each] for each in self.with_facts([name])]
        verdict = standing.settled(judged, self._claims, self._ledger, self._settings)[-1]
        is_proved = bool(verdict.proof and verdict.proof.status) and not self._settings.audit
        if self._is_cut_short(name) and not verdict.finding and not is_proved:
            self._check_in_full(name)
            return False
        self.final[name] = verdict
        return True

    def _is_cut_short(self, name: str) -> bool:
        """Whether its few sizes would count for something without a proof.

        A lemma that gets no report needs no more: unproved, it supports nothing.
        """
        claim = self._claims.get(name)
        if claim is None or not claim.is_lemma or name in self._settings.unproved:
            return False
        return name in self._selection.ids or not self._facts[name].is_lemma

    def _check_in_full(self, name: str) -> None:
        # The bound is raised first, so that Ctrl-C cannot leave a few sizes standing for all.
        is_chosen = name in self._selection.ids
        claim = replace(self._claims[name], exhaust_to=None) if is_chosen else self._facts[name]
        self._claims[name] = claim
        self._settings = replace(self._settings, unproved=self._settings.unproved | {name})
        self._at_work[name].add(name)
        bounded = tuple(engine for engine in self._settings.engines if engine != "proof")
        self._check_again(claim, replace(self._settings, engines=bounded))
