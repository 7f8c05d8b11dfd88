"""What the hints of a proof give in one case of its induction. They assert nothing."""

from collections.abc import Mapping, Sequence
from types import FunctionType
from typing import Any

from lemmacheck.proofs.kernel.induction import Branch, Plan
from lemmacheck.proofs.kernel.terms import Term, Unreadable
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.values import Letter


def given(reader: Reader, hints: Sequence[FunctionType], named: Mapping[str, Term]) -> list[Any]:
    """The terms and functions from the hints whose parameters are all named."""
    found: list[Any] = []
    for hint in hints:
        wanted = hint.__code__.co_varnames[: hint.__code__.co_argcount]
        if set(wanted) <= set(named):
            found += _flattened(reader.inline(hint, [named[name] for name in wanted]))
    return found


def in_case(reader: Reader, hints: Sequence[FunctionType], plan: Plan, branch: Branch) -> list[Any]:
    parts = {f"{plan.over}{k}": part for k, part in enumerate(branch.case.parts, 1)}
    return given(reader, hints, parts | branch.named)


def _flattened(value: object) -> list[Any]:
    if isinstance(value, tuple):
        return [part for item in value for part in _flattened(item)]
    if not isinstance(value, Term | Letter) and not callable(value):
        raise Unreadable("a hint must give paths, permutations, numbers or functions")
    return [value.code if isinstance(value, Letter) else value]
