"""Which extensions of some parents a class allows: by a circuit, with the model trying some too."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random
from typing import Generic, TypeVar

import numpy as np

from lemmacheck.circuits.cover import Cover, CoveredProgram
from lemmacheck.circuits.gates import Wire
from lemmacheck.circuits.program import Lanes, Table, TableInputs
from lemmacheck.errors import Disagreement
from lemmacheck.system.heartbeat import heartbeat

Extension = TypeVar("Extension")

_SAMPLE = 4


class Judge(Generic[Extension]):
    """An extension that is wrongly refused would drop members unseen.

    So the model tries every extension on a sample of the parents, and on a cover of the gates. With no
    circuit, it tries them on all. `message` words a difference.
    """

    def __init__(
        self,
        extensions: Sequence[Extension],
        allows: Callable[[list[int], Extension], bool],
        message: Callable[[list[int], Extension], str],
        circuit: tuple[TableInputs, list[Wire]] | None,
    ) -> None:
        self.extensions, self._allows, self._message = extensions, allows, message
        self._program = circuit and CoveredProgram(*circuit, Cover(circuit[0].circuit))

    def over(self, tables: Iterable[Table]) -> Iterator[tuple[Table, Lanes]]:
        """Each table of parents, with the lanes that allow each extension."""
        if self._program:
            return self._program.over(tables, _sample, self._check)
        return ((table, self._by_the_model(table)) for table in tables)

    def _answers(self, parent: list[int]) -> list[bool]:
        heartbeat.beat()
        return [self._allows(parent, extension) for extension in self.extensions]

    def _by_the_model(self, table: Table) -> Lanes:
        bits = np.array(list(map(self._answers, table.T.tolist())), bool).T
        padded = np.ascontiguousarray(np.pad(bits, ((0, 0), (0, -bits.shape[1] % 64))))
        return np.packbits(padded, axis=1, bitorder="little").view(np.uint64)

    def _check(self, parents: list[list[int]], said: list[list[int]], _: list[int]) -> None:
        for parent, bits in zip(parents, said, strict=True):
            for extension, ours, theirs in zip(
                self.extensions, bits, self._answers(parent), strict=True
            ):
                if ours != theirs:
                    raise Disagreement(self._message(parent, extension))


def _sample(number: int, table: Table, _: Lanes) -> list[int]:
    count = table.shape[1]
    return [] if number else Random(count).sample(range(count), min(count, _SAMPLE))
