"""The same work as a user of Permuta would write it. Nothing here uses lemmacheck."""

import random
import re
from collections import Counter
from functools import cache

from permuta import Av, Perm

BASIS = [Perm.to_standard(pattern) for pattern in ("1243", "2143")]
_PIECE = "|".join(["d", *("n" * k + "e" * k for k in range(1, 20))])
_IN_D = re.compile(f"(?:d|n(?:{_PIECE})*e)*")


@cache
def _endings(right: int, height: int) -> int:
    if right == 0 or not 0 <= height <= right:
        return int(right == height == 0)
    return (
        _endings(right, height + 1) + _endings(right - 1, height) + _endings(right - 1, height - 1)
    )


def uniform_paths(n: int, how_many: int) -> list[str]:
    chooser, found = random.Random(0), []
    for _ in range(how_many):
        word, right, height = "", n, 0
        while right:
            moves = {
                "n": (right, height + 1),
                "d": (right - 1, height),
                "e": (right - 1, height - 1),
            }
            (letter,) = chooser.choices(list(moves), [_endings(*move) for move in moves.values()])
            word, (right, height) = word + letter, moves[letter]
        found.append(word)
    return found


def theorem_3_9(path: str) -> bool:
    spans, opened, column = [], [], 0
    for letter in path:
        if letter == "n":
            opened.append(column)
        else:
            column += 1
            if letter == "e":
                spans.append((opened.pop(), column))
    w = list(range(column, -1, -1))
    for start, end in reversed(spans):
        w.insert(end, w.pop(start))
    return Perm(w).reverse_complement().avoids(*BASIS) == bool(_IN_D.fullmatch(path))


def big_drops(w) -> int:
    """A user's own statistic: the pairs that fall by more than they are apart."""
    total = 0
    for i in range(len(w)):
        for j in range(i + 1, len(w)):
            if w[i] - w[j] > j - i:
                total += 1
    return total


def statistic_over_1324(bound: int) -> list[Counter[int]]:
    members = Av([Perm.to_standard("1324")])
    return [Counter(map(big_drops, members.of_length(n))) for n in range(bound + 1)]


def counts(bound: int) -> list[int]:
    return Av(BASIS).enumeration(bound)
