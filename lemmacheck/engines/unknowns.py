"""A free member of a domain, for the solver: its wires, and the constraint that makes it one."""

from collections.abc import Callable
from itertools import combinations
from typing import Any, NamedTuple

from lemmacheck.circuits.gates import TRUE, Circuit, Wire
from lemmacheck.circuits.paths import WiredPath, fixed
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.generation.encoding import path_from_bytes
from lemmacheck.language.domains import TRAITS, Domain, unfiltered
from lemmacheck.tracing.outcomes import trace_function
from lemmacheck.tracing.values import truth
from schroeder.patterns import avoids
from schroeder.permutations import from_values


class Unknown(NamedTuple):
    """Each member of the family is exactly one setting of `wires` that makes `valid` true."""

    value: Any
    wires: list[Wire]
    valid: Wire
    read: Callable[[dict[Wire, int]], Any]
    write: Callable[[Any], list[int]]


def _path(c: Circuit, n: int) -> Unknown:
    leaves = {(x, h): c.input() for x in range(n) for h in range(1, n - x + 1)}
    path = WiredPath(c, [c.input() for _ in range(n)], lambda x, h: leaves[x, h])

    def read(bits: dict[Wire, int]) -> Any:
        heights = [sum(bits[leaves[x, h]] for h in range(1, n - x + 1)) for x in range(n)]
        return path_from_bytes(
            [2 * h + 1 - bits[d] for h, d in zip(heights, path.slanted, strict=True)]
        )

    return Unknown(path, path.wires(), path.is_valid(), read, lambda p: fixed(c, p).wires())


def _permutation(c: Circuit, n: int) -> Unknown:
    """A permutation is a transitive order on its positions."""
    rises = {pair: c.input() for pair in combinations(range(n), 2)}
    cycles = [
        c.all([rises[i, j] ^ sign, rises[j, k] ^ sign, rises[i, k] ^ sign ^ 1])
        for i, j, k in combinations(range(n), 3)
        for sign in (0, 1)
    ]

    def read(bits: dict[Wire, int]) -> Any:
        larger = [j if bits[wire] else i for (i, j), wire in rises.items()]
        return from_values(1 + larger.count(i) for i in range(n))

    return Unknown(
        WiredPerm(c, n, rises=lambda i, j: rises[i, j]),
        list(rises.values()),
        c.any(cycles) ^ 1,
        read,
        lambda w: [int(w[i] < w[j]) for i, j in rises],
    )


def unknown(c: Circuit, domain: Domain, n: int) -> Unknown:
    """A free member of size n of the domain's family."""
    if domain.kind == "sizes":
        return Unknown(n, [], TRUE, lambda _: n, lambda _: [])
    free = _path(c, n) if domain.kind == "paths" else _permutation(c, n)
    tests = [TRAITS[trait] for trait in sorted(domain.traits)]
    basis = domain.basis
    tests += [lambda w: avoids(w, *basis)] if basis else []
    wires = [truth(c, trace_function(c, test, unfiltered(domain), free.value)[0]) for test in tests]
    return free._replace(valid=c.all([free.valid, *wires]))
