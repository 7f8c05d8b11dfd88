"""The errors that the product raises, and the hint that goes with a misspelling."""

import difflib
import sys
from collections.abc import Iterable

ASSERTS_REMOVED = (
    "Python's -O removes assert statements, so claims would pass unchecked; run without -O and "
    "PYTHONOPTIMIZE"
)


class UsageError(ValueError):
    """Bad arguments or input. The message names the cause, and is shown without a traceback."""


class LimitError(UsageError):
    """Sound input that is past one of lemmacheck's own limits. No sample is blamed for it."""


class Disagreement(Exception):
    """A fast route and the plain model gave different answers."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A clause that proposes the nearest known word, or nothing when none is near."""
    near = difflib.get_close_matches(word, sorted(known), n=1)
    return f"; did you mean {near[0]}?" if near else ""


def require_size(name: str, value: object) -> int:
    """The value, if it is a whole number that is not negative."""
    if isinstance(value, bool) or not isinstance(value, int) or value < 0:
        raise UsageError(f"{name} must be a whole number, 0 or more, not {value!r}")
    return value


def public_names() -> list[str]:
    """What the package exports, for hints. It is always loaded before any of its modules is used."""
    return list(sys.modules[__name__.partition(".")[0]].__all__)
