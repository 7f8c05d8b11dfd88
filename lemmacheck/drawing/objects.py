"""A path on its grid, the plot of a permutation, and a labelled lattice."""

from collections.abc import Sequence
from typing import Any

from lemmacheck.drawing.canvas import BLUE, FAINT, GRID, INK, ORANGE, PURPLE, SHADE, Canvas, Point
from lemmacheck.language.exhibits import Picture
from schroeder.bijection import labelled_squares
from schroeder.features import level_features, notch_features
from schroeder.paths import Path, endpoint, length, steps
from schroeder.permutations import Perm

_MARGIN = 26
_SMALLEST_LABELLED_CELL = 14


class _Grid(Canvas):
    """An n by n grid with y upwards, and room for a line of text under it."""

    def __init__(self, n: int, title: str, cell: int = 0, footer: int = 0) -> None:
        self.n = n
        self.cell = cell or (38 if n <= 5 else 28 if n <= 12 else max(7, 420 // n))
        side = n * self.cell + 2 * _MARGIN
        super().__init__(max(side, 150), side + footer, title)
        self._left = (self.width - n * self.cell) / 2 + 4

    def at(self, x: float, y: float) -> Point:
        return self._left + x * self.cell, _MARGIN - 8 + (self.n - y) * self.cell

    def rule(self, *, cells: bool = False) -> None:
        """The lines, numbered along both axes: at the lines themselves, or at the cells."""
        for k in range(self.n + 1):
            self.line([self.at(k, 0), self.at(k, self.n)], GRID)
            self.line([self.at(0, k), self.at(self.n, k)], GRID)
            if (k or not cells) and (self.cell >= _SMALLEST_LABELLED_CELL or k % 5 == 0):
                place = k - 0.5 * cells
                self.write((self.at(place, 0)[0], self.at(0, 0)[1] + 13), str(k), FAINT, 10)
                self.write((self.at(0, 0)[0] - 8, self.at(0, place)[1]), str(k), FAINT, 10, "end")

    def diagonals(self) -> None:
        self.line([self.at(0, 0), self.at(self.n, self.n)], FAINT)
        if self.n > 1:
            self.line([self.at(0, 1), self.at(self.n - 1, self.n)], FAINT, stroke_dasharray="2 4")

    def route(self, x: int, y: int, word: str, colour: str, width: float = 3) -> None:
        corners = [*((s.x, s.y) for s in steps(word)), endpoint(word)]
        self.line([self.at(x + right, y + up) for right, up in corners], colour, width)


def path_svg(path: Path) -> str:
    """With the labelled squares of φ shaded, and the features in colour."""
    kinds = [
        ("level", "d", ORANGE, level_features(path)),
        ("notch", "en", PURPLE, notch_features(path)),
    ]
    kinds = [kind for kind in kinds if kind[3]]
    grid = _Grid(length(path), f"The path {path or 'ε'}", footer=14 * bool(kinds))
    squares = sorted(labelled_squares(path))
    for r, s in squares:
        x, y = grid.at(r - 1, s)
        grid.add("rect", x=x, y=y, width=grid.cell, height=grid.cell, fill=SHADE)
    grid.rule()
    grid.diagonals()
    for r, s in squares if grid.cell >= _SMALLEST_LABELLED_CELL else []:
        grid.write(grid.at(r - 0.7, s - 0.3), str(r), BLUE, 10)
    grid.route(0, 0, path, INK)
    grid.dot(grid.at(0, 0), 3.5, INK)
    for k, (name, word, colour, places) in enumerate(kinds):
        for t in places:
            grid.route(t - 1, t, word, colour, 4)
        x, y = grid.width / 2 + 64 * k - 32 * len(kinds) + 8, grid.height - 13
        grid.line([(x, y), (x + 14, y)], colour, 4)
        grid.write((x + 20, y), name, colour, 11, "start")
    return grid.svg()


def permutation_svg(w: Perm, marked: Sequence[int] = ()) -> str:
    """With the entries at the marked positions, an occurrence of a pattern, joined in colour."""
    grid = _Grid(len(w), f"The permutation {w or 'ε'}")
    grid.rule(cells=True)
    if marked:
        grid.line([grid.at(i - 0.5, w(i) - 0.5) for i in marked], ORANGE, 1.5)
    for i, value in enumerate(w, 1):
        radius, colour = (0.27, ORANGE) if i in marked else (0.19, INK)
        grid.dot(grid.at(i - 0.5, value - 0.5), max(2.0, radius * min(grid.cell, 28)), colour)
    return grid.svg()


def lattice_svg(n: int, labels: Sequence[Any], routes: Sequence[Any]) -> str:
    grid = _Grid(n, "Lattice points and the last steps that reach them", cell=58)
    grid.rule()
    grid.diagonals()
    for k, (x, y, word) in enumerate(routes):
        colour = (BLUE, ORANGE, PURPLE)[k % 3]
        grid.route(x, y, word, colour, 2.5)
        grid.dot(grid.at(x + endpoint(word)[0], y + endpoint(word)[1]), 4, colour)
    for x, y, text in labels:
        left, top = grid.at(x, y)
        grid.dot((left, top), 3, INK)
        if x and y > x:
            grid.write((left - 4, top - 9), text, INK, 10, "end")
        else:
            grid.write((left + 6, top + (10 if y else -4)), text, INK, 10, "start")
    return grid.svg()


def svg(picture: Picture) -> str:
    if picture.kind == "path":
        return path_svg(Path(picture.subject))
    if picture.kind == "permutation":
        return permutation_svg(Perm(picture.subject), picture.marked)
    return lattice_svg(int(picture.subject), picture.labels, picture.routes)
