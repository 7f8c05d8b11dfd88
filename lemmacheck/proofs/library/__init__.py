"""Facts about the vocabulary, which any proof may use. None is trusted.

Each run that needs a fact has the kernel check its proof, which ships in `proofs/`. One whose name
starts with an underscore is only a step towards others.
"""

from lemmacheck.proofs.library import (
    bijection,
    descents,
    direct_sums,
    excedances,
    inversions,
    monotone,
    path_bounds,
    paths,
    permutations,
    pigeonhole,
    records,
    statistics,
    subsequences,
)
from lemmacheck.proofs.library.stating import FACTS

OFFERED = {name: fact for name, fact in FACTS.items() if name[0] != "_"}
"""Those that the proof of a claim may cite."""

__all__ = [
    "FACTS",
    "OFFERED",
    "bijection",
    "descents",
    "direct_sums",
    "excedances",
    "inversions",
    "monotone",
    "path_bounds",
    "paths",
    "permutations",
    "pigeonhole",
    "records",
    "statistics",
    "subsequences",
]
