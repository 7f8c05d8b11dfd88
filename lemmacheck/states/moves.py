"""The ways to take the orbit of the lowest point out of a grid of slots."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, product
from typing import NamedTuple


class Symmetry(NamedTuple):
    centrosymmetric: bool = False
    involutions: bool = False


class Axis(NamedTuple):
    """The columns or the rows after a move, as a line of pieces: new slots and new points."""

    starts: list[int]
    """For each old slot, and then for the end of the line, the number of pieces before it."""
    slots_before: list[int]
    """For each piece, and then for the end of the line, the number of new slots before it."""

    @property
    def slots(self) -> int:
        return self.slots_before[-1]


class Move(NamedTuple):
    columns: Axis
    rows: Axis
    points: list[tuple[int, int]]
    """The piece of the columns, and that of the rows, that each new point is."""


def _axis(line: str) -> Axis:
    starts = [0, *accumulate(map(len, line.split("|")))]
    return Axis(starts, [0, *accumulate(int(piece == "_") for piece in line.replace("|", ""))])


def _move(columns: str, rows: str, points: str) -> Move:
    """In a line, `|` parts the old slots and `_` is a new one. The point `ba` has column b, row a."""
    across, up = columns.replace("|", ""), rows.replace("|", "")
    places = [(across.index(point[0]), up.index(point[1])) for point in points.split()]
    return Move(_axis(columns), _axis(rows), places)


def _cuts(line: str, at: int, letters: str, outer: tuple[str, ...] = ("", "_")) -> Iterator[str]:
    """The slot at a place, cut by a letter. A second letter cuts the opposite slot likewise."""
    far = len(line) - 1 - at
    for left, right in product(outer, ("", "_")):
        if len(letters) == 1:
            yield line[:at] + left + letters + right + line[at + 1 :]
        else:
            between = right if at == far else right + line[at + 1 : far] + right
            yield line[:at] + left + letters[0] + between + letters[1] + left + line[far + 1 :]


def _inner_cuts(line: str, centrosymmetric: bool) -> Iterator[str]:
    """Each place for b, with y opposite if the line is symmetric."""
    for at in range((len(line) + 1) // 2 if centrosymmetric else len(line)):
        if line[at] == "_":
            for letters in ("by", "yb") if centrosymmetric else ("b",):
                yield from _cuts(line, at, letters)


def _moves(line: str, symmetry: Symmetry) -> Iterator[Move]:
    paired = symmetry.centrosymmetric
    if paired and line == "_":  # The centre is the lowest point only when it is the last.
        yield _move("a", "a", "aa")
    if symmetry.involutions:
        for ends in _cuts(line, 0, "az" if paired else "a", outer=("",)):
            for points in ("aa zz", "za az") if paired else ("aa",):
                yield _move(ends, ends, points)
            for cut in _inner_cuts(ends, paired):
                yield _move(cut, cut, "ba ab yz zy" if paired else "ba ab")
    else:
        for cut in _inner_cuts(line, paired):
            rows = "a" + "_" * ("_" in cut) + "z" * paired
            yield _move(cut, rows, "ba yz" if paired else "ba")


@lru_cache(256)
def moves(slots: int, symmetry: Symmetry, waits: bool) -> list[Move]:
    """Every move from so many slots. A state that waits for its level has one, which does nothing."""
    line = "|".join("_" * slots)
    if waits:
        return [_move(line, line if symmetry.involutions else line[:1], "")]
    return list(_moves(line, symmetry)) if slots else []
