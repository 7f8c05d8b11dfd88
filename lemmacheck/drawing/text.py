"""Paths and permutations drawn with characters."""

from collections.abc import Sequence

from schroeder.bijection import labelled_squares
from schroeder.paths import Path, length, steps
from schroeder.permutations import Perm


def path_lines(path: Path) -> list[str]:
    """The path over the lattice points above the diagonal, with the labels of φ in their squares."""
    n = length(path)
    sheet = [[" "] * (4 * n + 1) for _ in range(2 * n + 1)]

    def put(column: int, row: int, text: str) -> None:
        sheet[row][column : column + len(text)] = text

    for x in range(n + 1):
        for y in range(x, n + 1):
            put(4 * x, 2 * y, "·")
    for r, s in labelled_squares(path):
        put(4 * r - 3, 2 * s - 1, f"{r:2}")
    for x, y, letter in steps(path):
        put(4 * x, 2 * y, "●───" if letter == "e" else "●")
        if letter != "e":
            put(4 * x + 2 * (letter == "d"), 2 * y + 1, "╱" if letter == "d" else "│")
    put(4 * n, 2 * n, "●")
    return ["".join(row).rstrip() for row in reversed(sheet)]


def permutation_lines(w: Perm, marked: Sequence[int] = ()) -> list[str]:
    """The plot, with ◆ at the marked positions."""
    width = len(str(len(w))) + 1

    def cell(i: int, value: int) -> str:
        return ("·" if w(i) != value else "◆" if i in marked else "●").rjust(width)

    places = range(1, len(w) + 1)
    rows = [f"{v:{width}} " + "".join(cell(i, v) for i in places) for v in reversed(places)]
    return [*rows, " " * (width + 1) + "".join(f"{i:{width}}" for i in places)]
