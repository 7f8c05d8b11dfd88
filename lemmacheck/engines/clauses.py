"""Asking z3 whether some input makes a wire true."""

import signal
from collections import Counter
from typing import Any

import z3

from lemmacheck.circuits.gates import AND, FALSE, INPUT, TRUE, Circuit, Wire
from lemmacheck.pulse import pulse

RESOURCES_PER_SECOND = 4_000_000
"""z3 is budgeted by its own count of steps, which repeats exactly, so that reports do too."""

_DEADLINE_FACTOR, _DEADLINE_SLACK = 10, 10


class OutOfBudget(Exception):
    """z3 gave no answer."""


def clauses(circuit: Circuit, goal: Wire) -> list[list[Wire]]:
    """Clauses that can be met exactly when the goal can, with the same inputs.

    A gate is tied to its operands only in the direction in which the goal needs it (Plaisted and
    Greenbaum), and a tree of unshared AND gates counts as one wide gate.
    """
    nodes = circuit.nodes
    uses = Counter(wire >> 1 for node in circuit.cone([goal]) for wire in nodes[node][1:])

    def conjuncts(wire: Wire) -> list[Wire]:
        found, waiting = [], list(nodes[wire >> 1][1:])
        while waiting:
            part = waiting.pop()
            if not part & 1 and nodes[part >> 1][0] == AND and uses[part >> 1] == 1:
                waiting += nodes[part >> 1][1:]
            else:
                found.append(part)
        return found

    made, needed, waiting = [[goal]], {goal}, [goal]
    while waiting:
        wire = waiting.pop()
        kind, a, b = nodes[wire >> 1]
        if kind == INPUT:
            continue
        if kind != AND:
            implied = [[a, b ^ (wire & 1)], [a ^ 1, b ^ 1 ^ (wire & 1)]]
        elif wire & 1:
            implied = [[part ^ 1 for part in conjuncts(wire)]]
        else:
            implied = [[part] for part in conjuncts(wire)]
        for clause in implied:
            made.append([wire ^ 1, *clause])
            waiting += [part for part in clause if part not in needed]
            needed.update(clause)
    return made


class Solver:
    """Answers the queries of one size out of a budget.

    They share a context, which takes longer to make than most take to solve. Sizes do not, so that a
    climb that is resumed from the store takes the same steps as an unbroken one.
    """

    def __init__(self, seconds: float, spent: int = 0) -> None:
        self.left = int(seconds * RESOURCES_PER_SECOND) - spent
        self._deadline_ms = int(1000 * (_DEADLINE_FACTOR * seconds + _DEADLINE_SLACK))
        self._context: Any = None
        self._counted = 0

    def solve(self, circuit: Circuit, goal: Wire, inputs: list[Wire]) -> dict[Wire, int] | None:
        """Values of the inputs that make the goal true; None only if z3 proves there are none."""
        if self.left <= 0:
            raise OutOfBudget
        if goal in (TRUE, FALSE):
            return dict.fromkeys(inputs, 0) if goal else None
        made = clauses(circuit, goal)
        lines = [" ".join(f"{'-' * (w & 1)}{w >> 1}" for w in clause) + " 0" for clause in made]
        context = self._context = self._context or z3.Context()
        solver: Any = z3.SolverFor("QF_FD", ctx=context)
        limit = 2**32 - 1
        solver.set(rlimit=min(self.left, limit), timeout=min(self._deadline_ms, limit))
        solver.set(ctrl_c=signal.getsignal(signal.SIGINT) != signal.SIG_IGN)
        solver.from_string("\n".join([f"p cnf {len(circuit.nodes)} {len(made)}", *lines, ""]))
        with pulse.resting():
            answer = solver.check()
        counted = solver.statistics().get_key_value("rlimit count")  # For the context, modulo 2³².
        self.left, self._counted = self.left - int(counted - self._counted) % 2**32, counted
        if answer == z3.unsat:
            return None
        if answer != z3.sat:
            if "keyboard" in solver.reason_unknown():
                raise KeyboardInterrupt
            raise OutOfBudget
        model = solver.model()
        return {w: int(z3.is_true(model.eval(z3.Bool(w >> 1, context)))) for w in inputs}
