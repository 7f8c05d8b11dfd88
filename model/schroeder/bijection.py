"""Egge and Mansour's bijection φ, by the three steps of Section 2, and its inverse.

The paper leaves three conventions to its examples. These reproduce Example 2.6 and Table 1:

- a square is labelled when it lies wholly under the path, so one that a d step cuts is not;
- a run stops at a square whose left side is an n step, even when the next square has a label;
- s_i exchanges the entries in positions i and i + 1, and the rightmost s_i acts first.

The paper strikes out each run's labels before it looks for the next. Here nothing is struck out: a
label is left for a run of its own unless the square above and to the right is labelled and has no
wall. The claim `factors_by_striking_out` compares the two ways.
"""

import sys
from collections.abc import Callable, Sequence
from functools import lru_cache, wraps
from importlib import import_module
from typing import Any

from lemmacheck_model.operations import transposed
from lemmacheck_model.paths import DIAGONAL, EMPTY, Path, arch, length, steps
from lemmacheck_model.patterns import avoids, witnesses
from lemmacheck_model.permutations import Perm, from_values

Square = tuple[int, int]
"""(r, s) for Γ_{r,s}, the unit square whose top right corner is (r, s). Its label is r."""

Factor = tuple[int, ...]
"""The subscripts of a product of transpositions, as written: (9, 8, 7) is s_9 s_8 s_7."""

BASIS = (Perm(1243), Perm(2143))


def labelled_squares(path: Path) -> set[Square]:
    """Step 1: the squares under the path whose top left corner is above the line y = x.

    >>> sorted(labelled_squares(Path("nnee")))
    [(1, 1), (1, 2), (2, 2)]
    """
    return {
        (x + 1, s) for x, y, letter in steps(path) if letter != "n" for s in range(x + 1, y + 1)
    }


def north_walls(path: Path) -> set[Square]:
    """The squares that have an n step as their left side."""
    return {(x + 1, y + 1) for x, y, letter in steps(path) if letter == "n"}


@lru_cache(maxsize=2)
def _walls(path: Path) -> set[Square]:
    """Kept, since every run looks for them."""
    return north_walls(path)


def end_of_run(path: Path, r: int, s: int) -> int:
    """The label of the first square with a wall, going down the diagonal from Γ_{r,s}.

    >>> end_of_run(Path("nnede"), 3, 3), end_of_run(Path("nene"), 2, 2)
    (1, 2)
    """
    walls = _walls(path)
    for t in range(r, 0, -1):
        if (t, t + s - r) in walls:
            return t
    raise ValueError("no n step lies on the diagonal below this square")


def run_from(path: Path, r: int, s: int) -> Factor:
    """The labels from Γ_{r,s} down its diagonal, as far as an n step."""
    return tuple(range(r, end_of_run(path, r, s) - 1, -1))


def factors(path: Path) -> list[Factor]:
    """Step 2: σ_1, σ_2, …, which are the runs, by falling first label.

    >>> factors(Path("nennnneeedennede"))
    [(9, 8, 7), (7,), (6, 5, 4, 3, 2), (4, 3, 2), (3, 2), (2,), (1,)]
    """
    n, squares, walls = length(path), labelled_squares(path), _walls(path)
    return [
        run_from(path, r, s)
        for r in range(n, 0, -1)
        for s in range(r, n + 1)
        if (r, s) in squares and ((r + 1, s + 1) not in squares or (r + 1, s + 1) in walls)
    ]


def apply_factor(sigma: Sequence[int], w: Perm) -> Perm:
    """The result of the transpositions of σ on the positions of w, rightmost first.

    >>> apply_factor((2, 1), Perm(321))
    Perm('2 1 3')
    """
    for i in reversed(sigma):
        w = transposed(i, w)
    return w


def apply_factors(sigmas: list[Factor], w: Perm) -> Perm:
    """σ_k … σ_2 σ_1 w, for the list σ_1, σ_2, …, σ_k."""
    for sigma in sigmas:
        w = apply_factor(sigma, w)
    return w


def decreasing(m: int) -> Perm:
    """The permutation m, m − 1, …, 1."""
    return from_values(range(m, 0, -1))


@lru_cache(maxsize=1 << 12)
def product_of_factors(path: Path) -> Perm:
    """Step 3: the factors of a path of length n, applied to n + 1, n, …, 1."""
    return apply_factors(factors(path), decreasing(length(path) + 1))


def phi(path: Path) -> Perm:
    """The permutation of length n + 1 that φ gives a path of length n (equation 2.1).

    >>> phi(Path("nennnneeedennede"))
    Perm('5 10 6 7 8 2 9 3 1 4')
    """
    return product_of_factors(path)  # A cache on φ itself would hide it from its circuit.


def stages(path: Path) -> list[Perm]:
    """The permutation n + 1, n, …, 1, and what it has become after each σ_i.

    >>> stages(Path("nnee"))
    [Perm('3 2 1'), Perm('2 1 3'), Perm('1 2 3')]
    """
    reached = [decreasing(length(path) + 1)]
    for sigma in factors(path):
        reached.append(apply_factor(sigma, reached[-1]))
    return reached


def last_block_length(w: Perm) -> int:
    """For w = φ(p): a last block d ends w with 1, and a last block n q e with its own length plus 1."""
    return min(max(w[-1] - 1, 1), len(w) - 1)


def front_image(w: Perm) -> Perm:
    """For w = φ(p), the image of p without its last block. This undoes (2.2)."""
    i = last_block_length(w)
    return from_values([value - i if value > i else 1 for value in w[: len(w) - i]])


def inner_image(w: Perm) -> Perm:
    """For w = φ(p), where the last block of p is n q e, the image of q."""
    m = len(w) - last_block_length(w)
    return from_values((min(w[:m]), *w[m : len(w) - 1]))


def path_of(w: Perm) -> Path:
    """The path that φ sends to w, if there is one, built from its last block."""
    if len(w) < 2:
        return EMPTY
    if w[-1] == 1:
        return path_of(front_image(w)) + DIAGONAL
    return path_of(front_image(w)) + arch(path_of(inner_image(w)))


def _why_no_path(w: Perm) -> str:
    for pattern in BASIS:
        for found in witnesses(w, pattern):
            letters, places = "".join(map(str, pattern)), ", ".join(map(str, found))
            return f"{w}, which contains {letters} at positions {places}"
    return "the empty permutation"


def _with_room(function: Callable[[Perm], Path]) -> Callable[[Perm], Path]:
    """The same function, allowed one more nested call than usual for each entry of a long w."""

    @wraps(function)
    def roomy(w: Perm) -> Path:
        if len(w) < 200:
            return function(w)
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(limit + len(w))
        try:
            return function(w)
        finally:
            sys.setrecursionlimit(limit)

    return roomy


@_with_room
def phi_inverse(w: Perm) -> Path:
    """The path that φ sends to w, which must be non-empty and avoid 1243 and 2143.

    >>> phi_inverse(Perm("5 10 6 7 8 2 9 3 1 4"))
    Path('nennnneeedennede')
    """
    if not w or not avoids(w, BASIS[0], BASIS[1]):
        raise ValueError(f"φ⁻¹ is not defined on {_why_no_path(w)}")
    return path_of(w)


def __getattr__(name: str) -> Any:
    """Check files may import from here the restatement of φ that stands beside the proofs."""
    if name not in ("top_row", "last_label", "apply_run", "stage"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    moved = getattr(import_module("lemmacheck_schroeder.facts.columns"), name)
    return globals().setdefault(name, moved)
