"""Counts and distributions as matplotlib figures.

Counts may be too large for a float, so only their logarithms, ratios and shares are drawn.
"""

import math
import textwrap
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, PercentFormatter

from lemmacheck.drawing.canvas import BLUE, GRID, ORANGE
from lemmacheck.language.plain.explanation import shown
from lemmacheck.reporting.terminal import printable
from lemmacheck.reporting.terms import Terms

_MOST_BARS = 40
_MOST_CELLS = 400


def _literal(text: str, width: int = 80) -> str:
    """A user's text on one line, in which matplotlib finds no formula."""
    line = printable(text)
    return (line if len(line) <= width else line[: width - 1] + "…").replace("$", r"\$")


def _label(axes: Axes, title: str, across: str, up: str) -> None:
    axes.set(xlabel=across, ylabel=up, axisbelow=True)
    axes.set_title(textwrap.fill(title, 55), fontsize=10)
    axes.spines[["top", "right"]].set_visible(False)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))


def _growth(left: Axes, right: Axes, counts: Sequence[int]) -> None:
    logarithms = {n: math.log10(count) for n, count in enumerate(counts) if count}
    left.plot(list(logarithms), list(logarithms.values()), "o-", color=BLUE, markersize=4)
    left.set_ylim(-0.1, 1.05 * max([1, *logarithms.values()]))
    left.yaxis.set_major_locator(MaxNLocator(integer=True))
    left.yaxis.set_major_formatter(FuncFormatter(lambda power, _: f"$10^{{{power:.0f}}}$"))
    _label(left, "Count" if all(counts) else "Count, where it is not 0", "$n$", "$a(n)$")
    ratios = {n: counts[n] / counts[n - 1] for n in range(1, len(counts)) if counts[n - 1]}
    right.plot(list(ratios), list(ratios.values()), "o-", color=ORANGE, markersize=4)
    right.set_ylim(bottom=0)
    _label(right, "Ratio to the count before", "$n$", r"$a(n)\,/\,a(n-1)$")
    for axes in left, right:
        axes.set_xlim(-0.5, len(counts) - 0.5)
        axes.grid(color=GRID)


def _shares(cells: Counter[Any]) -> dict[Any, float]:
    total = cells.total()
    return {value: times / total for value, times in cells.items()}


def _fit_a_grid(values: Sequence[Any]) -> bool:
    whole = bool(values) and all(type(value) is int for value in values)
    return whole and max(values) - min(values) < _MOST_CELLS and abs(values[0]) < 2**40


def _grid(axes: Axes, shares: Mapping[tuple[int, int], float]) -> None:
    """A cell for each pair of whole numbers, as dark as its share, and blank if that is nil."""
    xs, ys = (range(min(line), max(line) + 1) for line in zip(*shares, strict=True))
    image = axes.imshow(
        [[shares.get((x, y), math.nan) for x in xs] for y in ys],
        cmap="viridis_r",
        vmin=0,
        origin="lower",
        aspect="auto",
        extent=(xs[0] - 0.5, xs[-1] + 0.5, ys[0] - 0.5, ys[-1] + 0.5),
    )
    axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    axes.figure.colorbar(image, format=PercentFormatter(1), label="share")


def _bars(axes: Axes, cells: Counter[Any], by: str, n: int) -> None:
    shares, title = _shares(cells), f"At $n = {n}$"
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    if _fit_a_grid(list(shares)):
        axes.bar(list(shares), list(shares.values()), color=BLUE)
        _label(axes, title, by, "share")
        return
    values = list(shares)
    if len(values) > _MOST_BARS:
        title += f": the {_MOST_BARS} commonest of {len(values):,} values"
        values = [value for value, _ in cells.most_common(_MOST_BARS)]
    axes.bar(range(len(values)), [shares[value] for value in values], color=BLUE)
    _label(axes, title, by, "share")
    names = [_literal(shown(value), 24) for value in values]
    axes.set_xticks(range(len(values)), names, rotation=90, fontsize=8)


def _distribution(drawn: Figure, rows: Sequence[Counter[Any]], by: str) -> None:
    n = max(n for n, cells in enumerate(rows) if cells)
    values = list(rows[n])
    pairs = all(type(value) is tuple and len(value) == 2 for value in values)
    if pairs and all(map(_fit_a_grid, zip(*values, strict=True))):
        _grid(axes := drawn.add_subplot(), _shares(rows[n]))
        names = by.split(",") if by.count(",") == 1 else ["first value", "second value"]
        _label(axes, f"At $n = {n}$", *(name.strip() for name in names))
    elif _fit_a_grid([value for cells in rows for value in cells]):
        _bars(drawn.add_subplot(1, 2, 1), rows[n], by, n)
        shares = {(k, v): s for k, cells in enumerate(rows) for v, s in _shares(cells).items()}
        _grid(axes := drawn.add_subplot(1, 2, 2), shares)
        _label(axes, "At each size", "$n$", by)
    else:
        _bars(drawn.add_subplot(), rows[n], by, n)


def figure(terms: Terms) -> Figure:
    drawn = Figure(figsize=(9, 4), layout="constrained")
    drawn.suptitle(_literal(terms.domain + (f", by {terms.by}" if terms.by else "")))
    if terms.by and any(terms.cells):
        _distribution(drawn, terms.cells, _literal(terms.by, 50))
    else:
        _growth(drawn.add_subplot(1, 2, 1), drawn.add_subplot(1, 2, 2), terms.counts)
    return drawn
