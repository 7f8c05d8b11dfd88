"""The words of a rule that avoid some patterns, grown one letter at a time.

For a batch of prefixes, one circuit says which letters complete no pattern, so no prefix with an
occurrence is ever built, and the last letters are counted without being written. Under its letters,
a table of prefixes has the number of each one's node in the graph, and a bit for each letter that the
rule allows next. A layer with a single node needs neither.
"""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from lemmacheck.circuits import patterns
from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Untraceable, Wire
from lemmacheck.circuits.program import (
    Lanes,
    Table,
    TableInputs,
    kernels,
    numbered,
    population,
)
from lemmacheck.errors import UsageError
from lemmacheck.kinds import batches
from lemmacheck.kinds.judges import Judge
from lemmacheck.kinds.words.unrolled import Unrolled
from lemmacheck.language.domains import Domain
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.vocabulary.words import ordered
from lemmacheck_model.patterns import avoids

_ENOUGH_TO_CUT = 1 << 13
_NO_GAPS = np.empty(0, np.uint8)


class Pruned:
    """One size. If `plain`, the model and no circuit judges each letter."""

    def __init__(self, family: Domain, unrolled: Unrolled, plain: bool) -> None:
        self._family, self._plain = family, plain
        self._layers, self._alphabets = unrolled.layers, unrolled.alphabets
        self._length = len(self._alphabets)
        self._labels, self._following = cache(self._find_labels), cache(self._find_following)
        self._judges = [self._judge(k) for k in range(self._length)]
        alive = int(unrolled.root.count > 0 and all(family.basis))
        self._kept_at, self._kept = 0, np.empty((0, alive), np.uint8)
        while self._kept_at < self._length - 1 and self._kept.shape[1] < _ENOUGH_TO_CUT:
            k = self._kept_at + 1
            level = [np.empty((k + len(self._labels(k)), 0), np.uint8), *self._prefixes(k, 0, 1)]
            self._kept_at, self._kept = k, np.hstack(level)

    def _index_lines(self, k: int) -> int:
        return -(-(len(self._layers[k]) - 1).bit_length() // 8) if k < self._length else 0

    def _find_labels(self, k: int) -> Table:
        """For each node after k letters, the bytes that stand under a prefix which ends there."""
        nodes, lines = self._layers[k], self._index_lines(k)
        if len(nodes) <= 1 or not lines:
            return np.empty((0, len(nodes)), np.uint8)
        alphabet = self._alphabets[k]
        allowed = np.zeros((len(alphabet.letters), len(nodes)), bool)
        for index, node in enumerate(nodes):
            allowed[[alphabet.byte[letter] for letter, _ in node.edges], index] = True
        indices = [(np.arange(len(nodes)) >> 8 * line).astype(np.uint8) for line in range(lines)]
        return np.vstack([*indices, np.packbits(allowed, axis=0, bitorder="little")])

    def _find_following(self, k: int) -> NDArray[np.uint8]:
        """By the next byte and the node after k letters, the label of the node that they lead to."""
        alphabet, labels = self._alphabets[k], self._labels(k + 1)
        places = {node: index for index, node in enumerate(self._layers[k + 1])}
        targets = np.zeros((len(alphabet.letters), len(self._layers[k])), np.intp)
        for index, node in enumerate(self._layers[k]):
            for letter, child in node.edges:
                targets[alphabet.byte[letter], index] = places[child]
        return np.ascontiguousarray(labels[:, targets].transpose(1, 0, 2))

    def _judge(self, k: int) -> Judge[int]:
        """For each byte, which of some prefixes of k letters it may follow."""
        return Judge(
            self._alphabets[k].letters,
            partial(self._allows, k),
            lambda *_: f"the growth of {self._family} is wrong at letter {k + 1}",
            None if self._plain or not self._layers[k] else self._circuit(k),
        )

    def _circuit(self, k: int) -> tuple[TableInputs, list[Wire]]:
        letters = self._alphabets[k].letters
        inputs = TableInputs(c := Circuit())
        prefix = [a.wired(c, inputs.next_line(a.largest)) for a in self._alphabets[:k]]
        under = [bit for _ in self._labels(k) for bit in inputs.next_line(255)]
        first = dict(self._layers[k][0].edges)
        by_rule = under[8 * self._index_lines(k) :] or [
            TRUE if x in first else FALSE for x in letters
        ]
        outputs = []
        try:
            for letter, allowed in zip(letters, by_rule, strict=False):
                word = ordered(Machine(c), (*prefix, letter), whole=True)
                basis = [p for p in self._family.basis if 0 < len(p) <= k + 1]
                completed = c.any(patterns.contains(word, p, {len(p) - 1: k}) for p in basis)
                outputs.append(c.both(allowed, completed ^ 1))
        except Untraceable as error:
            raise UsageError(
                f"{self._family} cannot be grown to {k + 1} letters: {error}"
            ) from None
        return inputs, outputs

    def _allows(self, k: int, column: list[int], letter: int) -> bool:
        """By the model, and by walking the graph from its root."""
        word = (
            *(a.letters[byte] for a, byte in zip(self._alphabets[:k], column, strict=False)),
            letter,
        )
        node = self._layers[0][0]
        for each in word:
            if each not in (edges := dict(node.edges)):
                return False
            node = edges[each]
        return avoids(word, *self._family.basis)

    def _judged(self, k: int, part: int, parts: int) -> Iterator[tuple[Table, Lanes]]:
        return self._judges[k].over(self._prefixes(k, part, parts))

    def _prefixes(self, k: int, part: int, parts: int) -> Iterator[Table]:
        if k == self._kept_at:
            return batches.share(self._kept, part, parts, batches.GROWN_BATCH)
        pieces = (
            (len(lanes), partial(self._write, k - 1, table, lanes, byte))
            for table, allowed in self._judged(k - 1, part, parts)
            for byte, lanes in enumerate(map(numbered, allowed))
        )
        return batches.packed(k + len(self._labels(k)), pieces, batches.GROWN_BATCH)

    def _write(
        self,
        k: int,
        parents: Table,
        lanes: NDArray[np.uint32],
        byte: int,
        taken: slice,
        table: Table,
        start: int,
    ) -> None:
        lanes = lanes[taken]
        written = slice(start, start + len(lanes))
        kernels().copy_lanes(parents[:k], lanes, np.arange(k), _NO_GAPS, table, start)
        table[k, written] = byte
        if len(table) > k + 1:
            nodes = np.zeros(len(lanes), np.intp)
            for line in range(self._index_lines(k)):
                nodes |= parents[k + line][lanes].astype(np.intp) << 8 * line
            table[k + 1 :, written] = self._following(k)[byte].take(nodes, axis=1)

    def tables(self, part: int, parts: int) -> Iterator[Table]:
        return self._prefixes(self._length, part, parts)

    def count(self) -> int:
        if not self._length:
            return int(self._kept.shape[1])

        def allowed(part: int, parts: int) -> Iterator[Lanes]:
            return (lanes for _, lanes in self._judged(self._length - 1, part, parts))

        if self._kept_at == self._length - 1:
            return sum(map(population, allowed(0, 1)))
        return batches.counted(allowed)
