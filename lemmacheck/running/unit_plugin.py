"""The workers' side of `local.py`: a pytest plugin that collects each unit of a job as a test."""

import json
import math
from collections.abc import Iterator
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

import pytest

from lemmacheck.engines.units import Result, Unit
from lemmacheck.language.hypotheses import with_weakenings
from lemmacheck.running import discovery, linking, work

JOB = "job.json"
FAILURES = "failures.json"
"""The controller keeps here the smallest size at which each claim has failed so far."""

_load = cache(discovery.load)


class _Job(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        job = json.loads(self.path.read_text(encoding="utf-8"))
        for number in range(len(job["units"])):
            yield _UnitItem.from_parent(self, name=str(number), job=job)


class _UnitItem(pytest.Item):
    def __init__(self, *, job: dict[str, Any], **node: Any) -> None:
        super().__init__(**node)
        self._job = job

    def _results(self, unit: Unit) -> list[Result]:
        failures = json.loads(self.path.with_name(FAILURES).read_text(encoding="utf-8"))
        if unit.engine == "exhaustive" and unit.n > failures.get(unit.claim, math.inf):
            return []
        source = self._job["sources"][unit.claim]
        claims = with_weakenings(_load(Path(source), self._job["texts"][source]).claims)
        if unit.engine == "proof":
            files = [_load(Path(path), text) for path, text in self._job["texts"].items()]
            claims, _ = linking.with_proofs(files)
        if unit.claim in claims:
            return work.perform(claims[unit.claim], unit)
        return [work.failed(unit, "a worker could not load it from its file")]

    def runtest(self) -> None:
        results = self._results(Unit(*self._job["units"][int(self.name)]))
        self.user_properties.append(("results", json.dumps([asdict(r) for r in results])))


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    return _Job.from_parent(parent, path=file_path) if file_path.name == JOB else None
