"""From the flags that `verify` and `check` share to a run. It loads none of the reports' code."""

from argparse import Namespace
from contextlib import AbstractContextManager, nullcontext
from functools import partial

from lemmacheck.engines import ENGINES
from lemmacheck.errors import UsageError
from lemmacheck.language.domains import DEFAULT_BOUND
from lemmacheck.running import runner
from lemmacheck.running.containment import Limits
from lemmacheck.running.planning.settings import Settings


def settings_from(options: Namespace, default_bound: int = DEFAULT_BOUND) -> Settings:
    engines = tuple(engine for engine in ENGINES if engine in (options.engine or ENGINES))
    if options.method == "plain" and "z3" in (options.engine or ()):
        raise UsageError("z3 works on circuits, so --plain leaves it out")
    given = {
        "seconds": options.max_seconds,
        "memory_gb": options.max_memory,
        "output_mb": options.max_output,
    }
    limits = Limits(**{name: value for name, value in given.items() if value is not None})
    return Settings(
        default_bound if options.bound is None else options.bound,
        engines,
        options.z3_seconds,
        limits,
        options.method,
        audit=getattr(options, "audit", False),
        search_proofs=getattr(options, "search_proofs", False),
        z3_by_name="z3" in (options.engine or ()),
    )


def on_workers(jobs: int) -> runner.Executor:
    """pytest is slow to load, and a quick check needs none."""
    from lemmacheck.running.workers import local

    return partial(local.on_workers, jobs)


def executor(options: Namespace) -> AbstractContextManager[runner.Executor]:
    if options.scheduler is None:
        return nullcontext(on_workers(options.jobs))
    from lemmacheck.running.workers import cluster

    return cluster.connected(options.scheduler)
