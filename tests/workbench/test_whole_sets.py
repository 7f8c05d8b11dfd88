"""Statements that a user would type, with answers from the OEIS and the literature."""

from math import comb

import pytest

import lemmacheck as lc
from harness import verdict_of
from lemmacheck import Av, count, distribution, equidistributed, is_bijection, paths, permutations
from lemmacheck.engines.units import NotCompiled
from lemmacheck.errors import Disagreement
from lemmacheck_model import statistics

pytestmark = pytest.mark.filterwarnings("error::lemmacheck.engines.units.NotCompiled")


def on_sizes(body, bound):
    return verdict_of(f"@claim(n=sizes)\ndef case(n):\n    return {body}", bound)


@pytest.mark.parametrize(
    "body",
    [
        "equidistributed(inv, maj, permutations, n)",
        "equinumerous(Av(2143, 3142, 246135), paths, n + 1, n)",
        "equinumerous(Av(2143, 415263), Av(1342), n)",
        "distribution(inv, Av(1324), n) <= distribution(inv, Av(1324), n + 1)",
        "equidistributed([des, ltr_maxima], [asc, rtl_maxima], Av(231), n, Av(132))",
        "is_bijection(phi, paths, Av(1243, 2143), n)",
        "is_bijection(phi_inverse, Av(1243, 2143, 2134), D_paths, n + 1)",
        "equinumerous(permutations.where(lambda w: des(stack_sort(w)) == 0), dyck_paths, n)",
    ],
)
def test_true_and_open_statements_hold_compiled(body):
    verdict = on_sizes(body, 9)
    assert (verdict.verdict, verdict.notices) == ("holds", [])


def test_a_false_wilf_equivalence_gives_both_counts():
    finding = on_sizes("equinumerous(Av(1324), Av(1234), n)", 9).finding
    assert finding.n == 7
    assert "has 2762 members of size 7, and Av(1234) has 2761" in finding.steps[-1][2]


@pytest.mark.parametrize(
    ("f", "A", "B", "n", "why"),
    [
        (lc.stack_sort, permutations, permutations, 2, "2 1 and 1 2 both go to 1 2"),
        (lc.reverse, Av(231), Av(231), 3, "1 3 2 goes to 2 3 1, which is not in Av(231) at size 3"),
        (
            lc.inverse,
            Av(2341657),
            permutations,
            7,
            "4 1 2 3 6 5 7 is in permutations, and is not an image",
        ),
        (lc.psi, lc.dyck_paths, paths, 7, "ddddddd is in paths, and is not an image"),
    ],
)
def test_a_map_that_is_no_bijection_says_why(f, A, B, n, why):
    answer = is_bijection(f, A, B, n)
    assert (bool(answer), answer.why) == (False, why)


def test_equidistribution_names_the_first_cell_that_differs():
    assert (
        "the value 1 is taken 11 times by des on permutations, and 3 times by inv"
        in equidistributed(lc.des, lc.inv, permutations, 4).why
    )


def test_path_statistics_have_their_published_distributions():
    narayana = {k: comb(9, k) * comb(9, k - 1) // 9 for k in range(1, 10)}
    assert distribution(lc.peaks, lc.dyck_paths, 9) == narayana
    assert distribution(lc.valleys, lc.dyck_paths, 9) == {k - 1: v for k, v in narayana.items()}
    assert distribution(lc.returns, lc.dyck_paths, 9) == {
        k: k * comb(18 - k, 9) // (18 - k) for k in range(1, 10)
    }
    assert distribution(lc.diagonal_steps, paths, 9) == {
        9 - k: comb(9 + k, 2 * k) * comb(2 * k, k) // (k + 1) for k in range(10)
    }
    assert list(distribution(lc.area, lc.dyck_paths, 4).values()) == [
        1,
        3,
        3,
        3,
        2,
        1,
        1,
    ]  # A227543
    assert list(distribution(lc.height, lc.dyck_paths, 5).values()) == [1, 15, 18, 7, 1]  # A080936


@pytest.mark.parametrize(
    ("domain", "terms"),
    [
        (Av("2-41-3", "3-14-2"), [1, 1, 2, 6, 22, 92, 422, 2074, 10754, 58202]),  # A001181
        (Av("1-23"), [1, 1, 2, 5, 15, 52, 203, 877, 4140, 21147]),  # A000110
        (Av("1-23") & lc.involutions & lc.alternating, None),
        (Av(lc.mesh(1, [(0, 1), (1, 0)])), [1, 0, 1, 3, 14, 77, 497, 3676, 30677]),  # A052186
    ],
    ids=repr,
)
def test_patterns_that_are_not_classical(domain, terms):
    if terms is None:
        tests = lc.is_involution, lc.is_alternating, lambda w: lc.avoids(w, "1-23")
        terms = [
            count(permutations.where(lambda w: all(test(w) for test in tests)), n) for n in range(9)
        ]
    assert [count(domain, n) for n in range(len(terms))] == terms


def test_a_statistic_with_no_circuit_still_counts_and_says_so():
    with pytest.warns(NotCompiled, match="test_whole_sets.py, line"):
        assert distribution(lambda w: str(w)[0], permutations, 3) == {"1": 2, "2": 2, "3": 2}


def test_a_statistic_whose_circuit_is_wrong_is_caught(monkeypatch):
    from lemmacheck.tracing.vocabulary.primitives import PRIMITIVES

    monkeypatch.setitem(PRIMITIVES, statistics.des, lambda m, w: 3)
    with pytest.raises(Disagreement):
        distribution(lc.des, permutations, 8)
