"""Filling tables of a fixed width, and counting a class on several threads."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import takewhile
from threading import Event

import numpy as np

from lemmacheck.circuits.program import Lanes, Table, population
from lemmacheck.system import route
from lemmacheck.system.cores import cores

BATCH = 1 << 17
GROWN_BATCH = 1 << 16
LARGEST_KEPT = 1 << 18

Piece = tuple[int, Callable[[slice, Table, int], None]]
"""A number of objects, and a way to write some of them into a table from a given lane on."""


def packed(lines: int, pieces: Iterable[Piece], width: int) -> Iterator[Table]:
    """The pieces side by side, in tables of which all but the last are full."""
    table, filled = np.empty((lines, width), np.uint8), 0
    for count, write in pieces:
        done = 0
        while taken := min(count - done, width - filled):
            write(slice(done, done + taken), table, filled)
            done, filled = done + taken, filled + taken
            if filled == width:
                yield table
                table, filled = np.empty((lines, width), np.uint8), 0
    if filled:
        yield np.ascontiguousarray(table[:, :filled])


def share(table: Table, part: int, parts: int, width: int) -> Iterator[Table]:
    """One slice of a table that is held whole."""
    taken = table[:, part::parts]
    for start in range(0, taken.shape[1], width):
        yield np.ascontiguousarray(taken[:, start : start + width])


def counted(allowed: Callable[[int, int], Iterator[Lanes]], part: int, parts: int) -> int:
    """The lanes that are set in one slice. The kernels release the interpreter's lock.

    `share` deals the objects out in turn, so a slice is the union of these finer ones.
    """
    threads, stop = route.current().threads or cores(), Event()

    def one(thread: int) -> int:
        own = allowed(part + parts * thread, parts * threads)
        return sum(map(population, takewhile(lambda _: not stop.is_set(), own)))

    with ThreadPoolExecutor(threads) as pool:
        try:
            return sum(pool.map(one, range(threads)))
        finally:
            stop.set()
