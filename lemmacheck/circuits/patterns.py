"""Pattern containment from the order of a permutation's entries."""

from collections.abc import Callable, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.circuits.permutations import WiredPerm

Placing = dict[int, int]
"""A position in the permutation for some of the pattern's letters."""


class _Condition(NamedTuple):
    letters: frozenset[int]
    wire: Callable[[Placing], Wire]


def _chain(pattern: Sequence[int]) -> list[tuple[int, int]]:
    """The pairs of letters with consecutive values: all the comparisons that an occurrence needs."""
    return list(pairwise(sorted(range(len(pattern)), key=pattern.__getitem__)))


def contains(w: WiredPerm, pattern: Sequence[int], pinned: Placing | None = None) -> Wire:
    """Whether the pattern occurs, with any pinned letters at their given positions.

    Trying all position tuples takes nᵏ gates. But a letter interacts with at most four others, its
    neighbours in position and in value, so "there is a place for this letter" can be settled once
    for each placing of those. Removing the least connected letter first gives n² or n³ gates for
    every pattern of length 4.
    """
    pinned = pinned or {}

    def comparison(a: int, b: int) -> _Condition:
        return _Condition(frozenset((a, b)), lambda at: w.less(at[a], at[b]))

    conditions = [comparison(a, b) for a, b in _chain(pattern)]
    left = set(range(len(pattern)))

    def neighbours(letter: int) -> frozenset[int]:
        linked = [c.letters for c in conditions if letter in c.letters]
        return frozenset({letter - 1, letter + 1} & left).union(*linked) - {letter}

    while free := left - pinned.keys():
        letter = min(free, key=lambda x: (len(neighbours(x) - pinned.keys()), x))
        involved = [c for c in conditions if letter in c.letters]
        merged = _somewhere(w, len(pattern), letter, neighbours(letter), involved)
        conditions = [c for c in conditions if letter not in c.letters] + [merged]
        left.remove(letter)
    return _conjunction(w, conditions, pinned)


def _conjunction(w: WiredPerm, conditions: list[_Condition], at: Placing) -> Wire:
    wire = TRUE
    for condition in conditions:
        if wire != FALSE:
            wire = w.circuit.both(wire, condition.wire(at))
    return wire


def _somewhere(
    w: WiredPerm, length: int, letter: int, scope: frozenset[int], involved: list[_Condition]
) -> _Condition:
    """The condition on the letters in scope that `letter` has a place which meets those involved."""
    others = sorted(scope)
    known: dict[tuple[int, ...], Wire] = {}
    # Scanning away from the side that the comparisons depend on lets the scans share their gates.
    leftwards = not any(other < letter for c in involved for other in c.letters)

    def wire(at: Placing) -> Wire:
        key = tuple([at[other] for other in others])
        if key not in known:
            first = max([letter] + [at[o] + letter - o for o in others if o < letter])
            last = min(
                [w.size - length + letter] + [at[o] + letter - o for o in others if o > letter]
            )
            places = range(last, first - 1, -1) if leftwards else range(first, last + 1)
            known[key] = w.circuit.any(_conjunction(w, involved, at | {letter: i}) for i in places)
        return known[key]

    return _Condition(scope, wire)


def occurrences(w: WiredPerm, pattern: Sequence[int]) -> Integer:
    chain = sorted(_chain(pattern), key=max)
    return integers.how_many(
        w.circuit,
        (
            w.circuit.all(w.less(at[a], at[b]) for a, b in chain)
            for at in combinations(range(w.size), len(pattern))
        ),
    )
