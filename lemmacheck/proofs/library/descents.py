"""Descents, ascents, the major index, peaks and valleys: their bounds, and the symmetries."""

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck.proofs.library.permutations import flips_commute
from lemmacheck_model.permutations import Perm, complement, is_permutation, rc, reverse
from lemmacheck_model.statistics import asc, des, maj, peaks, valleys


def descents_before(w: Perm, k: int) -> int:
    return sum(w(i) > w(i + 1) for i in range(1, k))


def ascents_before(w: Perm, k: int) -> int:
    return sum(w(i) < w(i + 1) for i in range(1, k))


def _major_before(w: Perm, k: int) -> int:
    return sum(i for i in range(1, k) if w(i) > w(i + 1))


@fact(w=permutations, hints=lambda: (des, asc))
def descents_and_ascents(w: Perm) -> None:
    assert des(w) >= 0 and asc(w) >= 0 and des(w) + asc(w) == max(len(w) - 1, 0)


@fact(w=permutations, hints=lambda: (des, asc))
def descents_of_flips(w: Perm) -> None:
    assert des(reverse(w)) == asc(w) and des(complement(w)) == asc(w) and des(rc(w)) == des(w)
    assert asc(reverse(w)) == des(w) and asc(complement(w)) == des(w) and asc(rc(w)) == asc(w)


@fact(w=permutations)
def _all_ascents(w: Perm) -> None:
    assert asc(w) == ascents_before(w, len(w))


@fact(w=permutations, k=sizes, induction="k")
def _ascents_between(w: Perm, k: int) -> None:
    if k <= len(w):
        before = ascents_before(w, k)
        assert before >= 0
        assert all(ascents_before(w, i) + (w(i) < w(k)) <= before for i in range(1, k))


@fact(w=permutations, hints=lambda: (des, maj))
def major_index_and_descents(w: Perm) -> None:
    assert des(w) <= maj(w) and (des(w) > 0 or maj(w) == 0)
    assert 2 * maj(w) <= len(w) * (len(w) - 1)


@fact(w=permutations, hints=lambda: maj)
def major_index_of_the_complement(w: Perm) -> None:
    assert 2 * (maj(w) + maj(complement(w))) == len(w) * (len(w) - 1)


@fact(w=permutations, k=sizes, induction="k")
def _major_from_the_end(w: Perm, k: int) -> None:
    n = len(w)
    if 1 <= k <= n:
        later = _major_before(rc(w), n) - _major_before(rc(w), n + 1 - k)
        assert later == n * descents_before(w, k) - _major_before(w, k)


@fact(w=permutations)
def _all_descents(w: Perm) -> None:
    assert maj(w) == _major_before(w, len(w)) and des(w) == descents_before(w, len(w))
    assert _major_before(w, 1) == 0 and (len(w) > 0 or maj(w) == 0)


@fact(
    w=permutations, uses=[_major_from_the_end, _all_descents], hints=lambda w: is_permutation(rc(w))
)
def major_index_of_rc(w: Perm) -> None:
    assert maj(rc(w)) + maj(w) == len(w) * des(w)


@fact(w=permutations, hints=lambda: (peaks, valleys))
def peaks_of_flips(w: Perm) -> None:
    assert peaks(reverse(w)) == peaks(w) and valleys(reverse(w)) == valleys(w)
    assert peaks(complement(w)) == valleys(w) and valleys(complement(w)) == peaks(w)
    assert peaks(rc(w)) == valleys(w) and valleys(rc(w)) == peaks(w)


@fact(w=permutations, hints=lambda: (peaks, valleys, des, asc))
def peaks_need_descents(w: Perm) -> None:
    assert 0 <= peaks(w) <= des(w) and peaks(w) <= asc(w)
    assert 0 <= valleys(w) <= des(w) and valleys(w) <= asc(w)


def _turns_before(w: Perm, k: int) -> int:
    tops = sum(w(i) < w(i + 1) > w(i + 2) for i in range(1, k - 1))
    return tops - sum(w(i) > w(i + 1) < w(i + 2) for i in range(1, k - 1))


@fact(w=permutations, k=sizes, induction="k")
def _turns_alternate(w: Perm, k: int) -> None:
    if 2 <= k <= len(w):
        assert _turns_before(w, k) == (w(1) < w(2)) - (w(k - 1) < w(k))


@fact(w=permutations, hints=lambda: (peaks, valleys))
def _all_turns(w: Perm) -> None:
    assert peaks(w) - valleys(w) == _turns_before(w, len(w))


@fact(w=permutations, uses=[_turns_alternate, _all_turns])
def peaks_and_valleys_alternate(w: Perm) -> None:
    n = len(w)
    assert n < 2 or peaks(w) - valleys(w) == (w(1) < w(2)) - (w(n - 1) < w(n))


@fact(
    w=permutations,
    uses=[major_index_of_rc, major_index_of_the_complement, descents_of_flips, flips_commute],
    hints=lambda w: maj(rc(complement(w))),
)
def major_index_of_the_reverse(w: Perm) -> None:
    assert 2 * (maj(reverse(w)) - maj(w)) == len(w) * (2 * asc(w) - len(w) + 1)
