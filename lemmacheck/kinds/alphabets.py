"""Whole numbers as the bytes of a table, in an order-preserving way."""

from collections.abc import Collection, Sequence

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import Circuit, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.tracing.core.values import number

MAX_LETTERS = 256


class Alphabet:
    """The letters that can stand at one position. `letters[byte]` is the one that a byte means."""

    def __init__(self, used: Collection[int], base: int) -> None:
        self._least, most = min(used, default=base), max(used, default=base)
        self.letters: Sequence[int] = (
            range(base, most + 1) if most - base < MAX_LETTERS else sorted(used)
        )
        self.byte = {letter: byte for byte, letter in enumerate(self.letters)}
        self.largest = len(self.letters) - 1

    def wired(self, c: Circuit, digits: list[Wire]) -> Integer | int:
        """The letter, from the binary digits of its byte."""
        if isinstance(self.letters, range):
            low, high = self.letters[0], self.letters[-1]
            return number(
                integers.within(integers.from_digits(c, digits, low, high), self._least, high)
            )
        byte = integers.from_digits(c, digits, 0, self.largest)
        return number(integers.from_cases(c, {x: byte.has_value(k) for x, k in self.byte.items()}))


def alphabets(used: Sequence[Collection[int]]) -> list[Alphabet]:
    """All count from the least letter of any, so that comparing two letters needs no adder."""
    base = min((letter for letters in used for letter in letters), default=0)
    return [Alphabet(letters, base) for letters in used]
