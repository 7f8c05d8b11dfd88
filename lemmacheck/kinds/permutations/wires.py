"""A permutation on wires: read from a table, free for z3, and as decisions for a diagram."""

from functools import cache, partial
from itertools import accumulate, combinations
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Wire
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.circuits.program import TableInputs
from lemmacheck.kinds.interface import Decided, Unknown
from lemmacheck.kinds.permutations.matrices import restated
from lemmacheck_model.permutations import from_values


def wired(inputs: TableInputs, n: int) -> WiredPerm:
    values = [integers.from_digits(inputs.circuit, inputs.next_line(n - 1), 1, n) for _ in range(n)]
    return WiredPerm(inputs.circuit, n, value=values.__getitem__)


def unknown(c: Circuit, n: int) -> Unknown:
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

    free = WiredPerm(c, n, rises=lambda i, j: rises[i, j])
    return Unknown(
        free,
        list(rises.values()),
        c.any(cycles) ^ 1,
        read,
        lambda w: [int(w[i] < w[j]) for i, j in rises],
        partial(restated, free),
    )


def decided(c: Circuit, n: int) -> Decided:
    """Each entry in turn climbs past the earlier ones, and is asked at each whether it goes on."""
    asked = [[c.input() for _ in range(j)] for j in range(n)]
    climbed = [list(accumulate(row, c.both)) for row in asked]
    idle = [
        c.both(a ^ 1, b) for j in range(n) for a, b in zip(climbed[j], asked[j][1:], strict=False)
    ]

    @cache
    def above(i: int, j: int) -> list[Wire]:
        """For each k, whether entry i exceeds more than k of the entries 0..j."""
        if i == j:
            return climbed[j]
        before, lower = above(i, j - 1), rises(i, j) ^ 1
        return [
            c.either(same, c.both(lower, fewer))
            for same, fewer in zip([*before, FALSE], [TRUE, *before], strict=True)
        ]

    @cache
    def rises(i: int, j: int) -> Wire:
        ranks = zip([*above(i, j - 1), FALSE], climbed[j], strict=True)
        return c.any(c.both(earlier ^ 1, later) for earlier, later in ranks)

    def holds(i: int, v: int) -> Wire:
        exceeds = [TRUE, *above(i, n - 1), FALSE]
        return c.both(exceeds[v - 1], exceeds[v] ^ 1)

    def value(i: int) -> integers.Integer:
        return integers.from_cases(c, {v: holds(i, v) for v in range(1, n + 1)})

    def read(bits: dict[Wire, int]) -> Any:
        rising: list[int] = []
        for position, row in enumerate(asked):
            rising.insert(sum(bits[wire] for wire in row), position)
        return from_values(rising.index(position) + 1 for position in range(n))

    w, one = WiredPerm(c, n, rises=rises, holds=holds, value=value), integers.constant(c, 1)
    return Decided(
        w,
        [wire for row in asked for wire in row],
        c.any(reversed(idle)) ^ 1,
        read,
        lambda: [integers.subtract(w.value(i), one) for i in range(n)],
    )
