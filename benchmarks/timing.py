"""Running the product and its peers, and the rows in which benchmarks report."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from subprocess import DEVNULL, PIPE
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
Row = tuple[str, str, str, bool | None]
"""The work, what was measured, the target, and whether it is met."""

# OEIS A006318, and the paths of D_n up to length 13 from A101265.
SCHROEDER = [1, 2, 6, 22, 90, 394, 1806, 8558, 41586, 206098, 1037718, 5293446, 27297738]
SCHROEDER += [142078746, 745387038, 3937603038, 20927156706, 111818026018, 600318853926]
IN_D = [1, 2, 6, 21, 77, 286, 1066, 3977, 14841, 55386, 206702, 771421, 2878981, 10744502]


class Done(NamedTuple):
    seconds: float
    lines: list[tuple[float, str]]
    """The output, with the second at which each line came."""
    megabytes: float
    claims: dict[str, Any]

    @property
    def output(self) -> str:
        return "".join(line for _, line in self.lines)


def agree(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        sys.exit(f"The answers differ on {what}: {ours} against {theirs}")


def timed(
    *command: object,
    status: int = 0,
    env: dict[str, str] | None = None,
    seconds: float | None = None,
) -> Done:
    """A whole process in an empty folder. Its memory is that of the largest process under it.

    With `seconds`, it is stopped after so long, and may end with any status.
    """
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), cwd=folder, stdout=PIPE, stderr=DEVNULL, env=env, text=True
        )
        stop = threading.Timer(seconds, process.terminate)
        stop.daemon = True
        stop.start()
        with process.stdout as output:
            lines = [(time.perf_counter() - start, line) for line in output]
        _, code, usage = os.wait4(process.pid, 0)
        took, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(code)
        stop.cancel()
        if seconds is None:
            agree(f"the exit status of {command}", process.returncode, status)
        results = Path(folder, "reports/results.json")
        claims = json.loads(results.read_text())["claims"] if results.exists() else []
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Done(took, lines, megabytes, {claim["id"]: claim for claim in claims})


def product(*arguments: object, **options: Any) -> Done:
    return timed(sys.executable, "-m", "lemmacheck", *arguments, **options)


def clocked(function: Any, *arguments: object) -> tuple[float, Any]:
    start = time.perf_counter()
    result = function(*arguments)
    return time.perf_counter() - start, result


def apart(function: Any, *arguments: object) -> tuple[float, Any]:
    """A call in a new process, so that it finds no cache and leaves no memory behind."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(clocked, function, *arguments).result()


def within(work: str, done: Done, seconds: float) -> Row:
    return work, f"{done.seconds:.1f} s", f"{seconds:g} s", done.seconds <= seconds
