"""A dependency graph in columns: each node stands to the right of everything that it uses."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from statistics import fmean

from lemmacheck.drawing.canvas import FAINT, INK, Canvas

Node = tuple[str, int]
"""A name in a column. Past its own column it is a thread that carries the name's edges onwards."""

_LETTER, _BOX, _THREAD, _GAP, _MARGIN = 6.7, 30, 12, 46, 14


def _depths(uses: Mapping[str, Sequence[str]]) -> dict[str, int]:
    depth: dict[str, int] = {}
    for name in TopologicalSorter(uses).static_order():
        depth[name] = 1 + max((depth[used] for used in uses.get(name, ())), default=-1)
    for name in reversed(depth):  # Each moves right until it meets its first user.
        depth[name] = min(
            (depth[user] - 1 for user in uses if name in uses[user]), default=depth[name]
        )
    return depth


def _ordered(columns: list[list[Node]], edges: list[tuple[Node, Node]]) -> None:
    """Sweep to and fro, moving each node towards its neighbours, which undoes most crossings."""
    for sweep in range(9):
        near = defaultdict(list)
        for pair in edges:
            near[pair[1 - sweep % 2]].append(pair[sweep % 2])
        for column in columns[:: -1 if sweep % 2 else 1]:
            place = {node: (k + 0.5) / len(c) for c in columns for k, node in enumerate(c)}
            column.sort(key=lambda node: fmean(place[o] for o in near[node] or [node]))


def graph_svg(
    uses: Mapping[str, Sequence[str]], states: Mapping[str, str], colours: Mapping[str, str]
) -> str | None:
    """Each node takes the colour of its state. None if there is no edge, or there is a cycle."""
    try:
        depth = _depths({name: used for name, used in uses.items() if used})
    except CycleError:
        return None
    edges = [
        edge
        for name in depth
        for used in uses.get(name, ())
        for edge in pairwise(
            [*((used, k) for k in range(depth[used], depth[name])), (name, depth[name])]
        )
    ]
    edges = list(dict.fromkeys(edges))
    if not edges:
        return None
    nodes = list(dict.fromkeys(node for edge in edges for node in edge))
    columns = [[node for node in nodes if node[1] == k] for k in range(max(depth.values()) + 1)]
    _ordered(columns, edges)
    pitch = {node: _BOX if depth[node[0]] == node[1] else _THREAD for node in nodes}
    tallest = max(sum(pitch[node] for node in column) for column in columns)
    spans, x = {}, float(_MARGIN)
    for column in columns:
        width = 14 + _LETTER * max((len(n[0]) for n in column if pitch[n] == _BOX), default=0)
        slack = (tallest - sum(pitch[node] for node in column)) / (len(column) + 1)
        y = _MARGIN + slack
        for node in column:
            spans[node] = x, x + width, y + pitch[node] / 2
            y += pitch[node] + slack
        x += width + _GAP
    legend = [state for state in colours if state in {states[name] for name in depth}]
    canvas = Canvas(
        max(x - _GAP, 130 * len(legend)) + _MARGIN,
        tallest + 2 * _MARGIN + 24,
        "What each claim uses",
    )
    for start, end in edges:
        (_, x0, y0), (x1, x2, y1) = spans[start], spans[end]
        curve = (
            f"M{x0:.0f},{y0:.0f} C{x0 + 24:.0f},{y0:.0f} {x1 - 24:.0f},{y1:.0f} {x1:.0f},{y1:.0f}"
        )
        canvas.add("path", d=f"{curve} H{x2:.0f}", fill="none", stroke=FAINT)
    for node, (x0, x1, y) in spans.items():
        if pitch[node] == _BOX:
            fill = colours[states[node[0]]]
            canvas.add(
                "rect", x=x0, y=y - 11, width=x1 - x0, height=22, rx=4, fill=fill, stroke=FAINT
            )
            canvas.write(((x0 + x1) / 2, y), node[0], INK)
    for k, state in enumerate(legend):
        x, y = _MARGIN + 130.0 * k, canvas.height - 18
        canvas.add(
            "rect", x=x, y=y - 6, width=12, height=12, rx=2, fill=colours[state], stroke=FAINT
        )
        canvas.write((x + 17, y), state, INK, 11, "start")
    return canvas.svg()
