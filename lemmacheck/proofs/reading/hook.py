"""How the plug-in that ships with lemmacheck makes its words known without their being read.

This is not public. What is said here is trusted as the kernel is, and leaves a proof unconditional.
`checked` is the fingerprint of the text that it was held against: see `ties`.
"""

from typing import Any

from lemmacheck.proofs.kernel.kinds import paths
from lemmacheck.proofs.kernel.kinds.kind import SIZES, adding
from lemmacheck.proofs.kernel.terms import PATH
from lemmacheck.proofs.reading import purity, ties, words


def total(word: Any, sort: str, *, checked: str, adds: int | None = None) -> None:
    """A word returns on every path. An object that it gives is larger than the path by `adds`."""
    words.TOTAL[word], ties.CHECKED[ties.name(word)] = (PATH, sort), checked
    words.WITHOUT_LAWS.add(word)
    if adds is not None:
        SIZES[word.__name__] = adding(adds)


def by_slots(word: Any, rules: paths.Rearrangement, *, checked: str) -> None:
    """A word sends each path to one of the same size, with the steps that the rules give."""
    words.BY_LAW[word], ties.CHECKED[ties.name(word)] = (PATH, PATH), checked
    SIZES[word.__name__], paths.REARRANGEMENTS[word.__name__] = adding(0), rules


def as_wrapped(word: Any) -> None:
    """A word's decorator changes none of its values."""
    purity.SEEN_THROUGH.append(word)
