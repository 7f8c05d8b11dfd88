from functools import reduce
from operator import and_
from random import Random

import numpy as np
import pytest

import lemmacheck
from harness import oeis
from lemmacheck import Av, centrosymmetric, count, dyck_paths, involutions, paths, permutations
from lemmacheck.circuits.gates import Circuit
from lemmacheck.engines.clauses import Solver
from lemmacheck.engines.unknowns import unknown
from lemmacheck.generation.construction import styles
from lemmacheck.generation.encoding import decode
from lemmacheck.generation.tables import family_size, tables
from lemmacheck.language.domains import is_member, literal_members

FAMILIES = [
    paths, dyck_paths, lemmacheck.D_paths, lemmacheck.D_paths & dyck_paths,
    permutations, involutions, centrosymmetric, involutions & centrosymmetric,
    Av(1243, 2143), Av(1342), Av(231) & involutions, Av(1342) & centrosymmetric, Av(1), Av(""),
    Av(123, 321), Av(2413) & involutions & centrosymmetric, Av(25314, 132),
    lemmacheck.alternating, lemmacheck.alternating & Av(1342), Av("2-41-3", "3-14-2"),
    Av(lemmacheck.consecutive(132), 321),
]  # fmt: skip


def listed(domain, n, parts=1):
    slices = (table for part in range(parts) for table in tables(domain, n, part, parts))
    return [decode([domain], [n], column)[0] for table in slices for column in table.T.tolist()]


@pytest.mark.parametrize("domain", FAMILIES, ids=repr)
def test_slices_list_exactly_the_members_that_the_model_finds(domain):
    for n in range(8):
        expected = sorted(literal_members(domain, n))
        assert sorted(listed(domain, n)) == sorted(listed(domain, n, 7)) == expected
        assert family_size(domain, n) == len(expected)


@pytest.mark.parametrize(
    ("domain", "n", "published"),
    [
        (paths, 10, 1037718),
        (permutations, 10, 3628800),
        (Av(1324), 11, 3824112),
        (involutions, 14, 2390480),
    ],
    ids=repr,
)
def test_levels_too_large_to_keep_are_distinct_and_complete(domain, n, published):
    whole = np.hstack([table for part in range(3) for table in tables(domain, n, part, 3)])
    keys = reduce(lambda key, line: key * 23 + line, whole, np.zeros(whole.shape[1], np.uint64))
    assert len(keys) == published
    assert np.diff(np.sort(keys)).all()
    assert all(is_member(domain, n, *decode([domain], [n], c)) for c in whole.T[::9973].tolist())


def test_slices_at_ranks_past_two_to_the_31_hold_valid_paths():
    table = next(tables(paths, 18, 999_998, 1_000_000))
    some = [decode([paths], [18], column)[0] for column in table.T[::500].tolist()]
    assert some == sorted(set(some))
    assert all(is_member(paths, 18, path) for path in some)


@pytest.mark.parametrize(
    ("entry", "basis", "restrictions", "terms"),
    list(oeis()),
    ids=str,
)
def test_counts_match_the_oeis(entry, basis, restrictions, terms):
    domain = reduce(and_, [getattr(lemmacheck, name) for name in restrictions], Av(basis))
    quick = {n: term for n, term in terms.items() if term < 3_000_000 and n <= 20}
    assert len(quick) >= 7
    assert {n: count(domain, n) for n in quick} == quick


def test_degenerate_classes():
    assert [[count(d, n) for n in range(5)] for d in (Av(), Av(1), Av(132, 1243))] == [
        [1, 1, 2, 6, 24], [1, 0, 0, 0, 0], [1, 1, 2, 5, 14],
    ]  # fmt: skip


@pytest.mark.parametrize("domain", FAMILIES, ids=repr)
def test_z3_finds_each_member_once_and_nothing_else(domain):
    for n in range(5):
        c, found = Circuit(for_solver=True), []
        free = unknown(c, domain, n)
        goal = free.valid
        while (bits := Solver(10).solve(c, goal, free.wires)) is not None:
            found.append(free.read(bits))
            goal = c.both(goal, c.any(wire ^ bit for wire, bit in bits.items()))
        assert sorted(found) == sorted(literal_members(domain, n))


@pytest.mark.parametrize("domain", FAMILIES, ids=repr)
def test_every_style_builds_members_and_the_first_builds_them_all(domain):
    random = Random(1)

    def choose(top):
        return random.randint(0, top)

    for style in styles(domain):
        for n in (0, 1, 2, 3, 6, 7, 30):
            member = style(n, choose)
            assert member is None or is_member(domain, n, member), (style, n, member)
    n = 4 if domain.kind == "paths" else 5
    built = {styles(domain)[0](n, choose) for _ in range(6000)}
    assert built - {None} == set(literal_members(domain, n))
