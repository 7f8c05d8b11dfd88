"""Statistics of Schröder paths."""

from schroeder.paths import Path, steps


def height(path: Path) -> int:
    """The largest value of y − x on the path.

    >>> height(Path("nndee"))
    2
    """
    return max([y - x for x, y, _ in steps(path)], default=0)


def peaks(path: Path) -> int:
    """The number of n steps that an e step follows.

    >>> peaks(Path("nneneedne"))
    3
    """
    walked = steps(path)
    return sum((x, y + 1, "e") in walked for x, y, letter in walked if letter == "n")


def diagonal_steps(path: Path) -> int:
    """The number of d steps, at any height.

    >>> diagonal_steps(Path("nded"))
    2
    """
    return path.count("d")


def is_dyck(path: Path) -> bool:
    """Whether the path has no d step.

    >>> is_dyck(Path("nnee"))
    True
    """
    return diagonal_steps(path) == 0
