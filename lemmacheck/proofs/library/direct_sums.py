"""The statistics of a direct sum and of a skew sum, and that these and products are permutations."""

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck.proofs.kernel.kinds.permutations import longest_rise as rise
from lemmacheck.proofs.library.descents import _all_descents, descents_before
from lemmacheck.proofs.library.inversions import (
    _by_first,
    _sum_of_the_code,
    inversions_of_the_complement,
    south_east,
)
from lemmacheck.proofs.library.subsequences import increasing_to_decreasing
from lemmacheck_model.operations import compose, direct_sum, skew_sum
from lemmacheck_model.permutations import Perm, complement, inverse, is_permutation, reverse
from lemmacheck_model.statistics import des, inv, lds, lis


@fact(v=permutations, w=permutations)
def sums_are_permutations(v: Perm, w: Perm) -> None:
    assert is_permutation(direct_sum(v, w)) and is_permutation(skew_sum(v, w))


@fact(v=permutations, w=permutations)
def products_are_permutations(v: Perm, w: Perm) -> None:
    if len(v) == len(w):
        assert is_permutation(compose(v, w))


@fact(v=permutations, w=permutations)
def complements_of_sums(v: Perm, w: Perm) -> None:
    assert complement(direct_sum(v, w)) == skew_sum(complement(v), complement(w))
    assert complement(skew_sum(v, w)) == direct_sum(complement(v), complement(w))


@fact(v=permutations, w=permutations)
def reverses_of_sums(v: Perm, w: Perm) -> None:
    assert reverse(direct_sum(v, w)) == skew_sum(reverse(w), reverse(v))
    assert reverse(skew_sum(v, w)) == direct_sum(reverse(w), reverse(v))


@fact(v=permutations, w=permutations, i=sizes)
def _sums_are_undone(v: Perm, w: Perm, i: int) -> None:
    if 1 <= i <= len(v) + len(w):
        assert direct_sum(v, w)(direct_sum(inverse(v), inverse(w))(i)) == i
        assert skew_sum(v, w)(skew_sum(inverse(w), inverse(v))(i)) == i


@fact(v=permutations, w=permutations, uses=[sums_are_permutations, _sums_are_undone])
def inverses_of_sums(v: Perm, w: Perm) -> None:
    assert inverse(direct_sum(v, w)) == direct_sum(inverse(v), inverse(w))
    assert inverse(skew_sum(v, w)) == skew_sum(inverse(w), inverse(v))


@fact(v=permutations, k=sizes, w=permutations, induction="k")
def _descents_so_far(v: Perm, k: int, w: Perm) -> None:
    m = len(v)
    if k <= m + len(w):
        parts = descents_before(v, min(k, m)) + descents_before(w, k - m)
        assert descents_before(direct_sum(v, w), k) == parts
        assert descents_before(skew_sum(v, w), k) == parts + (0 < m < k)


@fact(v=permutations, w=permutations, uses=[_descents_so_far, _all_descents, sums_are_permutations])
def descents_of_sums(v: Perm, w: Perm) -> None:
    assert des(direct_sum(v, w)) == des(v) + des(w)
    assert des(skew_sum(v, w)) == des(v) + des(w) + (len(v) > 0 and len(w) > 0)


@fact(v=permutations, w=permutations, i=sizes, x=sizes, hints=lambda: south_east)
def _corners_of_the_first(v: Perm, w: Perm, i: int, x: int) -> None:
    if 1 <= i <= len(v) and x <= len(v):
        assert south_east(direct_sum(v, w), i, x) == south_east(v, i, x)


@fact(v=permutations, w=permutations, i=sizes, x=sizes, hints=lambda: south_east)
def _corners_of_the_second(v: Perm, w: Perm, i: int, x: int) -> None:
    if i > len(v):
        assert south_east(direct_sum(v, w), i, x) == south_east(w, i - len(v), x - len(v))


@fact(
    v=permutations,
    w=permutations,
    uses=[_corners_of_the_first, _corners_of_the_second],
    hints=lambda: (_by_first, direct_sum),
)
def _code_of_a_sum(v: Perm, w: Perm) -> None:
    assert _by_first(direct_sum(v, w)) == _by_first(v) + _by_first(w)


@fact(
    v=permutations, w=permutations, uses=[_code_of_a_sum, _sum_of_the_code, sums_are_permutations]
)
def inversions_of_a_direct_sum(v: Perm, w: Perm) -> None:
    assert inv(direct_sum(v, w)) == inv(v) + inv(w)


@fact(v=permutations, j=sizes, w=permutations, induction="j")
def _rises_of_the_first(v: Perm, j: int, w: Perm) -> None:
    if 1 <= j <= len(v):
        assert rise(direct_sum(v, w), j) == rise(v, j) and rise(skew_sum(v, w), j) == rise(v, j)


@fact(v=permutations, j=sizes, w=permutations, induction="j")
def _rises_of_the_lower(v: Perm, j: int, w: Perm) -> None:
    if 1 <= j <= len(w):
        assert rise(skew_sum(v, w), len(v) + j) == rise(w, j)


@fact(v=permutations, j=sizes, w=permutations, induction="j", uses=[_rises_of_the_first])
def _rises_of_the_upper(v: Perm, j: int, w: Perm) -> None:
    if 1 <= j <= len(w):
        assert rise(direct_sum(v, w), len(v) + j) == lis(v) + rise(w, j)


@fact(v=permutations, w=permutations, uses=[_rises_of_the_first, _rises_of_the_upper])
def increasing_in_a_direct_sum(v: Perm, w: Perm) -> None:
    assert lis(direct_sum(v, w)) == lis(v) + lis(w)


@fact(v=permutations, w=permutations, uses=[_rises_of_the_first, _rises_of_the_lower])
def increasing_in_a_skew_sum(v: Perm, w: Perm) -> None:
    assert lis(skew_sum(v, w)) == max(lis(v), lis(w))


_TURNED = [complements_of_sums, sums_are_permutations]


@fact(
    v=permutations,
    w=permutations,
    uses=[*_TURNED, increasing_in_a_direct_sum, increasing_in_a_skew_sum, increasing_to_decreasing],
    hints=lambda v, w: (lis(complement(direct_sum(v, w))), lis(complement(skew_sum(v, w)))),
)
def decreasing_in_sums(v: Perm, w: Perm) -> None:
    assert lds(direct_sum(v, w)) == max(lds(v), lds(w)) and lds(skew_sum(v, w)) == lds(v) + lds(w)


@fact(
    v=permutations,
    w=permutations,
    uses=[*_TURNED, inversions_of_a_direct_sum, inversions_of_the_complement],
    hints=lambda v, w: inv(complement(skew_sum(v, w))),
)
def inversions_of_a_skew_sum(v: Perm, w: Perm) -> None:
    assert inv(skew_sum(v, w)) == inv(v) + inv(w) + len(v) * len(w)
