"""Example 3.12: the proof of Lemma 3.11 on the running path."""

import _counterexamples as told
from _notions import RUNNING, hills, trips
from lemmacheck import Path, Perm, claim, inverse, paths, phi
from lemmacheck.language.exhibits import explained, illustrated, picture, repairs, worked_example
from lemmacheck_model.paths import steps
from lemmacheck_model.patterns import witnesses
from schroeder.bijection import factors, stages

BENT = Path("nennndeedennede")


@illustrated(
    picture(RUNNING, "The path p"),
    picture(phi(RUNNING), "φ(p)"),
    picture(BENT, "With the hill bent"),
    picture(phi(BENT), "2134 then appears", next(witnesses(phi(BENT), Perm(2134)))),
)
@worked_example
def example_3_12():
    """The trip from (1, 2) to (4, 5) has to be the hill n³e³."""
    reached, sigmas = stages(RUNNING), factors(RUNNING)
    points = [(x, y) for x, y, _ in steps(RUNNING)]
    yield (
        "(1, 2), (2, 3), (3, 4), (4, 5) are on p",
        [True, False, False, True],
        [(t, t + 1) in points for t in range(1, 5)],
    )
    yield "(α, β) = (1, 4) is a trip", True, (1, 4) in trips(RUNNING)
    yield "After σ_1 and σ_2", Perm("10 9 8 7 6 5 2 3 1 4"), reached[2]
    yield "P₁ = σ_3", (6, 5, 4, 3, 2), sigmas[2]
    yield "The position to which it moves 9", 7, inverse(reached[3])(9)
    yield "P₂ = σ_4", (4, 3, 2), sigmas[3]
    yield "The position to which it moves 8", 5, inverse(reached[4])(8)
    yield "Positions 2 to 4, then", (7, 6, 5), reached[4][1:4]
    yield "σ_5 and σ_6", [(3, 2), (2,)], sigmas[4:6]
    yield "Positions 2 to 4, after those", (5, 6, 7), reached[6][1:4]


@explained(told.passing_below)
@claim(p=paths, min_n=3, expect="refuted", at=3)
def example_3_12_test_as_printed(p):
    """If p has (α, α + 1) and (β, β + 1), and misses the one or more points (t, t + 1) between, then
    it stays above them."""
    return all((a - 1, b - 1) in trips(p) for a, b in hills(p) if b > a + 1)


@repairs(
    example_3_12_test_as_printed,
    kind="convention",
    where="Example 3.12",
    says="The argument is applied after checking only that the path misses the points "
    "$(t, t + 1)$ in between. It could pass below them.",
    repair=r"Check also that the path leaves $(\alpha, \alpha + 1)$ by an $\mathsf{n}$ step, as "
    "the path of the example does.",
    affects="None.",
)
@claim(p=paths, min_n=3)
def example_3_12_test(p):
    """Such a stretch stays off the diagonal exactly when it starts with an n step."""
    walked = steps(p)
    touches = [x for x, y, _ in walked if x == y]
    for a, b in hills(p):
        if b > a + 1:
            assert ((a - 1, a, "n") in walked) == (not any(x in touches for x in range(a, b)))
