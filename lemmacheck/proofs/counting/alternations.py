"""Reading off a basis whether the search for states can close.

It closes exactly when the number of open slots is bounded. Where that is unbounded, Ramsey's theorem
gives members in which placed and open columns alternate in one of a few regular ways.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from lemmacheck.proofs.counting.search import Symmetry
from lemmacheck_model.operations import standardize
from lemmacheck_model.patterns import avoids
from lemmacheck_model.permutations import Perm

Run = tuple[int, int, int, int]
"""Evenly spaced coordinates: their side of the centre, block, direction, and offset in a step."""

_WINDOW = 7
"""A longer pattern is slow to look for. It is known to be avoided only if such a piece of it is."""

_PLACED, _OPEN = (-1, 2, 1, 0), (-1, 2, 1, 1)
"""The two runs of columns that alternate. Blocks are numbered from the outside in."""


def _rows(symmetry: Symmetry) -> Iterator[tuple[Run, Run]]:
    """Where the points of the placed columns, and those of the open ones, can lie."""
    sides = (-1, 1) if symmetry.centrosymmetric else (-1,)
    outer = product(sides, [0], (1, -1), [0])
    inner = list(product(sides, (1, 3) if symmetry.involutions else (1,), (1, -1), [0]))
    if symmetry.involutions:
        inner += product(sides, [2], [1], (1, 2))  # A fixed point, or a swap with a neighbour.
    return product(outer, inner)


def _alternation(rows: tuple[Run, Run], symmetry: Symmetry, repeats: int) -> Perm:
    def at(run: Run, k: int) -> int:
        side, block, direction, offset = run
        return side * (8 * repeats * (5 - block) - 3 * direction * k - offset)

    runs = zip((_PLACED, _OPEN), rows, strict=True)
    points = {(at(x, k), at(y, k)) for x, y in runs for k in range(repeats)}
    if symmetry.involutions:
        points |= {(y, x) for x, y in points}
    if symmetry.centrosymmetric:
        points |= {(-x, -y) for x, y in points}
    return standardize(y for _, y in sorted(points))


def _windows(pattern: Perm) -> set[Perm]:
    starts = range(max(len(pattern) - _WINDOW, 0) + 1)
    return {standardize(pattern[k : k + _WINDOW]) for k in starts}


def endless_alternation(basis: Sequence[Perm], symmetry: Symmetry) -> Perm | None:
    """A short one from a family of ever longer alternations that all avoid the basis, if one is found.

    >>> print(endless_alternation([Perm(321)], Symmetry(False, False)))
    1 4 2 5 3 6
    """
    repeats = min(max(map(len, basis), default=1), _WINDOW)  # An occurrence meets no more.
    for rows in _rows(symmetry):
        long = _alternation(rows, symmetry, repeats)
        if all(any(avoids(long, part) for part in _windows(pattern)) for pattern in basis):
            return _alternation(rows, symmetry, 3)
    return None
