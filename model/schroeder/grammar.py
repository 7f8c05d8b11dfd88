"""The sets P and D_n, from their grammar (Definition 3.1)."""

from schroeder.paths import Path, from_word, steps


def blocks(path: Path) -> list[Path]:
    """The pieces between one visit to the line y = x and the next.

    Each is d or has the form n q e, and no other cutting into such pieces exists.

    >>> blocks(Path("ndedne"))
    [Path('nde'), Path('d'), Path('ne')]
    """
    cuts = [index for index, (x, y, _) in enumerate(steps(path)) if x == y]
    return [from_word(path[a:b]) for a, b in zip(cuts, [*cuts[1:], len(path)], strict=False)]


def in_P(path: Path) -> bool:
    """Whether the path is a string of pieces d and nᵏeᵏ with k > 0 (Definition 3.1).

    >>> in_P(Path("nneedne")), in_P(Path("nde"))
    (True, False)
    """
    return all(
        block in ("d", "n" * (len(block) // 2) + "e" * (len(block) // 2)) for block in blocks(path)
    )


def in_D(path: Path) -> bool:
    """Whether the path is a string of pieces d and n q e with q in P (Definition 3.1).

    >>> in_D(Path("ndneed")), in_D(Path("nndee"))
    (True, False)
    """
    return all(block == "d" or in_P(from_word(block[1:-1])) for block in blocks(path))
