"""Inversions, counted for each entry by the entries to its south-east or to its north-west."""

from itertools import combinations

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck.proofs.library.descents import descents_and_ascents, descents_of_flips
from lemmacheck.proofs.library.excedances import _rearranged, all_fixed, no_descent
from lemmacheck.proofs.library.permutations import (
    flips_commute,
    inverses_of_flips,
)
from lemmacheck.proofs.library.records import records_and_descents, records_of_rc
from lemmacheck_model.permutations import Perm, complement, inverse, rc, reverse
from lemmacheck_model.statistics import asc, des, exc, inv, ltr_maxima, rtl_minima


def south_east(w: Perm, i: int, value: int) -> int:
    return sum(k > i and other < value for k, other in enumerate(w, 1))


def north_west(w: Perm, i: int, value: int) -> int:
    return sum(k < i and other > value for k, other in enumerate(w, 1))


def _below(w: Perm, value: int) -> int:
    return sum(other < value for other in w)


def _left_of(w: Perm, i: int) -> int:
    return sum(k < i for k in range(1, len(w) + 1))


def _by_first(w: Perm) -> int:
    return sum(south_east(w, i, value) for i, value in enumerate(w, 1))


def _by_second(w: Perm) -> int:
    return sum(north_west(w, i, value) for i, value in enumerate(w, 1))


@fact(w=permutations, i=sizes, hints=lambda: _left_of)
def _positions(w: Perm, i: int) -> None:
    assert _left_of(w, i) == min(max(i - 1, 0), len(w))


@fact(w=permutations, i=sizes, hints=lambda: (_left_of, _below))
def _pigeonhole(w: Perm, i: int) -> None:
    assert _below(w, i) == _left_of(w, i)


@fact(w=permutations, i=sizes, v=sizes, hints=lambda: (south_east, north_west, _left_of, _below))
def _corners(w: Perm, i: int, v: int) -> None:
    if 1 <= i <= len(w) and w(i) == v:
        assert south_east(w, i, v) - north_west(w, i, v) == _below(w, v) - _left_of(w, i)


@fact(w=permutations, i=sizes, v=sizes, hints=lambda: (south_east, north_west))
def _corners_are_counted(w: Perm, i: int, v: int) -> None:
    assert south_east(w, i, v) >= 0 and north_west(w, i, v) >= 0


@fact(
    w=permutations, i=sizes, v=sizes, uses=[_corners, _pigeonhole, _positions, _corners_are_counted]
)
def _displacement(w: Perm, i: int, v: int) -> None:
    if 1 <= i <= len(w) and w(i) == v:
        assert south_east(w, i, v) - north_west(w, i, v) == v - i and north_west(w, i, v) >= 0


@fact(
    w=permutations,
    i=sizes,
    v=sizes,
    uses=[_displacement, _corners_are_counted],
    hints=lambda w, i, v: north_west(w, i, v),
)
def _passes_smaller_entries(w: Perm, i: int, v: int) -> None:
    if 1 <= i <= len(w) and w(i) == v:
        assert south_east(w, i, v) >= max(v - i, 0)


@fact(w=permutations, i=sizes, v=sizes, hints=lambda: (south_east, north_west))
def _mirrored_corners(w: Perm, i: int, v: int) -> None:
    assert south_east(inverse(w), v, i) == north_west(w, i, v)


@fact(w=permutations, i=sizes, hints=lambda: south_east)
def _code(w: Perm, i: int) -> None:
    if 1 <= i <= len(w):
        assert south_east(w, i, w(i)) == sum(w(i) > w(k) for k in range(i + 1, len(w) + 1))


@fact(w=permutations, uses=[_code], hints=lambda: (inv, _by_first))
def _sum_of_the_code(w: Perm) -> None:
    assert inv(w) == _by_first(w)


@fact(w=permutations, uses=[_mirrored_corners], hints=lambda: (_by_first, _by_second))
def _mirrored_sums(w: Perm) -> None:
    assert _by_second(w) == _by_first(inverse(w))


@fact(w=permutations, uses=[_displacement], hints=lambda: (_by_first, _by_second))
def _both_sums(w: Perm) -> None:
    assert _by_first(w) - _by_second(w) == sum(w) - sum(range(1, len(w) + 1))


@fact(w=permutations, uses=[_sum_of_the_code, _mirrored_sums, _both_sums, _rearranged])
def inversions_of_the_inverse(w: Perm) -> None:
    assert inv(inverse(w)) == inv(w)


def _after(w: Perm, i: int) -> int:
    return sum(k > i for k in range(1, len(w) + 1))


@fact(w=permutations, i=sizes, hints=lambda: _after)
def _later_positions(w: Perm, i: int) -> None:
    assert _after(w, i) == max(len(w) - i, 0)


@fact(w=permutations, i=sizes, v=sizes, hints=lambda: (south_east, _after))
def _smaller_or_larger(w: Perm, i: int, v: int) -> None:
    if 1 <= i <= len(w) and w(i) == v:
        assert south_east(w, i, v) + south_east(complement(w), i, len(w) + 1 - v) == _after(w, i)


def _pairs_before(n: int, k: int) -> int:
    return sum(n - i for i in range(1, k + 1))


@fact(k=sizes, n=sizes, induction="k")
def _trapezium(k: int, n: int) -> None:
    assert 2 * _pairs_before(n, k) == 2 * n * k - k * (k + 1)


@fact(
    w=permutations,
    uses=[_smaller_or_larger, _later_positions],
    hints=lambda: (_by_first, _pairs_before),
)
def _each_pair_once(w: Perm) -> None:
    assert _by_first(w) + _by_first(complement(w)) == _pairs_before(len(w), len(w))


@fact(w=permutations, uses=[_sum_of_the_code, _each_pair_once, _trapezium])
def inversions_of_the_complement(w: Perm) -> None:
    assert 2 * (inv(complement(w)) + inv(w)) == len(w) * (len(w) - 1)


@fact(
    w=permutations,
    uses=[inversions_of_the_inverse, inversions_of_the_complement, inverses_of_flips],
    hints=lambda w: inv(inverse(reverse(w))),
)
def inversions_of_the_reverse(w: Perm) -> None:
    assert 2 * (inv(reverse(w)) + inv(w)) == len(w) * (len(w) - 1)


@fact(
    w=permutations,
    uses=[inversions_of_the_reverse, inversions_of_the_complement, flips_commute],
    hints=lambda w: inv(reverse(complement(w))),
)
def inversions_of_rc(w: Perm) -> None:
    assert inv(rc(w)) == inv(w)


@fact(w=permutations, i=sizes, v=sizes, hints=lambda: south_east)
def _empty_corner(w: Perm, i: int, v: int) -> None:
    assert (south_east(w, i, v) > 0) == any(w(k) < v for k in range(i + 1, len(w) + 1))


_CODE = [_empty_corner, _corners_are_counted]


@fact(w=permutations, uses=_CODE, hints=lambda: (_by_first, rtl_minima))
def _all_but_the_minima(w: Perm) -> None:
    assert len(w) - rtl_minima(w) <= _by_first(w)


@fact(w=permutations, uses=[_passes_smaller_entries], hints=lambda: (_by_first, exc))
def _excedances_invert(w: Perm) -> None:
    assert exc(w) <= _by_first(w)


@fact(
    w=permutations,
    uses=[_sum_of_the_code, _all_but_the_minima, _excedances_invert, records_and_descents],
)
def many_inversions(w: Perm) -> None:
    assert inv(w) >= len(w) - rtl_minima(w) and inv(w) >= des(w) and inv(w) >= exc(w)


@fact(
    w=permutations,
    uses=[many_inversions, inversions_of_rc, records_of_rc],
    hints=lambda w: (inv(rc(w)), rtl_minima(rc(w))),
)
def inversions_and_maxima(w: Perm) -> None:
    assert inv(w) >= len(w) - ltr_maxima(w)


@fact(w=permutations, uses=_CODE, hints=lambda: _by_first)
def _none_in_the_identity(w: Perm) -> None:
    if all(w(i) == i for i in range(1, len(w) + 1)):
        assert _by_first(w) == 0


@fact(
    w=permutations,
    uses=[
        many_inversions,
        descents_and_ascents,
        no_descent,
        all_fixed,
        _none_in_the_identity,
        _sum_of_the_code,
    ],
)
def no_inversion(w: Perm) -> None:
    assert inv(w) >= 0 and (inv(w) == 0) == (des(w) == 0)


@fact(
    w=permutations,
    uses=[no_inversion, inversions_of_the_complement, descents_of_flips],
    hints=lambda w: (inv(complement(w)), des(complement(w))),
)
def most_inversions(w: Perm) -> None:
    assert 2 * inv(w) <= len(w) * (len(w) - 1)
    assert (2 * inv(w) == len(w) * (len(w) - 1)) == (asc(w) == 0)


@fact(w=permutations, uses=[_passes_smaller_entries], hints=lambda: _by_first)
def _first_entry(w: Perm) -> None:
    assert not w or _by_first(w) >= w(1) - 1


@fact(w=permutations, uses=[_first_entry, _sum_of_the_code])
def inversions_of_the_first_entry(w: Perm) -> None:
    assert not w or inv(w) >= w(1) - 1


@fact(
    w=permutations,
    uses=[inversions_of_the_first_entry, inversions_of_rc],
    hints=lambda w: inv(rc(w)),
)
def inversions_of_the_last_entry(w: Perm) -> None:
    assert not w or inv(w) >= len(w) - w(len(w))


@fact(w=permutations, j=sizes, hints=lambda: north_west)
def _code_from_the_left(w: Perm, j: int) -> None:
    if 1 <= j <= len(w):
        assert north_west(w, j, w(j)) == sum(w(i) > w(j) for i in range(1, j))


@fact(w=permutations, uses=[_code_from_the_left], hints=lambda: _by_second)
def _sum_from_the_left(w: Perm) -> None:
    assert _by_second(w) == sum(w(i) > w(j) for j in range(1, len(w) + 1) for i in range(1, j))


@fact(w=permutations, uses=[_sum_from_the_left, _sum_of_the_code, _both_sums, _rearranged])
def inversions_by_their_second_entries(w: Perm) -> None:
    assert inv(w) == sum(w(i) > w(j) for j in range(1, len(w) + 1) for i in range(1, j))


@fact(w=permutations, hints=lambda: inv)
def _rising_pairs(w: Perm) -> None:
    assert inv(complement(w)) == sum(a < b for a, b in combinations(w, 2))


@fact(
    w=permutations,
    uses=[_rising_pairs, inversions_of_the_complement],
    hints=lambda w: inv(complement(w)),
)
def pairs_that_are_no_inversions(w: Perm) -> None:
    assert 2 * (inv(w) + sum(a < b for a, b in combinations(w, 2))) == len(w) * (len(w) - 1)
