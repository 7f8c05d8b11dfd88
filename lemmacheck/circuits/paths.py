"""Schröder paths on wires. A height is always y − x, the distance above the diagonal."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property

from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Symbolic, Wire
from lemmacheck_model.paths import MOVES, Path, Step, length, steps


class WiredPath(Symbolic):
    """A path of a fixed length, by its columns x = 0..n − 1.

    After its n steps on the line at x, the path crosses the column by one e or d step.
    `slanted[x]` says that it is a d, and `leaves(x, h)` that it starts at height h or more.
    """

    def __init__(
        self, circuit: Circuit, slanted: list[Wire], leaves: Callable[[int, int], Wire]
    ) -> None:
        self.circuit, self.size, self.slanted = circuit, len(slanted), slanted
        self._steps: list[tuple[Wire, Step]] = []
        size = self.size
        self.leaves: Callable[[int, int], Wire] = cache(
            lambda x, h: TRUE if h <= 0 else leaves(x, h) if x + h <= size else FALSE
        )

    def leaves_at(self, x: int, h: int) -> Wire:
        return self.circuit.both(self.leaves(x, h), self.leaves(x, h + 1) ^ 1)

    def arrives(self, x: int, h: int) -> Wire:
        """Whether the path first meets the line at x at height h or more."""
        if h <= 0 or x == 0 or x + h > self.size:
            return TRUE if h <= 0 else FALSE
        c = self.circuit
        return c.either(
            self.leaves(x - 1, h + 1), c.both(self.slanted[x - 1], self.leaves(x - 1, h))
        )

    def takes(self, x: int, h: int, letter: str) -> Wire:
        """Whether the path takes this step from the point at x and height h."""
        c = self.circuit
        if letter == "n":
            return c.both(self.leaves(x, h + 1), self.arrives(x, h + 1) ^ 1)
        return c.both(self.leaves_at(x, h), self.slanted[x] ^ (letter == "e"))

    def steps(self) -> list[tuple[Wire, Step]]:
        """Every step that the path could take, in order, with the wire that says it does."""
        self._steps = self._steps or list(self._walk())
        return self._steps

    def _walk(self) -> Iterator[tuple[Wire, Step]]:
        for x in range(self.size):
            top = self.size - x
            for letter, heights in ("n", range(top)), ("d", range(top)), ("e", range(1, top + 1)):
                for h in heights:
                    yield self.takes(x, h, letter), Step(x, x + h, letter)

    @cached_property
    def letters(self) -> list[tuple[Wire, list[tuple[Wire, str]]]]:
        """For each position in the word, whether the word gets that far, and with which letter."""
        c, n = self.circuit, self.size
        found = [dict.fromkeys("ned", FALSE) for _ in range(2 * n)]
        tallies = [c.tally(self.slanted[:x]) for x in range(n + 1)]
        for taken, (x, y, letter) in self.steps():
            for k in range(x + 1):  # Each earlier d step saves a letter.
                here = c.both(taken, c.both(tallies[x][k], tallies[x][k + 1] ^ 1))
                found[x + y - k][letter] = c.either(found[x + y - k][letter], here)
        there = [TRUE] * n + [tallies[n][k] ^ 1 for k in range(n, 0, -1)]
        c.note_falling(there)
        cases = ([(wire, letter) for letter, wire in wires.items()] for wires in found)
        return [pair for pair in zip(there, cases, strict=True) if pair[0] != FALSE]

    def wires(self) -> list[Wire]:
        cells = [(x, h) for x in range(self.size) for h in range(1, self.size - x + 1)]
        return self.slanted + [self.leaves(x, h) for x, h in cells]

    def equals(self, other: "WiredPath") -> Wire:
        return self.circuit.same(self.wires(), other.wires()) if self.size == other.size else FALSE

    def is_valid(self) -> Wire:
        """Whether free wires describe a path. Each path has exactly one description."""
        c, rules = self.circuit, []
        for x in range(self.size):
            rules.append(c.either(self.slanted[x], self.leaves(x, 1)))
            rules.append(c.both(self.slanted[x], self.leaves(x, self.size - x)) ^ 1)
            for h in range(1, self.size - x + 1):
                rules.append(c.either(self.leaves(x, h), self.leaves(x, h + 1) ^ 1))
                rules.append(c.either(self.leaves(x, h), self.arrives(x, h) ^ 1))
        return c.all(rules)


def fixed(c: Circuit, path: Path) -> WiredPath:
    """A path that is the same for every input."""
    crossings = [step for step in steps(path) if step.letter != "n"]
    slanted = [int(crossings[x].letter == "d") for x in range(length(path))]
    return WiredPath(c, slanted, lambda x, h: int(crossings[x].y - x >= h))


def from_letters(
    c: Circuit, letters: Sequence[tuple[Wire, Mapping[str, Wire]]], n: int
) -> tuple[WiredPath, Wire]:
    """The path of length n that a word with no holes spells, and the wire that says it does."""
    at, spelled = {(0, 0): TRUE}, FALSE
    takes: dict[tuple[int, int, str], Wire] = defaultdict(lambda: FALSE)
    for there, wires in [*letters[: 2 * n + 1], (FALSE, {})]:
        spelled = c.either(spelled, c.both(at.get((n, n), FALSE), there ^ 1))
        after: dict[tuple[int, int], Wire] = defaultdict(lambda: FALSE)
        for letter, (right, up) in MOVES.items():
            if (written := c.both(there, wires.get(letter, FALSE))) == FALSE:
                continue
            for (x, y), here in at.items():
                if x + right <= y + up <= n:
                    step = c.both(here, written)
                    takes[x, y, letter] = c.either(takes[x, y, letter], step)
                    after[x + right, y + up] = c.either(after[x + right, y + up], step)
        at = after

    def leaves(x: int, h: int) -> Wire:
        return c.any(takes[x, y, letter] for y in range(n, x + h - 1, -1) for letter in "de")

    slanted = [c.any(takes[x, y, "d"] for y in range(x, n)) for x in range(n)]
    return WiredPath(c, slanted, leaves), spelled


def concatenate(q: WiredPath, r: WiredPath) -> WiredPath:
    return WiredPath(
        q.circuit,
        q.slanted + r.slanted,
        lambda x, h: q.leaves(x, h) if x < q.size else r.leaves(x - q.size, h),
    )


def arch(q: WiredPath) -> WiredPath:
    """n q e: every column of q one higher, and then a column that an e step crosses."""
    return WiredPath(q.circuit, [*q.slanted, FALSE], lambda x, h: q.leaves(x, h - 1))


def section(p: WiredPath, a: int, b: int, height: int) -> tuple[WiredPath, Wire]:
    """The path, and the wire that says it is defined."""
    c = p.circuit
    if not (0 <= a <= b <= p.size and height >= 0):
        return WiredPath(c, [], p.leaves), FALSE
    visits = [c.both(p.leaves(x, height), p.arrives(x, height + 1) ^ 1) for x in (a, b)]
    defined = c.all([*visits, *(p.arrives(x, height) for x in range(a + 1, b + 1))])
    return WiredPath(c, p.slanted[a:b], lambda x, h: p.leaves(a + x, height + h)), defined
