"""The wires of a circuit as binary decision diagrams, on OxiDD."""

import gc
import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from random import Random
from threading import Event, Thread
from typing import TYPE_CHECKING

from lemmacheck.circuits.gates import AND, INPUT, Circuit, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.errors import Disagreement
from lemmacheck.system.cores import spare_memory
from lemmacheck.system.heartbeat import heartbeat

if TYPE_CHECKING:
    from oxidd.bcdd import BCDDFunction as Diagram

_BYTES_PER_NODE, _OTHER_BYTES = 64, 3 << 28
_FEWEST_NODES, _MOST_NODES = 1 << 17, 1 << 31
_STACK_BYTES = 32 << 20
_MANAGER_BYTES = 96 << 20
"""What a manager takes whatever its size, with room for its threads and for the samples."""


class Outgrown(Exception):
    """The diagrams need more nodes than their budget.

    It has a message only if the system left less memory than that budget needs.
    """


def capacity(memory_gb: float) -> int:
    """The most nodes that a process with this much memory may ask for."""
    room = int(memory_gb * 2**30 - _OTHER_BYTES) // _BYTES_PER_NODE
    return min(max(room, _FEWEST_NODES), _MOST_NODES)


def _affordable(budget: int) -> int:
    """The budget, or less if memory is short: OxiDD ends the process when an allocation fails."""

    def fitting() -> int:
        return (spare_memory() - _MANAGER_BYTES) // _BYTES_PER_NODE

    if fitting() < budget:
        gc.collect()
        time.sleep(0.05)  # A manager that was dropped is freed by a thread of its own.
    return min(budget, fitting())


def _cofactors(diagram: "Diagram") -> tuple["Diagram", "Diagram"]:
    return diagram.cofactors() or (diagram, diagram)


class Diagrams:
    """Sets of settings of some input wires, which are tested in the order given.

    No node is ever freed. So the number of nodes depends only on what was asked for, and is a
    measure of both time and memory that repeats on any machine.
    """

    def __init__(self, circuit: Circuit, order: Sequence[Wire], budget: int) -> None:
        # Left alone, OxiDD reserves a gigabyte of stack, which counts against a worker's limit.
        os.environ.setdefault("OXIDD_STACK_SIZE", str(_STACK_BYTES))
        from oxidd.bcdd import BCDDManager

        wanted, budget = budget, _affordable(budget)
        self._shortage = (
            f"its diagrams outgrow the {max(budget, 0):,} nodes for which the system leaves memory"
        ) * (budget < wanted)
        if self._shortage and budget < _FEWEST_NODES // 2:
            raise Outgrown(self._shortage)
        self._circuit, self._order, self._budget = circuit, order, budget
        cache = 1 << min(max(budget.bit_length() - 2, 12), 22)
        self._manager = BCDDManager(budget + budget // 16 + _FEWEST_NODES, cache, 1)
        self._manager.add_vars(len(order))
        self._built = {wire >> 1: self._manager.var(k) for k, wire in enumerate(order)}
        self._built[0] = self._manager.false()
        self._extra, self._is_strict, self._ran_out = 0, False, False
        self._kept: list[Diagram] = []
        self._weights = {self._manager.false(): 0, self._manager.true(): 1 << len(order)}

    @property
    def nodes(self) -> int:
        """Those that were made under `at_most` are left out."""
        return self._manager.num_inner_nodes() - self._extra

    @property
    def is_full(self) -> bool:
        return self._ran_out or self.nodes > self._budget

    def is_built(self, wire: Wire) -> bool:
        return wire >> 1 in self._built

    @contextmanager
    def at_most(self, nodes: int) -> Iterator[None]:
        """A lower budget, for work that can be broken off."""
        budget, before = self._budget, self.nodes
        self._budget, self._is_strict = min(budget, nodes), True
        try:
            yield
        finally:
            self._budget, self._is_strict = budget, False
            self._extra += self.nodes - before

    @contextmanager
    def _within_budget(self) -> Iterator[None]:
        try:
            with heartbeat.resting():
                yield
        except MemoryError:
            self._ran_out = True
        if self.is_full:
            raise Outgrown(self._shortage)

    def _ready(self, wire: Wire) -> "Diagram":
        return ~self._built[wire >> 1] if wire & 1 else self._built[wire >> 1]

    def _unbuilt(self, wires: Sequence[Wire]) -> list[int]:
        """The nodes that some wires still need, in order."""
        found, waiting = set[int](), list(wires)
        while waiting:
            if (node := waiting.pop() >> 1) not in found and node not in self._built:
                found.add(node)
                waiting += self._circuit.nodes[node][1:]
        return sorted(found)

    def of(self, wires: Sequence[Wire]) -> list["Diagram"]:
        """For each wire, the settings that make it true.

        One operation can take long, and does not return to Python for Ctrl-C. So they are done on
        a thread of their own, which is left to end by itself.
        """
        nodes, stop, errors = self._circuit.nodes, Event(), list[Exception]()
        if not (waiting := self._unbuilt(wires)):
            return list(map(self._ready, wires))

        def build() -> None:
            try:
                for node in waiting:
                    kind, a, b = nodes[node]
                    if kind == INPUT:
                        raise ValueError("a diagram was asked for a wire that is not in its order")
                    if stop.is_set() or (self._is_strict and self.is_full):
                        return
                    left, right = self._ready(a), self._ready(b)
                    self._built[node] = left & right if kind == AND else left ^ right
            except Exception as error:
                errors.append(error)

        with self._within_budget():
            (thread := Thread(target=build, daemon=True)).start()
            try:
                while thread.is_alive():
                    thread.join(0.2)
            finally:
                stop.set()
            if errors:
                raise errors.pop()
        return list(map(self._ready, wires))

    def both(self, a: "Diagram", b: "Diagram") -> "Diagram":
        with self._within_budget():
            self._kept.append(a & b)
        return self._kept[-1]

    def count(self, diagram: "Diagram") -> int:
        with heartbeat.resting():
            return diagram.sat_count(len(self._order))

    def _weigh(self, root: "Diagram") -> int:
        """The count again, by our own pass, which keeps that of every node for drawing samples."""
        weights, waiting = self._weights, [(root, _cofactors(root))]
        while waiting and root not in weights:
            heartbeat.beat()
            diagram, (high, low) = waiting[-1]
            if (a := weights.get(high)) is None:
                waiting.append((high, _cofactors(high)))
            elif (b := weights.get(low)) is None:
                waiting.append((low, _cofactors(low)))
            else:
                weights[diagram] = a + b >> 1
                waiting.pop()
        return weights[root]

    def sample(self, diagram: "Diagram", how_many: int, random: Random) -> list[dict[Wire, int]]:
        """Settings drawn uniformly and independently; each one once, if there are no more than that."""
        if (total := self._weigh(diagram)) != self.count(diagram):
            raise Disagreement("two ways to add up a diagram differ")
        if total <= how_many:
            return [self._of_rank(diagram, rank) for rank in range(total)]
        return [self._of_rank(diagram, random.randrange(total)) for _ in range(how_many)]

    def _of_rank(self, diagram: "Diagram", rank: int) -> dict[Wire, int]:
        setting = {}
        for level, wire in enumerate(self._order):
            high, low = _cofactors(diagram) if diagram.node_level() == level else (diagram, diagram)
            below = self._weights[low] >> level + 1
            setting[wire] = int(rank >= below)
            diagram, rank = (high, rank - below) if setting[wire] else (low, rank)
        return setting

    def descend(self, diagram: "Diagram", choose: Callable[[list[int]], int]) -> dict[Wire, int]:
        """Some setting, by a choice at each fork: not uniform, but needing no weights."""
        setting = {}
        for level, wire in enumerate(self._order):
            ways = (
                _cofactors(diagram)[::-1] if diagram.node_level() == level else (diagram, diagram)
            )
            setting[wire] = choose([bit for bit in (0, 1) if ways[bit].satisfiable()])
            diagram = ways[setting[wire]]
        return setting

    def has(self, diagram: "Diagram", setting: dict[Wire, int]) -> bool:
        return diagram.eval((level, bool(setting[wire])) for level, wire in enumerate(self._order))

    def least(self, diagram: "Diagram", numbers: Sequence[Integer]) -> tuple["Diagram", list[int]]:
        """The settings that make the first number least, then the next; and those least values."""
        values = []
        for number in numbers:
            value = 0
            for digit in self.of(number.digits(0)[::-1]):
                lower = self.both(diagram, ~digit)
                diagram, value = (
                    (lower, 2 * value) if lower.satisfiable() else (diagram, 2 * value + 1)
                )
            values.append(value)
        return diagram, values

    def split(
        self, diagram: "Diagram", wires: Sequence[Wire]
    ) -> Iterator[tuple[list[int], "Diagram"]]:
        """Each row of bits that the wires take within a diagram, with the settings that give it."""
        digits, waiting = self.of(wires), [(list[int](), diagram)]
        while waiting:
            bits, part = waiting.pop()
            if not part.satisfiable():
                continue
            if len(bits) == len(digits):
                yield bits, part
            else:
                digit = digits[len(bits)]
                waiting.append(([*bits, 0], self.both(part, ~digit)))
                waiting.append(([*bits, 1], self.both(part, digit)))
