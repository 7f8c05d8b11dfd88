"""Example 2.6: φ on the running path."""

from _notions import RUNNING, rows_of_stages
from lemmacheck import (
    Perm,
    avoids,
    earliest_level,
    earliest_notch,
    latest_level,
    latest_notch,
    level_features,
    phi,
    size,
)
from lemmacheck.language.exhibits import illustrated, picture, worked_example
from schroeder.bijection import factors


@illustrated(
    picture(RUNNING, "Figure 1, redrawn: the path p"),
    picture(phi(RUNNING), "φ(p)"),
)
@worked_example
def example_2_6():
    """The features, the factors and the image of p = nennnneeedennede."""
    p = RUNNING
    yield "Length", 9, size(p)
    yield "Levels", [5, 8], level_features(p)
    yield "Earliest and latest level", (5, 8), (earliest_level(p), latest_level(p))
    yield "Earliest and latest notch", (1, 6), (earliest_notch(p), latest_notch(p))
    printed = [(9, 8, 7), (7,), (6, 5, 4, 3, 2), (4, 3, 2), (3, 2), (2,), (1,)]
    yield "Subscripts of σ_1 to σ_7", printed, factors(p)
    yield "φ(p)", Perm("5 10 6 7 8 2 9 3 1 4"), phi(p)
    yield "φ(p) is in the class", True, avoids(phi(p), 1243, 2143)


@worked_example
def example_2_6_table_1():
    """Table 1: the permutation after each factor."""
    yield from rows_of_stages(
        RUNNING,
        [
            ("Start", "10 9 8 7 6 5 4 3 2 1"),
            ("s9 s8 s7", "10 9 8 7 6 5 3 2 1 4"),
            ("s7", "10 9 8 7 6 5 2 3 1 4"),
            ("s6 s5 s4 s3 s2", "10 8 7 6 5 2 9 3 1 4"),
            ("s4 s3 s2", "10 7 6 5 8 2 9 3 1 4"),
            ("s3 s2", "10 6 5 7 8 2 9 3 1 4"),
            ("s2", "10 5 6 7 8 2 9 3 1 4"),
            ("s1", "5 10 6 7 8 2 9 3 1 4"),
        ],
    )
