"""Which results may be reused, and under which keys the store keeps them."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from lemmacheck.engines.units import Result, Unit
from lemmacheck.introspection.fingerprint import digest
from lemmacheck.language.claims import Claim
from lemmacheck.running.stored import identity
from lemmacheck.running.stored.store import Store


def _key(source: str, unit: Unit, layout: str = "") -> str:
    share = unit.engine, unit.n, unit.part, unit.parts
    way = unit.method, unit.all_in, unit.floor, unit.effort, unit.refused, unit.sampled
    return digest(source, layout, *share, float(unit.budget), *way)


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

    def recall(self, claim: Claim, unit: Unit) -> Result | None:
        if not (known := identity.of_unit(claim, unit)):
            return None
        for key in _key(known[0], unit), _key(known[0], unit, known[1]):
            if data := self._get(key):
                result = Result.from_data(data)
                result.unit = unit
                if key not in self._written:
                    self.reused[unit] = result.seconds
                return result
        return None

    def keep(self, claim: Claim, result: Result) -> None:
        """Faults are not kept, since they may come from the machine."""
        known = identity.of_unit(claim, result.unit)
        if not known or known[0] != result.source or not result.repeatable:
            return
        source, layout = known
        if result.finding and (
            result.finding.kind == "fault" or source.startswith(identity.BY_CIRCUIT)
        ):
            return
        raised = result.finding and result.finding.kind == "exception"
        names_a_line = raised or result.notice or (result.attempt and result.attempt.failure)
        self._put(_key(source, result.unit, layout if names_a_line else ""), asdict(result))

    def worked_out(self, claim: Claim, unit: Unit, compute: Callable[[], int]) -> int:
        """A number that planning needs, and that may be slow to find."""
        if not (known := identity.of_unit(claim, unit)):
            return compute()
        value: int | None = self._get(_key(known[0], unit))
        if value is None:
            self._put(_key(known[0], unit), value := compute())
        return value
