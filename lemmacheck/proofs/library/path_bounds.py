"""How the statistics of a path bound each other.

An induction on a path often needs more than its own claim says of the parts. These facts supply it.
"""

from lemmacheck.language.domains import paths
from lemmacheck.plugins import fact
from lemmacheck.proofs.library.statistics import (
    area_by_parts,
    diagonal_steps_by_parts,
    height_by_parts,
    peaks_by_parts,
    returns_by_parts,
    valleys_by_parts,
)
from lemmacheck_model.path_statistics import area, diagonal_steps, height, peaks, returns, valleys
from lemmacheck_model.paths import Path, length

_BY_PARTS = [
    area_by_parts,
    diagonal_steps_by_parts,
    height_by_parts,
    peaks_by_parts,
    returns_by_parts,
]


@fact(p=paths, induction="p", uses=[diagonal_steps_by_parts])
def first_and_last_steps(p: Path) -> None:
    if length(p) > 0:
        assert p[0] == "n" or (p[0] == "d" and diagonal_steps(p) >= 1)
        assert p[-1] == "e" or (p[-1] == "d" and diagonal_steps(p) >= 1)


@fact(
    p=paths,
    induction="p",
    uses=[diagonal_steps_by_parts, peaks_by_parts, valleys_by_parts, first_and_last_steps],
)
def peaks_and_valleys_of_a_path(p: Path) -> None:
    if length(p) > 0:
        inside = diagonal_steps(p) - (p[0] == "d") - (p[-1] == "d")
        assert peaks(p) - inside <= valleys(p) + 1 <= peaks(p) + diagonal_steps(p)


@fact(p=paths, induction="p", uses=_BY_PARTS)
def few_returns(p: Path) -> None:
    assert min(length(p), 1) <= returns(p) + diagonal_steps(p) <= length(p)
    assert min(length(p), 1) <= peaks(p) + diagonal_steps(p) <= length(p)
    assert returns(p) <= peaks(p) + diagonal_steps(p) and (peaks(p) == 0 or returns(p) >= 1)


@fact(p=paths, induction="p", uses=[*_BY_PARTS, few_returns])
def bounds_on_the_height(p: Path) -> None:
    assert (height(p) == 0) == (returns(p) == 0) and (height(p) == 0) == (
        diagonal_steps(p) == length(p)
    )
    assert height(p) + diagonal_steps(p) + max(peaks(p) - 1, 0) <= length(p)
    assert height(p) + diagonal_steps(p) + max(returns(p) - 1, 0) <= length(p)


@fact(p=paths, induction="p", uses=[*_BY_PARTS, few_returns, bounds_on_the_height])
def least_area(p: Path) -> None:
    assert area(p) >= length(p) - returns(p) - diagonal_steps(p)
    assert area(p) >= length(p) - peaks(p) - diagonal_steps(p)
    assert area(p) >= height(p) - 1


@fact(
    p=paths, induction="p", uses=[diagonal_steps_by_parts, valleys_by_parts, first_and_last_steps]
)
def valleys_and_diagonal_steps(p: Path) -> None:
    if length(p) > 0:
        assert valleys(p) + diagonal_steps(p) + (p[0] == "n") <= length(p)
    assert valleys(p) + diagonal_steps(p) <= length(p)


@fact(p=paths, induction="p", uses=[area_by_parts])
def most_area(p: Path) -> None:
    assert 2 * area(p) <= length(p) * (length(p) - 1)


@fact(p=paths, induction="p", uses=[*_BY_PARTS, few_returns, bounds_on_the_height])
def flat_paths(p: Path) -> None:
    if diagonal_steps(p) == 0:
        assert (area(p) == 0) == (returns(p) == length(p))
        assert (height(p) <= 1) == (returns(p) == length(p))
        assert (peaks(p) == length(p)) == (returns(p) == length(p))
