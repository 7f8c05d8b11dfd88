"""A word as its field draws it: by bars, by arcs between equal letters, or as steps of a path."""

from ast import literal_eval
from collections.abc import Callable
from itertools import accumulate

from lemmacheck.drawing.canvas import BLUE, FAINT, GRID, INK, ORANGE, SHADE, Canvas, Point
from lemmacheck.language.exhibits import Picture
from lemmacheck_model.words import Word, arcs

_MARGIN, _TALLEST = 22, 240


class _Strip(Canvas):
    """A column for each letter, over heights from `low` to `high`, with a label under each."""

    def __init__(self, word: Word, low: int, high: float, labels: list[int]) -> None:
        self.cell = 28 if len(word) <= 14 else max(7, 400 // len(word))
        self._unit, self._high = min(self.cell, _TALLEST / max(high - low, 1)), high
        width, height = len(word) * self.cell, (high - low) * self._unit
        super().__init__(
            max(width + 2 * _MARGIN, 110), height + 2 * _MARGIN + 10, f"The word {word}"
        )
        self._left = (self.width - width) / 2
        for k, label in enumerate(labels if self.cell >= 14 else []):
            self.write((self.at(k + 0.5, 0)[0], self.at(0, low)[1] + 15), str(label), INK, 11)

    def at(self, x: float, y: float) -> Point:
        return self._left + x * self.cell, _MARGIN + (self._high - y) * self._unit


def _bars(picture: Picture) -> str:
    word = literal_eval(picture.subject)
    strip = _Strip(word, min([0, *word]), max([1, *word]), list(word))
    strip.line([strip.at(0, 0), strip.at(len(word), 0)], FAINT)
    for k, letter in enumerate(word):
        colour = ORANGE if k + 1 in picture.marked else BLUE
        (x, top), (right, foot) = (
            strip.at(k + 0.1, max(letter, 0)),
            strip.at(k + 0.9, min(letter, 0)),
        )
        strip.add("rect", x=x, y=top, width=right - x, height=foot - top, fill=SHADE, stroke=GRID)
        strip.line([strip.at(k + 0.1, letter), strip.at(k + 0.9, letter)], colour, 3.5)
    return strip.svg()


def _arcs(picture: Picture) -> str:
    word = literal_eval(picture.subject)
    joined = arcs(word)
    tallest = max((j - i for i, j in joined), default=0) / 2
    strip = _Strip(word, 0, tallest, list(range(1, len(word) + 1)))
    for i, j in joined:
        (x0, y), (x1, top) = strip.at(i - 0.5, 0), strip.at(j - 0.5, (j - i) / 2)
        curve = f"M{x0:.1f},{y:.1f} A{(x1 - x0) / 2:.1f},{y - top:.1f} 0 0 1 {x1:.1f},{y:.1f}"
        strip.add("path", d=curve, fill="none", stroke=BLUE, stroke_width=1.8)
    for i in range(1, len(word) + 1):
        colour = ORANGE if i in picture.marked else INK
        strip.dot(strip.at(i - 0.5, 0), min(4.0, strip.cell / 3), colour)
    return strip.svg()


def _steps(picture: Picture) -> str:
    word = literal_eval(picture.subject)
    heights = list(accumulate(word, initial=0))
    low, high = min(heights), max(1, *heights)
    strip = _Strip(word, low, high, list(word))
    for y in range(low, high + 1):
        strip.line([strip.at(0, y), strip.at(len(word), y)], GRID if y else FAINT)
    corners = [strip.at(x, y) for x, y in enumerate(heights)]
    strip.line(corners, INK, 2.5)
    for i in picture.marked:
        strip.line(corners[i - 1 : i + 1], ORANGE, 3.5)
    for corner in corners:
        strip.dot(corner, min(3.0, strip.cell / 4), INK)
    return strip.svg()


DRAWINGS: dict[str, Callable[[Picture], str]] = {"bars": _bars, "arcs": _arcs, "steps": _steps}
