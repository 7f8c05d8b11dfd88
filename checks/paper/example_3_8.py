"""Example 3.8: Lemmas 3.5 and 3.7 on the running path."""

from _notions import RUNNING
from lemmacheck import earliest_level, in_D, latest_level, phi, steps_on_diagonal
from lemmacheck.language.exhibits import illustrated, picture, worked_example


@illustrated(picture(RUNNING, "The path p"), picture(phi(RUNNING), "φ(p)"))
@worked_example
def example_3_8():
    """The two levels of p give the first entry of φ(p), and the place of its 1."""
    p = RUNNING
    yield "p is in D_9", True, in_D(p)
    yield "d steps on the diagonal", [], steps_on_diagonal(p)
    yield "Earliest and latest level", (5, 8), (earliest_level(p), latest_level(p))
    yield "π(1)", 5, phi(p)(1)
    yield "π(9)", 1, phi(p)(9)
