"""Spreading units over this machine's cores with pytest-xdist: the controller's side.

A run is one pytest session. xdist wants its tests listed in advance, and units are planned as results
come in. So each worker has a single test, which is sent one unit at a time and reports on each.
"""

import io
import json
import os
import signal
import sys
import tempfile
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import Any
from unittest import mock

import pytest

from lemmacheck.engines.units import Result, Unit
from lemmacheck.running.driver import Driver
from lemmacheck.running.workers import job, unit_plugin
from lemmacheck.system.files import replace_files

_UNWANTED = ("cacheprovider", "faulthandler", "logging", "unraisableexception", "warnings")
_FALSE_STARTS_PER_WORKER = 4


class WorkersFailed(OSError):
    """pytest could not run the units at all."""


class _Scheduler:
    """xdist's `Scheduling`, on a driver. A worker holds one unit, so none waits behind a long one."""

    collection_is_completed, has_pending, tests_finished = True, True, False

    def __init__(self, driver: Driver, jobs: int) -> None:
        self._driver, self._stdout = driver, sys.stdout
        self._false_starts_left = _FALSE_STARTS_PER_WORKER * jobs
        self._held: dict[Any, Unit | None] = {}
        self.raised: BaseException | None = None
        self.is_done = False

    @property
    def nodes(self) -> list[Any]:
        return list(self._held)

    @contextmanager
    def _in_the_run(self) -> Iterator[None]:
        """What the run prints or raises is for its caller, and not for pytest."""
        try:
            with redirect_stdout(self._stdout):
                yield
        except (Exception, SystemExit) as error:
            self.raised = error
            pytest.exit("the run failed")

    def plan_ahead(self) -> None:
        with self._in_the_run():
            self._driver.plan_ahead()

    def add_node(self, node: Any) -> None:
        pass

    def add_node_collection(self, node: Any, *_: object) -> None:
        node.send_runtest_some([0, 0])  # A worker starts a test only once it knows the next.
        self._held[node] = None

    def schedule(self) -> None:
        with self._in_the_run():
            for node in [node for node, unit in self._held.items() if unit is None]:
                self._held[node] = unit = self._driver.next_unit()
                if unit is None:
                    break
                with suppress(OSError):  # It has died, which xdist is about to say.
                    node.workerinput[unit_plugin.UNITS].send(json.dumps(unit))
        if self._held and not any(self._held.values()):
            self.is_done = True
            pytest.exit("no unit is left")

    def receive(self, node: Any, answer: str) -> None:
        data, is_last = json.loads(answer)
        results = list(map(Result.from_data, data))
        with self._in_the_run():
            if is_last and (unit := self._held[node]):
                self._held[node] = None
                self._driver.finish(unit, results)
            else:
                self._driver.enter(results)
        self.schedule()

    def remove_node(self, node: Any) -> None:
        with self._in_the_run():
            if unit := self._held.pop(node, None):
                self._driver.died(unit)
            elif self._false_starts_left:
                self._false_starts_left -= 1
            else:
                raise WorkersFailed("the workers could not run: they end before they get any work")
        self.schedule()


class _Controller:
    """A pytest plugin that gives the workers their job, and the scheduler their reports."""

    def __init__(self, described: str, scheduler: _Scheduler) -> None:
        self._described, self._scheduler = described, scheduler
        self._workers: dict[str, int] = {}
        self.interrupted = False

    def pytest_xdist_make_scheduler(self) -> _Scheduler:
        """By now the workers have been started, and they take a second or two to be ready."""
        self._scheduler.plan_ahead()
        return self._scheduler

    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput[unit_plugin.JOB] = self._described
        node.workerinput[unit_plugin.UNITS] = node.gateway.newchannel()

    def pytest_runtest_logreport(self, report: Any) -> None:
        self._scheduler.receive(report.node, report.answer)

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
            with suppress(OSError):
                os.kill(process, getattr(signal, "SIGKILL", signal.SIGTERM))


def on_workers(jobs: int, units: Sequence[Unit], driver: Driver) -> None:
    """Do the units and all that follow, in a pytest session that no user's configuration reaches."""
    jobs = min(jobs, len(units)) if driver.is_planned else jobs
    scheduler = _Scheduler(driver, jobs)
    controller = _Controller(job.describe(driver), scheduler)
    isolated = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": "", "PYTEST_PLUGINS": ""}
    isolated = job.environment() | isolated
    with tempfile.TemporaryDirectory(prefix="lemmacheck-", ignore_cleanup_errors=True) as scratch:
        folder, log = Path(scratch), io.StringIO()
        replace_files(folder, {"pytest.ini": "[pytest]\n"})
        arguments = [str(folder), "-c", str(folder / "pytest.ini")]
        arguments += ["-p", "xdist.plugin", "-p", unit_plugin.__name__]
        arguments += ["--noconftest", "--assert=plain", "--capture=no", "-q"]
        arguments += [word for plugin in _UNWANTED for word in ("-p", f"no:{plugin}")]
        arguments += [f"--numprocesses={jobs}", f"--max-worker-restart={sys.maxsize}"]
        arguments += [f"--basetemp={folder / 'temp'}"]
        with mock.patch.dict(os.environ, isolated), redirect_stdout(log):
            pytest.main(arguments, plugins=[controller])
    if controller.interrupted:
        raise KeyboardInterrupt
    if scheduler.raised:
        raise scheduler.raised
    if not scheduler.is_done:
        last = log.getvalue().strip().split("\n")[-3:]
        raise WorkersFailed(f"the workers could not run: {' '.join(last)}")
