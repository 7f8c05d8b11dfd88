"""Lemma 2.2: rc commutes with inverse.

The paper speaks of two permutations: π₁ = rc(π₂) exactly when π₁⁻¹ = rc(π₂⁻¹). For a given π₂, each
side is true of just one π₁. So the lemma says that those two are the same, which needs one variable.
The engines take that form to the full bound. The form with two permutations follows it on this page,
and is proved for all n too.
"""

from _notation import drawn
from lemmacheck import Perm, assume, claim, inverse, permutations, rc, size
from lemmacheck.language.exhibits import illustrated, statement

W = Perm(25134)


@statement(
    "Lemma 2.2",
    r"For permutations $\pi_1$ and $\pi_2$ of one length, "
    r"$$\pi_1 = \mathrm{rc}(\pi_2) \iff \pi_1^{-1} = \mathrm{rc}(\pi_2^{-1}).$$",
    brief="Reverse-complement commutes with inverse.",
)
@illustrated(
    drawn(r"\pi_2", W),
    drawn(r"\pi_1", rc(W)),
    drawn(r"\pi_2^{-1}", inverse(W)),
    drawn(r"\pi_1^{-1}", inverse(rc(W))),
)
@claim(w=permutations, exhaust_to=12)
def lemma_2_2(w):
    """The inverse of rc(w) is rc of the inverse of w."""
    return inverse(rc(w)) == rc(inverse(w))


@claim(u=permutations, v=permutations, exhaust_to=8, uses=["lemma_2_2"])
def lemma_2_2_for_two_permutations(u, v):
    """For u and v of one length, u = rc(v) exactly when the inverse of u is rc of that of v."""
    assume(size(u) == size(v))
    return (u == rc(v)) == (inverse(u) == rc(inverse(v)))
