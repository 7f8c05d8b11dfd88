"""Permutations, paths and words, from the forms in which users write them."""

import operator
import re
from collections.abc import Iterator
from typing import Any

from lemmacheck.errors import UsageError
from lemmacheck_model.notation import NotationError, lists_cycles, two_letter_steps
from lemmacheck_model.paths import Path
from lemmacheck_model.permutations import Perm
from lemmacheck_model.typography import without_markup
from lemmacheck_model.words import Word


def as_perm(written: object) -> Perm:
    if isinstance(written, Path):
        raise UsageError(f"a permutation is needed here, and {written!r} is a path")
    return written if isinstance(written, Perm) else Perm(written)


def as_path(written: object) -> Path:
    if isinstance(written, Perm):
        raise UsageError(f"a path is needed here, and {written!r} is a permutation")
    return written if isinstance(written, Path) else Path(written)


def as_object(written: object) -> Perm | Path:
    """Text with no digit in front is a path, and so are 1100 and (()), which are no permutations."""
    if isinstance(written, str) and not re.match(
        r"[\s(\[{]*[0-9)\]}]|\s*Perm", without_markup(written)
    ):
        return as_path(written)
    try:
        return as_perm(written)
    except NotationError:
        if {"n", "e"} <= set(two_letter_steps(written) or ""):
            return as_path(written)
        raise


def is_sequence(written: object) -> bool:
    """A bare tuple or list is a word. Any other notation still has to spell a permutation."""
    return type(written) in (tuple, list)


def is_other_word(written: Any) -> bool:
    """Whether it is a tuple of numbers that are not 1..n."""
    is_word = type(written) is tuple and all(type(letter) is int for letter in written)
    return is_word and sorted(written) != list(range(1, len(written) + 1))


def as_word(written: Any) -> Word:
    if not is_sequence(written) or lists_cycles(written):
        return as_perm(written)
    try:
        return tuple(map(operator.index, written))
    except TypeError:
        raise UsageError(f"a word is made of whole numbers, and {written!r} is not") from None


def as_one_based(written: Any) -> Perm:
    """A permutation, where a word may be given: a word is one only if its letters are 1..n.

    Read from 0, the inversion sequence (0, 1) would be 1 2, and every letter of an answer one too high.
    """
    if isinstance(written, Iterator):
        written = tuple(written)
    if not is_sequence(written) or not all(hasattr(x, "__index__") for x in written):
        return as_perm(written)
    if sorted(written) != list(range(1, len(written) + 1)):
        raise UsageError(
            f"a permutation of 1..n is needed here, and {written!r} is a word with other letters; "
            "e[::-1] reverses a word e, standardize(e) ranks distinct letters, and Perm(e) reads a "
            "permutation that counts from 0"
        )
    return Perm(written)


def as_permutation(written: Any) -> Perm:
    """As `as_one_based`, but a list may count from 0: no family's members are lists."""
    return as_perm(written) if type(written) is list else as_one_based(written)
