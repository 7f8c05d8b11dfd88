"""Statistics of permutations."""

from itertools import combinations

from schroeder.permutations import Perm


def des(w: Perm) -> int:
    """The number of descents: positions i with w(i) > w(i + 1).

    >>> des(Perm(31542))
    3
    """
    return sum(w(i) > w(i + 1) for i in range(1, len(w)))


def maj(w: Perm) -> int:
    """The major index: the sum of the positions of the descents.

    >>> maj(Perm(31542))
    8
    """
    return sum(i for i in range(1, len(w)) if w(i) > w(i + 1))


def inv(w: Perm) -> int:
    """The number of inversions: pairs of entries with the larger one first.

    >>> inv(Perm(31542))
    5
    """
    return sum(a > b for a, b in combinations(w, 2))


def exc(w: Perm) -> int:
    """The number of excedances: positions i with w(i) > i.

    >>> exc(Perm(31542))
    2
    """
    return sum(w(i) > i for i in range(1, len(w) + 1))


def fix(w: Perm) -> int:
    """The number of fixed points.

    >>> fix(Perm(31542))
    1
    """
    return sum(w(i) == i for i in range(1, len(w) + 1))
