"""Theorem 3.15: counting the centrosymmetric involutions of the class.

The counts come from growing the involutions themselves, with no use of φ or of paths.
"""

from lemmacheck import Av, centrosymmetric, claim, count, involutions, sizes

CI = Av(1243, 2143) & centrosymmetric & involutions


def pell(n):
    this, following = 2, 5
    for _ in range(n - 1):
        this, following = following, 2 * following + this
    return this


@claim(n=sizes, min_n=1, uses=["corollary_2_9", "theorem_3_9", "theorem_3_9_image"])
def theorem_3_15(n):
    """At each of the lengths 2n and 2n + 1, there are p_n centrosymmetric involutions that avoid
    1243 and 2143. Here p is the Pell sequence 2, 5, 12, …, in which each term is twice the last
    plus the one before it."""
    return count(CI, 2 * n) == count(CI, 2 * n + 1) == pell(n)
