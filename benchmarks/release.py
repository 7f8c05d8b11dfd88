"""The product beside its earlier releases, which are taken from the clone's history."""

import compileall
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from operator import lt
from pathlib import Path

from timing import HERE, Done, Row, agree, product, timed

FIRST, SECOND = "e2e9b49", "6b7f3b4"


@contextmanager
def _released(commit: str) -> Iterator[tuple[Callable[..., Done], Path]]:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", commit], cwd=HERE.parent, capture_output=True)
        if archive.returncode:
            sys.exit(f"This benchmark needs a clone whose history has the commit {commit}")
        subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
        env = os.environ | {"PYTHONPATH": os.pathsep.join([folder, f"{folder}/model"])}
        run = partial(timed, sys.executable, "-m", "lemmacheck", env=env)
        compileall.compile_dir(folder, quiet=1)
        run("count", "Av(132)", "-N", 1)  # Compiles its kernels.
        yield run, Path(folder)


def _losses(before: Done, now: Done) -> list[str]:
    """The claims that have lost an exhaustive bound or a proof."""

    def reach(claim: dict) -> tuple[int, bool]:
        bound = claim["engines"].get("exhaustive", {}).get("bound") or 0
        return bound, claim.get("proof") == "all_n"

    return [
        name
        for name, claim in before.claims.items()
        if name not in now.claims or any(map(lt, reach(now.claims[name]), reach(claim)))
    ]


def paper() -> Iterator[Row]:
    with _released(SECOND) as (released, folder):
        before = released("verify", folder / "checks", "-N", 11, "--jobs", 2)
    done, alone = (product("verify", HERE.parent / "checks", "-N", 11, "--jobs", k) for k in (2, 1))
    agree(f"what has been lost since {SECOND}", _losses(before, done), [])
    yield (
        f"verify N = 11, nothing stored: {len(done.claims)} claims, "
        f"beside the {len(before.claims)} of {SECOND}",
        f"{done.seconds:.0f} s against {before.seconds:.0f} s: {done.seconds / before.seconds:.2f}",
        "half",
        done.seconds <= before.seconds / 2,
    )
    yield (
        "The same, one worker beside two",
        f"{alone.seconds:.0f} s against {done.seconds:.0f} s: {alone.seconds / done.seconds:.2f}",
        "1.8",
        alone.seconds >= 1.8 * done.seconds,
    )
    times = [at for at, line in done.lines if re.match(r". (Lemma|Theorem|Corollary) \d", line)]
    agree("the number of statements", len(times), 13)
    yield (
        "The same, until the lines of all 13 statements are printed",
        f"{times[-1]:.0f} s: {times[-1] / done.seconds:.2f} of the run",
        "a third",
        times[-1] <= done.seconds / 3,
    )
    yield "The same, memory of a worker", f"{done.megabytes:.0f} MB", "1 GB", done.megabytes < 1024


def no_slower() -> Iterator[Row]:
    """The best of five runs on each side."""
    theorem = "verify", "--only", "theorem_3_9", "--engine"
    with _released(FIRST) as (released, _):
        for status, *command in (
            (1, "check", "des(w) == des(inverse(w))", "--for", "w in Av(1243, 2143)", "-N", 9),
            (0, *theorem, "exhaustive", "-N", 13, "--jobs", 1),
            (0, *theorem, "z3", "-N", 14),
            (0, "count", "Av(1243, 2143)", "-N", 15),
            (0, "count", "Av(1324)", "-N", 14),
            (0, "count", "Av(1324)", "-N", 12, "--by", "inv"),
        ):
            pairs = [
                [run(*command, status=status).seconds for run in (product, released)]
                for _ in range(5)
            ]
            now, before = map(min, zip(*pairs, strict=True))
            yield (
                f"{' '.join(map(str, command))}, beside {FIRST}",
                f"{now:.2f} s against {before:.2f} s: {now / before:.2f}",
                "1.1 at most",
                now <= 1.1 * before,
            )
