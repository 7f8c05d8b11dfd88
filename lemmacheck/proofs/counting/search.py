"""The search for the states of a class's automaton. Nothing here is trusted."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import NamedTuple

from lemmacheck.system.heartbeat import heartbeat

Letters = tuple[int, ...]
Obstruction = tuple[Letters, Letters, Letters]
"""A pattern on 0, 1, …; the columns of its letters from the left; their rows from the bottom."""

EFFORT = 10_000_000
"""The steps after which a search gives up. Unlike seconds, they are the same on every machine."""


class Symmetry(NamedTuple):
    centrosymmetric: bool
    involutions: bool


class NoAutomaton(Exception):
    """The message says why a class cannot be counted in this way."""


@dataclass(eq=False)
class State:
    """Its obstructions are given by number. `live` says whether it can be finished, once known."""

    slots: int
    avoids: frozenset[int]
    live: bool | None = None
    moves: dict[str, "State | None"] = field(default_factory=dict)


def inverted(pattern: Letters) -> Letters:
    return tuple(sorted(range(len(pattern)), key=pattern.__getitem__))


def rotated(letters: Letters, size: int) -> Letters:
    return tuple(size - 1 - k for k in reversed(letters))


def _around(letter: str) -> list[str]:
    return [letter, "_" + letter, letter + "_", "_" + letter + "_"]


def _inserted(words: list[str], letter: str) -> Iterator[list[str]]:
    """The letter in each open slot, with each choice of what stays open beside it."""
    for k, word in enumerate(words):
        if "_" in word:
            for new in _around(letter):
                yield [*words[:k], word.replace("_", new), *words[k + 1 :]]


def _mirrored(left: list[str], middle: list[str], top: int) -> list[str]:
    """The slots of the left half, then those given for the middle, then the right half."""
    opposite = str.maketrans("1234"[:top], "1234"[:top][::-1])
    right = [word[::-1].translate(opposite) for word in reversed(left)]
    if not middle:
        return left + right
    return [*left[:-1], left[-1] + middle[0] + right[0], *right[1:]]


def _halves(slots: int, involutions: bool) -> Iterator[tuple[list[str], int]]:
    """What a centrosymmetric move does left of the centre, and how many points it places in all."""
    words = ["_"] * ((slots + 1) // 2)
    if not involutions:
        yield from ((new, 2) for letter in "12" for new in _inserted(words, letter))
        return
    for rest in "", "_":
        yield from (([letter + rest, *words[1:]], 2) for letter in "12")
        for first, partner in "21", "34":
            yield from ((new, 4) for new in _inserted([first + rest, *words[1:]], partner))


def _layouts(slots: int, symmetry: Symmetry) -> Iterator[list[str]]:
    words = ["_"] * slots
    if symmetry.centrosymmetric:
        if slots == 1:
            yield ["1"]
        for left, top in _halves(slots, symmetry.involutions):
            # The open piece that touches the centre is one slot, not two.
            central = slots % 2 * ["_" * left[-1].endswith("_")]
            yield _mirrored([*left[:-1], left[-1].rstrip("_")] if central else left, central, top)
    elif symmetry.involutions:
        for rest in "", "_":
            yield ["1" + rest, *words[1:]]
            yield from _inserted(["2" + rest, *words[1:]], "1")
    else:
        yield from _inserted(words, "1")


class _Axis:
    """How a move cuts the slots of one axis into open pieces and points."""

    def __init__(self, words: list[str]) -> None:
        self._pieces = [(old, piece) for old, word in enumerate(words) for piece in word]
        self.ways = cache(self._ways)

    def _ways(self, cells: Letters) -> dict[str, list[Letters]]:
        """By the piece that each letter falls on, the new slots of those that stay open."""
        partial: list[tuple[str, Letters]] = [("", ())]
        slot = 0
        for old, piece in self._pieces:
            for marks, slots in partial:  # An open piece goes on to extend what it has added.
                free = piece == "_" or not marks.endswith(piece)
                if free and len(marks) < len(cells) and cells[len(marks)] == old:
                    partial.append((marks + piece, slots + (slot,) * (piece == "_")))
            partial = [p for p in partial if len(p[0]) == len(cells) or cells[len(p[0])] >= old]
            slot += piece == "_"
        found: dict[str, list[Letters]] = {}
        for marks, slots in partial:
            if len(marks) == len(cells):
                found.setdefault(marks, []).append(slots)
        return found


class _Move:
    def __init__(self, words: list[str], involutions: bool) -> None:
        self.name = "|".join(words)
        self.slots = self.name.count("_")
        self.closes = any("_" not in word for word in words)
        values = sorted(filter(str.isdigit, self.name))
        if involutions:
            rising = iter(values)
            rows = ["".join(c if c == "_" else next(rising) for c in word) for word in words]
        else:
            rows = ["1" + "_" * bool(self.slots) + "".join(values[1:])]
        self.columns, self.rows = _Axis(words), _Axis(rows)
        self.leaves: dict[int, frozenset[int]] = {}


@cache
def _without(pattern: Letters, marks: str) -> tuple[Letters, str]:
    """The pattern of the open letters, and the marks in order of value."""
    left = tuple(value for value, mark in zip(pattern, marks, strict=True) if mark == "_")
    return inverted(inverted(left)), "".join(marks[k] for k in inverted(pattern))


class Search:
    """States are found breadth first, and followed only if they can be finished."""

    def __init__(self, symmetry: Symmetry) -> None:
        self._symmetry, self._effort = symmetry, 0
        self.obstructions: list[Obstruction] = [((), (), ())]
        self._numbers: dict[tuple[int, Obstruction], int] = {}
        self._below: list[frozenset[int]] = [frozenset()]
        self._states = {(0, frozenset[int]()): State(0, frozenset(), live=True)}
        self._moves: dict[int, list[_Move]] = {}

    def _spend(self, steps: int) -> None:
        self._effort += steps
        if self._effort > EFFORT:
            raise NoAutomaton(
                "the automaton is too large: the search reached its limit after "
                f"{len(self._states):,} states, with up to {max(self._moves, default=1)} open slots"
            )

    def _number(self, slots: int, obstruction: Obstruction) -> int:
        """One number for an obstruction and its images. 0 is the empty one, which nothing avoids."""
        if (number := self._numbers.get((slots, obstruction))) is not None:
            return number
        pattern, columns, rows = obstruction
        if not pattern:
            return 0
        images = [obstruction]
        if self._symmetry.involutions:
            images.append((inverted(pattern), rows, columns))
        if self._symmetry.centrosymmetric:
            height = slots if self._symmetry.involutions else 1
            images += [
                (rotated(p, len(p)), rotated(c, slots), rotated(r, height)) for p, c, r in images
            ]
        below: set[int] = set()
        for k, value in enumerate(pattern):
            rest = tuple(v - (v > value) for v in pattern if v != value)
            part = rest, columns[:k] + columns[k + 1 :], rows[:value] + rows[value + 1 :]
            smaller = self._number(slots, part)
            below |= {smaller, *self._below[smaller]}
            self._spend(len(pattern) + len(self._below[smaller]) // 8)
        self._numbers |= {(slots, image): len(self.obstructions) for image in images}
        self.obstructions.append(min(images))
        self._below.append(frozenset(below))
        return len(self.obstructions) - 1

    def _leaves(self, move: _Move, number: int) -> frozenset[int]:
        """What is left of an obstruction, for each way in which the move's points can be in it."""
        pattern, columns, rows = self.obstructions[number]
        left, upwards = set(), move.rows.ways(rows)
        for marks, across in move.columns.ways(columns).items():
            rest, by_value = _without(pattern, marks)
            for c, r in product(across, upwards.get(by_value, ())):
                left.add(self._number(move.slots, (rest, c, r)))
        self._spend(20 + 4 * len(left))
        move.leaves[number] = frozenset(left)
        return move.leaves[number]

    def _state(self, slots: int, forbidden: set[int]) -> State:
        least = frozenset(k for k in forbidden if forbidden.isdisjoint(self._below[k]))
        return self._states.setdefault((slots, least), State(slots, least))

    def _after(self, state: State, move: _Move) -> State | None:
        if move.name not in state.moves:
            heartbeat.beat()
            forbidden: set[int] = set()
            for number in sorted(state.avoids):
                known = move.leaves.get(number)
                forbidden |= self._leaves(move, number) if known is None else known
                if 0 in forbidden:
                    break
            self._spend(10 + len(forbidden))
            state.moves[move.name] = None if 0 in forbidden else self._state(move.slots, forbidden)
        return state.moves[move.name]

    def _moves_of(self, state: State) -> list[_Move]:
        if state.slots not in self._moves:
            layouts = _layouts(state.slots, self._symmetry) if state.slots else ()
            moves = [_Move(words, self._symmetry.involutions) for words in layouts]
            self._moves[state.slots] = sorted(moves, key=lambda move: (move.slots, move.name))
        return self._moves[state.slots]

    def _settle(self, start: State) -> None:
        """A state that can be finished at all can be finished by moves that each close a slot."""
        seen, trail = {start}, [(start, iter(self._moves_of(start)))]
        while trail:
            state, moves = trail[-1]
            if (move := next(moves, None)) is None:
                trail.pop()
            elif move.closes and (target := self._after(state, move)) and target not in seen:
                if target.live:
                    for passed, _ in trail:
                        passed.live = True
                    return
                if target.live is None:
                    seen.add(target)
                    trail.append((target, iter(self._moves_of(target))))
        for state in seen:
            state.live = False

    def states(self, basis: list[Letters]) -> list[State]:
        """The start, and every state that a move leads to from one in the list."""
        start = self._state(1, {self._number(1, (p, (0,) * len(p), (0,) * len(p))) for p in basis})
        start.live = True
        found, seen = [start], {start}
        for state in found:
            for move in self._moves_of(state):
                target = self._after(state, move) if state.live or move.closes else None
                if target and target not in seen:
                    if target.live is None:
                        self._settle(target)
                    seen.add(target)
                    found.append(target)
        return found
