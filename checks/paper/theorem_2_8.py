"""Theorem 2.8: reversing the path inverts the permutation.

The paper states this for n ≥ 1, but its proof also applies it to the empty path, so n = 0 is checked.
"""

import _counterexamples as told
from _notation import drawn, with_image
from _notions import ends_with_e
from lemmacheck import (
    Path,
    assume,
    avoids_diagonal,
    claim,
    inverse,
    notch_features,
    paths,
    phi,
    rev,
    size,
    skew_sum,
)
from lemmacheck.language.exhibits import explained, illustrated, repairs, statement
from schroeder.bijection import factors

P = Path("nnedened")


@statement(
    "Theorem 2.8",
    r"For every Schröder path $p$ of length $n \ge 1$, "
    r"$$\varphi(\mathrm{rev}(p)) = \varphi(p)^{-1}.$$",
    brief="Reversing the path inverts the permutation.",
)
@illustrated(
    *with_image(P),
    drawn(r"\mathrm{rev}(p)", rev(P)),
    drawn(r"\varphi(\mathrm{rev}(p))", phi(rev(P))),
)
@claim(p=paths)
def theorem_2_8(p):
    """φ(rev(p)) is the inverse of φ(p)."""
    return phi(rev(p)) == inverse(phi(p))


def glued(left, right):
    """The right-hand side of (2.2) for π₂ = left and π₁ = right, with its second case first."""
    i = size(right) - 1
    return (*[right(1) if value == 1 else value + i for value in left], *right[1:])


@claim(p=paths, min_n=1)
def theorem_2_8_raised_path(p):
    """If p meets the diagonal only at its ends, and is not d, then σ_1 is s_n … s_1 and φ(p) ends
    with its largest value."""
    assume(avoids_diagonal(p) and not notch_features(p))
    n = size(p)
    return tuple(range(n, 0, -1)) in factors(p) and phi(p)(n + 1) == n + 1


@explained(told.cases)
@claim(q=paths, r=paths.where(ends_with_e), expect="refuted", at=1)
def theorem_2_8_cases_as_printed(q, r):
    """The first case of (2.2) asks for π₂(t), so π₂ must be defined for every t from 1 to n + 1."""
    return size(phi(q)) == size(phi(q + r))


@repairs(
    theorem_2_8_cases_as_printed,
    kind="convention",
    where="Equations (2.2) and (2.3)",
    says=r"The first case mentions $\pi_2(t)$, which does not exist in the range of the second "
    "case.",
    repair="Test the second case first.",
    affects="None.",
)
@claim(q=paths, r=paths)
def theorem_2_8_eq_2_2(q, r):
    """Equation (2.2): φ(q r) is φ(q) raised by the length of r, with the first entry of φ(r) in the
    place of its 1, and then the rest of φ(r). This holds for all q and r."""
    return phi(q + r) == glued(phi(q), phi(r))


@claim(q=paths, r=paths)
def theorem_2_8_eq_2_3(q, r):
    """Equation (2.3): φ(rev(q r)) is glued in the same way from the inverses of φ(r) and φ(q)."""
    return phi(rev(q + r)) == glued(inverse(phi(r)), inverse(phi(q)))


@claim(q=paths, r=paths)
def theorem_2_8_eq_2_4(q, r):
    """Equation (2.4): φ(q d r) is φ(q), raised above all of φ(r), and then φ(r)."""
    return phi(q + Path("d") + r) == skew_sum(phi(q), phi(r))


@claim(q=paths, r=paths)
def theorem_2_8_eq_2_5(q, r):
    """Equation (2.5): φ(rev(q d r)) is stacked in the same way from the inverses of φ(r) and φ(q)."""
    return phi(rev(q + Path("d") + r)) == skew_sum(inverse(phi(r)), inverse(phi(q)))
