"""Lemma 3.4: the paths of D_n with no level feature."""

from lemmacheck import assume, avoids_diagonal, claim, in_D, level_features, paths, phi


@claim(p=paths, uses=["lemma_3_2"])
def lemma_3_4(p):
    """Take p in D_n with no level feature and no d step on the diagonal. Then φ(p) starts with 1."""
    assume(in_D(p))
    assume(avoids_diagonal(p))
    assume(not level_features(p))
    return phi(p)(1) == 1
