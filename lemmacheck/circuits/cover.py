"""Choosing a few objects that give every gate of a circuit each value that it takes.

A circuit goes wrong in one turn of an unrolled loop, on objects that no sample meets. Those objects
nearly always set some gate as no others do. Gates that reach no output count too: where the compiler
has dropped a result, they are all that is left of the code.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from lemmacheck.circuits.gates import AND, FALSE, INPUT, TRUE, Circuit, Wire
from lemmacheck.circuits.program import Lanes, Program, Table, TableInputs, at_lanes

_SETS_WEIGHED, _EXTRA_LANES = 512, 256
_MOST_DECIDING = 5000


def add_deciders(c: Circuit, outputs: Sequence[Wire]) -> None:
    """For each gate and value, add a gate that says that it has this value and bears on an output.

    A pattern is one long "or", and no value inside it is compared. A wrong term shows only on an
    object on which no other term is true, and a cover of the terms alone prefers those with many.
    This makes a circuit several times as large, so a large one goes without.
    """
    if len(cone := c.cone(outputs)) > _MOST_DECIDING:
        return
    decides = {wire >> 1: TRUE for wire in outputs}
    for node in reversed(cone):
        (kind, a, b), here = c.nodes[node], decides[node]
        if kind != INPUT:
            c.both(here, 2 * node)
            c.both(here, 2 * node + 1)
            for wire, other in (a, b), (b, a):
                through = c.both(here, other) if kind == AND else here
                decides[wire >> 1] = c.either(decides.get(wire >> 1, FALSE), through)


class Cover:
    """The wires that no checked object has made true. A gate has two wires, one for each value."""

    def __init__(self, circuit: Circuit) -> None:
        self._circuit = circuit
        self.unseen: Sequence[Wire] = range(2, 2 * len(circuit.nodes))

    def extend(
        self,
        settings: Mapping[Wire, int],
        count: int,
        required: int,
        check: Callable[[list[int], list[int]], None],
    ) -> None:
        """Check the first of some objects, and enough others to show all that any of them would.

        Bit k of an input's setting is its value for the k-th object. `check` gets the numbers of the
        chosen ones, and every wire's `values` for those. It raises if it objects.
        """
        values, everyone = self._circuit.values(settings), (1 << count) - 1
        numbers = list(range(required))
        if required < count:
            fresh = {values[wire] & everyone for wire in self.unseen} - {0}
            numbers += _hitting([x for x in fresh if not x & (1 << required) - 1], count)
        if numbers != list(range(count)):
            everyone = (1 << len(numbers)) - 1
            values = self._circuit.values(
                {
                    wire: sum([(bits >> old & 1) << new for new, old in enumerate(numbers)])
                    for wire, bits in settings.items()
                }
            )
        check(numbers, values)
        self.unseen = [wire for wire in self.unseen if not values[wire] & everyone]


def _hitting(sets: list[int], count: int) -> list[int]:
    """Few numbers that meet all the sets: for the rarest that is left, the one that meets most."""
    width = count // 8 + 1
    packed = b"".join([x.to_bytes(width, "little") for x in sorted(sets, key=int.bit_count)])
    table, chosen = np.frombuffer(packed, np.uint8).reshape(-1, width), []
    while len(table):
        window = np.unpackbits(table[:_SETS_WEIGHED], 1, bitorder="little")
        chosen.append(best := int((window.sum(0, np.int32) * window[0]).argmax()))
        table = table[table[:, best // 8] >> best % 8 & 1 == 0]
    return chosen


Sample = Callable[[int, Table, Lanes], Sequence[int]]
"""From a table's number, the table and its outputs, the lanes that must be checked at once."""

Check = Callable[[list[list[int]], list[list[int]], list[int]], None]
"""Takes some objects' bytes, the bits that the kernel gave for each, and every wire's `values`."""


class CoveredProgram:
    """A program whose passes over tables hand a cover of its gates to a check.

    The kernel looks out for the unseen wires as it goes, so the search is over every object. Passes
    share what has been seen, and may run on several threads.
    """

    def __init__(self, inputs: TableInputs, outputs: Sequence[Wire], cover: Cover) -> None:
        self._inputs, self._outputs, self._cover = inputs, outputs, cover
        self._program = Program(inputs, outputs, cover.unseen)

    def _current(self) -> Program:
        if len(self._program.sought) != len(self._cover.unseen):
            self._program = Program(self._inputs, self._outputs, self._cover.unseen)
        return self._program

    def over(
        self, tables: Iterable[Table], sample: Sample, check: Check
    ) -> Iterator[tuple[Table, Lanes]]:
        """Each table with its outputs. They can be relied on only once the pass has ended.

        A check costs as much as many tables, so objects wait for one until tables 0, 1, 3, 7, ….
        """
        waiting: list[tuple[Table, list[list[int]]]] = []
        for number, table in enumerate(tables):
            if not waiting:
                program = self._current()
                found = np.zeros(len(program.sought), np.int32)
            outputs, witnesses = program.search(table, found)
            required = sample(number, table, outputs)
            if witnesses and is_sampled(
                number
            ):  # The first lanes are alike, and cover little each.
                witnesses += range(0, table.shape[1], table.shape[1] // _EXTRA_LANES + 1 | 1)
            if lanes := [*required, *sorted({*witnesses} - {*required})]:
                waiting.insert(0, (table[:, lanes], at_lanes(outputs, lanes)))
            if waiting and (required or is_sampled(number)):
                self._settle(waiting, len(required), check)
            yield table, outputs
        if waiting:
            self._settle(waiting, 0, check)

    def _settle(
        self, waiting: list[tuple[Table, list[list[int]]]], required: int, check: Check
    ) -> None:
        pool = np.hstack([table for table, _ in waiting])
        bits = [row for _, rows in waiting for row in rows]

        def chosen(lanes: list[int], values: list[int]) -> None:
            check(pool[:, lanes].T.tolist(), [bits[k] for k in lanes], values)

        self._cover.extend(self._inputs.settings(pool), len(bits), required, chosen)
        waiting.clear()


def is_sampled(number: int) -> bool:
    """Tables 0, 1, 3, 7, …, so that a long pass pays little."""
    return not number & (number + 1)
