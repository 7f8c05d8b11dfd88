"""`--time`: raising the bound until the time is up. Each round recalls what the last one did."""

import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from lemmacheck.running.driver import Executor
from lemmacheck.running.judging.verdicts import Verdict
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.runner import Run

_FIRST_BOUNDS = (2, 5, 7)


def _press_ctrl_c() -> None:
    if hasattr(signal, "pthread_kill"):  # This also wakes the main thread from a wait.
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
    else:  # On Windows, os.kill would end the process.
        signal.raise_signal(signal.SIGINT)


def _with_failures(old: Verdict, new: Verdict, run: Run) -> Verdict:
    """An unfinished round adds only its failures, and those undo the proofs that rest on them."""
    if new.finding:
        return new
    for fact in run.selection.facts_under([run.claims[old.id]]):
        if any(result.finding for result in run.ledger.of(fact)):
            return old.without_proof(f"it uses {fact}, which was not shown to hold in this run")
    return old


def deepen(
    start: Callable[[Settings], Run], execute: Executor, settings: Settings, seconds: float
) -> tuple[Settings, list[Verdict]]:
    """The highest bound that was finished, with its verdicts, and any failure seen beyond it.

    Any round may change a verdict, so the watcher hears of them all at the end.
    """
    bounds = sorted(
        {
            *(b for b in _FIRST_BOUNDS if b < settings.bound),
            *range(_FIRST_BOUNDS[-1], settings.bound),
            settings.bound,
        }
    )
    timer = threading.Timer(seconds, _press_ctrl_c)
    best: tuple[Settings, list[Verdict]] | None = None
    with suppress(KeyboardInterrupt):
        try:
            timer.start()
            for bound in bounds:
                run = start(replace(settings, bound=bound))
                found = run.carry_out(execute, is_last=False)
                if run.interrupted and best:
                    pairs = zip(best[1], found, strict=True)
                    best = best[0], [_with_failures(old, new, run) for old, new in pairs]
                else:
                    best = run.settings, found
                open_claims = [run.claims[v.id] for v in found if not v.finding]
                if run.interrupted or all(
                    c.top(bound + 1) <= bound or not c.domains for c in open_claims
                ):
                    break
        finally:
            timer.cancel()
    if best is None:
        raise KeyboardInterrupt
    run.watcher.settled(best[1])
    return best
