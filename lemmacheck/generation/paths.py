"""Tables of paths, in alphabetical order.

A path has one byte for each column: twice the height at which it starts to cross, plus one if it
crosses by an e step. What may follow depends only on the columns left and the height. So the endings
are tabled once, and a batch is a few constant beginnings laid against copies of those tables.
"""

from collections.abc import Iterator
from functools import cache

import numpy as np

from lemmacheck.circuits.program import Table

_LARGEST_ENDINGS = 1 << 18
_BATCH = 1 << 17

Traits = frozenset[str]


@cache
def _crossings(traits: Traits, left: int, arrival: int) -> list[tuple[int, int]]:
    """The ways across the next column, as (byte, height afterwards)."""
    falling = "D_paths" in traits and arrival > 1
    ways = []
    for h in range(arrival, (arrival if falling else left) + 1):
        if h < left and "dyck_paths" not in traits and not ("D_paths" in traits and h > 1):
            ways.append((2 * h, h))
        if h > 0:
            ways.append((2 * h + 1, h - 1))
    return ways


@cache
def count(traits: Traits, left: int, arrival: int = 0) -> int:
    """The number of ways to finish a path."""
    if left == 0:
        return 1
    return sum(count(traits, left - 1, after) for _, after in _crossings(traits, left, arrival))


@cache
def _endings(traits: Traits, left: int, arrival: int) -> Table:
    if left == 0:
        return np.empty((0, 1), np.uint8)
    parts = []
    for byte, after in _crossings(traits, left, arrival):
        rest = _endings(traits, left - 1, after)
        parts.append(np.vstack([np.full((1, rest.shape[1]), byte, np.uint8), rest]))
    return np.hstack(parts)


def _pieces(
    traits: Traits, beginning: list[int], left: int, arrival: int, start: int, stop: int
) -> Iterator[tuple[list[int], Table]]:
    """The paths with this beginning whose rank among them is in start..stop − 1."""
    if count(traits, left, arrival) <= _LARGEST_ENDINGS:
        yield beginning, _endings(traits, left, arrival)[:, max(start, 0) : stop]
        return
    for byte, after in _crossings(traits, left, arrival):
        size = count(traits, left - 1, after)
        if start < size and stop > 0:
            yield from _pieces(traits, [*beginning, byte], left - 1, after, start, stop)
        start, stop = start - size, stop - size


def tables(traits: Traits, n: int, part: int, parts: int) -> Iterator[Table]:
    total = count(traits, n)
    start, stop = total * part // parts, total * (part + 1) // parts
    table, filled = np.empty((n, min(_BATCH, stop - start)), np.uint8), 0
    for beginning, endings in _pieces(traits, [], n, 0, start, stop):
        while taken := min(endings.shape[1], table.shape[1] - filled):
            lanes = slice(filled, filled + taken)
            table[: len(beginning), lanes] = np.array(beginning, np.uint8)[:, None]
            table[len(beginning) :, lanes] = endings[:, :taken]
            endings, filled, start = endings[:, taken:], filled + taken, start + taken
            if filled == table.shape[1]:
                yield table
                table, filled = np.empty((n, min(_BATCH, stop - start)), np.uint8), 0
