"""Example 3.6: the proof of Lemma 3.5 on one path."""

from lemmacheck import Path, Perm, earliest_level, in_D, phi, size
from lemmacheck.language.exhibits import illustrated, picture, worked_example
from schroeder.bijection import factors, stages

P = Path("nneneennedneennee")
Q = Path("nneneennee")


@illustrated(picture(P, "Figure 4, redrawn: the path p"), picture(Q, "q: p cut off at its level"))
@worked_example
def example_3_6():
    """The entry 5 moves one place to the left, and then travels as 1 does for q."""
    sigmas = factors(P)
    yield "p is in D_9", (9, True), (size(P), in_D(P))
    yield "Earliest level", 5, earliest_level(P)
    yield "q", Q, Path(P[: P.index("d")] + "e")
    yield "φ(q)", Perm(154623), phi(Q)
    yield "Subscripts before the factor with s_5", {8, 9}, {*sigmas[0], *sigmas[1]}
    yield "The next two factors", [(7, 6, 5, 4), (6,)], sigmas[2:4]
    yield "σ_1 of q", (5, 4), factors(Q)[0]
    yield "The remaining factors are those of q after σ_1", True, sigmas[4:] == factors(Q)[1:]
    yield "First entry of φ(p)", 5, phi(P)(1)


@worked_example
def example_3_6_table_4():
    """Table 4: the permutation at the stages that the proof tells apart."""
    reached = stages(P)
    before = next(i for i, sigma in enumerate(factors(P)) if 5 in sigma)
    above = sum(min(sigma) > 5 for sigma in factors(P)[before:])
    yield "Start", Perm("10 9 8 7 6 5 4 3 2 1"), reached[0]
    yield "Before the factor with s_5", Perm("10 9 8 7 6 5 4 1 2 3"), reached[before]
    yield "After it", Perm("10 9 8 6 5 4 1 7 2 3"), reached[before + 1]
    yield "After the factors beyond s_5", Perm("10 9 8 6 5 1 4 7 2 3"), reached[before + 1 + above]
    yield "After the rest", Perm("5 9 8 10 6 1 4 7 2 3"), reached[-1]
