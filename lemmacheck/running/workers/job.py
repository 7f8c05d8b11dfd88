"""All that a worker needs to do a run's units, as plain data; and the worker that does them."""

import gc
import json
import os
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from pkgutil import resolve_name

from lemmacheck.engines.units import Result, Unit
from lemmacheck.errors import UsageError
from lemmacheck.running import work
from lemmacheck.running.containment import Limits, become_a_worker
from lemmacheck.running.driver import Driver
from lemmacheck.running.loading import discovery
from lemmacheck.running.loading.discovery import CheckFile
from lemmacheck.running.loading.helper_modules import Helpers
from lemmacheck.running.stored import identity


def describe(driver: Driver) -> str:
    """As JSON. The texts travel with it, so workers need no shared disk, and see no later edits."""
    assert driver.recipe and driver.limits
    files, find, arguments = driver.recipe
    job = {
        "product": identity.product(),
        "limits": asdict(driver.limits),
        "files": {str(file.path): file.text for file in files},
        "helpers": {k: v for file in files for k, v in file.helpers.texts.items()},
        "find": f"{find.__module__}:{find.__name__}",
        "arguments": arguments,
    }
    return json.dumps(job)


def environment() -> dict[str, str]:
    """For a worker: asserts kept, sets in a repeatable order, one thread, and freed memory reused.

    It does not look in the current folder first, where a `random.py` would hide Python's own.
    Left to itself, glibc returns large blocks to the system, and z3 and NumPy fault them in again.
    """
    return os.environ | {
        "PYTHONOPTIMIZE": "",
        "PYTHONSAFEPATH": "1",
        "PYTHONINTMAXSTRDIGITS": "0",
        "PYTHONHASHSEED": "0",
        "OPENBLAS_NUM_THREADS": "1",
        "MALLOC_MMAP_THRESHOLD_": str(32 << 20),
        "MALLOC_TRIM_THRESHOLD_": str(128 << 20),
    }


class Worker:
    """Takes over the process that makes it."""

    def __init__(self, described: str) -> None:
        self._job = json.loads(described)
        self._limits = Limits(**self._job["limits"])
        self._files: list[CheckFile] = []
        self._tasks: dict[str, identity.Task] | None = None
        self._trouble = "it is not there"
        become_a_worker(self._limits)
        gc.set_threshold(100_000)  # Tracing makes millions of small objects that all stay alive.

    def load(self) -> dict[str, identity.Task]:
        """All the files, in the run's order, so that shared modules end up in the same state."""
        self._helpers = helpers = Helpers(self._job["helpers"])
        texts = self._job["files"].items()
        self._files = [
            discovery.load(Path(path), text, helpers, self._limits) for path, text in texts
        ]
        try:
            self._tasks = resolve_name(self._job["find"])(self._files, *self._job["arguments"])
        except UsageError as error:
            self._tasks, self._trouble = {}, str(error)
        identity.note(self._tasks.values())
        gc.freeze()
        return self._tasks

    def _forget(self) -> None:
        """Free whatever a claim that ran wild is holding on to, so that the next one has room."""
        own = [sys.modules.pop(file.module) for file in self._files]
        for module in [*own, *self._helpers.modules.values()]:
            vars(module).clear()
        self._files, self._tasks = [], None
        gc.unfreeze()
        gc.collect()

    def perform(self, unit: Unit) -> Iterator[Result]:
        tasks = self.load() if self._tasks is None else self._tasks
        if identity.product() != self._job["product"]:
            yield work.failed(unit, "lemmacheck itself was changed during the run")
        elif (task := tasks.get(unit.claim)) is None:
            failures = [
                file.failure for file in self._files if file.failure and unit.claim in file.ids
            ]
            why = failures[0].message if failures else self._trouble
            yield work.failed(unit, f"a worker could not load it: {why}")
        else:
            for result in work.perform(task, unit, self._limits, expendable=True):
                if result.finding and result.finding.message.startswith("MemoryError"):
                    self._forget()
                yield result
