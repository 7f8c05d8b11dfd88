"""Lemma 3.11: only the paths of D_n keep the reverse-complement in the class."""

from lemmacheck import assume, avoids, claim, in_D, paths, phi, rc


@claim(p=paths)
def lemma_3_11(p):
    """If rc(φ(p)) avoids 1243 and 2143, then p lies in D_n."""
    assume(avoids(rc(phi(p)), 1243, 2143))
    return in_D(p)
