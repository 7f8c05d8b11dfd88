"""A circuit laid out for the kernel, and run on thousands of objects at a time."""

from collections.abc import Sequence
from functools import cache, cached_property
from importlib import import_module
from itertools import chain
from types import ModuleType

import numpy as np
from numpy.typing import NDArray

from lemmacheck.circuits.gates import INPUT, Circuit, Wire
from lemmacheck.system.heartbeat import heartbeat

Table = NDArray[np.uint8]
"""Objects side by side: `table[:, k]` holds the bytes of the k-th, which is called lane k."""

Lanes = NDArray[np.uint64]
"""One bit for each lane of a table."""


@cache
def kernels() -> ModuleType:
    """Loaded on first use: numba takes half a second, and a process that only plans needs none."""
    with heartbeat.resting():
        return import_module("lemmacheck.circuits.kernels")


class TableInputs:
    """The input wires of a circuit, each reading one bit from one line of a table."""

    def __init__(self, circuit: Circuit) -> None:
        self.circuit = circuit
        self.lines = 0
        self.sources: dict[Wire, tuple[int, int]] = {}
        self._nodes = np.empty((0, 3), np.int32)

    @property
    def nodes(self) -> NDArray[np.int32]:
        """The circuit so far, for the kernel."""
        if len(self._nodes) < len(nodes := self.circuit.nodes):
            flat = np.fromiter(chain.from_iterable(nodes), np.int32, 3 * len(nodes))
            self._nodes = flat.reshape(-1, 3)
        return self._nodes

    def next_line(self, largest: int) -> list[Wire]:
        """The binary digits, lowest first, of one more line, whose bytes are at most `largest`."""
        wires = [self.circuit.input() for _ in range(largest.bit_length())]
        self.sources |= {wire: (self.lines, bit) for bit, wire in enumerate(wires)}
        self.lines += 1
        return wires

    def settings(self, table: Table) -> dict[Wire, int]:
        """Each input's value on a few objects, as `Circuit.values` takes them."""
        bits = np.unpackbits(table[:, None, :], 1, bitorder="little")
        packed = np.packbits(bits, 2, bitorder="little")
        return {
            wire: int.from_bytes(packed[line, bit].tobytes(), "little")
            for wire, (line, bit) in self.sources.items()
        }


class Program:
    """The gates that the outputs and the sought wires need, on registers reused to stay in the cache."""

    def __init__(
        self, inputs: TableInputs, outputs: Sequence[Wire], sought: Sequence[Wire] = ()
    ) -> None:
        self._inputs, self._wires, self._lines, self.sought = inputs, outputs, inputs.lines, sought

    @cached_property
    def _laid_out(self) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32], int]:
        """The loads, the steps, the outputs and the number of registers."""
        nodes = self._inputs.nodes
        outputs, sought = np.array(self._wires, np.int32), np.array(self.sought, np.int32)
        register = np.zeros(len(nodes), np.int32)
        steps = np.empty((len(nodes) + len(sought), 4), np.int32)
        length, registers = kernels().lay_out(nodes, outputs, sought, register, steps)
        read = np.flatnonzero((nodes[:, 0] == INPUT) & (register > 0)).tolist()
        loads = [(register[node], *self._inputs.sources[2 * node]) for node in read]
        return np.array(loads, np.int32).reshape(-1, 3), steps[:length].copy(), outputs, registers

    def run(self, table: Table) -> Lanes:
        """For each output, the lanes on which it is true."""
        return self.search(table, np.full(len(self.sought), -1, np.int32))[0]

    def search(self, table: Table, found: NDArray[np.int32]) -> tuple[Lanes, list[int]]:
        """The outputs, and a lane for each sought wire that is now marked in `found`, and was not."""
        heartbeat.beat()
        (lines, count), words = table.shape, kernels().ROW_WORDS
        if lines != self._lines or len(found) != len(self.sought):
            raise ValueError(f"the program reads {self._lines} lines, and the table has {lines}")
        if count % (64 * words) or not table.flags.c_contiguous:
            padded = np.empty((lines, count + -count % (64 * words)), np.uint8)
            padded[:, :count], padded[:, count:] = (
                table,
                table[:, -1:],
            )  # Nothing new is found there.
            table = padded
        loads, steps, outputs, registers = self._laid_out
        results = np.empty((len(outputs), table.shape[1] // 64), np.uint64)
        memory = np.zeros(registers * words + 8, np.uint64)
        rows = memory[-memory.ctypes.data % 64 // 8 :]  # Starting on a cache line.
        kernels().evaluate(loads, steps, outputs, table, rows, results, found)
        results[:, -(-count // 64) :] = 0
        if count % 64:
            results[:, count // 64] &= np.uint64((1 << count % 64) - 1)
        lanes = found[new := found > 0] - 1
        found[new] = -1
        return results, np.unique(lanes).tolist() if len(lanes) else []


def population(lanes: Lanes) -> int:
    """How many lanes are set."""
    return int(np.bitwise_count(lanes).sum())


def numbered(lanes: Lanes) -> NDArray[np.uint32]:
    """The numbers of the lanes that are set."""
    numbers = np.empty(population(lanes), np.uint32)
    kernels().list_lanes(lanes, numbers)
    return numbers


def at_lanes(outputs: Lanes, lanes: Sequence[int]) -> list[list[int]]:
    """For each of a few lanes, the bit of each output."""
    at = np.array(lanes, np.uint64)
    return list((outputs[:, at // np.uint64(64)] >> at % np.uint64(64) & np.uint64(1)).T.tolist())


def spellings(outputs: Lanes, lanes: Lanes) -> NDArray[np.uint64]:
    """For each lane that is set, a row of words in which bit k is the k-th output."""
    packed = np.zeros((8 * (len(outputs) // 64 + 1), 64 * len(lanes)), np.uint8)
    for k, row in enumerate(outputs):
        packed[k // 8] |= np.unpackbits(row.view(np.uint8), bitorder="little") << k % 8
    return np.ascontiguousarray(packed.T[numbered(lanes)]).view(np.uint64)
