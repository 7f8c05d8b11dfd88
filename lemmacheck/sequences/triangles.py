"""Holding the distributions of a statistic against a published triangle.

A triangle seldom says where its rows and columns start, or how far zeros pad them. So each usual
layout is tried, and the answer names the one that fits. No layout leaves out a count of ours.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate, groupby, islice, product, takewhile
from typing import Any, NamedTuple

from lemmacheck.errors import UsageError
from lemmacheck.language.plain.evaluation import Answer
from lemmacheck.sequences.layouts import sequence
from lemmacheck.sequences.markup import DOTS
from lemmacheck.sequences.published import LEAST_OVERLAP, refuse_grouped_digits
from lemmacheck.sequences.rows import Sheet, counts_up

Triangle = Sequence[Mapping[int, int]]

_FIRST_ROWS = range(4)
_FIRST_COLUMNS = (0, 1, None)
"""None starts each row at the least value that occurs in it."""

_LAST_COLUMNS: tuple[Callable[[int], int], ...] = (
    lambda n: n - 1,
    lambda n: n,
    lambda n: n - 2,
    lambda n: n + 1,
    lambda n: n // 2,
    lambda n: (n - 1) // 2,
    lambda n: n * (n - 1) // 2,
)


class _Cell(NamedTuple):
    n: int
    k: int
    ours: int
    theirs: int


class _Reading(NamedTuple):
    cells: list[_Cell]
    layout: str
    is_stated: bool = False
    """Whether the file itself gives n and k."""

    @property
    def agreeing(self) -> int:
        return sum(1 for _ in takewhile(lambda cell: cell.ours == cell.theirs, self.cells))

    @property
    def balanced(self) -> int:
        """How many cells are in rows that add up to our total, as they do in the right layout."""
        rows = (list(row) for _, row in groupby(self.cells, key=lambda cell: cell.n))
        return sum(len(row) for row in rows if sum(cell.ours - cell.theirs for cell in row) == 0)


def _start(row: Mapping[int, int], first: int | None) -> int:
    return min([*row, *([] if first is None else [first])], default=0)


def _from(first: int | None) -> str:
    return f"each row from {'its least value' if first is None else f'the value {first}'}"


def _flattened(ours: Triangle, terms: list[int]) -> Iterator[_Reading]:
    def reading(top: int, columns: Callable[[int], Sequence[int]], layout: str) -> _Reading:
        places = ((n, k) for n in range(top, len(ours)) for k in columns(n))
        cells = [
            _Cell(n, k, ours[n].get(k, 0), t) for (n, k), t in zip(places, terms, strict=False)
        ]
        return _Reading(cells, f" (read by rows, {layout})")

    for top in _FIRST_ROWS:
        for first, last in product(_FIRST_COLUMNS, (None, *_LAST_COLUMNS)):

            def columns(n: int, first: int | None = first, last: Any = last) -> range:
                end = max([*ours[n], *([last(n)] if last else [])], default=-1)
                return range(_start(ours[n], first), end + 1)

            yield reading(top, columns, _from(first))
        yield reading(top, lambda n: sorted(ours[n]), "without zeros")


def _in_rows(ours: Triangle, theirs: Triangle, sizes: Sequence[int]) -> list[_Cell]:
    """A value that a published row lacks has the count 0, but the last row may be cut short."""
    cells = []
    for n, row in zip(sizes, theirs, strict=False):
        if 0 <= n < len(ours):
            values = row if row is theirs[-1] else {*row, *ours[n]}
            cells += [_Cell(n, k, ours[n].get(k, 0), row.get(k, 0)) for k in sorted(values)]
    return cells


def _by_rows(ours: Triangle, rows: list[list[int]], are_keyed: bool) -> Iterator[_Reading]:
    column = [row[0] for row in rows]
    ways: list[tuple[Sequence[int], int]] = [(column, 1)] * (are_keyed or counts_up(column))
    ways += [] if are_keyed else [(range(top, top + len(rows)), 0) for top in _FIRST_ROWS]
    for (sizes, skipped), first in product(ways, _FIRST_COLUMNS):
        starts = (_start(ours[n], first) if 0 <= n < len(ours) else 0 for n in sizes)
        theirs = [dict(enumerate(row[skipped:], k)) for row, k in zip(rows, starts, strict=True)]
        yield _Reading(_in_rows(ours, theirs, sizes), f" ({_from(first)})")


def _stated(sheet: Sheet, rows: list[list[int]]) -> dict[tuple[int, int], int] | None:
    """By n and k: from lines `n k count`, or from a table with the values of k along its top."""
    (top, *body), label = rows, sheet.rows[0].label
    sizes = [row[0] for row in rows]
    if all(len(row) == 3 for row in rows):
        cells = {(n, k): count for n, k, count in rows}
        has_rows = sizes == sorted(sizes) and counts_up(sorted(set(sizes)))
        is_said = sheet.rows[0].is_keyed or re.match(r"(?i)\W*n\b", "".join(sheet.headings[-1:]))
        if len(cells) == len(rows) > len(set(sizes)) and (is_said or has_rows):
            return cells
    if len(top) < 3 or not counts_up(top) or any(len(row) > len(top) + 1 for row in body):
        return None
    if any(re.search(r"[^\Wn]", row.label) for row in sheet.rows[1:]):  # Such a row lacks its n.
        return None
    if not body or sizes[1:] != sorted(set(sizes[1:])) or not (label or counts_up(sizes[1:])):
        return None
    cells = {(row[0], k): count for row in body for k, count in zip(top, row[1:], strict=False)}
    is_turned = re.match(r"\W*k\W+n\b", label)
    return {(k, n): count for (n, k), count in cells.items()} if is_turned else cells


def _readings(ours: Triangle, sheet: Sheet) -> list[_Reading]:
    blanks = dict.fromkeys(["", *"-–—"], "0")
    given = [row for row in sheet.rows if set(row.cells) != {DOTS}]
    if len(given) > 2 and re.search(r"(?i)total|sum", given[-1].label):
        given.pop()
    rows = [sheet.of(replace(row, cells=[blanks.get(c, c) for c in row.cells])) for row in given]
    if stated := _stated(replace(sheet, rows=given), rows):
        cells = [
            _Cell(n, k, ours[n].get(k, 0), count)
            for (n, k), count in sorted(stated.items())
            if 0 <= n < len(ours)
        ]
        return [_Reading(cells, "", is_stated=True)]
    found = list(_by_rows(ours, rows, given[0].is_keyed)) if len(rows) > 1 else []
    with suppress(UsageError):
        terms = sequence(sheet)
        if counts_up(indices := sorted(terms)):
            return [*_flattened(ours, [terms[n] for n in indices]), *found]
    return found


def _is_a_difference(ours: Triangle, best: _Reading) -> bool:
    """Whether the layout is beyond doubt, and other padding with zeros would not explain the rest."""
    before, after = best.cells[: best.agreeing], best.cells[best.agreeing :]
    n = after[0].n
    row = [cell for cell in best.cells if cell.n >= n]
    mine = [count for _, count in sorted(ours[n].items())]
    if list(islice((cell.theirs for cell in row if cell.theirs), len(mine))) == mine and (
        after[0].ours == 0 or after[0].theirs == 0 or best.is_stated
    ):
        return False
    adds_up = sum(mine) in accumulate(cell.theirs for cell in row)
    is_anchored = len(before) > 2 and (adds_up or any(cell.ours > 1 for cell in before))
    return best.is_stated or is_anchored


def _holds_the_totals(ours: Triangle, sheet: Sheet) -> bool:
    with suppress(UsageError):
        terms = sequence(sheet)
        return all(terms[n] == sum(row.values()) for n, row in enumerate(ours) if n in terms)
    return False


def compare_triangles(ours: Sequence[Mapping[Any, int]], sheet: Sheet) -> Answer:
    """Whether the counts of each value, size by size, are those of the sheet."""
    if not all(isinstance(value, int) for row in ours for value in row):
        raise UsageError("--against needs --by to be one statistic whose values are whole numbers")
    readings = [reading for reading in _readings(ours, sheet) if reading.cells]
    best = max(readings, key=lambda r: (r.agreeing, -len(r.cells)), default=_Reading([], ""))
    cells = best.cells
    if best.agreeing == len(cells) >= (1 if best.is_stated else LEAST_OVERLAP):
        span = f"from n = {cells[0].n} to {cells[-1].n}"
        return Answer(True, f"all {len(cells)} entries in common agree, {span}{best.layout}")
    if best.agreeing == len(cells):
        raise UsageError(f"too few entries of {sheet.name} were counted to tell how it is laid out")
    if _holds_the_totals(ours, sheet):
        raise UsageError(f"{sheet.name} holds the totals, not a triangle; leave out --by")
    rest = cells[best.agreeing :]
    refuse_grouped_digits([cell.ours for cell in rest], [cell.theirs for cell in rest])
    differing = (reading for reading in readings if reading.agreeing < len(reading.cells))
    best = max(differing, key=lambda reading: reading.agreeing + reading.balanced)
    n, k, here, there = best.cells[best.agreeing]
    if not _is_a_difference(ours, best):
        raise UsageError(
            f"cannot tell which n and which value each number in {sheet.name} belongs to: no usual "
            f"layout fits at n = {n}; give lines 'n, value, count'"
        )
    place = f"n = {n}, value {k}"
    return Answer(
        False, f"the first difference is at {place}: {here} here, {there} published{best.layout}"
    )
