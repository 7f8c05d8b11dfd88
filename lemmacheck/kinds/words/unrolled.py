"""One size of a rule: its graph, its letters as bytes, and a word of it on wires."""

from collections import defaultdict
from functools import cached_property

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.errors import LimitError
from lemmacheck.kinds.alphabets import MAX_LETTERS, Alphabet, alphabets
from lemmacheck.kinds.graphs import Graph, Lister, Node, layers
from lemmacheck.language.rules import Rule

Digits = list[list[Wire]]
"""For each position, the binary digits of its byte, lowest first."""


class Unrolled:
    def __init__(self, rule: Rule, n: int) -> None:
        self._rule, self._n = rule, n
        self.root = Graph(rule).root(n)

    @cached_property
    def layers(self) -> list[list[Node]]:
        return layers(self.root)

    @cached_property
    def alphabets(self) -> list[Alphabet]:
        used = [{x for node in layer for x, _ in node.edges} for layer in self.layers[:-1]]
        if any(len(letters) > MAX_LETTERS for letters in used):
            raise LimitError(
                f"{self._rule.name} has more than the limit of {MAX_LETTERS} different letters in "
                f"one position, at size {self._n}"
            )
        return alphabets(used)

    @cached_property
    def lister(self) -> Lister:
        return Lister(self.root, lambda left, letter: self.alphabets[-left].byte[letter])

    def word(self, c: Circuit, digits: Digits) -> tuple[Integer | int, ...]:
        return tuple(a.wired(c, own) for a, own in zip(self.alphabets, digits, strict=True))

    def free(self, c: Circuit) -> tuple[Digits, Wire]:
        """New wires for a word, and whether the rule spells it."""
        digits = [[c.input() for _ in range(a.largest.bit_length())] for a in self.alphabets]
        finishes = dict.fromkeys(self.layers[-1], TRUE if self.root.count else FALSE)
        for k in reversed(range(len(digits))):
            spelled = integers.from_digits(c, digits[k], 0, 2 ** len(digits[k]) - 1)
            reads = {x: spelled.has_value(byte) for x, byte in self.alphabets[k].byte.items()}
            for node in self.layers[k]:
                towards: dict[Wire, Wire] = defaultdict(lambda: FALSE)
                for letter, child in node.edges:
                    towards[finishes[child]] = c.either(towards[finishes[child]], reads[letter])
                finishes[node] = c.any(c.both(*way) for way in towards.items())
        return digits, finishes[self.root]
