"""The exhaustive engine's second method: a whole size by decision diagrams, within a budget of nodes."""

from dataclasses import replace
from functools import partial
from math import ceil
from typing import TYPE_CHECKING

from lemmacheck.circuits.diagrams import Outgrown
from lemmacheck.circuits.gates import Untraceable
from lemmacheck.engines import methods
from lemmacheck.engines.diagrams.surveys import SAMPLES_PER_OUTCOME, Survey
from lemmacheck.engines.enumeration.exhaustive import held_to_the_floor
from lemmacheck.engines.units import (
    FAILURES,
    Finding,
    Result,
    Unit,
    fault,
    first_finding,
    is_a_refusal,
    replay,
    why_not_compiled,
)
from lemmacheck.errors import Disagreement
from lemmacheck.language.claims import Claim, Shape
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.traces import unrolled
from lemmacheck.tracing.cross_check import CrossCheck, Disputed
from lemmacheck.tracing.outcomes import trace_claim

if TYPE_CHECKING:
    from oxidd.bcdd import BCDDFunction as Diagram


def _first_failure(
    claim: Claim, shape: Shape, survey: Survey, found: dict[Outcome, "Diagram"]
) -> Finding | None:
    """The alphabetically first, which is the one that enumeration would report."""
    firsts = []
    for outcome in FAILURES:
        if found[outcome].satisfiable():
            _, case, column = survey.first(found[outcome])
            firsts.append((column, case, outcome))
    if not firsts:
        return None
    column, case, outcome = min(firsts, key=lambda first: first[0])
    finding = replay(claim, case, outcome, "the diagram")
    return finding and replace(finding, n=sum(shape), rank=[*shape, *column])


def _settle(claim: Claim, shape: Shape, result: Result, stretch: int) -> Finding | None:
    """Add one shape's outcomes to the result. The shapes of a size share its budget and samples."""
    survey = Survey(list(claim.domains.values()), shape, int(result.unit.budget) - result.cost)
    trace = trace_claim(survey.circuit, claim, survey.values, survey.size, stretch)
    found, check = survey.outcomes(trace), CrossCheck(trace, "the diagram")
    result.cost += survey.diagrams.nodes
    for outcome, diagram in found.items():
        survey.sample(check, outcome, diagram, ceil(SAMPLES_PER_OUTCOME / len(shape) ** 2))
    finding = _first_failure(claim, shape, survey, found)
    for outcome, diagram in found.items():
        result.tally(outcome, survey.diagrams.count(diagram))
    survey.cover(check)
    return finding


def run(claim: Claim, unit: Unit) -> Result:
    """A result that is not finished, and has no finding, hands the size to enumeration."""
    result = Result(unit, compiled=True)
    try:
        settle = (partial(_settle, claim, shape, result) for shape in claim.shapes(unit.n))
        result.finding = first_finding(map(unrolled, settle))
    except Outgrown as error:
        if str(error):  # The machine was short of memory, which the next run may not be.
            return Result(unit, finished=False, repeatable=False, notice=str(error))
        return Result(unit, finished=False, compiled=True, cost=methods.outgrown(int(unit.budget)))
    except Untraceable as error:
        return Result(
            unit,
            finished=False,
            notice=why_not_compiled(error),
            refused=is_a_refusal(error),
        )
    except Disputed as error:
        result.finding = replace(fault(claim, error.case, error.message), n=unit.n)
    except Disagreement as error:
        result.finding = Finding("fault", unit.n, str(error))
    return held_to_the_floor(claim, result, "the diagram")
