"""The four kinds of record: their bounds, and how the symmetries exchange them."""

from lemmacheck.language.domains import permutations
from lemmacheck.plugins import fact
from lemmacheck.proofs.library.descents import descents_of_flips
from lemmacheck.proofs.library.permutations import inverses_of_flips
from lemmacheck_model.permutations import Perm, complement, inverse, rc, reverse
from lemmacheck_model.statistics import asc, des, ltr_maxima, ltr_minima, rtl_maxima, rtl_minima


def _records() -> tuple[object, ...]:
    return ltr_maxima, ltr_minima, rtl_maxima, rtl_minima


@fact(w=permutations, hints=_records)
def records_of_the_reverse(w: Perm) -> None:
    assert ltr_maxima(reverse(w)) == rtl_maxima(w) and rtl_maxima(reverse(w)) == ltr_maxima(w)
    assert ltr_minima(reverse(w)) == rtl_minima(w) and rtl_minima(reverse(w)) == ltr_minima(w)


@fact(w=permutations, hints=_records)
def records_of_the_complement(w: Perm) -> None:
    u = complement(w)
    assert ltr_maxima(u) == ltr_minima(w) and ltr_minima(u) == ltr_maxima(w)
    assert rtl_maxima(u) == rtl_minima(w) and rtl_minima(u) == rtl_maxima(w)


@fact(w=permutations, hints=_records)
def records_of_rc(w: Perm) -> None:
    assert ltr_maxima(rc(w)) == rtl_minima(w) and rtl_minima(rc(w)) == ltr_maxima(w)
    assert ltr_minima(rc(w)) == rtl_maxima(w) and rtl_maxima(rc(w)) == ltr_minima(w)


@fact(w=permutations, hints=_records)
def maxima_of_the_inverse(w: Perm) -> None:
    assert ltr_maxima(inverse(w)) == rtl_minima(w)


@fact(w=permutations, hints=_records)
def minima_of_the_inverse(w: Perm) -> None:
    assert ltr_minima(inverse(w)) == ltr_minima(w)


@fact(
    w=permutations,
    uses=[maxima_of_the_inverse, minima_of_the_inverse, records_of_rc, inverses_of_flips],
    hints=lambda w: (ltr_maxima(inverse(rc(w))), ltr_minima(inverse(rc(w)))),
)
def later_records_of_the_inverse(w: Perm) -> None:
    assert rtl_minima(inverse(w)) == ltr_maxima(w) and rtl_maxima(inverse(w)) == rtl_maxima(w)


FLIPS = [records_of_rc, records_of_the_complement, records_of_the_reverse]


def flipped_maxima(w: Perm) -> tuple[int, ...]:
    """As a hint, it carries a fact about one kind of record over to the others."""
    return ltr_maxima(rc(w)), ltr_maxima(reverse(w)), ltr_maxima(complement(w))


@fact(w=permutations, hints=_records)
def _some_maxima(w: Perm) -> None:
    assert min(len(w), 1) <= ltr_maxima(w) <= len(w)


@fact(w=permutations, uses=[_some_maxima, *FLIPS], hints=flipped_maxima)
def some_records(w: Perm) -> None:
    for records in ltr_maxima, ltr_minima, rtl_maxima, rtl_minima:
        assert min(len(w), 1) <= records(w) <= len(w)


@fact(w=permutations, hints=lambda: (ltr_maxima, des))
def _maxima_follow_ascents(w: Perm) -> None:
    assert ltr_maxima(w) + des(w) <= len(w)


@fact(
    w=permutations, uses=[_maxima_follow_ascents, descents_of_flips, *FLIPS], hints=flipped_maxima
)
def records_and_descents(w: Perm) -> None:
    assert ltr_maxima(w) + des(w) <= len(w) and rtl_minima(w) + des(w) <= len(w)
    assert ltr_minima(w) + asc(w) <= len(w) and rtl_maxima(w) + asc(w) <= len(w)


@fact(w=permutations, hints=lambda: ltr_maxima)
def _first_is_largest(w: Perm) -> None:
    assert not w or (ltr_maxima(w) == 1) == all(w(i) <= w(1) for i in range(1, len(w) + 1))


@fact(w=permutations, uses=[_first_is_largest], hints=lambda w: w(inverse(w)(len(w))))
def _one_maximum(w: Perm) -> None:
    if w:
        assert (ltr_maxima(w) == 1) == (w(1) == len(w))


@fact(w=permutations, uses=[_one_maximum, *FLIPS], hints=flipped_maxima)
def one_record(w: Perm) -> None:
    n = len(w)
    if n > 0:
        assert (ltr_maxima(w) == 1) == (w(1) == n) and (ltr_minima(w) == 1) == (w(1) == 1)
        assert (rtl_maxima(w) == 1) == (w(n) == n) and (rtl_minima(w) == 1) == (w(n) == 1)
