"""Counting the prefixes that extend to a path of some D_n (proofs of Theorems 3.14 and 3.15)."""

from functools import cache

from lemmacheck_model.paths import MOVES


def _may_follow(last: str, letter: str, height: int, featureless: bool) -> bool:
    """Whether a prefix that stands at this height y − x can take the step and stay extendable."""
    if height > 1:
        return letter == "e" or (letter == "n" and last == "n")
    feature = (height, letter) == (1, "d") or (height, last, letter) == (0, "e", "n")
    return (height, letter) != (0, "e") and not (featureless and feature)


@cache
def count_D_prefixes(x: int, y: int, ending: str = "ned", featureless: bool = False) -> int:
    """How many such prefixes end at (x, y) by one of the steps in `ending`, counted step by step.

    >>> count_D_prefixes(1, 2), count_D_prefixes(1, 2, featureless=True)
    (4, 2)
    """
    if not 0 <= x <= y or x == y == 0:
        return int(x == y == 0 and "d" in ending)  # The empty prefix goes on as if after a d.
    return sum(
        count_D_prefixes(x - right, y - up, last, featureless)
        for letter, (right, up) in MOVES.items()
        for last in MOVES
        if letter in ending and _may_follow(last, letter, (y - up) - (x - right), featureless)
    )
