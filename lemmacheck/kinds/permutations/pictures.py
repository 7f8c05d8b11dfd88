"""The plot of a permutation, as SVG and in characters."""

from collections.abc import Callable, Sequence

from lemmacheck.drawing.canvas import INK, ORANGE
from lemmacheck.drawing.grid import Grid
from lemmacheck.language.exhibits import Picture
from lemmacheck_model.permutations import Perm


def permutation_svg(w: Perm, marked: Sequence[int] = ()) -> str:
    """With the entries at the marked positions, an occurrence of a pattern, joined in colour."""
    grid = Grid(len(w), f"The permutation {w or 'ε'}")
    grid.rule(cells=True)
    if marked:
        grid.line([grid.at(i - 0.5, w(i) - 0.5) for i in marked], ORANGE, 1.5)
    for i, value in enumerate(w, 1):
        radius, colour = (0.27, ORANGE) if i in marked else (0.19, INK)
        grid.dot(grid.at(i - 0.5, value - 0.5), max(2.0, radius * min(grid.cell, 28)), colour)
    return grid.svg()


def permutation_lines(w: Perm, marked: Sequence[int] = ()) -> list[str]:
    """The plot, with ◆ at the marked positions."""
    width = len(str(len(w))) + 1

    def cell(i: int, value: int) -> str:
        return ("·" if w(i) != value else "◆" if i in marked else "●").rjust(width)

    places = range(1, len(w) + 1)
    rows = [f"{v:{width}} " + "".join(cell(i, v) for i in places) for v in reversed(places)]
    return [*rows, " " * (width + 1) + "".join(f"{i:{width}}" for i in places)]


DRAWINGS: dict[str, Callable[[Picture], str]] = {
    "permutation": lambda picture: permutation_svg(Perm(picture.subject), picture.marked),
}
