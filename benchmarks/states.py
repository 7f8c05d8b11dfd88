"""Counting by merged states. Each count is a whole command, with the forecast and both checks.

MERGED_STATES_SKETCH may name `merged_states_kernel.py`, the sketch on one core that came before.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from timing import Done, Row, agree, product, timed, within

A061552_AT_25 = 6087537591051072864
_PERMUTA = """
import itertools, sys
from permuta import Av
members = Av.from_string(sys.argv[1]).of_length
for n in itertools.count():
    print(n, sum(sys.argv[2] == "all" or w.is_involution() for w in members(n)), flush=True)
"""


def _count(domain: str, bound: int, *options: str, seconds: float | None = None) -> Done:
    return product("count", domain, "-N", bound, "--format", "bfile", *options, seconds=seconds)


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
    _count("Av(1324)", 5, "--method", "states")  # The kernels are compiled once after installing.
    ours = _count("Av(1324)", 25)
    agree("Av(1324)", int(ours.output.split()[-1]), A061552_AT_25)
    yield within("Av(1324) to 25", ours, 30)
    if sketch := os.environ.get("MERGED_STATES_SKETCH"):
        yield from _beside_the_sketch(ours, Path(sketch))
    for domain, bound in (
        ("Av(14325)", 19),
        ("Av(1324, 4231)", 25),
        ("Av(1324) & involutions", 30),
        ("Av(1324) & centrosymmetric", 30),
        ("Av(1324) & involutions & centrosymmetric", 30),
    ):
        yield within(f"{domain} to {bound}", _count(domain, bound), 30)
    alone, both = (_count("Av(1324)", 28, "--jobs", jobs) for jobs in "12")
    measured = f"{alone.seconds:.1f} s against {both.seconds:.1f} s"
    yield "Av(1324) to 28, one core beside two", measured, "", None


def _terms(done: Done) -> list[str]:
    return [line for at, line in done.lines if at <= 60]


def in_a_minute() -> Iterator[Row]:
    """A run by merged states serves one bound alone, so the bound is raised until it takes too long."""
    for basis, members, bound in ("1324", "all", 29), ("53241", "all", 21), ("1324", "some", 38):
        domain = f"Av({basis})" + " & involutions" * (members != "all")
        ours = list[str]()
        while len(more := _terms(_count(domain, bound, seconds=60))) > bound:
            ours, bound = more, bound + 1
        visited = _terms(_count(domain, 100, "--method", "enumerate", seconds=60))
        theirs = _terms(timed(sys.executable, "-c", _PERMUTA, basis, members, seconds=60))
        for other in visited, theirs:
            agree(domain, ours[: len(other)], other)
        reached = "states {}, enumeration {}, Permuta {}"
        measured = reached.format(*(len(terms) - 1 for terms in (ours, visited, theirs)))
        yield f"{domain}, the length reached in a minute", measured, "", None
