"""Level and notch features, and the maps rev and ψ (Definitions 2.3 to 2.5)."""

from lemmacheck_model.paths import Path, from_word, length, steps


def level_features(path: Path) -> list[int]:
    """Each t at which a d step joins (t − 1, t) to (t, t + 1) (Definition 2.3).

    >>> level_features(Path("nennnneeedennede"))
    [5, 8]
    """
    return [y for x, y, letter in steps(path) if letter == "d" and y == x + 1]


def notch_features(path: Path) -> list[int]:
    """Each t at which e and then n lead from (t − 1, t) to (t, t + 1) (Definition 2.3).

    >>> notch_features(Path("nennnneeedennede"))
    [1, 6]
    """
    walked = steps(path)
    return [y for x, y, letter in walked if letter == "e" and y == x + 1 and (y, y, "n") in walked]


def features(path: Path) -> list[int]:
    """Each t at which the path has a level or a notch (Definition 2.3).

    >>> features(Path("nennnneeedennede"))
    [1, 5, 6, 8]
    """
    levels, notches = level_features(path), notch_features(path)
    return [t for t in range(1, length(path) + 1) if t in levels or t in notches]


def earliest_level(path: Path) -> int:
    """The smallest t at which the path has a level feature, or n (Definition 2.4).

    >>> earliest_level(Path("nennnneeedennede"))
    5
    """
    return min(level_features(path), default=length(path))


def latest_level(path: Path) -> int:
    """The largest t at which the path has a level feature, or 0 (Definition 2.4).

    >>> latest_level(Path("nennnneeedennede"))
    8
    """
    return max(level_features(path), default=0)


def earliest_notch(path: Path) -> int:
    """The smallest t at which the path has a notch feature, or n (Definition 2.4).

    >>> earliest_notch(Path("nennnneeedennede"))
    1
    """
    return min(notch_features(path), default=length(path))


def latest_notch(path: Path) -> int:
    """The largest t at which the path has a notch feature, or 0 (Definition 2.4).

    >>> latest_notch(Path("nennnneeedennede"))
    6
    """
    return max(notch_features(path), default=0)


def earliest_feature(path: Path) -> int:
    """The smallest t at which the path has a feature of either kind, or n (Definition 2.4)."""
    return min(features(path), default=length(path))


def latest_feature(path: Path) -> int:
    """The largest t at which the path has a feature of either kind, or 0 (Definition 2.4)."""
    return max(features(path), default=0)


def steps_on_diagonal(path: Path) -> list[int]:
    """Each t at which a d step joins (t − 1, t − 1) to (t, t).

    >>> steps_on_diagonal(Path("nded"))
    [3]
    """
    return [x + 1 for x, y, letter in steps(path) if letter == "d" and x == y]


def avoids_diagonal(path: Path) -> bool:
    """Whether no d step runs along the line y = x.

    >>> avoids_diagonal(Path("nde")), avoids_diagonal(Path("dne"))
    (True, False)
    """
    return not steps_on_diagonal(path)


def rev(path: Path) -> Path:
    """The steps in the opposite order, with n and e exchanged (Definition 2.5).

    >>> rev(Path("ndened"))
    Path('dnende')
    """
    return from_word(path[::-1].translate(str.maketrans("ne", "en")))


def psi(path: Path) -> Path:
    """Every level feature turned into a notch, and every notch into a level (Definition 2.5).

    >>> psi(Path("ndene"))
    Path('nende')
    """
    rewritten = {(t - 1, t, "d"): "en" for t in level_features(path)}
    for t in notch_features(path):
        rewritten |= {(t - 1, t, "e"): "d", (t, t, "n"): ""}
    if not rewritten:
        return path
    return from_word("".join([rewritten.get(step, step.letter) for step in steps(path)]))
