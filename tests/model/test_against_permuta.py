"""The model beside Permuta, which is zero-based."""

import permuta
import pytest
from hypothesis import given
from hypothesis import strategies as st

from schroeder import patterns, permutations, statistics
from schroeder.permutations import Perm, all_permutations

SMALL = [w for n in range(7) for w in all_permutations(n)]
# Patterns that differ from their inverses expose a mix-up of positions and values.
PATTERNS = [Perm(p) for p in ("", 1, 21, 231, 312, 1342, 2413, 3142, 1243, 2143, 25314)]


def theirs(w):
    return permuta.Perm.to_standard(w)


@pytest.mark.parametrize("pattern", PATTERNS, ids=str)
def test_witnesses_are_permutas_occurrences(pattern):
    for w in SMALL:
        expected = [tuple(i + 1 for i in o) for o in theirs(pattern).occurrences_in(theirs(w))]
        assert list(patterns.witnesses(w, pattern)) == sorted(expected)
        assert patterns.avoids(w, pattern) == (not expected)
        assert patterns.occurrences(w, pattern) == len(expected)


@given(st.permutations(range(1, 15)), st.sampled_from(PATTERNS), st.integers(1, 14))
def test_witnesses_through_a_position_are_those_that_use_it(values, pattern, position):
    found = theirs(pattern).occurrences_in(theirs(values))
    expected = sorted(tuple(i + 1 for i in o) for o in found if position - 1 in o)
    assert sorted(patterns.witnesses(Perm(values), pattern, position)) == expected


@pytest.mark.parametrize(
    ("ours", "name"),
    [
        (permutations.inverse, "inverse"),
        (permutations.reverse, "reverse"),
        (permutations.complement, "complement"),
        (permutations.rc, "reverse_complement"),
    ],
)
def test_symmetries_match(ours, name):
    assert all(theirs(ours(w)) == getattr(theirs(w), name)() for w in SMALL)


@pytest.mark.parametrize(
    ("ours", "oracle"),
    [
        (statistics.des, permuta.Perm.count_descents),
        (statistics.inv, permuta.Perm.count_inversions),
        (statistics.maj, permuta.Perm.major_index),
        (statistics.fix, permuta.Perm.count_fixed_points),
        (statistics.exc, lambda w: sum(value > i for i, value in enumerate(w))),
        (permutations.is_involution, permuta.Perm.is_involution),
        (permutations.is_centrosymmetric, lambda w: w == w.reverse_complement()),
    ],
)
def test_statistics_match(ours, oracle):
    assert [ours(w) for w in SMALL] == [oracle(theirs(w)) for w in SMALL]
