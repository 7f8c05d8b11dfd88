"""A path on its grid, as SVG and in characters, and a labelled lattice."""

from collections.abc import Callable, Sequence
from typing import Any

from lemmacheck.drawing.canvas import BLUE, FAINT, INK, ORANGE, PURPLE, SHADE
from lemmacheck.drawing.grid import SMALLEST_LABELLED_CELL, Grid
from lemmacheck.language.exhibits import Picture
from lemmacheck_model.paths import Path, endpoint, length, steps
from schroeder.bijection import labelled_squares
from schroeder.features import level_features, notch_features


class _Grid(Grid):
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
    for r, s in squares if grid.cell >= SMALLEST_LABELLED_CELL else []:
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


DRAWINGS: dict[str, Callable[[Picture], str]] = {
    "path": lambda picture: path_svg(Path(picture.subject)),
    "lattice": lambda picture: lattice_svg(int(picture.subject), picture.labels, picture.routes),
}
