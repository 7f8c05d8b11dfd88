"""How a run is getting on while it lasts, and how much stored work it reused."""

import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from types import TracebackType

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn
from rich.text import Text

from lemmacheck.engines.units import Unit
from lemmacheck.reporting import phrases
from lemmacheck.reporting.terminal import duration, printable
from lemmacheck.running.planning.agenda import Wave
from lemmacheck.running.planning.order import stated_as
from lemmacheck.running.planning.plan import LONG_SECONDS, Shortfall
from lemmacheck.running.runner import Watcher

_FIRST_PAUSE, _LONGEST_PAUSE = 10, 120
"""Seconds between the lines that stand in for the bar."""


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
        self._planned_to = max([self._planned_to, *(u.n for u in wave if u.covers_one_size)])
        # A wave may hold only the first slices of a size. The rest will cost as much each.
        sizes: dict[int, dict[str, float]] = defaultdict(dict)
        for unit, seconds in wave.items():
            if unit.engine == "exhaustive" and unit.n not in self._announced:
                sizes[unit.n].setdefault(unit.claim, seconds * (unit.parts - unit.part))
        for n, claims in sizes.items():
            if sum(seconds for seconds in claims.values() if seconds > 1) > LONG_SECONDS:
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

    @contextmanager
    def paused(self) -> Iterator[None]:
        """The bar makes way for lines on standard output."""
        self.__exit__(None, None, None)
        try:
            yield
        finally:
            self.__enter__()

    def say(self, notice: str) -> None:
        self._console.print(Text(printable(notice)))

    def finished(self, unit: Unit) -> None:
        self._done += self._waiting.pop(unit, 0)
        self.performed += 1
        now = time.monotonic()
        # The plan's guess of the pace gives way to the measured one as work gets done.
        guessed = max(2, self._total / 5)
        pace = (now - self._start + guessed / self._jobs) / (self._done + guessed)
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
    claims = {stated_as(unit.claim) for unit in reused}
    sizes = [unit.n for unit in reused if unit.covers_one_size]
    reach = f", up to n = {max(sizes)}" if sizes else ""
    results, ran = phrases.plural(len(reused), "stored result"), phrases.plural(performed, "unit")
    return (
        f"Reused {results} of {phrases.plural(len(claims), 'claim')}{reach}, "
        f"worth {duration(sum(reused.values()))}; ran {ran} (--fresh ignores the store)."
    )
