"""Progress while a run lasts, and each claim in full after it."""

import math
import re
import sys
import time
from collections import defaultdict
from collections.abc import Sequence
from types import TracebackType

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn
from rich.text import Text

from lemmacheck.engines.units import Unit
from lemmacheck.reporting import phrases
from lemmacheck.running.judging.values import Need, Verdict
from lemmacheck.running.planning.plan import LONG_SECONDS, Shortfall, Wave
from lemmacheck.running.runner import Watcher

_COLOURS = {"✓": "green", "✗": "red", "!": "yellow", "·": "dim", "?": "dim"}
_WIDEST_ALIGNED = 48
_FIRST_PAUSE, _LONGEST_PAUSE = 10, 120
"""Seconds between the lines that stand in for the bar."""


def duration(seconds: float) -> str:
    for unit, length in ("years", 31_557_600), ("days", 86_400), ("h", 3600), ("min", 60):
        if seconds >= 2 * length:
            many = seconds / length
            return f"{many:,.0f} {unit}" if many < 1e9 else f"10^{math.log10(many):.0f} {unit}"
    return f"{max(seconds, 1):.0f} s"


class ProgressDisplay(Watcher):
    """A bar on a terminal; elsewhere, an occasional line. Both go to standard error."""

    def __init__(self, jobs: int) -> None:
        self._console = Console(file=sys.stderr, soft_wrap=True)
        self._bar = Progress(
            BarColumn(),
            TaskProgressColumn(),
            TextColumn("{task.description}", markup=False),
            console=self._console,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
            disable=not self._console.is_terminal,
        )
        self._task = self._bar.add_task("planning", total=1)
        self._jobs, self._waiting = jobs, Wave()
        self._total = self._done = 0.0
        self._announced: set[int] = set()
        self.performed = self._planned_to = 0
        self._start = self._last_line = time.monotonic()

    def __enter__(self) -> "ProgressDisplay":
        if self._console.is_terminal:
            self._bar.start()
        return self

    def __exit__(self, _k: object, _e: object, _t: TracebackType | None) -> None:
        if self._console.is_terminal:
            self._bar.stop()

    def planned(self, wave: Wave) -> None:
        self._waiting |= wave
        self._total += sum(wave.values())
        self._planned_to = max((u.n for u in wave if u.covers_one_size), default=self._planned_to)
        # A wave may hold only the first slices of a size. The rest will cost as much each.
        sizes: dict[int, dict[str, float]] = defaultdict(dict)
        for unit, seconds in wave.items():
            if unit.engine == "exhaustive" and unit.n not in self._announced:
                sizes[unit.n].setdefault(unit.claim, seconds * (unit.parts - unit.part))
        for n, claims in sizes.items():
            if sum(claims.values()) > LONG_SECONDS:
                self._announced.add(n)
                forecast = duration(sum(claims.values()) / self._jobs)
                workers = phrases.plural(self._jobs, "worker")
                self.say(f"n = {n} should take about {forecast} on {workers}.")

    def warn(self, shortfall: Shortfall) -> None:
        claim, n, seconds, why = shortfall
        self.say(
            f"{claim} is unlikely to reach n = {n}: {why + ', and ' if why else ''}that size would "
            f"take about {duration(seconds / self._jobs)} on {phrases.plural(self._jobs, 'worker')}. "
            "With verify --time 10m, a run goes as far as that time allows."
        )

    def say(self, notice: str) -> None:
        self._console.print(Text(printable(notice)))

    def finished(self, unit: Unit) -> None:
        self._done += self._waiting.pop(unit, 0)
        self.performed += 1
        now = time.monotonic()
        # The plan's guess of the pace gives way to the measured one as work gets done.
        pace = (now - self._start + 2 / self._jobs) / (self._done + 2)
        text = f"about {duration(pace * (self._total - self._done))} left"
        text += f" to n = {self._planned_to}" if self._planned_to else ""
        self._bar.update(
            self._task,
            completed=self._done,
            total=self._total,
            description=f"{text} · {unit.claim}",
        )
        pause = min(_FIRST_PAUSE + (self._last_line - self._start) / 2, _LONGEST_PAUSE)
        if not self._console.is_terminal and now - self._last_line > pause:
            self._last_line = now
            print(
                f"{self._done / self._total:.0%} done, {text}", file=self._console.file, flush=True
            )


def reuse(reused: dict[Unit, float], performed: int) -> str:
    claims = {unit.claim.partition("/")[0] for unit in reused}
    sizes = [unit.n for unit in reused if unit.covers_one_size]
    reach = f", up to n = {max(sizes)}" if sizes else ""
    results, ran = phrases.plural(len(reused), "stored result"), phrases.plural(performed, "unit")
    return (
        f"Reused {results} of {phrases.plural(len(claims), 'claim')}{reach}, "
        f"worth {duration(sum(reused.values()))}; ran {ran} (--fresh ignores the store)."
    )


def details(verdict: Verdict, file: str) -> list[str]:
    """The lines that go under a claim's headline."""
    lines, finding = list(verdict.notices), verdict.finding
    if verdict.proof and verdict.proof.reason and not verdict.proof.attempt.failure:
        lines.append(f"Its proof goes through, but {verdict.proof.reason}.")
    lines += verdict.proof.attempt.details if verdict.proof else []
    if finding is None or verdict.as_expected:
        return lines
    if finding.kind != "counterexample" and file:
        lines.append(f"in {file}" + (f", line {finding.line}" if finding.line else ""))
    steps = finding.steps or [[name, value or "ε", ""] for name, value in finding.values.items()]
    width = max((len(text) for text, _, _ in steps if len(text) <= _WIDEST_ALIGNED), default=0)
    return lines + [
        f"{text:{width}} = {value}     {remark}".rstrip() for text, value, remark in steps
    ]


def _without(need: Need) -> str:
    if need.finding is None:
        return (
            "not searched"
            if need.covered is None
            else f"no counterexample up to n = {need.covered}"
        )
    how = "false" if need.finding.kind == "counterexample" else "undefined"
    return f"{how} at " + ", ".join(
        f"{name} = {value or 'ε'}" for name, value in need.finding.values.items()
    )


def printable(text: str) -> str:
    """Text from a user's file, without the characters that would steer the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def marked(mark: str, line: str) -> None:
    Console(soft_wrap=True).print(Text.assemble((mark, _COLOURS[mark]), " ", printable(line)))


def show(
    verdicts: Sequence[Verdict], files: Sequence[str], *, with_hypotheses: bool = False
) -> None:
    width = max((len(verdict.id) for verdict in verdicts), default=0)
    for verdict, file in zip(verdicts, files, strict=True):
        marked(phrases.mark(verdict), f"{verdict.id:{width}}  {phrases.headline(verdict)}")
        needs = [f"without {need.hypothesis}: {_without(need)}" for need in verdict.hypotheses]
        for line in details(verdict, file) + needs * with_hypotheses:
            print(f"    {printable(line)}")
