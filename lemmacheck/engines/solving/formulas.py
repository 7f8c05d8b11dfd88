"""A circuit as clauses, and a goal as the cases in which it is true."""

from collections import Counter
from collections.abc import Collection

from lemmacheck.circuits.gates import AND, INPUT, TRUE, XOR, Circuit, Wire

Clause = list[Wire]

_CASES, _LEVELS = 30, 3


class Formula:
    """Clauses that make `given` true, and that grow as more wires are asked about.

    A gate is tied to its operands only in the direction in which it is needed (Plaisted and
    Greenbaum), and a tree of unshared AND gates counts as one wide gate. A wire that is `cut` is not
    tied at all. That can only add solutions, and adds none if `given` settles its value.
    """

    def __init__(self, circuit: Circuit, given: Wire = TRUE, cut: Collection[Wire] = ()) -> None:
        self.circuit, self.given = circuit, given
        self._cut = {wire >> 1 for wire in cut}
        self._unwritten = [] if given == TRUE else [given]
        self._tied: set[Wire] = set()

    def clauses(self, wanted: list[Wire]) -> list[Clause]:
        """The further clauses by which each of these wires, if taken to be true, truly is."""
        nodes, tied, cut = self.circuit.nodes, self._tied, self._cut
        premises, self._unwritten = self._unwritten, []
        cone = self.circuit.cone(wanted + premises)
        uses = Counter([wire >> 1 for node in cone for wire in nodes[node][1:]])
        shared = cut.union(node for node, times in uses.items() if times > 1)
        shared.update(wire >> 1 for wire in wanted)

        def conjuncts(waiting: list[Wire]) -> list[Wire]:
            found = []
            while waiting:
                part = waiting.pop()
                if part & 1 or part >> 1 in shared or nodes[part >> 1][0] != AND:
                    found.append(part)
                else:
                    waiting += nodes[part >> 1][1:]
            return found

        made = [[part ^ 1 for part in conjuncts([rule ^ 1])] for rule in conjuncts(premises)]
        waiting = [*(wire for clause in made for wire in clause), *wanted]
        while waiting:
            wire = waiting.pop()
            kind, a, b = nodes[wire >> 1]
            if kind == INPUT or wire in tied or wire >> 1 in cut:
                continue
            tied.add(wire)
            if kind == XOR:
                implied = [[a, b ^ (wire & 1)], [a ^ 1, b ^ 1 ^ (wire & 1)]]
            elif wire & 1:
                implied = [[part ^ 1 for part in conjuncts([a, b])]]
            else:
                implied = [[part] for part in conjuncts([a, b])]
            for clause in implied:
                made.append([wire ^ 1, *clause])
                waiting += clause
        return made


def _disjuncts(circuit: Circuit, wire: Wire) -> list[Wire]:
    """The operands of the widest OR that the wire is, the last to be built first."""
    found, waiting, seen = [], [wire], set[Wire]()
    while waiting:
        if (part := waiting.pop()) not in seen:
            seen.add(part)
            kind, a, b = circuit.nodes[part >> 1]
            if kind == AND and part & 1:
                waiting += a ^ 1, b ^ 1
            else:
                found.append(part)
    return sorted(found, reverse=True)


def cases(
    circuit: Circuit, goal: Wire, wanted: float = _CASES, levels: int = _LEVELS
) -> list[list[Wire]]:
    """Ways for the goal to be true, each a list of wires. Splitting stops once there are enough.

    Two objects differ in one of their places, and a pattern occurs at one of its positions. A
    solver that is left to wander among all those takes many times longer than over each in turn.
    """

    def width(wire: Wire) -> tuple[bool, int]:
        return circuit.nodes[wire >> 1][0] == XOR, len(_disjuncts(circuit, wire))

    kind, a, b = circuit.nodes[goal >> 1]
    if wanted <= 1 or not levels or kind == INPUT:
        return [[goal]]
    if kind == XOR:
        sides = [a, b ^ 1 ^ (goal & 1)], [a ^ 1, b ^ (goal & 1)]
        ways = [sorted(side, key=width) for side in sides]
    elif goal & 1:
        ways = [[part] for part in _disjuncts(circuit, goal)]
    else:
        widest = max((part ^ 1 for part in _disjuncts(circuit, goal ^ 1)), key=width)
        return [[goal, *case] for case in cases(circuit, widest, wanted, levels)]
    return [
        context + case
        for *context, part in ways
        for case in cases(circuit, part, wanted / len(ways), levels - 1)
    ]
