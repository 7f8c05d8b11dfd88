"""Trying a range of seeds, and saying what came of it."""

import re
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from programs.comparison import compare
from programs.grammar import program
from programs.shrinking import shrunk

_SEEDS_PER_TASK = 50
_CAUSES_SHOWN = 12


def _gist(verdict):
    """What shrinking must keep: the engine, and the exceptions that its message names."""
    return verdict.kind, verdict.engine, re.findall(r"^\w+|\w+Error", verdict.why)


def tried(seed):
    """The verdict on a seed, and the report if that is a failure."""
    text = program(seed).text
    verdict = compare(text, seed)
    if verdict.kind != "failed":
        return verdict, ""

    def fails_alike(smaller):
        return _gist(compare(smaller, seed)) == _gist(verdict)

    text = shrunk(text, fails_alike)
    return verdict, f"Seed {seed} fails by {verdict.engine}. {compare(text, seed).why}\n\n{text}"


def _all_tried(seeds, jobs):
    if jobs == 1:
        yield from map(tried, seeds)
    else:
        with ProcessPoolExecutor(jobs, get_context("spawn")) as pool:
            yield from pool.map(tried, seeds, chunksize=_SEEDS_PER_TASK)


def run(seeds, jobs=1):
    """How many programs had each kind of verdict. Each failure is printed as soon as it is found."""
    tally, causes = Counter(), Counter()
    for verdict, report in _all_tried(seeds, jobs):
        tally[verdict.kind] += 1
        if report:
            print(report, flush=True)
        elif verdict.kind == "refused":
            causes[re.sub(r"^\S+, line \d+: |;.*", "", verdict.why)] += 1
    for cause, times in causes.most_common(_CAUSES_SHOWN):
        print(f"{times:7,} refused: {cause}")
    print(", ".join(f"{tally[kind]:,} {kind}" for kind in ("agreed", "refused", "failed")))
    return tally
