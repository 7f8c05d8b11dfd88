"""The sets P and D_n, from their grammar (Definition 3.1)."""

from functools import lru_cache

from lemmacheck_model.paths import Path, blocks, from_word, length, steps


@lru_cache(maxsize=1 << 10)
def is_hill(path: Path) -> bool:
    """Whether the path is nᵏeᵏ: it takes n steps until it meets the line x + y = k, and then e steps.

    >>> is_hill(Path("nnee")), is_hill(Path("nene"))
    (True, False)
    """
    k = length(path)
    return all(letter == ("n" if x + y < k else "e") for x, y, letter in steps(path))


def in_P(path: Path) -> bool:
    """Whether the path is a string of pieces d and nᵏeᵏ with k > 0 (Definition 3.1).

    >>> in_P(Path("nneedne")), in_P(Path("nde"))
    (True, False)
    """
    return all(block == "d" or is_hill(block) for block in blocks(path))


def in_D(path: Path) -> bool:
    """Whether the path is a string of pieces d and n q e with q in P (Definition 3.1).

    >>> in_D(Path("ndneed")), in_D(Path("nndee"))
    (True, False)
    """
    return all(block == "d" or in_P(from_word(block[1:-1])) for block in blocks(path))
