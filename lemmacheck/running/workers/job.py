"""All that a worker needs to do a run's units, as plain data; and the worker that does them."""

import gc
import os
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from lemmacheck.engines.units import Result, Unit
from lemmacheck.language.claims import Claim
from lemmacheck.language.hypotheses import with_weakenings
from lemmacheck.running import work
from lemmacheck.running.containment import Limits, become_a_worker
from lemmacheck.running.loading import discovery, linking
from lemmacheck.running.loading.discovery import CheckFile
from lemmacheck.running.loading.helper_modules import Helpers
from lemmacheck.running.runner import Run
from lemmacheck.running.stored import identity

Job = dict[str, Any]


def describe(run: Run) -> Job:
    """The texts travel with it, so workers need no shared disk, and do not see later edits."""
    selection = run.selection
    return {
        "product": identity.product(),
        "limits": asdict(run.settings.limits),
        "files": {str(file.path): file.text for file in selection.files},
        "claims": list(run.claims),
        "saved": run.saved,
        "helpers": {k: v for file in selection.files for k, v in file.helpers.texts.items()},
    }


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

    def __init__(self, job: Job) -> None:
        self._job, self._limits = job, Limits(**job["limits"])
        self._files: list[CheckFile] = []
        self._claims: dict[str, Claim] = {}
        become_a_worker(self._limits)
        gc.set_threshold(100_000)  # Tracing makes millions of small objects that all stay alive.

    def _load(self) -> None:
        """All the files, in the run's order, so that shared modules end up in the same state."""
        helpers = Helpers(self._job["helpers"])
        texts = self._job["files"].items()
        self._files = [
            discovery.load(Path(path), text, helpers, self._limits) for path, text in texts
        ]
        claims = with_weakenings(linking.with_proofs(self._files)[0].values())
        self._claims = linking.with_saved(claims, self._job["saved"])
        for name in self._job["claims"]:
            if name in self._claims:
                identity.note(self._claims[name])
        gc.freeze()

    def _forget(self) -> None:
        """Free whatever a claim that ran wild is holding on to, so that the next one has room."""
        own = [sys.modules.pop(file.module) for file in self._files]
        for module in [*own, *self._files[0].helpers.modules.values()]:
            vars(module).clear()
        self._files, self._claims = [], {}
        gc.unfreeze()
        gc.collect()

    def perform(self, unit: Unit) -> Iterator[Result]:
        if not self._files:
            self._load()
        if identity.product() != self._job["product"]:
            yield work.failed(unit, "lemmacheck itself was changed during the run")
        elif (claim := self._claims.get(unit.claim)) is None:
            failures = [
                file.failure for file in self._files if file.failure and unit.claim in file.ids
            ]
            yield work.failed(
                unit,
                f"a worker could not load it: {failures[0].message if failures else 'it is not there'}",
            )
        else:
            for result in work.perform(claim, unit, self._limits, expendable=True):
                if result.finding and result.finding.message.startswith("MemoryError"):
                    self._forget()
                yield result
