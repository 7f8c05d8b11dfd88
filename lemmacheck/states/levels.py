"""What is known of a level apart from its rows, and the first level."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lemmacheck.states import kernels
from lemmacheck.states.rows import Rows
from lemmacheck.states.statistics import Note
from lemmacheck.states.tasks import Task

Integers = NDArray[np.int32]


class Group(NamedTuple):
    """States that have the same moves. Those that agree on the first two fields share a *grid*."""

    placed: int
    slots: int
    note: Note


class Obstructions(NamedTuple):
    """Each is a bit in the states of one grid. `kernels` describes the shapes."""

    placed: Integers
    slots: Integers
    bits: Integers
    lengths: Integers
    shapes: Integers

    def only(self, which: NDArray[np.bool_] | slice) -> "Obstructions":
        return Obstructions(*(field[which] for field in self))


class Term(NamedTuple):
    n: int
    distribution: dict[int, int]
    """How many members have each value of the statistic. Without one, all have 0."""
    states: int
    """The size of level n."""

    @property
    def total(self) -> int:
        return sum(self.distribution.values())


class Level(NamedTuple):
    """The states that first have n points or more, with the meaning of their headers and bits.

    It holds for `task.bound` alone, since states forget what cannot happen within the bound.
    """

    task: Task
    terms: tuple[Term, ...]
    """Those up to n, which are final and hold for any bound."""
    groups: dict[int, Group]
    obstructions: Obstructions
    words: int
    totals: tuple[int, ...]
    """For each part, the sum of its counts."""

    @property
    def n(self) -> int:
        return len(self.terms) - 1


def first_level(task: Task) -> tuple[Level, list[Rows]]:
    """The empty permutation, which is finished, and one slot that avoids the basis."""
    basis = [pattern for pattern in task.basis if 0 < len(pattern) <= task.bound]
    shapes = np.zeros((len(basis), 2, 3, max(map(len, basis), default=1)), np.int32)
    for shape, pattern in zip(shapes, basis, strict=True):
        shape[:, kernels.OTHER, : len(pattern)] = np.subtract(pattern, 1), np.argsort(pattern)
    bits, words = np.arange(len(basis), dtype=np.int32), len(basis) // 64 + 1
    lengths = np.array([len(pattern) for pattern in basis], np.int32)
    every = np.frombuffer((2 ** len(basis) - 1).to_bytes(8 * words, "little"), np.uint64)
    rows = np.array([[0, *[0] * words, 1], [1 << 32, *every.tolist(), 1]], np.uint64)
    term = Term(0, {0: 1}, 2)
    if () in task.basis:  # Every permutation contains the empty one.
        rows, term = rows[:0], Term(0, {}, 0)
    groups = {0: Group(0, 0, ()), 1: Group(0, 1, ())}
    obstructions = Obstructions(np.zeros_like(bits), np.ones_like(bits), bits, lengths, shapes)
    return Level(task, (term,), groups, obstructions, words, (len(rows),)), [rows]
