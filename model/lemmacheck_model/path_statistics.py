"""Statistics of Schröder paths."""

from lemmacheck_model.paths import Path, steps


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


def valleys(path: Path) -> int:
    """The number of e steps that an n step follows."""
    walked = steps(path)
    return sum((x + 1, y, "n") in walked for x, y, letter in walked if letter == "e")


def returns(path: Path) -> int:
    """The number of e steps that end on the diagonal.

    >>> returns(Path("nedne"))
    2
    """
    return sum(letter == "e" and y == x + 1 for x, y, letter in steps(path))


def area(path: Path) -> int:
    """The number of unit squares above the diagonal whose lower right half is under the path.

    For a Dyck path these are the whole squares between it and the diagonal.

    >>> area(Path("nnee")), area(Path("nde"))
    (1, 1)
    """
    return sum(y - x - (letter == "e") for x, y, letter in steps(path) if letter != "n")
