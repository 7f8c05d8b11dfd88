"""Example 2.10: the inductive step of Theorem 2.8."""

from lemmacheck import Path, Perm, inverse, is_involution, phi, rev, size
from lemmacheck.language.exhibits import illustrated, picture, worked_example
from schroeder import grammar
from schroeder.bijection import factors, stages

Q, R = Path("ndndneee"), Path("nnneneee")
P = Path("ndndneeennneneee")


@illustrated(picture(P, "Figure 2, redrawn: the path p = q r"), picture(phi(P), "φ(p)"))
@worked_example
def example_2_10():
    """The path splits at its last return to the diagonal into q = ndndneee and r = nnneneee."""
    yield "The pieces of p", [Q, R], grammar.blocks(P)
    yield "Their lengths", (5, 4), (size(Q), size(R))
    yield "φ(q)", Perm(531246), phi(Q)
    yield "rev(q)", Path("nnnedede"), rev(Q)
    yield "φ(rev(q))", Perm(342516), phi(rev(Q))
    yield "The inverse of φ(q)", Perm(342516), inverse(phi(Q))
    yield "φ(r)", Perm(13245), phi(R)
    yield "rev(r)", R, rev(R)
    yield "φ(r) is an involution", True, is_involution(phi(R))
    yield "φ(q) + 4", [9, 7, 5, 6, 8, 10], [value + 4 for value in phi(Q)]
    yield "The position of 1 in φ(q)", 3, inverse(phi(Q))(1)


@worked_example
def example_2_10_table_2():
    """Table 2: the permutation after the factors of r, and then after those of q."""
    reached = stages(P)
    yield "Start", Perm("10 9 8 7 6 5 4 3 2 1"), reached[0]
    yield "After the ν_j", Perm("10 9 8 7 6 1 3 2 4 5"), reached[len(factors(R))]
    yield "After the τ_j", Perm("9 7 1 6 8 10 3 2 4 5"), reached[-1]
