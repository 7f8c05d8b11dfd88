"""What each move does to each obstruction of a level, and which of the results make which redundant.

Each level numbers its obstructions anew, grid by grid, which keeps a state to a few words.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lemmacheck.states import kernels
from lemmacheck.states.levels import Group, Integers, Level, Obstructions
from lemmacheck.states.moves import Move, Symmetry, moves
from lemmacheck.states.rows import Rows, merged
from lemmacheck.states.statistics import STATISTICS, Note

PART_WORDS = 1 << 20
"""The most that a part should be sent. Far less arrives, and is merged within the processor's cache."""
MAX_PARTS = 512
_CALL = 1 << 18
"""The remainders, or the pairs of obstructions, for one call of a kernel, which does not see Ctrl-C."""

Grid = tuple[int, int]
Indices = NDArray[np.int64]


class Table(NamedTuple):
    """The step from a level to the next. An *edge* is a move from a grid."""

    level: Level
    groups: list[Group]
    obstructions: Obstructions
    """With the groups, all that the next level may have."""
    parts: int
    limbs: int
    first_choice: Indices
    choices: Indices
    """For each old group, from its first choice on: an edge, its grid's first obstruction, a header."""
    fatal: Rows
    """For each edge, the old obstructions that forbid it."""
    starts: Indices
    bits: Integers
    """For each edge and old obstruction, from its start on, the bits of the remainders."""
    redundant: Rows
    """For each new obstruction, the bits of those that it makes redundant."""

    @property
    def key(self) -> int:
        return 1 + int(self.redundant.shape[1])


def _points(move: Move) -> list[list[int]]:
    """Each point's pieces, an axis at whose end it lies, and which end that is."""
    found = []
    for column, row in move.points:
        ends = [column == 0, column == move.columns.starts[-1] - 1, row == 0]
        ends.append(row == move.rows.starts[-1] - 1)
        found.append([column, row, *divmod(ends.index(True), 2)])
    return found


@lru_cache(256)
def _arrays(slots: int, symmetry: Symmetry, waits: bool) -> tuple[Integers, Integers, Indices]:
    """The moves as the kernel reads them: axes, points, and the numbers of points, columns and rows."""
    listed = moves(slots, symmetry, waits)
    axes = np.zeros((len(listed), 2, 2, slots + 9), np.int32)  # A point adds two pieces at most.
    points, sizes = np.zeros((len(listed), 4, 4), np.int32), np.zeros((len(listed), 3), np.int64)
    for k, move in enumerate(listed):
        for axis, (starts, before) in enumerate((move.columns, move.rows)):
            axes[k, axis, 0, : len(starts)], axes[k, axis, 1, : len(before)] = starts, before
        points[k, : len(move.points)] = np.reshape(_points(move), (-1, 4))
        sizes[k] = len(move.points), move.columns.slots, move.rows.slots
    return axes, points, sizes


@lru_cache(1 << 14)
def _effects(statistic: str, slots: int, symmetry: Symmetry, note: Note) -> list[tuple[int, Note]]:
    return [STATISTICS[statistic](move, note) for move in moves(slots, symmetry, False)]


def _group_number(symmetry: Symmetry) -> int:
    return kernels.HALF_TURN * symmetry.centrosymmetric + kernels.TRANSPOSE * symmetry.involutions


class _Edges:
    """The edges of a level that can still be finished, and their remainders, not yet numbered."""

    def __init__(self, level: Level) -> None:
        self.level, self.count = level, 0
        self.of: dict[Grid, list[tuple[int, int, Grid]]] = {}
        """For each grid: the edge, the move's place among its `moves`, and the grid that it leads to."""
        self.fatal = [np.zeros((0, 64 * level.words), np.bool_)]
        self.cells = [np.zeros(0, np.int64)]
        self.found = [np.zeros((0, 4 + 6 * level.obstructions.shapes.shape[3]), np.int32)]
        """Each has its grid, its length, minus the widths of its ranges, and its shape."""
        for placed, slots in sorted({group[:2] for group in level.groups.values()}):
            self._add(placed, slots)

    def _add(self, placed: int, slots: int) -> None:
        task, every = self.level.task, self.level.obstructions
        old = every.only((every.placed == placed) & (every.slots == slots))
        axes, points, sizes = _arrays(slots, task.symmetry, placed > self.level.n)
        spare = task.bound - placed - sizes[:, 0] - sizes[:, 1]
        if task.symmetry.centrosymmetric:  # Without a middle slot, points come in pairs.
            spare -= spare & ~sizes[:, 1] & 1
        possible = np.flatnonzero(spare >= 0)
        grids = sizes[possible, :2] + (placed, 0)
        self.of[placed, slots] = [
            (self.count + k, move, (grid[0], grid[1]))
            for k, (move, grid) in enumerate(zip(possible.tolist(), grids.tolist(), strict=True))
        ]
        after, shape = np.column_stack([sizes, spare]), old.shapes.shape[1:]
        work = np.empty((3, *shape), np.int32)
        # Each choice of points leaves one remainder at most, or a pair for each new slot.
        orbit = int(sizes[:, 0].max(initial=0))
        most = int(len(old.bits) + (slots + orbit) * (old.lengths <= 2 + orbit).sum()) << orbit
        step = _CALL // (most + 1) + 1
        for start in range(0, len(possible), step):
            some = possible[start : start + step]
            fatal = np.zeros((len(some), len(old.bits)), np.bool_)
            labels = np.empty((len(some) * most, 3), np.int32)
            shapes = np.empty((len(labels), *shape), np.int32)
            count = kernels.remainders(
                *(old.shapes, old.lengths, axes[some], points[some], after[some]),
                *(_group_number(task.symmetry), work, fatal, labels, shapes),
            )
            (move, source, length), shapes = labels[:count].T, shapes[:count]
            narrowness = (shapes[:, :, kernels.FIRST] - shapes[:, :, kernels.LAST]).sum(axis=(1, 2))
            fields = grids[start + move], length, narrowness, shapes.reshape(count, 6 * shape[2])
            self.found.append(np.column_stack([field.astype(np.int32) for field in fields]))
            self.cells.append(
                (self.count + move.astype(np.int64)) * 64 * self.level.words + old.bits[source]
            )
            self.fatal.append(np.zeros((len(some), 64 * self.level.words), np.bool_))
            self.fatal[-1][:, old.bits] = fatal
            self.count += len(some)


def _numbered(found: Integers) -> tuple[Obstructions, Integers, dict[Grid, slice]]:
    """The distinct obstructions, the bit of each one found, and those of each grid.

    The short and the wide come first, as only they can make others redundant.
    """
    words, places = merged(found.view(np.uint64), found.shape[1] // 2)
    distinct = words.view(np.int32)
    order = np.lexsort(distinct[:, 3::-1].T)
    placed, slots, lengths = np.ascontiguousarray(distinct[order, :3].T)
    shapes = np.ascontiguousarray(distinct[order, 4:]).reshape(-1, 2, 3, found.shape[1] // 6)
    starts = np.flatnonzero(np.diff(placed, prepend=-1) | np.diff(slots, prepend=-1))
    sizes = np.diff(starts, append=len(order))
    bits = (np.arange(len(order)) - np.repeat(starts, sizes)).astype(np.int32)
    spans = {
        (int(placed[start]), int(slots[start])): slice(int(start), int(start + size))
        for start, size in zip(starts, sizes, strict=True)
    }
    return (
        Obstructions(placed, slots, bits, lengths, shapes),
        bits[np.argsort(order)][places],
        spans,
    )


def _redundant(new: Obstructions, spans: dict[Grid, slice], symmetry: Symmetry) -> Rows:
    redundant = np.zeros((len(new.bits), int(new.bits.max(initial=0)) // 64 + 1), np.uint64)
    work = np.empty((2, *new.shapes.shape[1:]), np.int32)
    for (_, slots), span in spans.items():
        size, rows = span.stop - span.start, slots if symmetry.involutions else 1
        for start in range(0, size, step := _CALL // size + 1):
            kernels.redundancies(
                *(new.shapes[span], new.lengths[span], start, min(start + step, size)),
                *(_group_number(symmetry), slots, rows, work, redundant[span]),
            )
    return redundant


def table_of(level: Level) -> Table:
    """A function of the level alone, so every process that builds it numbers all things alike."""
    task, edges = level.task, _Edges(level)
    new, bits, spans = _numbered(np.concatenate(edges.found))
    groups: dict[tuple[int, int, Note], int] = {}
    choices, counts = [], np.zeros(max(level.groups, default=0) + 2, np.int64)
    for number, (placed, slots, note) in sorted(level.groups.items()):
        effects = None
        if task.statistic and placed == level.n:
            effects = _effects(task.statistic, slots, task.symmetry, note)
        for edge, move, grid in edges.of[placed, slots]:
            added, noted = effects[move] if effects else (0, note)
            header = groups.setdefault((*grid, noted), len(groups)) << 32 | added
            choices.append((edge, spans[grid].start if grid in spans else 0, header))
        counts[number + 1] = len(edges.of[placed, slots])
    cells = np.concatenate(edges.cells)
    order = np.argsort(cells, kind="stable")
    # No count of the next level exceeds their sum, and a row passes its count on once for each move.
    limbs = (sum(level.totals) * int(counts.max())).bit_length() // 64 + 1
    redundant = _redundant(new, spans, task.symmetry)
    words = level.terms[-1].states * int(counts.max()) * (1 + redundant.shape[1] + limbs)
    return Table(
        level,
        [Group(*group) for group in groups],
        new,
        parts=min(1 << (words // PART_WORDS).bit_length(), MAX_PARTS),
        limbs=limbs,
        first_choice=np.cumsum(counts),
        choices=np.array(choices, np.int64).reshape(-1, 3),
        fatal=np.packbits(np.concatenate(edges.fatal), axis=1, bitorder="little").view(np.uint64),
        starts=np.cumsum(np.bincount(cells + 1, minlength=edges.count * 64 * level.words + 1)),
        bits=bits[order],
        redundant=redundant,
    )
