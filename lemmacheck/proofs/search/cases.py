"""From a claim and a plan to obligations. The cases are made here, so none can be left out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from types import FunctionType
from typing import Any

from lemmacheck.language.claims import Proof
from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import Case, size, unknown
from lemmacheck.proofs.kernel.terms import BOOL, INT, Term, Unreadable
from lemmacheck.proofs.reading.reader import Reader, Statement
from lemmacheck.proofs.reading.symbols import Definition
from lemmacheck.proofs.reading.values import Letter, sort_of

Definitions = Mapping[str, Sequence[Definition]]
"""By the name of the symbol at whose applications they are used."""


@dataclass(frozen=True)
class Obligation:
    """The goal follows from the hypotheses, each with its source and true for all its variables."""

    name: str
    hypotheses: list[tuple[str, Term]]
    goal: Term
    hints: list[Term]
    wanted: tuple[Any, ...] = ()
    """The functions that the hints ask to have unfolded."""
    definitions: Definitions = field(default_factory=dict)
    by_steps: bool = False
    """Whether paths are compared step by step."""
    by_terms: bool = False
    """Whether sums are compared term by term."""


@dataclass(frozen=True)
class Plan:
    """Induction on the size of a variable, if any, with or without cutting it into parts."""

    over: str | None = None
    by_parts: bool = False


def _goals(formula: Term) -> Iterator[Term]:
    """Its conjuncts, with the two directions of an equivalence apart."""
    for piece in t.conjuncts(formula):
        if piece.op == "=>":
            yield from (t.given(piece.args[0], goal) for goal in _goals(piece.args[1]))
        elif piece.op == "=" and piece.args[0].sort == BOOL:
            yield from t.conjuncts(t.both(t.given(*piece.args), t.given(*reversed(piece.args))))
        else:
            yield piece


def _hints(reader: Reader, hints: Sequence[FunctionType], named: dict[str, Term]) -> list[Any]:
    """What is given by the hints whose parameters this case has."""
    found: list[Any] = []
    for hint in hints:
        wanted = hint.__code__.co_varnames[: hint.__code__.co_argcount]
        if set(wanted) <= set(named):
            found += _flattened(reader.inline(hint, [named[name] for name in wanted]))
    return found


def _flattened(value: object) -> list[Any]:
    if isinstance(value, tuple):
        return [part for item in value for part in _flattened(item)]
    if not isinstance(value, Term | Letter) and not callable(value):
        raise Unreadable("a hint must give paths, permutations, numbers or functions")
    return [value.code if isinstance(value, Letter) else value]


def _smaller_instances(
    statement: Statement, x: Term, case: Case, fixed: dict[str, Term], hints: list[Term]
) -> Iterator[Term]:
    """The induction hypothesis: the whole statement, wherever the variable is of smaller size."""
    smaller = t.both(
        t.less(size(x), size(case.value)), t.at_most(t.ZERO, x) if x.sort == INT else t.TRUE
    )
    hypothesis = t.given(smaller, t.both(statement.formula, statement.safety))
    objects = {name: value for name, value in fixed.items() if value.sort != INT}
    if x.sort == INT:
        yield t.substitute(hypothesis, fixed | {x.name: t.plus(case.value, -1)})
    guided = any(hint.sort in t.OBJECTS for hint in hints)
    if not case.name and (x.sort == INT or not guided):
        yield t.substitute(hypothesis, {k: v for k, v in objects.items() if k != x.name})
    for part in case.parts:
        yield t.substitute(hypothesis, objects | {x.name: part})
        if objects.keys() != {x.name} and not guided:
            yield t.substitute(hypothesis, {x.name: part})
    if x.sort != INT:
        pools = [[value, *(h for h in hints if h.sort == value.sort)] for value in objects.values()]
        for chosen in product(*pools):
            yield t.substitute(hypothesis, dict(zip(objects, chosen, strict=True)))


def plans(reader: Reader, statement: Statement, proof: Proof) -> list[Plan]:
    """In the order in which to try them. Hints that name smaller objects speak against parts."""
    named = statement.variables
    parted = [Plan(name, True) for name, x in named.items() if kinds.KINDS[x.sort].cases(name)]
    whole = [Plan(name) for name in named]
    guided = any(sort_of(hint) in t.OBJECTS for hint in _hints(reader, proof.hints, named))
    found = whole + parted if guided else parted + whole
    return [p for p in found if p.over == proof.induction] if proof.induction else [Plan(), *found]


def obligations(
    reader: Reader, statement: Statement, plan: Plan, hints: Sequence[FunctionType]
) -> Iterator[Obligation]:
    named = {name: unknown(t.spelled(name), x.sort) for name, x in statement.variables.items()}
    over, cases = plan.over, [Case("", named[plan.over] if plan.over else t.TRUE)]
    if over and plan.by_parts:
        cases = kinds.KINDS[named[over].sort].cases(over) or cases
    goals = list(_goals(statement.formula)) or [t.TRUE]
    titles = [f"part {k}" if goals[1:] else "the statement" for k in range(1, len(goals) + 1)]
    if statement.safety is not t.TRUE:
        goals, titles = [statement.safety, *goals], ["no exception", *titles]
    for case in cases:
        here = named | ({over: case.value} if over else {})
        fixed = {statement.variables[name].name: value for name, value in here.items()}
        parts = {f"{over}{k}": part for k, part in enumerate(case.parts, 1)}
        given = _hints(reader, hints, parts | here)
        terms = [hint for hint in given if isinstance(hint, Term)]
        known = [("the case", case.condition)]
        if over:
            smaller = _smaller_instances(statement, statement.variables[over], case, fixed, terms)
            known += [("induction hypothesis", formula) for formula in smaller]
        for title, goal in zip(titles, goals, strict=True):
            name = f"{case.name}: {title}" if case.name else title
            wanted = tuple(filter(callable, given))
            yield Obligation(name, known, t.substitute(goal, fixed), terms, wanted)
