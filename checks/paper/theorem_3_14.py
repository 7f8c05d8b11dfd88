"""Theorem 3.14: counting the centrosymmetric permutations of the class.

The counts come from growing the permutations themselves, with no use of φ or of paths.
"""

from lemmacheck import Av, centrosymmetric, claim, count, sizes

C = Av(1243, 2143) & centrosymmetric


def q(n):
    this, following = 2, 7
    for _ in range(n - 1):
        this, following = following, 4 * following - this
    return this


@claim(n=sizes, min_n=1, uses=["theorem_3_9", "theorem_3_9_image"])
def theorem_3_14(n):
    """At each of the lengths 2n and 2n + 1, there are q_n centrosymmetric permutations that avoid
    1243 and 2143. Here q starts 2, 7, and each later term is four times the last less the one
    before it."""
    return count(C, 2 * n) == count(C, 2 * n + 1) == q(n)
