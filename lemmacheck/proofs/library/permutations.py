"""That a permutation takes its extreme values, and that each symmetry undoes itself."""

from lemmacheck.language.domains import permutations
from lemmacheck.plugins import fact
from lemmacheck_model.permutations import Perm, complement, inverse, rc, reverse


@fact(w=permutations, hints=lambda w: (w(inverse(w)(1)), w(inverse(w)(len(w)))))
def extremes_are_taken(w: Perm) -> None:
    assert not w or (1 in w and len(w) in w)


@fact(w=permutations)
def inverse_undoes_itself(w: Perm) -> None:
    assert inverse(inverse(w)) == w


@fact(w=permutations)
def reverse_undoes_itself(w: Perm) -> None:
    assert reverse(reverse(w)) == w


@fact(w=permutations)
def complement_undoes_itself(w: Perm) -> None:
    assert complement(complement(w)) == w


@fact(w=permutations)
def rc_undoes_itself(w: Perm) -> None:
    assert rc(rc(w)) == w


@fact(w=permutations)
def flips_commute(w: Perm) -> None:
    assert reverse(complement(w)) == rc(w) and complement(reverse(w)) == rc(w)
    assert reverse(rc(w)) == complement(w) and rc(reverse(w)) == complement(w)
    assert complement(rc(w)) == reverse(w) and rc(complement(w)) == reverse(w)


@fact(w=permutations)
def inverses_of_flips(w: Perm) -> None:
    assert inverse(reverse(w)) == complement(inverse(w))
    assert inverse(complement(w)) == reverse(inverse(w))
    assert inverse(rc(w)) == rc(inverse(w))
