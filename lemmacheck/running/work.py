"""Doing one unit of work, in whichever process it was sent to."""

import contextlib
import os
import time
from collections.abc import Iterator

from lemmacheck.engines import direct
from lemmacheck.engines.units import Finding, Result, Unit
from lemmacheck.errors import UsageError
from lemmacheck.language.claims import Claim
from lemmacheck.language.evaluation import describe


def _results(claim: Claim, unit: Unit) -> Iterator[Result]:
    # Each engine loads a large library, and a run may need only one.
    if unit.engine == "exhaustive":
        from lemmacheck.engines import exhaustive

        yield exhaustive.run(claim, unit)
    elif unit.engine == "direct":
        yield direct.run(claim, unit)
    elif unit.engine == "proof":
        from lemmacheck.engines import proving

        yield proving.run(claim, unit)
    elif unit.engine == "z3":
        from lemmacheck.engines import solver

        yield from solver.climb(claim, unit)
    else:
        from lemmacheck.engines import sampling

        yield sampling.run(claim, unit)


def failed(unit: Unit, message: str, line: int | None = None) -> Result:
    """The result of a unit that could not be done."""
    return Result(unit, finished=False, finding=Finding("fault", unit.n, message, line=line))


def perform(claim: Claim, unit: Unit) -> list[Result]:
    """The unit's results. What the claim prints is dropped: it may run millions of times."""
    done, start = [], time.perf_counter()
    with (
        open(os.devnull, "w", encoding="utf-8", errors="ignore") as nowhere,
        contextlib.redirect_stdout(nowhere),
        contextlib.redirect_stderr(nowhere),
    ):
        try:
            for result in _results(claim, unit):
                result.seconds, start = time.perf_counter() - start, time.perf_counter()
                done.append(result)
        except (Exception, SystemExit) as error:
            message, line = describe(error, claim.file)
            ours = not line and not isinstance(error, UsageError)
            return [failed(unit, f"{unit.engine} broke down: " * ours + message, line)]
    return done
