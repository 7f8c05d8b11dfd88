"""Asking z3 whether some input makes a wire true."""

from collections import defaultdict
from collections.abc import Collection
from functools import partial
from itertools import count
from typing import Any

import z3

from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Wire
from lemmacheck.engines.solving.formulas import Formula, cases
from lemmacheck.system.heartbeat import heartbeat
from lemmacheck.system.interrupts import interruptibly

RESOURCES_PER_SECOND = 4_000_000
"""z3 is budgeted by its own count of steps, which repeats exactly, so that reports do too."""

_STEPS_PER_CONTEXT, _STEPS_PER_CLAUSE, _STEPS_PER_QUERY = 6_000, 12, 1_000
"""What z3 does not count, in steps that take about as long."""

_DEADLINE_FACTOR, _DEADLINE_SLACK = 10, 10
_MOST = 2**32 - 1
_CONFLICTS_BEFORE_SPLITTING = 300
_OPTIONS = {"simplify.delay": _MOST, "gc": "glue", "gc.initial": 3000, "gc.increment": 100}
"""Most learnt clauses serve one case only, so they are soon dropped, and never worth simplifying."""


class OutOfBudget(Exception):
    """z3 gave no answer."""


class _Hard(OutOfBudget):
    """A goal took too many conflicts to be left in one piece."""


class Solver:
    """Answers the queries of one size out of a budget.

    They share a context, which takes longer to make than most take to solve. Sizes do not, so that a
    climb that is resumed from the store takes the same steps as an unbroken one. Queries in a row
    about one circuit share its clauses too, and what z3 has learnt from them.
    """

    def __init__(self, seconds: float, spent: int = 0, *, all_in: bool = False) -> None:
        self._all_in = all_in
        self.left = int(seconds * RESOURCES_PER_SECOND) - spent
        self._deadline_ms = int(1000 * (_DEADLINE_FACTOR * seconds + _DEADLINE_SLACK))
        self._context: Any = None
        self._counted = self._writing = 0
        self.suppose(Circuit(), TRUE)

    def suppose(self, circuit: Circuit, given: Wire, cut: Collection[Wire] = ()) -> None:
        """Take a wire to be true in the next queries about a circuit. See `Formula` for `cut`."""
        self._formula = Formula(circuit, given, cut)
        self._variables: dict[int, int] = defaultdict(count(1).__next__)
        self._z3: Any = None

    def charge(self, steps: int) -> None:
        """Take from an all-in budget what was done outside the search: this, and the writing."""
        if self._all_in:
            self.left, self._writing = self.left - steps - self._writing, 0

    def solve(self, circuit: Circuit, goal: Wire, inputs: list[Wire]) -> dict[Wire, int] | None:
        """Values of the inputs that make the goal true; None only if z3 proves there are none."""
        if self.left <= 0:
            raise OutOfBudget
        if circuit is not self._formula.circuit:
            self.suppose(circuit, TRUE)
        if FALSE in (goal, self._formula.given):
            return None
        if goal == self._formula.given == TRUE:
            return dict.fromkeys(inputs, 0)
        wanted = [] if goal == TRUE else [goal]
        self._write(wanted)
        try:
            found = self._possible(wanted)
        except _Hard:
            self._z3.set(max_conflicts=_MOST)
            # The goal itself is asked last, so that no answer rests on the cases being complete.
            found = (bool(wanted) and self._some_case(goal)) or self._possible(wanted)
        if not found:
            return None
        model = self._z3.model()
        return {wire: int(z3.is_true(model.eval(self._literal(wire)))) for wire in inputs}

    def _some_case(self, goal: Wire) -> bool:
        ways = cases(self._formula.circuit, goal)
        self._write([wire for way in ways for wire in way])
        for way in ways:
            if self._possible(way):
                return True
            self._z3.add(z3.Or([self._literal(wire ^ 1) for wire in way]))
        return False

    def _limit(self, name: str, most: int) -> None:
        z3.Z3_update_param_value(self._context.ref(), name, str(min(most, _MOST)))

    def _write(self, wanted: list[Wire]) -> None:
        if self._context is None:
            self._context = z3.Context()
            self._limit("timeout", self._deadline_ms)
            self._writing += _STEPS_PER_CONTEXT
        if self._z3 is None:
            self._z3 = z3.SolverFor("QF_FD", ctx=self._context)
            self._z3.set(max_conflicts=_CONFLICTS_BEFORE_SPLITTING, **_OPTIONS)
            self._z3.set(ctrl_c=False)  # Or z3 takes the signal, and may answer as if none came.
        if made := self._formula.clauses(wanted):
            number = self._variables
            lines = [
                " ".join([str(-number[w >> 1] if w & 1 else number[w >> 1]) for w in clause])
                for clause in made
            ]
            self._z3.from_string(f"p cnf {len(number)} {len(made)}\n" + " 0\n".join([*lines, ""]))
            self._writing += _STEPS_PER_CLAUSE * len(made)

    def _literal(self, wire: Wire) -> Any:
        variable = z3.Bool(self._variables[wire >> 1], self._context)
        return z3.Not(variable) if wire & 1 else variable

    def _possible(self, wires: list[Wire]) -> bool:
        if self.left <= 0:
            raise OutOfBudget
        self._limit("rlimit", self.left)
        check = partial(self._z3.check, *map(self._literal, wires))
        with heartbeat.resting():
            answer = interruptibly(check, self._context.interrupt)
        counted = self._z3.statistics().get_key_value("rlimit count")  # The context's, modulo 2³².
        self.left -= int(counted - self._counted) % 2**32
        self._counted, self._writing = counted, self._writing + _STEPS_PER_QUERY
        if answer != z3.unknown:
            return bool(answer == z3.sat)
        raise _Hard if "conflicts" in self._z3.reason_unknown() else OutOfBudget
