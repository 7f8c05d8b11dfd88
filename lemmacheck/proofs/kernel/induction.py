"""What must be shown for a statement: each of its parts, in each case of an induction on size."""

from collections.abc import Iterator
from typing import NamedTuple

from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import Case, size, unknown
from lemmacheck.proofs.kernel.terms import BOOL, INT, Term
from lemmacheck.proofs.kernel.theory import Statement


class Plan(NamedTuple):
    """Induction on the size of a variable, if any, with or without cutting it into parts."""

    over: str | None = None
    by_parts: bool = False


class Branch(NamedTuple):
    """One case, with the constant that each variable stands for, and its goals by name."""

    case: Case
    named: dict[str, Term]
    hypothesis: Term
    goals: dict[str, Term]


def _parts(formula: Term) -> Iterator[Term]:
    """Its conjuncts, with the two directions of an equivalence apart."""
    for piece in t.conjuncts(formula):
        if piece.op == "=>":
            yield from (t.given(piece.args[0], goal) for goal in _parts(piece.args[1]))
        elif piece.op == "=" and piece.args[0].sort == BOOL:
            yield from t.conjuncts(t.both(t.given(*piece.args), t.given(*reversed(piece.args))))
        else:
            yield piece


def _goals(statement: Statement) -> dict[str, Term]:
    parts = list(_parts(statement.formula)) or [t.TRUE]
    goals = {} if statement.safety is t.TRUE else {"no exception": statement.safety}
    return goals | {
        f"part {k}" if parts[1:] else "the statement": p for k, p in enumerate(parts, 1)
    }


def _hypothesis(statement: Statement, x: Term, value: Term) -> Term:
    """The whole statement, wherever x is of smaller size, whatever the other variables are."""
    smaller = t.less(size(x), size(value))
    natural = t.at_most(t.ZERO, x) if x.sort == INT else t.TRUE
    return t.given(t.both(smaller, natural), t.both(statement.formula, statement.safety))


def branches(statement: Statement, plan: Plan) -> Iterator[Branch]:
    """If every goal follows from its case and hypothesis, the statement is true and safe."""
    variables, over = statement.variables, plan.over
    constants = {name: unknown(t.spelled(name), x.sort) for name, x in variables.items()}
    cases, goals = [Case("", constants[over] if over else t.TRUE)], _goals(statement)
    if over and plan.by_parts:
        cases = kinds.KINDS[variables[over].sort].cases(over) or cases
    for case in cases:
        named = constants | ({over: case.value} if over else {})
        fixed = {variables[name].name: value for name, value in named.items()}
        lead = f"{case.name}: " if case.name else ""
        yield Branch(
            case,
            named,
            _hypothesis(statement, variables[over], case.value) if over else t.TRUE,
            {lead + title: t.substitute(goal, fixed) for title, goal in goals.items()},
        )
