"""Merged states give the terms that the model's definitions give, and those that are published."""

from collections import Counter
from functools import cache
from itertools import permutations, product
from math import comb, factorial
from pathlib import Path
from random import Random

import pytest

from lemmacheck.errors import UsageError
from lemmacheck.states import Task, forecast, supports, terms
from lemmacheck.states.statistics import STATISTICS
from lemmacheck.states.tasks import forms
from lemmacheck_model import statistics
from lemmacheck_model.patterns import avoids
from lemmacheck_model.permutations import Perm, all_permutations, is_centrosymmetric, is_involution

BOUNDS = {(False, False): 6, (False, True): 8, (True, False): 9, (True, True): 11}
"""By whether the members are centrosymmetric, and whether they are involutions."""
PUBLISHED = (Path(__file__).parents[1] / "data/oeis-classes.txt").read_text().splitlines()


def half_turns(n):
    for low in permutations(range(1, n // 2 + 1)):
        for left in product(*[(value, n + 1 - value) for value in low]):
            yield Perm([*left, *[n // 2 + 1] * (n % 2), *(n + 1 - value for value in left[::-1])])


@cache
def symmetric(n, centrosymmetric, involutions):
    return [
        w
        for w in (half_turns(n) if centrosymmetric else all_permutations(n))
        if (is_involution(w) or not involutions) and (is_centrosymmetric(w) or not centrosymmetric)
    ]


def members(basis, bound, symmetry):
    patterns = list(map(Perm, basis))
    return [[w for w in symmetric(n, *symmetry) if avoids(w, *patterns)] for n in range(bound + 1)]


def task_of(basis, bound, symmetry=(False, False), statistic=None):
    return Task.of(
        basis, bound, centrosymmetric=symmetry[0], involutions=symmetry[1], statistic=statistic
    )


def counts(task):
    return [term.total for term in terms(task)]


def random_basis(chooser):
    lengths = chooser.choices([3, 4, 5, 6], [1, 4, 3, 1], k=chooser.choice([1, 1, 2, 2, 3, 6]))
    return [chooser.sample(range(1, k + 1), k) for k in lengths]


@pytest.mark.parametrize("symmetry", BOUNDS)
def test_every_form_of_a_random_class_has_the_counts_of_the_model(symmetry):
    chooser = Random(1)
    for turn in range(14):
        basis, bound = random_basis(chooser), BOUNDS[symmetry] - turn % 2
        expected = list(map(len, members(basis, bound, symmetry)))
        for form in forms(task_of(basis, bound, symmetry)):
            assert counts(form) == expected, (basis, form)


@pytest.mark.parametrize("symmetry", BOUNDS)
def test_odd_bases_and_the_least_bounds_have_the_counts_of_the_model(symmetry):
    many = list(permutations(range(1, 6)))[5:105]
    long = [(*range(2, 30), 1)]
    for basis in (
        [],
        [()],
        [(1,)],
        [(1, 2)],
        [(2, 1)],
        [(1, 2), (2, 1)],
        [(2, 1), (3, 2, 1)],
        many,
        long,
    ):
        expected = list(map(len, members(basis, 6, symmetry)))
        for bound in 0, 1, 2, 6:
            assert counts(task_of(basis, bound, symmetry)) == expected[: bound + 1], basis


@pytest.mark.parametrize("symmetry", BOUNDS)
def test_every_form_has_the_distributions_of_the_model(symmetry):
    bound = BOUNDS[symmetry]
    for basis in [], [(1, 3, 4, 2)], [(2, 5, 3, 1, 4), (4, 3, 2, 1, 5)]:
        listed = members(basis, bound, symmetry)
        for name in filter(lambda name: supports(name, symmetry[1]), STATISTICS):
            expected = [Counter(map(getattr(statistics, name), each)) for each in listed]
            for form in forms(task_of(basis, bound, symmetry, name)):
                assert [term.distribution for term in terms(form)] == expected, (basis, name, form)


@pytest.mark.parametrize("line", PUBLISHED[3:], ids=lambda line: line.split()[0])
def test_published_terms_are_found(line):
    _, basis, within, step, listed = line.split()
    expected = list(map(int, listed.split(",")))
    patterns = [tuple(map(int, pattern)) for pattern in basis.split(",")]
    symmetry = within == "centrosymmetric", within == "involutions"
    task = task_of(patterns, (len(expected) - 1) * int(step), symmetry)
    assert counts(forecast(task).task)[:: int(step)] == expected


def test_counts_of_many_limbs_are_exact():
    assert counts(task_of([], 70)) == [factorial(n) for n in range(71)]
    narayana = {k: comb(45, k) * comb(45, k + 1) // 45 for k in range(45)}
    assert list(terms(task_of([(1, 3, 2)], 45, statistic="des")))[-1].distribution == narayana


@pytest.mark.parametrize(
    ("basis", "bound", "statistic", "message"),
    [
        ([(1, 1)], 3, None, "not a permutation"),
        ([(0, 1)], 3, None, "not a permutation"),
        ([], -1, None, "whole number"),
        ([], 3, "fix", "cannot count this class by fix"),
        ([], 3, "inv", "cannot count this class by inv"),
    ],
)
def test_a_bad_task_is_refused(basis, bound, statistic, message):
    with pytest.raises(UsageError, match=message):
        Task.of(basis, bound, statistic=statistic)
