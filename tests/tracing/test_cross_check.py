"""A wrong value inside a circuit is caught, even where the claim's outcome does not show it."""

import pytest

from harness import check_file, stated, three_ways, verdict_of
from lemmacheck import distribution, is_bijection, permutations
from lemmacheck.circuits import integers
from lemmacheck.circuits import permutations as wired
from lemmacheck.errors import Disagreement
from lemmacheck.tracing.core import iteration
from lemmacheck.tracing.core.values import Listing
from lemmacheck.tracing.library import built_ins, lists, texts

BUBBLE = """
def statistic(w):
    a, total = list(w), 0
    for i, x in enumerate(a):
        if i == len(a) - 1:
            break
        if x > a[i + 1]:
            a[i], a[i + 1] = a[i + 1], a[i]
            total += 1
    return total
"""
STEPS = """
def statistic(w):
    seen = []
    seen.extend(b - a for a, b in pairwise(w) if b - a not in seen)
    return len(seen)
"""


def reading_a_list_ahead(monkeypatch):
    def follow(m, source, old, seen, visit):
        iteration.each(m, Listing(tuple, old[seen:]), visit)

    monkeypatch.setattr(iteration, "_follow", follow)


def extending_all_at_once(monkeypatch):
    def extend(m, target, more):
        lists.extend(m, target, Listing(list, iteration.items_of(m, more)))

    monkeypatch.setitem(built_ins.METHODS[list], "extend", extend)


def changing_a_list_on_both_branches(monkeypatch):
    monkeypatch.setattr(lists, "changeable", lambda m, target: [(1, target)])


def popping_the_wrong_end(monkeypatch):
    monkeypatch.setitem(built_ins.METHODS[list], "pop", lambda m, target: lists.pop(m, target, 0))


def counting_factors_that_overlap(monkeypatch):
    monkeypatch.setattr(texts, "_apart", lambda m, text, factor: [texts.matches(m, text, factor)])


def dividing_towards_zero(monkeypatch):
    divide = integers.divide
    monkeypatch.setattr(integers, "divide", lambda a, b: divide(integers.absolute(a), b))


def inverse_as_the_identity(monkeypatch):
    monkeypatch.setattr(wired, "inverse", lambda w: w)


FAULTS = [
    (reading_a_list_ahead, BUBBLE),
    (extending_all_at_once, STEPS),
    (
        changing_a_list_on_both_branches,
        "def statistic(w):\n    a = []\n    if des(w) > 1:\n        a.append(1)\n    return len(a)\n",
    ),
    (popping_the_wrong_end, "def statistic(w):\n    return [0, *w].pop()\n"),
    (
        counting_factors_that_overlap,
        "def statistic(w):\n    return ''.join('ab'[v > 1] for v in w).count('bb')\n",
    ),
    (dividing_towards_zero, "def statistic(w):\n    return sum((x - 3) // 2 for x in w[:2])\n"),
    (inverse_as_the_identity, "def statistic(w):\n    return des(inverse(w))\n"),
]
STATEMENTS = {
    "claim": "@claim(w=permutations)\ndef case(w):\n    return statistic(w) < 9",
    "predicate": "@claim(w=permutations.where(lambda w: statistic(w) < 9))\n"
    "def case(w):\n    return len(w) < 9",
}


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
@pytest.mark.parametrize("statement", STATEMENTS)
@pytest.mark.parametrize(("plant", "text"), FAULTS, ids=[plant.__name__ for plant, _ in FAULTS])
def test_a_fault_that_changes_no_outcome_is_caught(monkeypatch, plant, text, statement, engine):
    text += STATEMENTS[statement]
    assert verdict_of(text, 5, [engine]).verdict != "error"
    plant(monkeypatch)
    assert all(a == b == c for _, a, b, c in three_ways(stated(text), 5))
    verdict = verdict_of(text, 5, [engine])
    assert (verdict.verdict, verdict.finding.kind) == ("error", "fault")
    assert "line" in verdict.finding.message


@pytest.mark.parametrize(("plant", "text"), FAULTS, ids=[plant.__name__ for plant, _ in FAULTS])
def test_counts_and_maps_are_checked_inside_too(monkeypatch, plant, text):
    text += "@claim(w=permutations)\ndef case(w):\n    return w if statistic(w) < 9 else rc(w)"
    (claim,) = check_file(text).claims
    plant(monkeypatch)
    with pytest.raises(Disagreement, match="line"):
        distribution(claim.function, permutations, 5)
    with pytest.raises(Disagreement, match="line"):
        is_bijection(claim.function, permutations, permutations, 6)


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
def test_a_branch_that_one_object_in_5040_takes_is_checked(monkeypatch, engine):
    text = """
        @claim(w=permutations, min_n=7)
        def case(w):
            if w == (3, 6, 1, 7, 2, 5, 4):
                return (w(3) - w(1) - 1) // 2 < 9
            return True
    """
    assert verdict_of(text, 7, [engine]).verdict == "holds"
    dividing_towards_zero(monkeypatch)
    finding = verdict_of(text, 7, [engine]).finding
    assert (finding.kind, finding.values) == ("fault", {"w": "3 6 1 7 2 5 4"})
    assert "gives 1, plain Python -2" in finding.message
