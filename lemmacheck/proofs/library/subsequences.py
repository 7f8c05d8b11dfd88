"""The longest increasing and decreasing subsequences, from those that end at a given entry."""

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck.proofs.kernel.kinds.permutations import longest_rise as rise
from lemmacheck.proofs.library.descents import (
    _all_ascents,
    _ascents_between,
    ascents_before,
    descents_of_flips,
)
from lemmacheck.proofs.library.permutations import (
    flips_commute,
    inverse_undoes_itself,
    inverses_of_flips,
    rc_undoes_itself,
    reverse_undoes_itself,
)
from lemmacheck.proofs.library.records import FLIPS, _some_maxima, flipped_maxima
from lemmacheck_model.permutations import Perm, complement, inverse, rc, reverse
from lemmacheck_model.statistics import (
    asc,
    des,
    fix,
    lds,
    lis,
    ltr_maxima,
    ltr_minima,
    rtl_maxima,
    rtl_minima,
)


@fact(w=permutations)
def _falls_are_rises_backwards(w: Perm) -> None:
    assert lds(w) == lis(reverse(w))


@fact(w=permutations, j=sizes, induction="j")
def _rises_of_the_inverse(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert rise(w, j) <= rise(inverse(w), w(j))


def earlier(w: Perm, j: int) -> int:
    """The position before j in a longest increasing subsequence that ends there, or else 0."""
    return next((i for i in range(1, j) if w(i) < w(j) and rise(w, i) + 1 == rise(w, j)), 0)


@fact(w=permutations, j=sizes)
def _step_back(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        i = earlier(w, j)
        assert rise(w, j) == 1 or (1 <= i < j and w(i) < w(j) and rise(w, i) + 1 == rise(w, j))


@fact(w=permutations, j=sizes)
def _rises_grow(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert rise(w, j) >= 1 and all(rise(w, i) < rise(w, j) for i in range(1, j) if w(i) < w(j))


@fact(w=permutations, j=sizes, induction="j", uses=[_rises_grow])
def _rises_through_an_entry(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert rise(w, j) + rise(rc(w), len(w) + 1 - j) <= lis(rc(w)) + 1


@fact(w=permutations, uses=[_rises_grow, _rises_of_the_inverse, _rises_through_an_entry])
def _no_shorter(w: Perm) -> None:
    assert lis(w) <= lis(inverse(w)) and lis(w) <= lis(rc(w))


@fact(
    w=permutations,
    uses=[_no_shorter, inverse_undoes_itself, rc_undoes_itself],
    hints=lambda w: (lis(inverse(inverse(w))), lis(rc(rc(w)))),
)
def increasing_under_symmetries(w: Perm) -> None:
    assert lis(inverse(w)) == lis(w) and lis(rc(w)) == lis(w)


_GROUP = [flips_commute, inverses_of_flips, reverse_undoes_itself]


@fact(
    w=permutations,
    uses=[increasing_under_symmetries, _falls_are_rises_backwards, *_GROUP],
    hints=lambda w: lis(rc(reverse(w))),
)
def increasing_to_decreasing(w: Perm) -> None:
    assert lis(reverse(w)) == lds(w) and lis(complement(w)) == lds(w)


@fact(
    w=permutations,
    uses=[
        increasing_under_symmetries,
        _falls_are_rises_backwards,
        increasing_to_decreasing,
        *_GROUP,
    ],
    hints=lambda w: lis(inverse(complement(w))),
)
def decreasing_under_symmetries(w: Perm) -> None:
    assert lds(reverse(w)) == lis(w) and lds(complement(w)) == lis(w)
    assert lds(rc(w)) == lds(w) and lds(inverse(w)) == lds(w)


@fact(w=permutations, j=sizes, induction="j", uses=[_ascents_between])
def _rises_need_ascents(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert rise(w, j) <= ascents_before(w, j) + 1


@fact(w=permutations, uses=[_rises_grow, _rises_need_ascents, _ascents_between, _all_ascents])
def increasing_and_ascents(w: Perm) -> None:
    assert min(len(w), 1) <= lis(w) <= min(len(w), 1) + asc(w)


@fact(
    w=permutations,
    uses=[increasing_and_ascents, increasing_to_decreasing, descents_of_flips],
    hints=lambda w: (lis(reverse(w)), asc(reverse(w))),
)
def decreasing_and_descents(w: Perm) -> None:
    assert min(len(w), 1) <= lds(w) <= min(len(w), 1) + des(w)


@fact(w=permutations, j=sizes, induction="j")
def _rises_fit(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert rise(w, j) <= j and rise(complement(w), j) <= j


@fact(
    w=permutations,
    k=sizes,
    induction="k",
    uses=[_rises_fit],
    hints=lambda w, k: (rise(w, k), rise(complement(w), k)),
)
def _share_one_entry(w: Perm, k: int) -> None:
    if 1 <= k <= len(w):
        u = complement(w)
        assert all(rise(w, k) + rise(u, j) <= k + (w(k) >= w(j)) for j in range(1, k + 1))
        assert all(rise(w, j) + rise(u, k) <= k + (w(j) >= w(k)) for j in range(1, k + 1))


@fact(w=permutations, uses=[_share_one_entry, _rises_fit])
def _at_most_one_shared(w: Perm) -> None:
    assert lis(w) + lis(complement(w)) <= len(w) + 1


@fact(
    w=permutations,
    uses=[_at_most_one_shared, increasing_to_decreasing],
    hints=lambda w: lis(complement(w)),
)
def increasing_and_decreasing(w: Perm) -> None:
    assert lis(w) + lds(w) <= len(w) + 1


def _maxima(w: Perm, k: int) -> int:
    return sum(all(w(j) < w(i) for j in range(1, i)) for i in range(1, k + 1))


def _fixed(w: Perm, k: int) -> int:
    return sum(w(i) == i for i in range(1, k + 1))


@fact(w=permutations, k=sizes, induction="k", uses=[_rises_grow], hints=lambda w, k: rise(w, k))
def _maxima_rise(w: Perm, k: int) -> None:
    if 1 <= k <= len(w):
        assert any(_maxima(w, k) <= rise(w, j) for j in range(1, k + 1))


@fact(w=permutations, k=sizes, induction="k", uses=[_rises_grow])
def _fixed_points_rise(w: Perm, k: int) -> None:
    if k <= len(w):
        found = _fixed(w, k)
        assert found == 0 or any(w(j) == j and found <= rise(w, j) for j in range(1, k + 1))


@fact(w=permutations, hints=lambda: (ltr_maxima, _maxima))
def _all_maxima(w: Perm) -> None:
    assert ltr_maxima(w) == _maxima(w, len(w))


@fact(w=permutations, hints=lambda: (fix, _fixed))
def _all_fixed_points(w: Perm) -> None:
    assert fix(w) == _fixed(w, len(w))


@fact(
    w=permutations,
    uses=[_all_maxima, _all_fixed_points, _some_maxima, _maxima_rise, _fixed_points_rise],
)
def some_increasing_subsequences(w: Perm) -> None:
    assert fix(w) <= lis(w) and ltr_maxima(w) <= lis(w)


@fact(
    w=permutations,
    uses=[
        some_increasing_subsequences,
        increasing_under_symmetries,
        increasing_to_decreasing,
        *FLIPS,
    ],
    hints=flipped_maxima,
)
def records_are_monotone(w: Perm) -> None:
    assert rtl_minima(w) <= lis(w) and ltr_minima(w) <= lds(w) and rtl_maxima(w) <= lds(w)
