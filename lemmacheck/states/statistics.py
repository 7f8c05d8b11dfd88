"""Statistics that moves add up.

Each is a function from a move, and a note on the points placed before it, to what the move adds and
the next note. The first note is empty. States merge only if their notes are equal, so a note holds
no more than the rest of the count needs. It gives a point's place as a *gap*: the number of slots
before it on an axis.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from lemmacheck.states.moves import Axis, Move

Note = tuple[tuple[int, ...], ...]


def _place(axis: Axis, gap: int) -> float:
    """Where an old point lies among the pieces."""
    return axis.starts[gap] - 0.5


def _gap(axis: Axis, place: float) -> int:
    return axis.slots_before[int(place + 0.5)]


def _slots(axis: Axis) -> list[int]:
    return [at for at, (a, b) in enumerate(pairwise(axis.slots_before)) if a < b]


def _records(across: int, up: int, move: Move, note: Note) -> tuple[int, Note]:
    """The points with no other in the quadrant towards these signs. The note has the old records."""
    axes = move.columns, move.rows
    placed = [(_place(move.columns, x), _place(move.rows, y)) for x, y in note] + move.points
    # Each new point is beyond all the slots of one axis, and no slot is empty. So a quadrant of it
    # that meets a cell holds a point to come, just as if one stood in the farthest corner.
    columns, rows = _slots(move.columns)[::-across], _slots(move.rows)[::-up]
    corner = [(columns[0], rows[0])] if columns else []

    def is_record(point: tuple[float, float], others: list[tuple[float, float]]) -> bool:
        return not any(across * (x - point[0]) > 0 < up * (y - point[1]) for x, y in others)

    added = sum(is_record(point, [*placed, *corner]) for point in move.points)
    gaps = {(_gap(move.columns, x), _gap(move.rows, y)) for x, y in placed}
    # A point matters if it is in the quadrant of some cell, and no other is in that of all the same.
    useless = [0 if sign > 0 else axis.slots for sign, axis in zip((across, up), axes, strict=True)]
    kept = [
        (x, y)
        for x, y in gaps
        if x != useless[0] and y != useless[1]
        if not any(across * (u - x) >= 0 <= up * (v - y) for u, v in gaps - {(x, y)})
    ]
    return added, tuple(sorted(kept))


class _Entry(NamedTuple):
    """A point, or a slot with the least and the greatest height that its points can have."""

    low: float
    high: float
    slot: int | None = None
    is_open: bool = True
    """Whether it may still add to the statistic."""

    def exceeds(self, other: "_Entry | None", sign: int) -> bool | None:
        """Whether it is higher, or for the sign −1 lower. None if later moves decide that."""
        if other is None:
            return False
        if self.low > other.high or self.high < other.low:
            return (self.low > other.high) == (sign > 0)
        return None


def _stretches(move: Move, note: Note) -> Iterator[list[_Entry | None]]:
    """What each old slot has become, between its two neighbours if they were noted.

    A note lists (slot, side, gap among the rows, whether it is open) for such neighbours.
    """
    old = {}
    for slot, side, gap, is_open in note:
        height = _place(move.rows, gap)
        old[slot, side] = _Entry(height, height, is_open=bool(is_open))
    heights, rows = dict(move.points), _slots(move.rows)
    for slot, (start, end) in enumerate(pairwise(move.columns.starts)):
        pieces = [
            _Entry(heights[at], heights[at])
            if at in heights
            else _Entry(rows[0], rows[-1], move.columns.slots_before[at])
            for at in range(start, end)
        ]
        yield [old.get((slot, -1)), *pieces, old.get((slot, 1))]


def _steps(sign: int, move: Move, note: Note) -> tuple[int, Note]:
    """Descents, or ascents. Two neighbours count as soon as their order is known."""
    added, kept = 0, []
    for stretch in _stretches(move, note):
        for left, right in pairwise(filter(None, stretch)):
            if (counts := left.exceeds(right, sign)) is not None:
                added += counts
            for slot, side, point in (left.slot, 1, right), (right.slot, -1, left):
                if counts is None and slot is not None:
                    kept.append((slot, side, _gap(move.rows, point.low), 1))
    return added, tuple(kept)


def _turns(sign: int, move: Move, note: Note) -> tuple[int, Note]:
    """Peaks, or valleys. A neighbour that no point to come can exceed is as good as none."""
    added, kept = 0, []
    for stretch in _stretches(move, note):
        for at, point in enumerate(stretch):
            if point is None or point.slot is not None:
                continue
            # An old point is open only if its far side is in order. It then has one slot beside it.
            beside = {side: stretch[at - side] for side in (1, -1) if 0 <= at - side < len(stretch)}
            answers = [point.is_open, *(point.exceeds(other, sign) for other in beside.values())]
            added += all(answers)
            is_open = None in answers and False not in answers
            for side, other in beside.items():
                if other and other.slot is not None and not point.exceeds(other, sign):
                    kept.append((other.slot, side, _gap(move.rows, point.low), int(is_open)))
    return added, tuple(kept)


STATISTICS: dict[str, Callable[[Move, Note], tuple[int, Note]]] = {
    "des": partial(_steps, 1),
    "asc": partial(_steps, -1),
    "peaks": partial(_turns, 1),
    "valleys": partial(_turns, -1),
    "ltr_minima": partial(_records, -1, -1),
    "ltr_maxima": partial(_records, -1, 1),
    "rtl_minima": partial(_records, 1, -1),
    "rtl_maxima": partial(_records, 1, 1),
    # These two need the rows to be cut as the columns are, so they are for involutions alone.
    "fix": lambda move, _: (sum(row == column for column, row in move.points), ()),
    "exc": lambda move, _: (sum(row > column for column, row in move.points), ()),
}
