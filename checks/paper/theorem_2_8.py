"""Theorem 2.8: reversing the path inverts the permutation.

The paper states this for n ≥ 1, but its proof also applies it to the empty path, so n = 0 is checked.
"""

from lemmacheck import claim, inverse, paths, phi, rev


@claim(p=paths)
def theorem_2_8(p):
    """φ(rev(p)) is the inverse of φ(p)."""
    return phi(rev(p)) == inverse(phi(p))
