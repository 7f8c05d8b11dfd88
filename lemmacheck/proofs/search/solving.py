"""z3 on obligations: a search for the instances that matter."""

import re
from dataclasses import replace
from typing import Literal, NamedTuple

from lemmacheck.proofs.kernel import smtlib
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.rules import Step
from lemmacheck.proofs.kernel.solver import RESOURCES, Session
from lemmacheck.proofs.kernel.terms import Term
from lemmacheck.proofs.search.budget import Budget
from lemmacheck.proofs.search.cases import Obligation
from lemmacheck.proofs.search.instances import Instances

Answer = Literal["proved", "open", "unknown", "contradictory"]

EFFORTS = (600, 1500, 4000)
"""How many lines a search may make. A smaller effort also gets a smaller share of the resources."""

_UNITS = dict(zip(EFFORTS, (700_000, 1_500_000, 3_000_000), strict=True))
"""How much of the budget one attempt may take."""

_LARGE_SWEEP = 60
_DENIED = "(check-sat-assuming (denied))"
_OBJECT_SWEEPS, _ROUNDS, _REFINEMENTS, _SMALL = 4, 8, 200, (0, 1, 2, 3, 4, 6, 10, 30, 100)


class Outcome(NamedTuple):
    """If the answer is "proved": the steps that show it."""

    answer: Answer
    steps: tuple[Step, ...] = ()
    is_final: bool = True
    """False if more effort might change the answer."""


class _Search:
    def __init__(
        self, session: Session, obligation: Obligation, effort: int, budget: Budget
    ) -> None:
        self._session, self._writer, self._share = session, smtlib.Writer(), effort / EFFORTS[-1]
        self.instances, self._sent, self._budget = Instances(obligation, effort, budget), 0, budget
        goal, *_ = [self._writer.text(term) for term in (obligation.goal, *obligation.hints)]
        self._commands = ["(declare-const denied Bool)", f"(assert (=> denied (not {goal})))"]

    def _steps(self) -> int:
        return int(re.sub(r"\D", "", self._session.say("(get-info :rlimit)")))

    def ask(self, commands: str) -> str:
        if self._budget.is_spent:
            return "unknown"
        before, share = self._steps(), min(self._share, self._budget.z3_steps / RESOURCES)
        answer = self._session.ask(commands, share)
        self._budget.for_z3(self._steps() - before)
        return answer

    def _check(self) -> str:
        lines = list(self.instances.lines)
        for k in range(self._sent, len(lines)):
            self._commands.append(f"(assert (! {self._writer.text(lines[k])} :named line.{k}))")
        commands = [*self._writer.declarations(), *self._commands, _DENIED]
        self._sent, self._commands = len(lines), []
        return self.ask("\n".join(commands))

    def values(self, terms: list[Term]) -> list[int]:
        texts = [self._writer.text(term) for term in terms]
        said = self._session.say("".join(f"(eval {text} :completion true)" for text in texts))
        found = re.findall(r"(\(- )?(\d+|true|false)", said)
        truths = {"true": "1", "false": "0"}
        return [int(truths.get(word, word)) * (-1 if sign else 1) for sign, word in found]

    def _is_stale(self) -> bool:
        return len(self.instances.lines) > self._sent

    def run(self) -> str:
        instances = self.instances
        instances.unfold_recursions()
        for _ in range(_OBJECT_SWEEPS):
            instances.use_on_objects()
            # Each sweep may multiply the lines, so it pays to see whether a large one was enough.
            if len(instances.lines) > self._sent + _LARGE_SWEEP and self._check() == "unsat":
                return "unsat"
        answer = self._check()
        for turn in range(_ROUNDS):
            if answer != "sat" or not (instances.has_room() or self._share == 1):
                break
            instances.compare_products()
            instances.unfold_recursions()
            instances.use_on_numbers()
            if instances.keeps_sweeping:
                instances.use_on_objects()
            if turn >= 2 or not self._is_stale():
                instances.add_neighbours()
            if turn in (4, 6) or not self._is_stale():
                instances.look_further()
                instances.add_neighbours()
            answer = self._check() if self._is_stale() else answer
            for _ in range(_REFINEMENTS):
                if answer == "sat":
                    instances.exclude_occurrences(self.values)
                if not self._is_stale():
                    break
                answer = self._check()
        return answer

    def shrink(self, measures: list[Term]) -> bool:
        """After `sat`, get a model in which each of these in turn is as small as it will go."""
        for measure in measures:
            for bound in _SMALL:
                small = self._writer.text(t.at_most(measure, t.number(bound)))
                self._session.say("".join(self._writer.declarations()))
                if self.ask(f"(push 1)(assert {small})\n{_DENIED}\n(pop 1)") == "sat":
                    self._session.say(f"(assert {small})")
                    break
        return self.ask(_DENIED) == "sat"

    def needed(self) -> tuple[Step, ...]:
        core = map(int, re.findall(r"line\.(\d+)", self._session.say("(get-unsat-core)")))
        steps = list(self.instances.lines.values())
        return tuple(dict.fromkeys(steps[k] for k in sorted(core)))


class Prover:
    """Answers the obligations of one proof."""

    def __init__(self) -> None:
        self._searcher = Session(cores=True)
        self.budget = Budget()

    def counter_model(
        self, obligation: Obligation, small: list[Term], shown: list[Term]
    ) -> list[int]:
        """Values of some of an obligation's terms at which its goal is false, if z3 finds any."""
        self._searcher.say("(push 1)")
        budget, wider = Budget(), replace(obligation, hints=[*obligation.hints, *shown])
        with budget.at_most(_UNITS[EFFORTS[0]]):
            search = _Search(self._searcher, wider, EFFORTS[0], budget)
            found = search.run() == "sat" and search.shrink(small)
        values = search.values(shown) if found else []
        self._searcher.say("(pop 1)")
        return values

    def discharge(self, obligation: Obligation, effort: int = EFFORTS[-1]) -> Outcome:
        self._searcher.say("(push 1)")
        with self.budget.at_most(_UNITS[effort]):
            search = _Search(self._searcher, obligation, effort, self.budget)
            found = search.run()
            is_final = found == "sat" and search.instances.has_room()
        needed = search.needed() if found == "unsat" else ()
        # All the instances must be consistent, not only those that the proof turned out to need.
        consistent = search.ask("(check-sat)") if found == "unsat" else ""
        self._searcher.say("(pop 1)")
        if found != "unsat":
            return Outcome("open" if found == "sat" else "unknown", is_final=is_final)
        if consistent != "sat":
            return Outcome("contradictory" if consistent == "unsat" else "unknown")
        return Outcome("proved", needed)
