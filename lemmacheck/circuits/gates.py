"""Circuits of AND and XOR gates, with constants folded and equal gates shared."""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NoReturn

Wire = int
"""Twice the number of a node, plus one if it is negated; so `wire ^ 1` is "not"."""

FALSE: Wire = 0
TRUE: Wire = 1
INPUT, AND, XOR = range(3)
MAX_GATES = 2_000_000


class Untraceable(Exception):
    """The code has no faithful circuit, so it must run in plain Python."""

    place: tuple[str, int] | None = None


class Symbolic:
    """A value that differs from one input of a circuit to the next.

    Python's defaults would answer `==`, `bool` or `hash` from the identity of the object, which
    would be a silent wrong answer. They raise instead.
    """

    def _refuse(self, *_: object) -> NoReturn:
        raise Untraceable("it needs the actual value of something that depends on the input")

    __bool__ = __eq__ = __ne__ = __hash__ = __index__ = __int__ = __str__ = __format__ = _refuse


class Circuit:
    """A list of nodes in which each gate comes after its operands. Node 0 is the constant false."""

    def __init__(self, *, for_solver: bool = False) -> None:
        self.for_solver = for_solver
        self.nodes: list[tuple[int, Wire, Wire]] = [(INPUT, FALSE, FALSE)]
        self._known: dict[tuple[int, Wire, Wire], Wire] = {}

    def input(self) -> Wire:
        """A new free wire."""
        self.nodes.append((INPUT, FALSE, FALSE))
        return 2 * len(self.nodes) - 2

    def _gate(self, node: tuple[int, Wire, Wire]) -> Wire:
        wire = self._known.get(node)
        if wire is None:
            if len(self.nodes) > MAX_GATES:
                raise Untraceable(f"its circuit would have more than {MAX_GATES:,} gates")
            wire = self._known[node] = 2 * len(self.nodes)
            self.nodes.append(node)
        return wire

    def both(self, a: Wire, b: Wire) -> Wire:
        if a > b:
            a, b = b, a
        if a == FALSE or a == b ^ 1:
            return FALSE
        if a in (TRUE, b):
            return b
        return self._gate((AND, a, b))

    def either(self, a: Wire, b: Wire) -> Wire:
        return self.both(a ^ 1, b ^ 1) ^ 1

    def differ(self, a: Wire, b: Wire) -> Wire:
        sign = (a ^ b) & 1
        a, b = sorted((a & ~1, b & ~1))
        if a == b:
            return sign
        return (b if a == FALSE else self._gate((XOR, a, b))) ^ sign

    def choose(self, condition: Wire, then: Wire, otherwise: Wire) -> Wire:
        if then == otherwise:
            return then
        if then == TRUE:
            return self.either(condition, otherwise)
        if otherwise == TRUE:
            return self.either(condition ^ 1, then)
        return self.either(self.both(condition, then), self.both(condition ^ 1, otherwise))

    def all(self, wires: Iterable[Wire]) -> Wire:
        return reduce(self.both, wires, TRUE)

    def any(self, wires: Iterable[Wire]) -> Wire:
        return reduce(self.either, wires, FALSE)

    def same(self, left: Iterable[Wire], right: Iterable[Wire]) -> Wire:
        """Whether two lists of wires agree in every place."""
        return self.all(self.differ(a, b) ^ 1 for a, b in zip(left, right, strict=True))

    def tally(self, wires: Iterable[Wire]) -> list[Wire]:
        """A count in unary: entry k says that at least k wires are true. The last is false."""
        reached = [TRUE, FALSE]
        for wire in wires:
            raised = [self.both(wire, fewer) for fewer in reached]
            reached = [TRUE, *map(self.either, [*reached[1:], FALSE], raised)]
        return reached

    def cone(self, outputs: Iterable[Wire]) -> list[int]:
        """The nodes that the outputs depend on, in order, without the constant."""
        needed = bytearray(len(self.nodes))
        for wire in outputs:
            needed[wire >> 1] = 1
        for node in range(len(self.nodes) - 1, 0, -1):
            if needed[node]:
                _, a, b = self.nodes[node]
                needed[a >> 1] = needed[b >> 1] = 1
        return [node for node in range(1, len(self.nodes)) if needed[node]]

    def simulate(self, inputs: dict[Wire, int], outputs: Sequence[Wire]) -> list[int]:
        """The outputs, when bit k of each input's integer is its value in the k-th case."""
        value = [0] * len(self.nodes)
        for node in self.cone(outputs):
            kind, a, b = self.nodes[node]
            left, right = value[a >> 1] ^ -(a & 1), value[b >> 1] ^ -(b & 1)
            if kind == INPUT:
                value[node] = inputs[2 * node]
            else:
                value[node] = left & right if kind == AND else left ^ right
        return [value[wire >> 1] ^ -(wire & 1) for wire in outputs]
