"""The patterns 12…k and k…21 against the longest subsequences, and the theorem of Erdős and Szekeres."""

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck.proofs.kernel.kinds.permutations import longest_rise as rise
from lemmacheck.proofs.library.subsequences import (
    _rises_grow,
    _step_back,
    earlier,
    increasing_to_decreasing,
)
from lemmacheck_model.patterns import avoids
from lemmacheck_model.permutations import Perm, complement
from lemmacheck_model.statistics import lds, lis

_UP_2, _UP_3, _UP_4, _UP_5 = map(Perm, (12, 123, 1234, 12345))
_DOWN_2, _DOWN_3, _DOWN_4, _DOWN_5 = map(Perm, (21, 321, 4321, 54321))


def _chain(w: Perm, j: int) -> int:
    return earlier(w, earlier(w, earlier(w, earlier(w, j))))


@fact(w=permutations, j=sizes, uses=[_step_back], hints=lambda w, j: _chain(w, j))
def _long_rises(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert rise(w, j) < 2 or not avoids(w, _UP_2)
        assert rise(w, j) < 3 or not avoids(w, _UP_3)
        assert rise(w, j) < 4 or not avoids(w, _UP_4)
        assert rise(w, j) < 5 or not avoids(w, _UP_5)


@fact(w=permutations, uses=[_long_rises, _rises_grow])
def increasing_patterns(w: Perm) -> None:
    assert avoids(w, _UP_2) == (lis(w) < 2) and avoids(w, _UP_3) == (lis(w) < 3)
    assert avoids(w, _UP_4) == (lis(w) < 4) and avoids(w, _UP_5) == (lis(w) < 5)


@fact(w=permutations)
def _turned_over(w: Perm) -> None:
    u = complement(w)
    assert avoids(w, _DOWN_2) == avoids(u, _UP_2) and avoids(w, _DOWN_3) == avoids(u, _UP_3)
    assert avoids(w, _DOWN_4) == avoids(u, _UP_4) and avoids(w, _DOWN_5) == avoids(u, _UP_5)


@fact(
    w=permutations,
    uses=[increasing_patterns, _turned_over, increasing_to_decreasing],
    hints=lambda w: lis(complement(w)),
)
def decreasing_patterns(w: Perm) -> None:
    assert avoids(w, _DOWN_2) == (lds(w) < 2) and avoids(w, _DOWN_3) == (lds(w) < 3)
    assert avoids(w, _DOWN_4) == (lds(w) < 4) and avoids(w, _DOWN_5) == (lds(w) < 5)


def _level(w: Perm, k: int, a: int) -> int:
    return sum(rise(w, j) == a for j in range(1, k + 1))


def _up_to_level(w: Perm, a: int) -> int:
    return sum(rise(w, j) <= a for j in range(1, len(w) + 1))


@fact(w=permutations, k=sizes, a=sizes, induction="k", uses=[_rises_grow])
def _a_level_falls(w: Perm, k: int, a: int) -> None:
    if k <= len(w):
        found = _level(w, k, a)
        assert found == 0 or any(
            rise(w, j) == a and found <= rise(complement(w), j) for j in range(1, k + 1)
        )


@fact(w=permutations, a=sizes, uses=[_a_level_falls])
def _levels_are_short(w: Perm, a: int) -> None:
    assert _level(w, len(w), a) <= lis(complement(w))


@fact(w=permutations, a=sizes, hints=lambda: (_level, _up_to_level))
def _one_more_level(w: Perm, a: int) -> None:
    assert _up_to_level(w, a) == _up_to_level(w, a - 1) + _level(w, len(w), a)


@fact(w=permutations, a=sizes, uses=[_rises_grow], hints=lambda: _up_to_level)
def _no_level_or_all(w: Perm, a: int) -> None:
    assert a > 0 or _up_to_level(w, a) == 0
    assert a < lis(w) or _up_to_level(w, a) == len(w)


@fact(
    w=permutations,
    a=sizes,
    induction="a",
    uses=[_levels_are_short, _one_more_level, _no_level_or_all],
)
def _low_levels(w: Perm, a: int) -> None:
    assert _up_to_level(w, a) <= a * lis(complement(w))


@fact(
    w=permutations,
    uses=[_low_levels, _no_level_or_all, increasing_to_decreasing],
    hints=lambda w: _up_to_level(w, lis(w)),
)
def erdos_szekeres(w: Perm) -> None:
    assert len(w) <= lis(w) * lds(w)
