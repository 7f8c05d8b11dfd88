"""Doing one unit of work, in whichever process it was sent to."""

import time
from collections.abc import Callable, Iterator
from importlib import import_module

from lemmacheck.engines import mistakes
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.engines.units import Finding, Result, Unit
from lemmacheck.errors import UsageError
from lemmacheck.language.claims import Claim
from lemmacheck.language.plain.evaluation import describe
from lemmacheck.running.containment import Limits, contained
from lemmacheck.running.planning.ledger import COUNT
from lemmacheck.running.stored import identity
from lemmacheck.system import route
from lemmacheck.system.heartbeat import Exceeded

_FLOOR_SECONDS = 2
_MODULES = {
    "exhaustive": "enumeration.exhaustive",
    "diagram": "diagrams.diagram",
    "z3": "solving.solver",
    "hypothesis": "sampling",
    "proof": "proving",
}


def _engine(name: str) -> Callable[[Claim, Unit], Iterator[Result]]:
    """Each engine loads a large library, and a run may need only one."""
    if name == COUNT:
        return lambda claim, unit: iter([Result(unit, cases=exhaustive.domain_size(claim, unit.n))])
    module = import_module(f"lemmacheck.engines.{_MODULES.get(name, name)}")
    return module.climb if name == "z3" else lambda claim, unit: iter([module.run(claim, unit)])


def failed(unit: Unit, message: str, line: int | None = None) -> Result:
    """The result of a unit that could not be done."""
    return Result(unit, finished=False, finding=Finding("fault", unit.n, message, line=line))


def _broke_down(claim: Claim, unit: Unit, error: BaseException) -> Result:
    message, line = describe(error, claim.file)
    if isinstance(error, mistakes.NeverTrue):
        message, line = (
            (error.problem, error.line) if error.file == claim.file else (str(error), None)
        )
    elif isinstance(error, Exceeded):
        message = str(error)
    elif isinstance(error, MemoryError):
        message = "MemoryError: it ran out of memory (--max-memory)"
    elif not line and not isinstance(error, UsageError):
        message = f"{unit.engine} broke down: {message}"
    values = dict(zip(claim.domains, map(str, getattr(error, "values", ())), strict=False))
    return Result(
        unit, finished=False, finding=Finding("fault", unit.n, message, values, line=line)
    )


def perform(
    claim: Claim, unit: Unit, limits: Limits, *, expendable: bool = False
) -> Iterator[Result]:
    """The unit's results, each as soon as it is known."""
    engine, results = _engine(unit.engine), None
    way = route.Route(unit.method, limits.memory_gb, None, unit.floor, _FLOOR_SECONDS, unit.effort)
    while True:
        start = time.perf_counter()
        try:
            with contained(limits, expendable=expendable), route.taking(way):
                with mistakes.in_claim(claim):
                    results = results or engine(claim, unit)
                    result = next(results, None)
                if result is None:
                    return
                result.source = (identity.of_unit(claim, result.unit) or [""])[0]
        except (Exception, SystemExit, Exceeded) as error:
            failure = _broke_down(claim, unit, error)
            break
        result.seconds = time.perf_counter() - start
        yield result
    yield failure
