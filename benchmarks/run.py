"""`make bench`: the product beside its peers, in one run. It stops if any two answers differ.

Name some benchmarks to run only those. Keep the machine otherwise idle.
"""

import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any, NamedTuple

import peers

HERE = Path(__file__).resolve().parent
Row = tuple[str, str, str, bool | None]
"""The work, what was measured, the target, and whether it is met."""

# OEIS A006318, and the paths of D_n up to length 13 from A101265.
SCHROEDER = [1, 2, 6, 22, 90, 394, 1806, 8558, 41586, 206098, 1037718, 5293446, 27297738]
SCHROEDER += [142078746, 745387038, 3937603038, 20927156706, 111818026018, 600318853926]
IN_D = [1, 2, 6, 21, 77, 286, 1066, 3977, 14841, 55386, 206702, 771421, 2878981, 10744502]


class Done(NamedTuple):
    seconds: float
    output: str
    megabytes: float
    claims: dict[str, Any]


def agree(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        sys.exit(f"The answers differ on {what}: {ours} against {theirs}")


def timed(*command: object, status: int = 0) -> Done:
    """A whole process in an empty folder. Its memory is that of the largest process under it."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), cwd=folder, stdout=output, stderr=subprocess.DEVNULL
        )
        _, code, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(code)
        agree(f"the exit status of {command}", process.returncode, status)
        results = Path(folder, "reports/results.json")
        claims = json.loads(results.read_text())["claims"] if results.exists() else []
        output.seek(0)
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Done(seconds, output.read(), megabytes, {claim["id"]: claim for claim in claims})


def product(*arguments: object, status: int = 0) -> Done:
    return timed(sys.executable, "-m", "lemmacheck", *arguments, status=status)


def theorem(bound: int, jobs: int) -> Done:
    done = product(
        "verify", "--only", "theorem_3_9", "--engine", "exhaustive", "-N", bound, "--jobs", jobs
    )
    agree(
        "the paths",
        done.claims["theorem_3_9"]["engines"]["exhaustive"]["cases"],
        sum(SCHROEDER[: bound + 1]),
    )
    return done


def _clocked(function: Any, *arguments: object) -> tuple[float, Any]:
    start = time.perf_counter()
    result = function(*arguments)
    return time.perf_counter() - start, result


def apart(function: Any, *arguments: object) -> tuple[float, Any]:
    """A call in a new process, so that it finds no cache and leaves no memory behind."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_clocked, function, *arguments).result()


def enumeration() -> Iterator[Row]:
    ours, total = theorem(13, 1), sum(SCHROEDER[:14])
    sample = peers.uniform_paths(13, 50_000)
    seconds, verdict = _clocked(lambda: all(map(peers.theorem_3_9, sample)))
    agree("Theorem 3.9", True, verdict)
    each, theirs = ours.seconds / total, seconds / len(sample)
    work = "theorem_3_9, N = 13, one worker"
    yield (
        f"{work}, beside Permuta",
        f"{each * 1e9:.0f} ns a path against {theirs * 1e6:.0f} µs: {theirs / each:,.0f} times",
        "500 times",
        theirs / each >= 500,
    )
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "theorem_3_9")
        subprocess.run(
            ["cc", "-O3", "-march=native", "-o", program, HERE / "theorem_3_9.c"], check=True
        )
        c = timed(program, 13)
    agree("the C program's counts", list(map(int, c.output.split())), [total, sum(IN_D), 0])
    ratio = c.seconds / ours.seconds
    yield (
        f"{work}, beside C",
        f"{ours.seconds:.1f} s against {c.seconds:.1f} s: {ratio:.1f} times",
        "2 times",
        ratio >= 2,
    )


def scaling() -> Iterator[Row]:
    small, one, two = theorem(11, 2), theorem(14, 1), theorem(14, 2)
    ratio = one.seconds / two.seconds
    yield (
        "theorem_3_9, N = 14, two workers beside one",
        f"{two.seconds:.1f} s against {one.seconds:.1f} s: {ratio:.2f} times",
        "1.7 times",
        ratio >= 1.7,
    )
    flat = two.megabytes < min(1024, 1.25 * small.megabytes)
    yield (
        "theorem_3_9, memory of a worker",
        f"{small.megabytes:.0f} MB at N = 11, {two.megabytes:.0f} MB at N = 14",
        "flat, under 1 GB",
        flat,
    )


def _our_statistic(bound: int) -> list[Any]:
    from lemmacheck import Av, distribution

    return [distribution(peers.big_drops, Av(1324), n) for n in range(bound + 1)]


def _our_statistic_once_loaded(bound: int) -> tuple[float, Any]:
    from lemmacheck import Av, count

    count(Av(12), 2)
    return _clocked(_our_statistic, bound)


def statistic() -> Iterator[Row]:
    whole, (ours, found) = apart(_our_statistic_once_loaded, 11)
    theirs, expected = apart(peers.statistic_over_1324, 11)
    agree("the statistic", found, expected)
    measured = f"{ours:.2f} s against {theirs:.0f} s: {theirs / ours:.0f} times"
    measured += f" ({theirs / whole:.0f} times with our imports)"
    yield (
        "A user's statistic over Av(1324) to length 11, beside Permuta",
        measured,
        "100 times",
        theirs / ours >= 100,
    )


def counting() -> Iterator[Row]:
    ours = product("count", "Av(1243, 2143)", "-N", 15, "--format", "json")
    theirs, expected = apart(peers.counts, 11)
    counts = json.loads(ours.output)["counts"]
    agree("the counts", (counts[:12], counts[1:]), (expected, SCHROEDER[:15]))
    yield (
        "count Av(1243, 2143) to 15, beside Permuta to 11",
        f"{ours.seconds:.1f} s against {theirs:.1f} s",
        "no slower",
        ours.seconds <= theirs,
    )


def solver() -> Iterator[Row]:
    done = product("verify", "--only", "theorem_3_9", "--engine", "z3", "-N", 17)
    agree("z3's bound", done.claims["theorem_3_9"]["engines"]["z3"]["bound"], 17)
    yield "theorem_3_9, z3 alone, to n = 17", f"{done.seconds:.0f} s", "120 s", done.seconds <= 120


def paper() -> Iterator[Row]:
    done = product("verify", HERE.parent / "checks", "-N", 11)
    yield (
        f"verify N = 11, {len(done.claims)} claims, nothing stored",
        f"{done.seconds:.0f} s",
        "60 s",
        done.seconds <= 60,
    )
    yield "The same, memory of a worker", f"{done.megabytes:.0f} MB", "1 GB", done.megabytes < 1024


def one_line() -> Iterator[Row]:
    done = product(
        "check", "des(w) == des(inverse(w))", "--for", "w in Av(1243, 2143)", "-N", 9, status=1
    )
    yield (
        "A one-line check that fails at n = 4",
        f"{done.seconds:.2f} s",
        "1.5 s",
        done.seconds <= 1.5,
    )


def reach() -> Iterator[Row]:
    for engine in "exhaustive", "z3":
        done = product("verify", "--only", "theorem_3_9", "--engine", engine, "--time", 60)
        bound = done.claims["theorem_3_9"]["engines"][engine]["bound"]
        yield f"theorem_3_9, {engine}, in one minute", f"N = {bound}", "", None
    spent = [
        theorem(n, 2).claims["theorem_3_9"]["engines"]["exhaustive"]["seconds"]
        for n in (13, 14, 15)
    ]
    each = [(b - a) / SCHROEDER[n] for n, a, b in zip((14, 15), spent, spent[1:], strict=False)]
    yield (
        "theorem_3_9, a path at n = 14 and 15",
        " and ".join(f"{t * 1e9:.1f} ns" for t in each),
        "",
        None,
    )
    # A circuit for a pattern of length 4 grows at most as the cube of the length.
    hours = [
        sum(SCHROEDER[n] * each[1] * (n / 15) ** 3 for n in range(top + 1)) / 3600
        for top in range(15, 19)
    ]
    yield (
        "theorem_3_9, core-hours to N = 15 to 18, projected",
        ", ".join(f"{h:.2g}" for h in hours),
        "",
        None,
    )


def late_failures() -> Iterator[Row]:
    """Conjectures that first fail late. The terms are OEIS A256202, A256203, A230554 and A001006."""
    for left, right, n, published in (
        ("Av(53241)", "Av(43251)", 13, ["1633997788", "1632480259"]),
        ("Av(1324) & involutions", "Av(1234) & involutions", 18, ["6640755", "6536382"]),
    ):
        statement = f"count({left}, n) <= count({right}, n)"
        done = product("check", statement, "--for", "n in sizes", "-N", n, status=1)
        agree(statement, done.output.split()[:6], ["✗", "statement", "refuted", "at", "n", "="])
        agree(
            statement,
            [line.split()[-1] for line in done.output.splitlines()[1:]],
            [str(n), *published],
        )
        yield f"{left} first outgrows {right} at n = {n}", f"{done.seconds:.0f} s", "", None


_MET = {True: "yes", False: "**no**", None: ""}
BENCHMARKS = [
    one_line,
    enumeration,
    scaling,
    statistic,
    counting,
    solver,
    paper,
    reach,
    late_failures,
]


def main() -> None:
    known = {benchmark.__name__: benchmark for benchmark in BENCHMARKS}
    if unknown := set(sys.argv[1:]) - known.keys():
        sys.exit(f"No benchmark {', '.join(unknown)}; choose from {', '.join(known)}")
    product(
        "count", "Av(132)", "-N", 1
    )  # Compiles the kernels, which happens once after installing.
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |")
    for name in sys.argv[1:] or known:
        for work, measured, target, met in known[name]():
            print(
                f"| {work} | {measured} | {target} | {_MET[met]} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
