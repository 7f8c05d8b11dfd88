"""Which numbers of a sheet are the terms of one sequence, and which are their indices."""

import re
from dataclasses import replace
from itertools import pairwise

from lemmacheck.errors import UsageError
from lemmacheck.sequences.markup import DOTS
from lemmacheck.sequences.rows import Row, Sheet, counts_up

_INDEX = r"(?i:n|length|size|index)"


def _names_the_index(label: str) -> bool:
    return bool(re.fullmatch(rf"\W*(?:\w+ )?{_INDEX}\W*", label))


def _never_falls(numbers: list[int]) -> bool:
    return all(a <= b for a, b in pairwise(numbers))


def _paired(sheet: Sheet, pairs: list[Row]) -> dict[int, int]:
    """An index whose term is left blank has none."""
    given = replace(sheet, rows=[row for row in pairs if row.cells[1] not in ("", DOTS, *"-–—?")])
    terms: dict[int, int] = {}
    for row, index, term in zip(given.rows, given.column(0), given.column(1), strict=True):
        if terms.setdefault(index, term) != term:
            raise sheet.refusal(row, f"index {index} has two different terms")
    return terms


def _by_columns(sheet: Sheet) -> dict[int, int] | None:
    rows = [row for row in sheet.rows if set(row.cells) - {DOTS, ""}]
    if any(row.is_keyed for row in rows) and (len(rows) > 1 or len(rows[0].cells) == 2):
        for row in rows:
            if not row.is_keyed or len(row.cells) != 2:
                raise sheet.refusal(row, "each index must have one term; a triangle needs --by")
        return _paired(sheet, rows)
    if len(rows) < 2 or any(row.label or len(row.cells) != 2 for row in rows[:2]):
        return None
    heading = sheet.headings[-1] if sheet.headings else ""
    if re.search(rf"[,;|&\t]\W*{_INDEX}\W*$|^\W*\w+\(n\) +n\W*$", heading):
        rows = [replace(row, cells=row.cells[::-1]) for row in rows]
        heading = "n,"
    first, second = (replace(sheet, rows=rows[:3]).column(k) for k in (0, -1))
    steps = {b - a for a, b in pairwise(first)}
    is_evident = steps == {1} or (len(rows) > 2 and steps in ({2}, {-1}))
    is_said = re.match(rf"\W*{_INDEX}\b", heading) or (sheet.is_nested and not counts_up(second))
    if not is_evident and not is_said:
        if len(rows) > 2 and not rows[0].runs_on:
            raise UsageError(
                f"{sheet.name} has two columns, and the first does not count up as n does"
            )
        return None
    if steps == {1} and rows[0].runs_on and not rows[-1].runs_on and not sheet.is_nested:
        raise sheet.refusal(rows[0], "this may be n and a(n), or the start of a list of terms")
    for row in rows:
        if len(row.cells) > 2:
            raise sheet.refusal(
                row,
                "it has more columns than the lines before it; put a term with commas in quotes",
            )
    return _paired(sheet, [row for row in rows if len(row.cells) == 2])


def _by_rows(sheet: Sheet) -> dict[int, int] | None:
    """A row of indices above a row of terms; a long table may go on in further such pairs."""
    rows = [
        replace(row, cells=row.cells[:-1]) if row.cells[-1] == DOTS else row for row in sheet.rows
    ]
    if len(rows) == 2 and _names_the_index(rows[1].label):
        rows.reverse()
    if len(rows) < 2:
        return None
    top = sheet.numbers((rows[0], cell) for cell in rows[0].cells if cell != DOTS)
    if not _names_the_index(rows[0].label):
        is_wrapped = rows[0].runs_on and not rows[-1].runs_on and not sheet.is_nested
        if len(top) < 3 or not counts_up(top) or is_wrapped:
            return None
        is_bare = not (sheet.is_nested or rows[1].label)
        if is_bare and top[0] <= 1 and _never_falls(top + sheet.of(rows[1])):
            raise sheet.refusal(
                rows[0], "these may be indices or terms; start the line with n, or join the lines"
            )
    indices = rows[::2]
    if len(rows) % 2 or any(
        row.label != rows[0].label or not (row.label or counts_up(top + sheet.of(row)))
        for row in indices[1:2]
    ):
        raise UsageError(f"{sheet.name} has several rows of terms; keep n and a(n)")
    pairs = []
    for above, below in zip(indices, rows[1::2], strict=True):
        if len(above.cells) != len(below.cells):
            raise sheet.refusal(
                below, f"{len(below.cells)} terms stand under {len(above.cells)} indices"
            )
        pairs += [
            Row(below.line, list(pair)) for pair in zip(above.cells, below.cells, strict=True)
        ]
    return _paired(sheet, pairs)


def _as_a_list(sheet: Sheet) -> dict[int, int]:
    """Several lines are one list only if commas join them, or if the numbers never fall."""
    rows = sheet.rows
    cells = [(row, cell) for row in rows for cell in row.cells[row.is_keyed :]]
    terms = sheet.numbers(cells)
    heading = rows[0].label or "".join(sheet.headings[-1:])
    if counts_up(terms) and re.match(r"(?i)\W*n\W*($|[,;|&\t])", heading):
        raise UsageError(f"{sheet.name} holds the values of n, and no terms beside them")
    if len(rows) == 1 and len(terms) == 2 and terms[0] > 1:
        raise sheet.refusal(rows[0], "this may be two terms, or n and a(n); give more of them")
    for row, cell in cells:
        if re.fullmatch(r"0\d\d", cell):
            raise sheet.refusal(row, f"{cell} may be part of a term; do not group the digits")
    if re.search(r"[^\W_]$", rows[0].label) and terms[0] > max(terms[1:2], default=terms[0]) > 0:
        raise sheet.refusal(rows[0], f"{terms[0]} may be part of the label; end that with a colon")
    if len(rows) > 1 and any(len(row.cells) > 1 for row in rows):
        has_columns = len({len(row.cells) for row in rows}) == 1 and len(rows) > 2
        if has_columns and counts_up(sheet.column(0)):
            raise UsageError(f"{sheet.name} is a table of more than two columns; keep n and a(n)")
        is_joined = all(row.runs_on for row in rows[:-1]) and not rows[-1].runs_on
        is_apart = sheet.is_nested or any(row.label for row in rows[1:])
        if is_apart or not (is_joined or _never_falls(terms)):
            raise sheet.refusal(
                rows[1],
                "this may go on with the list before it, or be another sequence or a row of a "
                "triangle; put one sequence on one line, or give --by for a triangle",
            )
    return dict(enumerate(terms, sheet.first_index))


def sequence(sheet: Sheet) -> dict[int, int]:
    """Terms by index. A plain list starts at 0, unless its heading says otherwise."""
    for layout in _by_columns, _by_rows:
        if (terms := layout(sheet)) is not None:
            return terms
    return _as_a_list(sheet)
