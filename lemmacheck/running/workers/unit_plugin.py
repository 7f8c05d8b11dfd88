"""The workers' side of `local.py`: a pytest plugin whose one test does units until the run ends."""

import json
import os
from contextlib import suppress

import pytest

from lemmacheck.engines.units import Result, Unit
from lemmacheck.running.workers.job import Worker

JOB, UNITS = "lemmacheck_job", "lemmacheck_units"
"""The keys of a worker's input: the job, and the channel on which its units come."""


class _Units(pytest.Item):
    def start(self) -> None:
        """Before its test is called for, so that the files load while the controller still plans."""
        given = self.config.workerinput  # type: ignore[attr-defined]
        self._worker, self._lines = Worker(given[JOB]), given[UNITS]
        with suppress(Exception):  # Its first unit will meet that again, and answer for it.
            self._worker.load()

    def runtest(self) -> None:
        for line in self._lines:
            unit, results = Unit.from_data(json.loads(line)), []
            for result in self._worker.perform(unit):
                if unit.engine == "z3":  # The sizes so far count even if the climb is cut off.
                    self._report([result], is_last=False)
                else:
                    results.append(result)
            self._report(results, is_last=True)

    def _report(self, results: list[Result], *, is_last: bool) -> None:
        answer = json.dumps([[result.as_data() for result in results], is_last])
        report = pytest.TestReport(
            self.nodeid, ("", None, self.name), {}, "passed", None, "call", answer=answer
        )
        self.ihook.pytest_runtest_logreport(report=report)


def pytest_collection_modifyitems(session: pytest.Session, items: list[pytest.Item]) -> None:
    items[:] = [test := _Units.from_parent(session, name="units")]
    test.start()


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_protocol(item: pytest.Item) -> None:
    """However the test ends, the controller sees a death, and replaces the worker."""
    try:
        item.runtest()
    finally:
        os._exit(1)
