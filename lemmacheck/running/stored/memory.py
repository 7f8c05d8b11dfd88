"""Which results may be reused, and under which keys the store keeps them."""

from collections.abc import Callable
from typing import Any

from lemmacheck.engines.methods import SMALLEST_SIZES
from lemmacheck.engines.units import Result, Unit
from lemmacheck.introspection.fingerprint import digest
from lemmacheck.language.claims import Claim
from lemmacheck.running.stored import identity
from lemmacheck.running.stored.identity import Task
from lemmacheck.running.stored.store import Store

_WORTH_A_FILE_SECONDS = 2


def _key(source: str, unit: Unit, layout: str = "") -> str:
    share = unit.engine, unit.n, unit.part, unit.parts, unit.given
    way = unit.method, unit.all_in, unit.floor, unit.effort, unit.refused, unit.sampled
    return digest(identity.product(), source, layout, *share, float(unit.budget), *way)


class Memory:
    """With `fresh`, only what this run has done is recalled; the store is still brought up to date."""

    def __init__(self, store: Store | None = None, *, fresh: bool = False) -> None:
        self._store, self._fresh = store or Store(), fresh
        self._written: set[str] = set()
        self.reused: dict[Unit, float] = {}
        """The units of earlier runs that were recalled, with the seconds that each had taken."""

    def _get(self, key: str) -> Any:
        return None if self._fresh and key not in self._written else self._store.get(key)

    def _put(self, key: str, value: object) -> None:
        self._written.add(key)
        self._store.put(key, value)

    def recall(self, task: Task, unit: Unit) -> Result | None:
        if not (known := identity.of_unit(task, unit)):
            return None
        for key in _key(known[0], unit), _key(known[0], unit, known[1]):
            if data := self._get(key):
                result = Result.from_data(data)
                result.unit = unit
                if key not in self._written:
                    self.reused[unit] = result.seconds
                return result
        return None

    def keep(self, task: Task, result: Result) -> None:
        """Faults are not kept, since they may come from the machine."""
        known = identity.of_unit(task, result.unit)
        if not known or known[0] != result.source:
            return
        source, layout = known
        if result.finding and (
            result.finding.kind == "fault" or source.startswith(identity.BY_CIRCUIT)
        ):
            return
        raised = result.finding and result.finding.kind == "exception"
        names_a_line = raised or result.notice or (result.attempt and result.attempt.failure)
        if (data := result.as_data())["repeatable"]:
            self._put(_key(source, result.unit, layout if names_a_line else ""), data)

    def worked_out(self, claim: Claim, unit: Unit, compute: Callable[[], int]) -> int:
        """A number that planning needs, and that may be slow to find."""
        if not (known := identity.of_unit(claim, unit)):
            return compute()
        value: int | None = self._get(_key(known[0], unit))
        if value is None:
            self._put(_key(known[0], unit), value := compute())
        return value


class LateMemory(Memory):
    """Opens its store only once the work has proved long, so that a small count touches no file."""

    def __init__(self, open_store: Callable[[], Store], *, fresh: bool) -> None:
        super().__init__(fresh=fresh)
        self._open_store, self._is_open, self._seconds = open_store, False, 0.0

    def _is_ready(self, task: Task, unit: Unit) -> bool:
        is_long = unit.parts > 1 or self._seconds > _WORTH_A_FILE_SECONDS
        if is_long and not self._is_open and identity.of_unit(task, unit):
            self._store, self._is_open = self._open_store(), True
        return self._is_open

    def recall(self, task: Task, unit: Unit) -> Result | None:
        return super().recall(task, unit) if self._is_ready(task, unit) else None

    def keep(self, task: Task, result: Result) -> None:
        # The smallest sizes pay for loading the libraries, which no store would spare.
        self._seconds += result.seconds * (result.unit.n > SMALLEST_SIZES)
        if self._is_ready(task, result.unit):
            super().keep(task, result)
