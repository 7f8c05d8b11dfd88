"""Building one word of any size from a run of free choices, and wearing one down.

These follow the rule itself: at the sizes that are sampled, its graph may be far too large.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import partial
from itertools import combinations

from lemmacheck.kinds.interface import Choose, Style
from lemmacheck.language.rules import Move, Rule, TooLong
from lemmacheck_model.patterns import Pattern, witnesses
from lemmacheck_model.words import Word

_TRIES_PER_LETTER = 60

_NARROWER: list[Word] = [
    (1, 0),
    (0, 1),
    (0, 0),
    (0, 2, 1),
    (2, 0, 1),
    (2, 1, 0),
    (0, 1, 2),
    (1, 2, 0),
]
_NARROWER += [(1, 0, 2), (1, 0, 1), (0, 0, 0), (0, 1, 0, 1), (0, 1, 1, 0)]
"""A long random word contains every short pattern, so some styles avoid one of these."""

Pick = Callable[[list[Move], int], int]
"""From the moves that are still untried at a position, and that position, to the one to try."""


def _first_found(rule: Rule, basis: tuple[Pattern, ...], n: int, pick: Pick) -> Word | None:
    """The first word found by a search that backs out of dead ends, if it is found soon."""
    try:
        length = rule.length_at(n)
    except TooLong:
        return None
    dead: set[tuple[int, Hashable]] = set()
    word: list[int] = []
    trail: list[tuple[Hashable, list[Move], int]] = []
    occurrences = 0
    state: Hashable = rule.start_at(n)
    for _ in range(_TRIES_PER_LETTER * (length + 1) if all(basis) else 0):
        if len(trail) == len(word):  # A new prefix.
            if len(word) == length and rule.accepts(state):
                return tuple(word)
            left = length - len(word)
            trail.append((state, rule.moves_from(state, left) if left else [], occurrences))
        here, untried, met_before = trail[-1]
        if untried:
            letter, state = untried.pop(pick(untried, len(word)))
            longer = (*word, letter)
            if any(any(witnesses(longer, pattern, len(longer))) for pattern in basis):
                occurrences += 1
            elif (len(longer), state) not in dead:
                word.append(letter)
        elif not word:
            return None
        else:
            if occurrences == met_before:  # The state is to blame, and not the prefix.
                dead.add((len(word), here))
            trail.pop()
            word.pop()
    return None


def _built(
    rule: Rule, basis: tuple[Pattern, ...], bias: int, n: int, choose: Choose
) -> Word | None:
    """A bias of −1 or 1 favours low or high letters."""

    def pick(moves: list[Move], _: int) -> int:
        last = len(moves) - 1
        chosen = choose(min(last, 2) if bias else last)
        return last - chosen if bias > 0 else chosen

    return _first_found(rule, basis, n, pick)


def styles(rule: Rule, basis: tuple[Pattern, ...]) -> list[Style]:
    found: list[Style] = [partial(_built, rule, basis, bias) for bias in (0, -1, 1)]
    return found + [partial(_built, rule, (pattern,), 0) for pattern in _NARROWER if not basis]


def _deletions(word: Word, gone: int) -> Iterator[Word]:
    """Without a run of letters, or without any two; also with the higher letters moved down."""
    runs = [tuple(range(k, k + gone)) for k in reversed(range(len(word) - gone + 1))]
    pairs = combinations(range(len(word)), 2) if gone == 2 else ()
    for places in (*runs, *(ij for ij in pairs if abs(word[ij[0]]) == abs(word[ij[1]]))):
        kept = tuple(letter for k, letter in enumerate(word) if k not in places)
        yield kept
        lost = {word[k] for k in places} - set(kept)
        yield tuple(letter - sum(letter > other for other in lost) for letter in kept)


def smaller(rule: Rule, basis: tuple[Pattern, ...], n: int, word: Word) -> Iterator[Word]:
    """The members nearest to the word with some letters deleted, and then with one lowered."""

    def nearest(size: int, aim: Word) -> Word | None:
        def pick(moves: list[Move], k: int) -> int:
            return min(range(len(moves)), key=lambda index: abs(moves[index][0] - aim[k]))

        return _first_found(rule, basis, size, pick)

    for size in dict.fromkeys(m for m in (n // 2, n - 1, n - 2) if 0 <= m < n):
        if (gone := len(word) - rule.length_at(size)) >= 0:
            for aim in dict.fromkeys(_deletions(word, gone)):
                if (found := nearest(size, aim)) is not None:
                    yield found
    for k, letter in enumerate(word):
        for lower in dict.fromkeys((min(word), letter - 1)):
            found = nearest(n, (*word[:k], lower, *word[k + 1 :])) if lower < letter else None
            if found is not None and found < word:
                yield found
