"""Theorem 3.9: where the reverse-complement stays in the class."""

from lemmacheck import assume, avoids, claim, in_D, paths, phi, phi_inverse, psi, rc, rev


@claim(p=paths, uses=["lemma_3_11", "theorem_3_9_image"])
def theorem_3_9(p):
    """rc(φ(p)) avoids 1243 and 2143 exactly when p lies in D_n."""
    return avoids(rc(phi(p)), 1243, 2143) == in_D(p)


@claim(p=paths, uses=["lemma_2_2", "lemma_2_7", "theorem_2_8", "lemma_3_2", "lemma_3_7"])
def theorem_3_9_image(p):
    """For p in D_n, the path of rc(φ(p)) is rev(ψ(p))."""
    assume(in_D(p))
    return phi_inverse(rc(phi(p))) == rev(psi(p))
