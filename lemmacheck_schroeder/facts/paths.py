"""How rev, ψ, the features and the sets P and D follow from the parts of a path."""

from lemmacheck.language.domains import paths
from lemmacheck.plugins import fact
from lemmacheck_model.paths import DIAGONAL, EMPTY, Path, arch, length, steps
from schroeder.features import (
    avoids_diagonal,
    level_features,
    psi,
    rev,
    steps_on_diagonal,
)
from schroeder.grammar import in_D, in_P, is_hill
from schroeder.parts import after_step, before_step, front, inner


@fact(q=paths, r=paths, hints=lambda: steps)
def rev_by_parts(q: Path, r: Path) -> None:
    assert rev(EMPTY) == EMPTY and rev(DIAGONAL) == DIAGONAL
    assert rev(arch(q)) == arch(rev(q)) and rev(q + r) == rev(r) + rev(q)


@fact(p=paths, hints=lambda: steps)
def rev_undoes_itself(p: Path) -> None:
    assert rev(rev(p)) == p


@fact(p=paths, hints=lambda: steps)
def psi_undoes_itself(p: Path) -> None:
    assert psi(psi(p)) == p


@fact(q=paths, hints=lambda: is_hill)
def _raised_hills(q: Path) -> None:
    assert is_hill(EMPTY) and not is_hill(DIAGONAL) and is_hill(arch(q)) == is_hill(q)


@fact(q=paths, r=paths, hints=lambda q, r: (is_hill, q[-1], r[0]))
def _joined_hills(q: Path, r: Path) -> None:
    assert not (length(q) > 0 and length(r) > 0 and is_hill(q + r))


@fact(q=paths, r=paths, uses=[_raised_hills, _joined_hills], hints=lambda: in_P)
def P_by_parts(q: Path, r: Path) -> None:
    assert in_P(EMPTY) and in_P(DIAGONAL) and in_P(q + r) == (in_P(q) and in_P(r))
    assert in_P(arch(EMPTY)) and not in_P(arch(DIAGONAL)) and in_P(arch(arch(q))) == in_P(arch(q))
    assert not (length(q) > 0 and length(r) > 0 and in_P(arch(q + r)))


@fact(q=paths, r=paths, hints=lambda: in_D)
def D_by_parts(q: Path, r: Path) -> None:
    assert in_D(EMPTY) and in_D(DIAGONAL) and in_D(arch(q)) == in_P(q)
    assert in_D(q + r) == (in_D(q) and in_D(r))


@fact(p=paths, induction="p", uses=[P_by_parts, rev_by_parts])
def rev_keeps_P(p: Path) -> None:
    assert in_P(rev(p)) == in_P(p) and in_P(arch(rev(p))) == in_P(arch(p))


@fact(p=paths, induction="p", uses=[P_by_parts])
def hills_are_in_P(p: Path) -> None:
    assert not in_P(arch(p)) or in_P(p)


@fact(p=paths, induction="p", uses=[rev_keeps_P, D_by_parts, rev_by_parts])
def rev_keeps_D(p: Path) -> None:
    assert in_D(rev(p)) == in_D(p)


@fact(q=paths, r=paths, hints=lambda: steps_on_diagonal)
def steps_on_diagonal_by_parts(q: Path, r: Path) -> None:
    whole, left, right = steps_on_diagonal(q + r), steps_on_diagonal(q), steps_on_diagonal(r)
    assert 1 in steps_on_diagonal(DIAGONAL) and avoids_diagonal(arch(q))
    for t in range(1, length(q + r) + 1):
        assert (t in whole) == (t in left or t - length(q) in right)


@fact(q=paths, r=paths, hints=lambda: (level_features, steps_on_diagonal))
def levels_by_parts(q: Path, r: Path) -> None:
    whole, left, right = level_features(q + r), level_features(q), level_features(r)
    raised, on_diagonal = level_features(arch(q)), steps_on_diagonal(q)
    assert not level_features(DIAGONAL)
    assert all((t in raised) == (t in on_diagonal) for t in range(1, length(q) + 2))
    for t in range(1, length(q + r) + 1):
        assert (t in whole) == (t in left or t - length(q) in right)


@fact(p=paths, hints=lambda p: (front, inner, p[-1]))
def _lengths_of_the_parts(p: Path) -> None:
    first, last = front(p), inner(p)
    assert length(first) + length(last) == max(length(p) - 1, 0)


@fact(p=paths, uses=[_lengths_of_the_parts], hints=lambda p: (steps, front, inner, p[-1]))
def last_block(p: Path) -> None:
    first, last = front(p), inner(p)
    assert length(first) + length(last) == max(length(p) - 1, 0)
    if not p:
        assert p == first == EMPTY
    elif p[-1] == "d":
        assert p == first + DIAGONAL
    else:
        assert p == first + arch(last)


@fact(p=paths, hints=lambda: (steps, steps_on_diagonal, before_step, after_step))
def first_step_on_diagonal(p: Path) -> None:
    before, after = before_step(p), after_step(p)
    assert avoids_diagonal(p) or p == before + DIAGONAL + after
