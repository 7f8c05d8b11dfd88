"""Counting by merged states. Each count has a process of its own, with the forecast and the second run.

MERGED_STATES_SKETCH may name `merged_states_kernel.py`, the sketch on one core that came before.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from timing import Done, Row, agree, timed, within

A061552_AT_25 = 6087537591051072864
_COUNT = """
import sys
from lemmacheck.states import Task, forecast, recheck, terms
bound, basis, *symmetry = sys.argv[1:]
patterns = [list(map(int, pattern)) for pattern in basis.split()]
task = forecast(Task.of(patterns, int(bound), **dict.fromkeys(symmetry, True))).task
recheck(task, found := list(terms(task)))
print(found[-1].total)
"""


def _count(*arguments: object) -> Done:
    return timed(sys.executable, "-c", _COUNT, *arguments)


def _beside_the_sketch(ours: Done, sketch: Path) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:  # So that numba can keep its compiled kernel.
        for file in sketch.parent.glob("merged_states*.py"):
            shutil.copy(file, folder)
        timed(sys.executable, Path(folder, sketch.name), 5, 1324)
        theirs = timed(sys.executable, Path(folder, sketch.name), 25, 1324)
    agree("Av(1324)", ours.output.split()[-1], theirs.output.split()[-1])
    for what, a, b, unit in (
        ("time", ours.seconds, theirs.seconds, "s"),
        ("memory", ours.megabytes, theirs.megabytes, "MB"),
    ):
        measured = f"{a:,.1f} {unit} against {b:,.1f} {unit}: {a / b:.2f}"
        yield f"Av(1324) to 25, {what} beside the sketch", measured, "0.5", a <= b / 2


def merged_states() -> Iterator[Row]:
    """Each class has the most states of its sort, when all are in their best forms."""
    _count(5, 1324)  # The kernels are compiled once after installing.
    ours = _count(25, 1324)
    agree("Av(1324)", int(ours.output), A061552_AT_25)
    yield within("Av(1324) to 25", ours, 30)
    if sketch := os.environ.get("MERGED_STATES_SKETCH"):
        yield from _beside_the_sketch(ours, Path(sketch))
    for bound, basis, *symmetry in (
        (19, "14325"),
        (25, "1324 4231"),
        (30, "1324", "involutions"),
        (30, "1324", "centrosymmetric"),
        (30, "1324", "involutions", "centrosymmetric"),
    ):
        name = " & ".join([f"Av({basis.replace(' ', ', ')})", *symmetry])
        yield within(f"{name} to {bound}", _count(bound, basis, *symmetry), 30)
