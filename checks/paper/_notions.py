"""Notions and objects that several of the paper's proofs and examples share."""

from functools import cache
from itertools import combinations

from lemmacheck import (
    Av,
    D_paths,
    Path,
    Perm,
    avoids_diagonal,
    centrosymmetric,
    count,
    involutions,
    level_features,
    notch_features,
    psi,
    rev,
    size,
    steps_on_diagonal,
)
from lemmacheck_model.paths import steps
from schroeder.bijection import apply_factor, factors, stages

RUNNING = Path("nennnneeedennede")
"""The path of Example 2.6."""

EMPTY, STEP = Path(""), Path("d")

CLASS = Av(1243, 2143)
C = CLASS & centrosymmetric
CI = C & involutions


def start(n):
    """The decreasing permutation from which φ sets out, for a path of length n."""
    return Perm(range(n + 1, 0, -1))


def mirror(p):
    return rev(psi(p))


def is_featureless(p):
    return not level_features(p) and not notch_features(p)


def ends_with_e(p):
    return size(p) > 0 and size(p) not in steps_on_diagonal(p)


def first_d(p):
    """The ordinate at which the first d step starts, or n."""
    return min([y for _, y, letter in steps(p) if letter == "d"], default=size(p))


def last_d(p):
    """The abscissa at which the last d step starts, or −1."""
    return max([x for x, _, letter in steps(p) if letter == "d"], default=-1)


ROWS_OF_HILLS = D_paths.where(avoids_diagonal).where(is_featureless)
"""The paths of Lemma 3.2."""


def hills(p):
    """The pairs (m_j, m_j+1) in the proof of Lemma 3.2: the positions that each hill reverses."""
    feet = [y for x, y, _ in steps(p) if y == x + 1]
    ends = range(1, size(p) + 1)
    visits = [False] + [m in feet for m in ends]
    return [
        (a, b)
        for a, b in combinations(ends, 2)
        if visits[a] and visits[b] and not any(visits[a + 1 : b])
    ]


def trips(p):
    """The pairs (α, β) such that p stays above y = x + 1 between (α, α + 1) and (β, β + 1)."""
    walked = steps(p)
    rises = [(x, x + 1, "n") in walked for x in range(size(p))]
    return [(a - 1, b - 1) for a, b in hills(p) if rises[a - 1]]


def delta(a, b, w):
    """The paper's δ(a, b): w with its entries at positions a..b reversed."""
    for top in range(b - 1, a - 1, -1):
        w = apply_factor(tuple(range(top, a - 1, -1)), w)
    return w


def word(sigma):
    return " ".join(f"s{i}" for i in sigma)


def rows_of_stages(p, printed):
    """Compare a table that has a row for the start and one for each factor."""
    names = ["Start", *(word(sigma) for sigma in factors(p))]
    yield "Number of rows", len(printed), len(names)
    for number, ((name, row), ours, stage) in enumerate(
        zip(printed, names, stages(p), strict=False), 1
    ):
        yield f"Row {number}, factor", name, ours
        yield f"Row {number}, result", Perm(row), stage


# A prefix that extends to a path of D and ends at (i, i) is such a path. One that ends at
# (i − 1, i) is such a path without its final e. So the prefixes are counted by listing paths.


@cache
def a(i):
    return count(D_paths, i)


@cache
def b(i):
    return count(D_paths.where(ends_with_e), i)


@cache
def c(i):
    return count(D_paths.where(is_featureless), i)


@cache
def d(i):
    return count(D_paths.where(is_featureless).where(ends_with_e), i)
