"""Families of words, beside a Python loop and beside a class of permutations."""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import combinations
from random import Random
from typing import Any

from timing import Row, agree, apart, clocked, product

_LOOPED = 20_000


def crossings(w) -> int:
    """The pairs of arcs that cross, where an arc joins neighbouring elements of a block."""
    places = combinations(range(len(w)), 2)
    arcs = [(i, j) for i, j in places if w[i] == w[j] and w[i] not in w[i + 1 : j]]
    return sum(a < c < b < d for (a, b), (c, d) in combinations(arcs, 2))


def lucky_cars(w) -> int:
    """The cars that park at the spot that they prefer."""
    taken, lucky = [False] * len(w), 0
    for preferred in w:
        for spot in range(len(w)):
            if spot + 1 >= preferred and not taken[spot]:
                taken[spot] = True
                lucky += spot + 1 == preferred
                break
    return lucky


def _compared(statistic: Callable[[Any], int], name: str, n: int) -> tuple[float, float, int]:
    """Seconds for each object, ours and the loop's. The loop is not charged for making its objects."""
    import lemmacheck
    from lemmacheck import kinds
    from lemmacheck.kinds.variables import decode, tables
    from lemmacheck.system import route

    domain = getattr(lemmacheck, name)
    small = Counter(map(statistic, kinds.literal_members(domain, 6)))
    agree(f"{statistic.__name__} at size 6", lemmacheck.distribution(statistic, domain, 6), small)
    with route.taking(route.Route("enumerate", threads=1)):
        ours, found = clocked(lemmacheck.distribution, statistic, domain, n)
    total = found.total()
    ranks = Random(0).sample(range(total), _LOOPED)
    columns = (next(tables(domain, n, rank, total))[:, 0].tolist() for rank in ranks)
    members = [decode([domain], [n], column)[0] for column in columns]
    theirs, _ = clocked(Counter, map(statistic, members))
    return ours / total, theirs / _LOOPED, total


def statistics_of_words() -> Iterator[Row]:
    for statistic, name, n in (
        (crossings, "set_partitions", 14),
        (lucky_cars, "parking_functions", 9),
    ):
        _, (ours, theirs, total) = apart(_compared, statistic, name, n)
        yield (
            f"{statistic.__name__} over {name} at n = {n}, one worker, beside a Python loop",
            f"{ours * total:.1f} s; {ours * 1e9:.0f} ns against {theirs * 1e6:.1f} µs: "
            f"{theirs / ours:,.0f} times",
            "100 times",
            theirs / ours >= 100,
        )


def pruning() -> Iterator[Row]:
    """The last terms are those of OEIS A061552 and A263777."""
    options = "--jobs", 1, "--format", "json"
    yardstick = product("count", "Av(1324)", "-N", 14, "--method", "enumerate", *options)
    agree("Av(1324)", json.loads(yardstick.output)["counts"][13], 173453058)
    for method in "auto", "enumerate":
        done = product(
            "count", "inversion_sequences.avoiding(201)", "-N", 13, "--method", method, *options
        )
        agree("inversion sequences", json.loads(done.output)["counts"][12], 124938648)
        yield (
            f"count inversion sequences that avoid 201 to 13 ({method}), beside Av(1324) to 14",
            f"{done.seconds:.1f} s against {yardstick.seconds:.1f} s",
            "at most 3 times as long",
            done.seconds <= 3 * yardstick.seconds,
        )
