"""Lemma 2.2: rc commutes with inverse.

The paper speaks of two permutations: π₁ = rc(π₂) exactly when π₁⁻¹ = rc(π₂⁻¹). For a given π₂, each
side is true of just one π₁. So the lemma says that those two are the same, which needs one variable.
"""

from lemmacheck import claim, inverse, permutations, rc


@claim(w=permutations, exhaust_to=12)
def lemma_2_2(w):
    """The inverse of rc(w) is rc of the inverse of w."""
    return inverse(rc(w)) == rc(inverse(w))
