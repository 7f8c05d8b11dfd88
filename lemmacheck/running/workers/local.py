"""Spreading units over this machine's cores with pytest-xdist: the controller's side."""

import contextlib
import io
import json
import os
import signal
import tempfile
from collections.abc import Generator, Sequence
from pathlib import Path
from typing import Any
from unittest import mock

import pytest

from lemmacheck.engines.units import Result, Unit
from lemmacheck.running.runner import Run
from lemmacheck.running.workers import job, journal, unit_plugin
from lemmacheck.system.files import replace_files

_UNWANTED = ("cacheprovider", "faulthandler", "logging", "unraisableexception", "warnings")


class WorkersFailed(OSError):
    """pytest could not run the units at all."""


class _Listener:
    """A pytest plugin that passes the workers' reports on to the run."""

    def __init__(self, units: Sequence[Unit], run: Run, folder: Path) -> None:
        self.units, self.run, self.folder = units, run, folder
        self.interrupted = False
        self._workers: dict[str, int] = {}
        self._posted: set[tuple[str, int]] = set()

    def _unit(self, nodeid: str) -> Unit:
        return self.units[int(nodeid.rpartition("::")[2])]

    def post_failures(self) -> None:
        for failure in self.run.ledger.first_failure.items() - self._posted:
            journal.append(self.folder / unit_plugin.FAILURES, failure)
            self._posted.add(failure)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call" and report.passed:
            data = json.loads(str(dict(report.user_properties)["results"]))
            results = [Result.from_data(entry) for entry in data]
            self.run.finish(self._unit(report.nodeid), results)
            (self.folder / (report.nodeid.rpartition("::")[2] + unit_plugin.SO_FAR)).unlink(
                missing_ok=True
            )
            if any(result.finding for result in results):
                self.post_failures()

    def pytest_handlecrashitem(self, crashitem: str) -> None:
        self.run.died(self._unit(crashitem))
        self.post_failures()

    def pytest_xdist_newgateway(self, gateway: Any) -> None:
        channel = gateway.remote_exec("import os; channel.send(os.getpid())")
        self._workers[gateway.id] = channel.receive()
        channel.waitclose()

    def pytest_testnodedown(self, node: Any, error: object) -> None:
        if error:
            self._workers.pop(node.gateway.id, None)

    @pytest.hookimpl(wrapper=True)
    def pytest_sessionstart(self) -> Generator[None, object, object]:
        """Workers start here and inherit the mask, so Ctrl-C cannot catch one half started."""
        if not hasattr(signal, "pthread_sigmask"):
            return (yield)
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            return (yield)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def pytest_keyboard_interrupt(self, excinfo: Any) -> None:
        self.interrupted = excinfo.type is KeyboardInterrupt

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionfinish(self) -> None:
        """xdist would wait for the workers to finish their units, and then to free their memory."""
        for process in self._workers.values():
            with contextlib.suppress(OSError):
                os.kill(process, getattr(signal, "SIGKILL", signal.SIGTERM))
        for file in self.folder.glob(f"*{unit_plugin.SO_FAR}"):
            self.run.enter(list(map(Result.from_data, journal.entries(file))))


def on_workers(jobs: int, units: Sequence[Unit], run: Run) -> None:
    """Run the units in a pytest session of their own, which no user's configuration reaches."""
    described = json.dumps([job.describe(run), units])
    isolated = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": "", "PYTEST_PLUGINS": ""}
    isolated = job.environment() | isolated
    with tempfile.TemporaryDirectory(prefix="lemmacheck-", ignore_cleanup_errors=True) as scratch:
        folder, log = Path(scratch), io.StringIO()
        files = {unit_plugin.JOB: described, unit_plugin.FAILURES: "", "pytest.ini": "[pytest]\n"}
        replace_files(folder, files)
        listener = _Listener(units, run, folder)
        listener.post_failures()
        arguments = [str(folder / unit_plugin.JOB), "-c", str(folder / "pytest.ini")]
        arguments += ["-p", "xdist.plugin", "-p", unit_plugin.__name__]
        arguments += ["--noconftest", "--assert=plain", "--capture=no", "-q"]
        arguments += [word for plugin in _UNWANTED for word in ("-p", f"no:{plugin}")]
        arguments += [f"--numprocesses={min(jobs, len(units))}", "--dist=load", "--maxschedchunk=1"]
        arguments += [f"--max-worker-restart={len(units)}", f"--basetemp={folder / 'temp'}"]
        with mock.patch.dict(os.environ, isolated), contextlib.redirect_stdout(log):
            status = pytest.main(arguments, plugins=[listener])
    if listener.interrupted:
        raise KeyboardInterrupt
    if status not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        last = log.getvalue().strip().split("\n")[-3:]
        raise WorkersFailed(f"the workers could not run: {' '.join(last)}")
