"""Lemma 3.5: the earliest level feature gives the first entry."""

from lemmacheck import assume, avoids_diagonal, claim, earliest_level, in_D, paths, phi, size


@claim(p=paths, uses=["lemma_3_4"])
def lemma_3_5(p):
    """Take p in D_n with no d step on the diagonal, and let k be its earliest level feature. Then
    φ(p) starts with n − k + 1."""
    assume(in_D(p))
    assume(avoids_diagonal(p))
    return phi(p)(1) == size(p) - earliest_level(p) + 1
