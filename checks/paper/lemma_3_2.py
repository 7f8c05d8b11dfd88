"""Lemma 3.2: the paths of D_n with no feature."""

from lemmacheck import (
    assume,
    avoids_diagonal,
    claim,
    in_D,
    level_features,
    notch_features,
    paths,
    phi,
    psi,
    rc,
    rev,
)


@claim(p=paths)
def lemma_3_2(p):
    """Take p in D_n with no feature and no d step on the diagonal. Then φ sends rev(ψ(p)) to
    rc(φ(p)), and φ(p) starts with 1."""
    assume(in_D(p))
    assume(avoids_diagonal(p))
    assume(not level_features(p))
    assume(not notch_features(p))
    return phi(rev(psi(p))) == rc(phi(p)) and phi(p)(1) == 1
