"""Ways for the tests to drive the product."""

import itertools
import json
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import psutil

from lemmacheck.circuits.gates import FALSE
from lemmacheck.circuits.program import Program, numbered
from lemmacheck.engines import ENGINES
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.engines.solving import solver
from lemmacheck.engines.units import why_not_compiled
from lemmacheck.kinds.variables import decode, product_tables
from lemmacheck.language.plain.evaluation import Outcome, Plain
from lemmacheck.running import runner
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.settings import Settings
from lemmacheck.system.route import Route

ROOT = Path(__file__).resolve().parent.parent
PRELUDE = "from itertools import combinations, pairwise\nfrom lemmacheck import *\n"
NO_FLOOR, WHOLE_FLOOR = -1, Route().floor
"""Most tests are about circuits and must be quick, so they compile the smallest sizes too."""
_numbers = itertools.count()


def check_file(text):
    """A check file that exists only in memory. Its own text starts at line 3."""
    return discovery.load(
        Path(f"/memory/case_{next(_numbers)}.py"), PRELUDE + textwrap.dedent(text).lstrip("\n")
    )


def stated(text):
    file = check_file(text)
    assert file.failure is None, file.failure
    return file.claims[-1]


def verdict_of(text, bound, engines=ENGINES, floor=NO_FLOOR, **settings):
    chosen = selection.choose([check_file(text)])
    return runner.verify(chosen, Settings(bound, tuple(engines), floor=floor, **settings))[-1]


def refusal(claim, *shape):
    """Why the claim has no circuit at that shape."""
    found = exhaustive.traced(claim, shape, 1)
    assert isinstance(found, Exception)
    return why_not_compiled(found)


def paper_verdicts(bound, only=(), engines=("exhaustive",)):
    chosen = selection.select([discovery.paper_folder()], only)
    return {
        verdict.id: verdict
        for verdict in runner.verify(chosen, Settings(bound, engines, floor=NO_FLOOR))
    }


def three_ways(claim, n):
    """For each object of size n: its values, and the outcome by plain Python, circuit and formula."""
    domains, plain = list(claim.domains.values()), Plain(claim)
    for shape in claim.shapes(n):
        found = exhaustive.traced(claim, shape, 1)
        assert not isinstance(found, Exception), found
        assert found.trace.unfinished == FALSE, "it rests on a guess"
        program = Program(found.inputs, found.wires[:-1])
        question = solver._Question(claim, shape)
        for table in product_tables(domains, shape, 0, 1):
            cases = [decode(domains, shape, column) for column in table.T.tolist()]
            lanes = zip(Outcome, program.run(table), strict=True)
            said = [(int(lane), outcome) for outcome, row in lanes for lane in numbered(row)]
            assert sorted(lane for lane, _ in said) == list(range(len(cases)))
            by_lane = dict(said)
            for lane, by_formula in enumerate(question.said(cases)):
                yield cases[lane], plain(cases[lane]), by_lane[lane], by_formula


def agreed_outcomes(claim, sizes):
    """The outcomes that occur, once it is certain that the three ways agree on every object."""
    seen = set()
    for n in sizes:
        for values, plain, circuit, formula in three_ways(claim, n):
            assert plain == circuit == formula, (values, plain, circuit, formula)
            seen.add(plain)
    return seen


def oeis():
    """(entry, patterns, restrictions, {length: term}) for each sequence in the data file."""
    for line in (ROOT / "tests/data/oeis.txt").read_text().splitlines():
        if not line.startswith("#"):
            entry, basis, restriction, first, step, terms = line.split(" | ")
            lengths = itertools.count(int(first), int(step))
            known = dict(zip(lengths, map(int, terms.split()), strict=False))
            yield entry, basis.split(), restriction.replace("all", "").split(), known


def wait_until(condition, seconds=120):
    """The condition's value, as soon as it is true."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return value


def seconds_used(process):
    """A process may end at any moment, also between two questions about it."""
    try:
        return process.cpu_times().user
    except psutil.NoSuchProcess:
        return 0


def gone(processes):
    def has_ended(process):
        try:
            return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    return all(map(has_ended, processes))


class Project:
    """A user's folder, and the real command run in it."""

    def __init__(self, folder):
        self.folder, self.started = folder, []

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(PRELUDE + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def run(self, *arguments, **options):
        command = [sys.executable, "-m", "lemmacheck", *map(str, arguments)]
        done = subprocess.run(
            command, cwd=self.folder, capture_output=True, encoding="utf-8", timeout=300, **options
        )
        printed = done.stdout + done.stderr
        assert "Traceback" not in printed and "internal error" not in printed, printed
        return done

    def start(self, *arguments):
        """The command in a process group of its own, as a terminal would start it."""
        command = [sys.executable, "-m", "lemmacheck", *map(str, arguments)]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        self.started.append(
            subprocess.Popen(command, cwd=self.folder, start_new_session=True, **streams)
        )
        return self.started[-1]

    def results(self, out="reports"):
        claims = json.loads((self.folder / out / "results.json").read_text())["claims"]
        return {claim["id"]: claim for claim in claims}

    def reports(self, out="reports"):
        """Every file of the reports that is meant to be committed."""
        files = (self.folder / out).rglob("*")
        return {
            file.relative_to(self.folder / out).as_posix(): file.read_text(encoding="utf-8")
            for file in files
            if file.is_file() and file.name != "results.json" and ".lemmacheck" not in file.parts
        }
