"""Lemma 2.7: a step on the diagonal splits the permutation."""

from lemmacheck import claim, paths, phi, size, steps_on_diagonal


@claim(p=paths, min_n=1)
def lemma_2_7(p):
    """For t in 1..n, a d step joins (t − 1, t − 1) to (t, t) exactly when the first t entries of
    φ(p) are its t largest."""
    n, w, on_diagonal = size(p), phi(p), steps_on_diagonal(p)
    return all(
        (t in on_diagonal) == all(w(i) > n + 1 - t for i in range(1, t + 1))
        for t in range(1, n + 1)
    )
