"""Which inductions to try, and at which values to offer the induction hypothesis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from types import FunctionType
from typing import Any, NamedTuple

from lemmacheck.language.claims import Proof
from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.induction import Branch, Plan, branches
from lemmacheck.proofs.kernel.rules import Step
from lemmacheck.proofs.kernel.terms import INT, Term
from lemmacheck.proofs.kernel.theory import Definition, Statement
from lemmacheck.proofs.reading import hints as hinting
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.values import sort_of

Definitions = Mapping[str, Sequence[tuple[str, Definition]]]
"""By the name of the symbol at whose applications they are used, each after the kernel's rule."""


class Known(NamedTuple):
    """A formula that is true for all its variables, with the step by which the kernel makes it."""

    step: Step
    formula: Term

    def at(self, values: Mapping[str, Term]) -> "Known":
        used = {name: value for name, value in values.items() if name in self.formula.free}
        step = "at", self.step, *(part for pair in used.items() for part in pair)
        return Known(step, t.substitute(self.formula, used)) if used else self

    def parts(self) -> list["Known"]:
        pieces = t.conjuncts(self.formula)
        if pieces == [self.formula]:
            return [self]
        return [Known(("part", self.step, k), piece) for k, piece in enumerate(pieces)]

    def for_all(self, x: Term) -> "Known":
        return Known(("all", self.step, x.name), t.every(x, self.formula))


@dataclass(frozen=True)
class Obligation:
    """A goal, with all that the search may use for it."""

    name: str
    hypotheses: list[Known]
    goal: Term
    hints: list[Term]
    wanted: tuple[Any, ...] = ()
    """The functions that the hints ask to have unfolded."""
    definitions: Definitions = field(default_factory=dict)
    by_steps: bool = False
    """Whether paths are compared step by step."""
    by_terms: bool = False
    """Whether sums are compared term by term."""


def _smaller(
    branch: Branch, x: Term, fixed: dict[str, Term], hints: list[Term]
) -> Iterator[dict[str, Term]]:
    """Values for some of the variables of the induction hypothesis."""
    case, objects = branch.case, {name: v for name, v in fixed.items() if v.sort != INT}
    if x.sort == INT:
        yield fixed | {x.name: t.plus(case.value, -1)}
    guided = any(hint.sort in t.OBJECTS for hint in hints)
    if not case.name and (x.sort == INT or not guided):
        yield {k: v for k, v in objects.items() if k != x.name}
    for part in case.parts:
        yield objects | {x.name: part}
        if objects.keys() != {x.name} and not guided:
            yield {x.name: part}
    if x.sort != INT:
        pools = [[value, *(h for h in hints if h.sort == value.sort)] for value in objects.values()]
        for chosen in product(*pools):
            yield dict(zip(objects, chosen, strict=True))


def plans(reader: Reader, statement: Statement, proof: Proof) -> list[Plan]:
    """In the order in which to try them. Hints that name smaller objects speak against parts."""
    named = statement.variables
    parted = [Plan(name, True) for name, x in named.items() if kinds.KINDS[x.sort].cases(name)]
    whole = [Plan(name) for name in named]
    guided = any(sort_of(hint) in t.OBJECTS for hint in hinting.given(reader, proof.hints, named))
    found = whole + parted if guided else parted + whole
    return [p for p in found if p.over == proof.induction] if proof.induction else [Plan(), *found]


def obligations(
    reader: Reader, statement: Statement, plan: Plan, hints: Sequence[FunctionType]
) -> Iterator[Obligation]:
    """One for each of the kernel's goals, in its order."""
    for branch in branches(statement, plan):
        fixed = {statement.variables[name].name: value for name, value in branch.named.items()}
        given = hinting.in_case(reader, hints, plan, branch)
        terms = [hint for hint in given if isinstance(hint, Term)]
        known = [Known(("case",), branch.case.condition)]
        if plan.over:
            hypothesis = Known(("induction",), branch.hypothesis)
            known += map(
                hypothesis.at, _smaller(branch, statement.variables[plan.over], fixed, terms)
            )
        for name, goal in branch.goals.items():
            yield Obligation(name, known, goal, terms, tuple(filter(callable, given)))
