"""The closed form for where φ puts each value, beside the model and beside the order of its entries."""

from itertools import product
from random import Random

import pytest

import lemmacheck
from lemmacheck.circuits.gates import Circuit
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.engines.solving.clauses import Solver
from lemmacheck.kinds import styles
from lemmacheck.kinds.variables import unknown
from lemmacheck_model.paths import all_paths
from lemmacheck_schroeder.circuits import bijection
from schroeder.bijection import phi


def cells(n):
    return list(product(range(n + 1), range(1, n + 2)))


def assert_as_the_model(n, paths):
    c = Circuit(for_solver=True)
    free = unknown(c, lemmacheck.paths, n)
    w, images = bijection.phi(free.value), list(map(phi, paths))

    def lanes(bits):
        return sum(bit << k for k, bit in enumerate(bits))

    written = map(lanes, zip(*map(free.write, paths), strict=True))
    found = c.simulate(
        dict(zip(free.wires, written, strict=True)), [w.holds(*cell) for cell in cells(n)]
    )
    expected = [lanes(image[i] == v for image in images) for i, v in cells(n)]
    assert [mask % 2 ** len(paths) for mask in found] == expected


@pytest.mark.parametrize("n", range(8))
def test_each_value_is_where_the_model_puts_it_on_every_small_path(n):
    assert_as_the_model(n, list(all_paths(n)))


@pytest.mark.parametrize("n", [11, 17, 30])
def test_each_value_is_where_the_model_puts_it_on_long_paths(n):
    random = Random(n)
    ways = 20 * list(styles(lemmacheck.paths))
    assert_as_the_model(n, [way(n, lambda top: random.randint(0, top)) for way in ways])


def test_the_places_agree_with_the_order_on_every_path_of_length_9():
    c = Circuit(for_solver=True)
    free = unknown(c, lemmacheck.paths, 9)
    w = bijection.phi(free.value)
    counted = WiredPerm(c, w.size, rises=w.less)
    differs = c.any(c.differ(w.holds(*cell), counted.holds(*cell)) for cell in cells(9))
    assert differs > 1
    assert Solver(120).solve(c, c.both(free.valid, differs), free.wires) is None
