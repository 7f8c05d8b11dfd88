"""The search for a proof: which induction to try, in which way, and for how long."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from lemmacheck.language.claims import Claim, Proof
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.kernel.induction import Plan
from lemmacheck.proofs.library import offered_to
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.search import explaining, saving
from lemmacheck.proofs.search.cases import Obligation, obligations, plans
from lemmacheck.proofs.search.knowledge import Knowledge, Way
from lemmacheck.proofs.search.relevance import Reach
from lemmacheck.proofs.search.solving import EFFORTS, Outcome, Prover

_FAILURES = {
    "open": "does not follow from what the proof uses",
    "unknown": "got no answer from z3",
    "contradictory": "has hypotheses that contradict each other",
}


class _Stage(NamedTuple):
    """One pass over all the plans, and whether it may open all the definitions."""

    effort: int
    opens: bool
    full_for_stated: bool = True
    """Whether what the author has stated is tried in full."""


_AS_STATED = Way(Reach.NONE, opened=False)
_WAYS = [
    *(Way(Reach.NONE, opened=False, focus=focus) for focus in ("terms", "prefixes", None)),
    *(Way(reach, opened=False) for reach in (Reach.OWN, Reach.LINKED)),
    *(Way(Reach.NONE, opened=True, focus=focus) for focus in ("terms", "prefixes")),
    Way(Reach.ALL, opened=False),
    *(Way(Reach.NONE, opened=True, focus=focus) for focus in (None, "ends")),
    Way(Reach.OWN, opened=True),
]
_STAGES = _Stage(EFFORTS[0], opens=False), *(_Stage(effort, opens=True) for effort in EFFORTS)
_FIRST_PASS_ONLY = _STAGES[0]._replace(full_for_stated=False)
_IN_FULL = _Stage(EFFORTS[-1], opens=False)


@dataclass
class _Task:
    """An obligation, the ways in which it has been tried, and the most telling outcome so far."""

    obligation: Obligation
    told: Obligation
    outcome: Outcome = field(default=Outcome("unknown"))
    versions: dict[Way, Obligation | None] = field(default_factory=dict)
    efforts: dict[Way, int] = field(default_factory=dict)

    @property
    def is_settled(self) -> bool:
        return self.outcome.answer in ("proved", "contradictory")


@dataclass
class _Trial:
    plan: Plan
    tasks: list[_Task]

    @property
    def answered(self) -> list[tuple[Obligation, Outcome]]:
        """The obligations up to the first that is not discharged."""
        failed = (k for k, task in enumerate(self.tasks, 1) if task.outcome.answer != "proved")
        return [(task.told, task.outcome) for task in self.tasks[: next(failed, None)]]

    @property
    def answer(self) -> str:
        return self.answered[-1][1].answer


class _Search:
    def __init__(self, claim: Claim, proof: Proof, offered: Sequence[Claim]) -> None:
        self._proof, self._is_guided = proof, bool(claim.named_facts or proof.hints)
        self._reader, self._prover = Reader(Symbols()), Prover()
        self._symbols, self._statement = self._reader.symbols, self._reader.statement(claim)
        self._knowledge = Knowledge(self._reader, self._prover, claim.named_facts, offered)
        self._ways = list(_WAYS)

    def best(self, stages: Sequence[_Stage]) -> _Trial:
        """The first trial that succeeds, or else the one that got furthest."""
        trials: dict[Plan, _Trial] = {}
        for stage, plan in product(stages, plans(self._reader, self._statement, self._proof)):
            if plan not in trials:
                made = obligations(self._reader, self._statement, plan, self._proof.hints)
                trials[plan] = _Trial(plan, [_Task(obligation, obligation) for obligation in made])
            self._advance(trials[plan], stage)
            if trials[plan].answer in ("proved", "contradictory"):
                return trials[plan]
        return max(trials.values(), key=lambda trial: len(trial.answered))

    def _effort(self, way: Way, stage: _Stage) -> int:
        if self._prover.budget.is_spent:
            return 0
        if way == _AS_STATED and self._is_guided and stage.full_for_stated:
            return EFFORTS[-1]
        if not stage.opens:
            return 0 if way.opened or way.reach in (Reach.LINKED, Reach.ALL) else stage.effort
        return stage.effort

    def _try(self, task: _Task, way: Way, effort: int) -> None:
        if way not in task.versions:
            version = self._knowledge.told(task.obligation, way)
            task.versions[way] = None if version in task.versions.values() else version
        if (told := task.versions[way]) is None:
            return
        outcome = self._prover.discharge(told, effort)
        task.efforts[way] = EFFORTS[-1] if outcome.is_final else effort
        if outcome.answer != "unknown" or task.outcome.answer == "unknown":
            task.told, task.outcome = told, outcome
        if outcome.answer == "proved":  # The next obligation is likely to go the same way.
            self._ways.sort(key=lambda other: other[:2] != way[:2])

    def _advance(self, trial: _Trial, stage: _Stage) -> None:
        for task in trial.tasks:
            # The library's facts are many, so in a long attempt they come after the definitions.
            is_long = stage.effort > EFFORTS[0]
            for way in sorted(self._ways, key=lambda w: is_long and w.reach is not Reach.NONE):
                effort = self._effort(way, stage)
                if not task.is_settled and task.efforts.get(way, 0) < effort:
                    self._try(task, way, effort)
            if task.outcome.answer != "proved":
                break

    def written(self, claim: Claim, trial: _Trial) -> str:
        proved = [task.outcome.steps for task in trial.tasks]
        steps = [step for each in proved for step in each]
        endings = self._knowledge.endings_for(steps)
        steps += [step for ending in endings for step in ending.steps]
        given = [x for task in trial.tasks for x in (task.told.goal, *task.obligation.hints)]
        facts, words = self._knowledge.to_read(steps, [self._statement.as_fact, *given])
        return saving.text(claim.id, trial.plan, facts, words, endings, proved)

    def explained(self, trial: _Trial) -> list[str]:
        task, known = trial.tasks[len(trial.answered) - 1], self._knowledge
        is_spent = self._prover.budget.is_spent
        told = known.told(task.obligation, Way(Reach.LINKED, opened=False)) or task.told
        is_open, undescribed = trial.answer == "open", known.undescribed(task.obligation)
        lines = explaining.explained(self._prover, told, self._symbols, undescribed, is_open)
        lines += ["The search spent its whole budget."] * is_spent
        return lines + [
            f"The recursion of {name} was not shown to end." for name in known.endless()
        ]


def _searched(claim: Claim, offered: Sequence[Claim], stages: Sequence[_Stage]) -> str | Attempt:
    """The text of a proof, for the kernel to check; or else how far the search got."""
    assert claim.proof is not None
    search = _Search(claim, claim.proof, offered)
    trial = search.best(stages)
    if trial.answer == "proved":
        return search.written(claim, trial)
    return Attempt(
        f"the obligation “{trial.answered[-1][0].name}” {_FAILURES[trial.answer]}",
        [[each.name, outcome.answer] for each, outcome in trial.answered],
        details=search.explained(trial) if claim.expect == "holds" else [],
    )


def of_fact(fact: Claim) -> str | Attempt:
    """For one of the library's facts, which names all that it needs."""
    return _searched(fact, (), (_IN_FULL, *_STAGES[1:]))


def of_claim(claim: Claim, *, is_doubted: bool) -> str | Attempt:
    """A claim that is known or expected to be false gets only the first pass."""
    offered = list(offered_to(claim).values())
    return _searched(claim, offered, [_FIRST_PASS_ONLY] if is_doubted else _STAGES)
