"""Cutting a path into shorter ones, on which a definition can recurse."""

from lemmacheck_model.paths import EMPTY, Path, length, section, steps
from schroeder.features import steps_on_diagonal


def _last_departures(path: Path) -> list[tuple[int, str]]:
    """Where the path leaves the diagonal, and by which step, latest first."""
    return [(x, letter) for x, y, letter in reversed(steps(path)) if x == y]


def front(path: Path) -> Path:
    """All of the path but its last block.

    >>> front(Path("nednnee"))
    Path('ned')
    """
    return next((section(path, 0, x) for x, _ in _last_departures(path)), path)


def inner(path: Path) -> Path:
    """The q for which the last block is n q e; empty if there is none.

    >>> inner(Path("nednnee"))
    Path('ne')
    """
    for x, letter in _last_departures(path):
        return section(path, x, length(path) - 1, 1) if letter == "n" else EMPTY
    return EMPTY


def before_step(path: Path) -> Path:
    """The part before the first d step on the diagonal, or the whole path.

    >>> before_step(Path("nednnee"))
    Path('ne')
    """
    return next((section(path, 0, t - 1) for t in steps_on_diagonal(path)), path)


def after_step(path: Path) -> Path:
    """The part after the first d step on the diagonal; empty if there is none.

    >>> after_step(Path("nednnee"))
    Path('nnee')
    """
    return next((section(path, t, length(path)) for t in steps_on_diagonal(path)), EMPTY)
