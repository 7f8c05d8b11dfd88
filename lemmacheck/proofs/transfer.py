"""The generating function of a finite transfer system, solved exactly.

SymPy is imported on first use, since every check file is loaded by every command.
"""

from functools import cache
from typing import Any, NamedTuple

END = "end"
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Move(NamedTuple):
    """A way from one state to another that has this length; if it `repeats`, also any multiple."""

    source: str
    target: str
    length: int
    repeats: bool = False


System = tuple[Move, ...]
"""Its walks lead from the source of the first move to END."""

Polynomial = tuple[int, ...]


@cache
def solved(system: System) -> tuple[Polynomial, Polynomial]:
    """The numerator and denominator, in lowest terms, of the series that counts walks by length.

    >>> solved((Move("a", "a", 1), Move("a", "a", 2), Move("a", END, 0)))
    ((1,), (1, -1, -1))
    """
    from sympy import ZZ, Symbol
    from sympy.polys.matrices import DomainMatrix

    field = ZZ.frac_field(Symbol("x"))
    (x,) = field.gens
    named = (state for move in system for state in (move.source, move.target))
    states = list(dict.fromkeys([*named, END]))
    rows: list[list[Any]] = [[field(int(a == b)) for b in states] for a in states]
    for source, target, length, repeats in system:
        weight = x**length / (1 - x**length) if repeats else x**length
        rows[states.index(source)][states.index(target)] -= weight
    inverse = DomainMatrix(rows, (len(states), len(states)), field).inv()
    walks = inverse.to_list()[0][states.index(END)]
    top, bottom = (
        [int(c) for c in reversed(part.to_dense())] for part in (walks.numer, walks.denom)
    )
    if abs(bottom[0]) != 1:
        raise ValueError("the system has a cycle of length 0, so its walks cannot be counted")
    return tuple(c * bottom[0] for c in top), tuple(c * bottom[0] for c in bottom)


def coefficient(system: System, n: int) -> int:
    """The number of walks of length n, read from the generating function.

    >>> coefficient((Move("a", "a", 1), Move("a", "a", 2), Move("a", END, 0)), 10)
    89
    """
    (top, bottom), series = solved(system), list[int]()
    for k in range(n + 1):
        earlier = sum(c * term for c, term in zip(bottom[1:], reversed(series), strict=False))
        series.append((top[k] if k < len(top) else 0) - earlier)
    return series[n]


def _written(polynomial: Polynomial) -> str:
    terms = []
    for k, c in enumerate(polynomial):
        power = "" if k == 0 else "x" if k == 1 else "x" + str(k).translate(_RAISED)
        if c:
            terms.append(f"{'−' if c < 0 else '+'} {abs(c) if abs(c) > 1 or not k else ''}{power}")
    return " ".join(terms).removeprefix("+ ") or "0"


def generating_function(system: System) -> str:
    """The solution as text.

    >>> generating_function((Move("a", "a", 1), Move("a", "a", 2), Move("a", END, 0)))
    '(1) / (1 − x − x²)'
    """
    return " / ".join(f"({_written(part)})" for part in solved(system))
