"""Statistics of Dyck paths, as in Haglund's "The q,t-Catalan Numbers" (2008)."""

from itertools import combinations

from lemmacheck_model.path_statistics import is_dyck
from lemmacheck_model.paths import Path, length, steps


def area_sequence(path: Path) -> list[int]:
    """For each row of a Dyck path from the bottom, its whole squares between path and diagonal.

    >>> area_sequence(Path("nneneene"))
    [0, 1, 1, 0]
    """
    if not is_dyck(path):
        raise ValueError(f"the area sequence is not defined on {path}, which is not a Dyck path")
    return [
        y - sum(1 for _, below, letter in steps(path) if letter == "e" and below <= y)
        for y in range(length(path))
    ]


def dinv(path: Path) -> int:
    """The pairs of rows i < j of a Dyck path whose areas have a_i − a_j equal to 0 or 1.

    >>> dinv(Path("nneneene"))
    4
    """
    return sum(a - b in (0, 1) for a, b in combinations(area_sequence(path), 2))


def bounce(path: Path) -> int:
    """The sum of the j < n at which the bounce path of a Dyck path meets (j, j).

    The bounce path leaves (n, n) westwards, turns south at the top of an n step, and turns west
    again on the diagonal.

    >>> bounce(Path("nneneene"))
    4
    """
    areas, corner, total = area_sequence(path), length(path), 0
    for row in range(length(path), 0, -1):
        if row == corner:
            corner = row - 1 - areas[row - 1]
            total += corner
    return total
