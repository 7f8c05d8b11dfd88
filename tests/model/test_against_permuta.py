"""The model beside Permuta, which is zero-based."""

from itertools import product

import permuta
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lemmacheck_model import mesh, operations, patterns, permutations, statistics
from lemmacheck_model.permutations import Perm, all_permutations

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
        (operations.rotate, "rotate"),
        (operations.stack_sort, "stack_sort"),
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
        (statistics.asc, permuta.Perm.count_ascents),
        (statistics.cycles, permuta.Perm.count_cycles),
        (statistics.peaks, permuta.Perm.count_peaks),
        (statistics.valleys, permuta.Perm.count_valleys),
        (statistics.ltr_maxima, permuta.Perm.count_ltrmax),
        (statistics.ltr_minima, permuta.Perm.count_ltrmin),
        (statistics.rtl_maxima, permuta.Perm.count_rtlmax),
        (statistics.rtl_minima, permuta.Perm.count_rtlmin),
        (statistics.lis, lambda w: max(k for k in range(7) if w.contains(permuta.Perm(range(k))))),
        (
            statistics.lds,
            lambda w: max(k for k in range(7) if w.contains(permuta.Perm(range(k)[::-1]))),
        ),
        (operations.is_simple, permuta.Perm.is_simple),
        (operations.is_sum_indecomposable, lambda w: not w.is_sum_decomposable()),
        (operations.is_derangement, lambda w: w.count_fixed_points() == 0),
        (operations.is_alternating, lambda w: list(w.descents()) == list(range(1, len(w) - 1, 2))),
        (lambda w: set(map(theirs, operations.symmetries(w))), lambda w: set(w.all_syms())),
        (permutations.is_involution, permuta.Perm.is_involution),
        (permutations.is_centrosymmetric, lambda w: w == w.reverse_complement()),
    ],
)
def test_statistics_match(ours, oracle):
    assert [ours(w) for w in SMALL] == [oracle(theirs(w)) for w in SMALL]


@pytest.mark.parametrize("name", ["compose", "direct_sum", "skew_sum"])
def test_operations_on_two_permutations_match(name):
    for v, w in product(all_permutations(4), repeat=2):
        assert getattr(operations, name)(v, w) == Perm(getattr(theirs(v), name)(theirs(w)))


def same_occurrences(ours, oracle):
    for w in SMALL[::7]:
        expected = sorted(tuple(i + 1 for i in o) for o in oracle.occurrences_in(theirs(w)))
        assert patterns.occurrence_positions(w, ours) == expected


@given(
    st.permutations([1, 2, 3]), st.sets(st.tuples(st.integers(0, 3), st.integers(0, 3)), max_size=5)
)
def test_mesh_patterns_match(values, cells):
    same_occurrences(mesh.mesh(values, cells), permuta.MeshPatt(theirs(values), cells))


def test_vincular_and_consecutive_patterns_match():
    same_occurrences(mesh.vincular("2-41-3"), permuta.VincularPatt(theirs("2413"), [2]))
    same_occurrences(mesh.vincular("23-1"), permuta.VincularPatt(theirs("231"), [1]))
    same_occurrences(mesh.consecutive(231), permuta.VincularPatt(theirs("231"), [1, 2]))
