"""Counts of the entries of a permutation, which are those of the numbers 1 to n."""

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck.proofs.library.excedances import _rearranged
from lemmacheck_model.permutations import Perm


def _up_to(n: int, k: int) -> int:
    return sum(i <= k for i in range(1, n + 1))


def _at_most(w: Perm, k: int) -> int:
    return sum(value <= k for value in w)


@fact(n=sizes, k=sizes, induction="n")
def _small_numbers(n: int, k: int) -> None:
    assert _up_to(n, k) == min(k, n)


@fact(w=permutations, k=sizes, uses=[_small_numbers], hints=lambda: (_at_most, _up_to))
def _as_many_as_numbers(w: Perm, k: int) -> None:
    assert _at_most(w, k) == _up_to(len(w), k)


@fact(
    w=permutations,
    k=sizes,
    uses=[_small_numbers, _as_many_as_numbers],
    hints=lambda w, k: _up_to(len(w), k),
)
def _small_entries(w: Perm, k: int) -> None:
    assert _at_most(w, k) == min(k, len(w))


@fact(w=permutations, k=sizes, hints=lambda: _at_most)
def _other_thresholds(w: Perm, k: int) -> None:
    assert _at_most(w, k) == sum(value <= k for value in w)
    assert _at_most(w, k) == len(w) - sum(value > k for value in w)
    assert _at_most(w, k - 1) == sum(value < k for value in w)
    assert _at_most(w, k - 1) == len(w) - sum(value >= k for value in w)
    assert _at_most(w, k) - _at_most(w, k - 1) == w.count(k)


@fact(
    w=permutations,
    k=sizes,
    uses=[_small_entries, _other_thresholds],
    hints=lambda w, k: (_at_most(w, k), _at_most(w, k - 1)),
)
def entries_beyond_a_value(w: Perm, k: int) -> None:
    n = len(w)
    assert sum(value <= k for value in w) == min(k, n)
    assert sum(value > k for value in w) == n - min(k, n)
    if 1 <= k <= n:
        assert sum(value < k for value in w) == k - 1
        assert sum(value >= k for value in w) == n - k + 1 and w.count(k) == 1


def _smaller(w: Perm, i: int) -> int:
    return sum(value < w(i) for value in w)


def _larger(w: Perm, i: int) -> int:
    return sum(value > w(i) for value in w)


@fact(w=permutations, i=sizes, hints=lambda: (_at_most, _smaller, _larger))
def _thresholds_at_an_entry(w: Perm, i: int) -> None:
    if 1 <= i <= len(w):
        assert _smaller(w, i) == _at_most(w, w(i) - 1)
        assert _larger(w, i) == len(w) - _at_most(w, w(i))


@fact(
    w=permutations,
    i=sizes,
    uses=[_small_entries, _thresholds_at_an_entry],
    hints=lambda w, i: (_smaller, _larger, _smaller(w, i), _larger(w, i)),
)
def entries_beyond_an_entry(w: Perm, i: int) -> None:
    if 1 <= i <= len(w):
        assert sum(value < w(i) for value in w) == w(i) - 1
        assert sum(value > w(i) for value in w) == len(w) - w(i)


@fact(w=permutations, hints=lambda: sum)
def _displacements(w: Perm) -> None:
    n = len(w)
    assert sum(w(i) - i for i in range(1, n + 1)) == sum(w) - sum(range(1, n + 1))


@fact(w=permutations, uses=[_displacements, _rearranged])
def displacements_cancel(w: Perm) -> None:
    assert sum(w(i) - i for i in range(1, len(w) + 1)) == 0
