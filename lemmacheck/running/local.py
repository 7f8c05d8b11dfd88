"""Spreading units over this machine's cores with pytest-xdist: the controller's side."""

import contextlib
import io
import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from unittest import mock

import pytest

from lemmacheck.engines.units import Result, Unit
from lemmacheck.running import unit_plugin
from lemmacheck.running.runner import Run
from lemmacheck.textfiles import replace_files


class WorkersFailed(OSError):
    """pytest could not run the units at all."""


class _Listener:
    """A pytest plugin that passes the workers' reports on to the run."""

    def __init__(self, units: Sequence[Unit], run: Run, folder: Path) -> None:
        self.units, self.run, self.folder = units, run, folder
        self.interrupted = False

    def _unit(self, nodeid: str) -> Unit:
        return self.units[int(nodeid.rpartition("::")[2])]

    def post_failures(self) -> None:
        replace_files(
            self.folder, {unit_plugin.FAILURES: json.dumps(self.run.ledger.first_failure)}
        )

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call" and report.passed:
            data = json.loads(str(dict(report.user_properties)["results"]))
            results = [Result.from_data(entry) for entry in data]
            self.run.finish(self._unit(report.nodeid), results)
            if any(result.finding for result in results):
                self.post_failures()

    def pytest_handlecrashitem(self, crashitem: str) -> None:
        self.run.died(self._unit(crashitem))
        self.post_failures()

    def pytest_keyboard_interrupt(self, excinfo: Any) -> None:
        self.interrupted = excinfo.type is KeyboardInterrupt


def on_workers(jobs: int, units: Sequence[Unit], run: Run) -> None:
    """Run the units in a pytest session of their own, which no user's configuration reaches."""
    sources = {name: claim.stated_in for name, claim in run.selection.runnable.items()}
    texts = {str(file.path): file.text for file in run.selection.files}
    job = {"units": units, "sources": sources, "texts": texts}
    isolated = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": "", "PYTEST_PLUGINS": ""}
    isolated |= {"PYTHONOPTIMIZE": "", "PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryDirectory(prefix="lemmacheck-") as scratch:
        folder, log = Path(scratch), io.StringIO()
        replace_files(folder, {unit_plugin.JOB: json.dumps(job), "pytest.ini": "[pytest]\n"})
        listener = _Listener(units, run, folder)
        listener.post_failures()
        arguments = [str(folder / unit_plugin.JOB), "-c", str(folder / "pytest.ini")]
        arguments += ["-p", "xdist.plugin", "-p", unit_plugin.__name__, "-p", "no:cacheprovider"]
        arguments += ["--noconftest", "--assert=plain", "--capture=no", "-p", "no:warnings", "-q"]
        arguments += [f"--numprocesses={min(jobs, len(units))}", "--dist=load", "--maxschedchunk=1"]
        arguments += [f"--max-worker-restart={len(units)}", f"--basetemp={folder / 'temp'}"]
        with mock.patch.dict(os.environ, isolated), contextlib.redirect_stdout(log):
            status = pytest.main(arguments, plugins=[listener])
    if listener.interrupted:
        raise KeyboardInterrupt
    if status not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        last = log.getvalue().strip().split("\n")[-3:]
        raise WorkersFailed(f"the workers could not run: {' '.join(last)}")
