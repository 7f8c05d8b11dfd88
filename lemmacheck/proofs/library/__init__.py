"""Facts about the vocabulary, which any proof may use. None is trusted.

Each run that needs a fact has the kernel check its proof, which ships in `proofs/`. One whose name
starts with an underscore is only a step towards others.
"""

from lemmacheck_schroeder import facts  # noqa: F401 (the search takes the facts in this order)

# isort: split
from lemmacheck.language.claims import Claim
from lemmacheck.language.proving import SHIPPED
from lemmacheck.proofs.library import (  # noqa: F401
    descents,
    direct_sums,
    excedances,
    inversions,
    monotone,
    path_bounds,
    permutations,
    pigeonhole,
    records,
    stating,
    statistics,
    subsequences,
)

FACTS = stating.linked(SHIPPED)

OFFERED = {name: fact for name, fact in FACTS.items() if name[0] != "_"}
"""Those that the proof of a claim may cite."""


def offered_to(claim: Claim) -> dict[str, Claim]:
    """With the facts and laws of the claim's own paper, each of which hides any namesake here."""
    return OFFERED | {fact.id: fact for fact in claim.facts if fact not in claim.named_facts}
