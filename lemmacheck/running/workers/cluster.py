"""Sending units to a Dask distributed cluster.

A Dask worker runs tasks in threads, where a claim could be neither timed out nor survived. So each
thread hands its units to a child process of its own, `python -m lemmacheck.running.workers.child`.
"""

import json
import logging
import subprocess
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any

from lemmacheck.engines.units import Result, Unit
from lemmacheck.errors import UsageError
from lemmacheck.running.driver import Driver, Executor
from lemmacheck.running.stored import identity
from lemmacheck.running.workers import job

_CONNECT_SECONDS = 10
_QUEUED_PER_THREAD = 3
_DIED, _OTHER_VERSION = "died", "other version"

_thread = threading.local()


def _on_a_worker(described: str, unit: str) -> str:
    """The results as JSON, or why there are none."""
    if json.loads(described)["product"] != identity.product():
        return _OTHER_VERSION
    child: Any = getattr(_thread, "child", None)
    if child and (_thread.job != described or child.poll() is not None):
        child.kill()
        child.communicate()
        child = None
    with suppress(OSError):
        if child is None:
            command, pipe = (
                [sys.executable, "-m", "lemmacheck.running.workers.child"],
                subprocess.PIPE,
            )
            child = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, text=True, env=job.environment()
            )
            _thread.child, _thread.job = child, described
            print(described, file=child.stdin)
        print(unit, file=child.stdin, flush=True)
        if (answer := child.stdout.readline()).endswith("\n"):
            return str(answer)
    if child:
        child.kill()
        child.wait()
    return _DIED


def _refusal(workers: str) -> UsageError:
    return UsageError(
        f"refused: {workers} must have the same version of lemmacheck, of Python and of the "
        "libraries as this machine"
    )


def _require_one_version(client: Any) -> None:
    # A lambda travels whole, so even a worker that lacks the product can answer.
    versions = client.run(
        lambda: __import__("lemmacheck.running.stored.identity").running.stored.identity.product(),
        on_error="return",
    )
    if others := sorted(
        name for name, version in versions.items() if version != identity.product()
    ):
        raise _refusal(f"the workers ({', '.join(others)})")


def _execute(client: Any, driver: Driver) -> None:
    import distributed

    if not client.nthreads():
        driver.watcher.say("Waiting for a worker to join the cluster.")
        client.wait_for_workers(1)
    _require_one_version(client)
    described = client.submit(str, job.describe(driver))
    driver.plan_ahead()
    flying, arrivals = dict[Any, Unit](), distributed.as_completed(loop=client.loop)
    while True:
        room = _QUEUED_PER_THREAD * max(1, sum(client.nthreads().values())) - len(flying)
        for unit in islice(iter(driver.next_unit, None), max(room, 0)):
            future = client.submit(_on_a_worker, described, json.dumps(unit), pure=False)
            flying[future] = unit
            arrivals.add(future)
        if not flying:
            return
        future = next(arrivals)
        unit = flying.pop(future)
        try:
            answer = future.result()
        except distributed.KilledWorker:
            answer = _DIED
        except ImportError:
            answer = _OTHER_VERSION
        if answer == _OTHER_VERSION:
            raise _refusal("every worker that joins")
        if answer == _DIED:
            driver.died(unit)
        else:
            driver.finish(unit, list(map(Result.from_data, json.loads(answer))))


@contextmanager
def connected(address: str) -> Iterator[Executor]:
    try:
        import distributed
    except ImportError:
        raise UsageError(
            "--scheduler needs Dask: install lemmacheck with its cluster extra"
        ) from None
    warnings.filterwarnings("ignore", "Sending large graph")  # A part of a level is some megabytes.
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot reach a scheduler at {address}: {error}") from None

    def execute(units: Sequence[Unit], driver: Driver) -> None:
        try:
            _execute(client, driver)
        except (UsageError, BrokenPipeError):
            raise
        except Exception as error:
            driver.watcher.say(
                f"The cluster failed ({type(error).__name__}: {error}). Run again to resume."
            )
            raise KeyboardInterrupt from None

    with client:
        yield execute
