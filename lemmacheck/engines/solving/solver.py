"""z3 on a claim, size by size: is there a member of the domain on which it fails?"""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import product
from random import Random
from typing import Any

from lemmacheck.circuits.gates import Circuit, Untraceable, Wire
from lemmacheck.engines.enumeration.exhaustive import held_to_the_floor
from lemmacheck.engines.solving.clauses import OutOfBudget, Solver
from lemmacheck.engines.units import (
    FAILURES,
    Finding,
    Result,
    Unit,
    fault,
    replay,
    why_not_compiled,
)
from lemmacheck.kinds import is_member, literal_members, styles
from lemmacheck.kinds.variables import restate, unknown
from lemmacheck.language.claims import Claim, Shape
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.traces import unrolled
from lemmacheck.tracing.cross_check import CrossCheck, Disputed
from lemmacheck.tracing.outcomes import trace_claim

_SMALLEST_SIZES = 4
_SAMPLE = 20
_SHARE_FOR_COVER, _MOST_FOR_COVER, _WIRES_PER_QUERY = 1 / 80, 0.3, 256
"""Each size may spend this share of the budget again, up to these seconds, on covering its gates."""

_STEPS_PER_SHAPE, _STEPS_PER_WORK, _STEPS_PER_CASE = 10_000, 8, 400
"""Tracing and cross-checking, in steps of z3 that take about as long."""

_GROWTH = 4
"""Tracing is budgeted as if there were this many members to the power n: a class is slow to count."""


class _Question:
    """A claim on free members of one shape."""

    def __init__(self, claim: Claim, shape: Shape, stretch: int = 1) -> None:
        self.claim, self.shape, self.domains = claim, shape, list(claim.domains.values())
        self.circuit = c = Circuit(for_solver=True)
        self.unknowns = [unknown(c, d, n) for d, n in zip(self.domains, shape, strict=True)]
        self.inputs = [wire for free in self.unknowns for wire in free.wires]
        self._member = c.all(free.valid for free in self.unknowns)
        values = [free.value for free in self.unknowns]
        self.trace = trace_claim(c, claim, values, _GROWTH ** sum(shape), stretch)
        self.outcomes = self.trace.outcomes
        self.cut, rules = restate(c, self.unknowns, [self._member, *self.outcomes.values()])
        self.valid = c.both(self._member, rules)
        self.cross_check = CrossCheck(self.trace, "z3's formula")

    def _settings(self, cases: list[list[Any]]) -> dict[Wire, int]:
        settings = dict.fromkeys(self.inputs, 0)
        for k, case in enumerate(cases):
            for free, value in zip(self.unknowns, case, strict=True):
                for wire, bit in zip(free.wires, free.write(value), strict=True):
                    settings[wire] |= bit << k
        return settings

    def said(self, cases: list[list[Any]]) -> list[Outcome | None]:
        """The formula's outcome on each case; None where it does not take it for a member."""
        outputs = [self.valid, *self.outcomes.values()]
        valid, *masks = self.circuit.simulate(self._settings(cases), outputs)
        found = list(zip(self.outcomes, masks, strict=True))
        return [
            next((o for o, mask in found if (mask & valid) >> k & 1), None)
            for k in range(len(cases))
        ]

    def samples(self) -> list[list[Any]]:
        if sum(self.shape) <= _SMALLEST_SIZES:
            return list(map(list, product(*map(literal_members, self.domains, self.shape))))
        random, builders = Random(str(self.shape)), list(map(styles, self.domains))
        cases = [
            [
                ways[k % len(ways)](n, lambda top: random.randint(0, top))
                for ways, n in zip(builders, self.shape, strict=True)
            ]
            for k in random.sample(range(_SAMPLE), max(2, _SAMPLE // len(self.shape) ** 2))
        ]
        for extreme in (lambda _: 0), (lambda top: top):  # They pass the ends of ranges and loops.
            cases.append(
                [ways[0](n, extreme) for ways, n in zip(builders, self.shape, strict=True)]
            )
        return [case for case in cases if None not in case]

    def inspect(self, cases: list[list[Any]]) -> None:
        for case in cases:
            if not all(map(is_member, self.domains, self.shape, case)):
                raise Disputed(case, "z3's formula and the model differ on what is a member")
        self.cross_check.inspect(cases, self._settings(cases), member=self.valid)

    def cover(self, solver: Solver) -> None:
        """Members for the wires that none has made true yet, as far as a budget of their own goes.

        The last wires go first: they are the nearest to the values that are compared.
        """
        c, cover = self.circuit, self.cross_check.cover
        if solver.left < _STEPS_PER_WORK * len(c.nodes):
            return  # Writing the clauses would use it up.
        # Reading a restatement could use up so small a budget. This way its rules are checked too.
        solver.suppose(c, self._member)
        end = 2 * len(c.nodes)
        with suppress(OutOfBudget):
            while wires := cover.unseen[: bisect_left(cover.unseen, end)][-_WIRES_PER_QUERY:]:
                if case := self.find(solver, c.any(wires)):
                    self.inspect([case])
                    if set(wires).issubset(cover.unseen):
                        raise Disputed(case, "z3's answer does not fit its formula")
                    solver.charge(_STEPS_PER_CASE + len(c.nodes))
                else:
                    end = wires[0]
                    solver.charge(0)

    def find(self, solver: Solver, wanted: Wire) -> list[Any] | None:
        bits = solver.solve(self.circuit, wanted, self.inputs)
        return None if bits is None else [free.read(bits) for free in self.unknowns]

    def settle(self, solver: Solver, result: Result) -> Finding | None:
        c, outcomes = self.circuit, self.outcomes
        self.inspect(samples := self.samples())
        solver.suppose(c, self.valid, self.cut)
        if case := self.find(solver, c.any(outcomes[outcome] for outcome in FAILURES)):
            self.inspect([case])
            result.met, (said,) = 1, self.said([case])
            finding = said and replay(self.claim, case, said, "z3's formula")
            return finding or fault(self.claim, case, "z3's counterexample is not one")
        # No failure proves nothing if the hypotheses cannot be met.
        if not result.met and (case := self.find(solver, outcomes[Outcome.TRUE])):
            result.met = 1
            self.inspect([case])
            if self.said([case]) != [Outcome.TRUE]:
                return fault(self.claim, case, "z3's example does not meet the hypotheses")
        solver.charge(_STEPS_PER_SHAPE + _STEPS_PER_WORK * c.work + _STEPS_PER_CASE * len(samples))
        return None


def _one_size(claim: Claim, unit: Unit, solver: Solver) -> Result:
    shapes = claim.shapes(unit.n)
    for_cover = min(_SHARE_FOR_COVER * unit.budget, _MOST_FOR_COVER) / len(shapes)
    for_cover *= unit.effort or 1 / 4

    def settle(shape: Shape, stretch: int) -> Finding | None:
        if solver.left <= 0:
            raise OutOfBudget
        question = _Question(claim, shape, stretch)
        finding = question.settle(solver, result)
        if not finding and unit.n > _SMALLEST_SIZES:
            question.cover(Solver(for_cover, all_in=True))
        return finding

    result = Result(unit, compiled=True)
    try:
        for shape in shapes:
            result.finding = result.finding or unrolled(partial(settle, shape))
    except Disputed as error:
        result.finding = fault(claim, error.case, error.message)
    except Untraceable as error:
        result.finished, result.compiled, result.notice = False, False, why_not_compiled(error)
    except OutOfBudget:
        result.finished, result.repeatable = False, solver.left <= 0
    return held_to_the_floor(claim, result, "z3")


def climb(claim: Claim, unit: Unit) -> Iterator[Result]:
    """A result for each size up to the unit's, until one fails or the budget runs out."""
    costs = list(unit.costs)
    for n in range(claim.min_n + len(costs), unit.n + 1):
        size = unit._replace(n=n, costs=())
        solver = Solver(unit.budget, sum(costs), all_in=unit.all_in)
        before = solver.left
        if costs and before < costs[-1]:  # A larger size costs no less, so trying would be wasted.
            yield Result(size, compiled=True, finished=False)
            return
        result = _one_size(claim, size, solver)
        result.cost = before - solver.left
        costs.append(result.cost)
        yield result
        if result.finding or not result.finished:
            return
