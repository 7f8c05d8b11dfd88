"""Example 3.10: Theorem 3.9 on the running path."""

from _notions import RUNNING, mirror, rows_of_stages
from lemmacheck import Path, Perm, avoids, in_D, phi, rc
from lemmacheck.language.exhibits import illustrated, picture, worked_example
from schroeder.bijection import factors

IMAGE = mirror(RUNNING)


@illustrated(picture(IMAGE, "Figure 5, redrawn: the path p′"), picture(phi(IMAGE), "φ(p′)"))
@worked_example
def example_3_10():
    """The path p′ = rev(ψ(p)) is sent to rc(φ(p))."""
    printed = [(9, 8, 7, 6, 5), (7, 6, 5), (6, 5), (5,), (4, 3, 2), (2,), (1,)]
    yield "p is in D_9", True, in_D(RUNNING)
    yield "p′", Path("nennedennnneeede"), IMAGE
    yield "Subscripts of σ_1 to σ_7", printed, factors(IMAGE)
    yield "φ(p′)", Perm("7 10 8 2 9 3 4 5 1 6"), phi(IMAGE)
    yield "rc(φ(p))", Perm("7 10 8 2 9 3 4 5 1 6"), rc(phi(RUNNING))
    yield "φ(p′) is in the class", True, avoids(phi(IMAGE), 1243, 2143)


@worked_example
def example_3_10_table_5():
    """Table 5: the permutation after each factor of p′."""
    yield from rows_of_stages(
        IMAGE,
        [
            ("Start", "10 9 8 7 6 5 4 3 2 1"),
            ("s9 s8 s7 s6 s5", "10 9 8 7 5 4 3 2 1 6"),
            ("s7 s6 s5", "10 9 8 7 4 3 2 5 1 6"),
            ("s6 s5", "10 9 8 7 3 2 4 5 1 6"),
            ("s5", "10 9 8 7 2 3 4 5 1 6"),
            ("s4 s3 s2", "10 8 7 2 9 3 4 5 1 6"),
            ("s2", "10 7 8 2 9 3 4 5 1 6"),
            ("s1", "7 10 8 2 9 3 4 5 1 6"),
        ],
    )
