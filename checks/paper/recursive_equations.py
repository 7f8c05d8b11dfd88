"""Recursive equations: the definitions in the form that an induction needs.

The model defines φ, rev, ψ, the features and the sets P and D on the lattice, as the paper does. An
induction needs each in terms of the parts of a path: ε, d, n q e, which is `arch(q)`, and q r. These
claims give those equations. Each is proved for all n from the text of the model's definitions, and
is also checked against the model up to a bound. The equation for φ(q r) is the paper's (2.2), and
stands with Theorem 2.8.
"""

from _notions import EMPTY, STEP, first_d, last_d
from _splitting import welded
from lemmacheck import (
    Perm,
    arch,
    avoids_diagonal,
    claim,
    earliest_level,
    in_D,
    in_P,
    latest_level,
    level_features,
    paths,
    phi,
    proof,
    psi,
    rev,
    size,
    steps_on_diagonal,
)
from lemmacheck_model.paths import steps
from schroeder.parts import after_step, before_step, front, inner


@claim(q=paths)
def equations_of_phi(q):
    """φ(ε) is 1, φ(d) is 21, and φ(n q e) is φ(q) followed by a new largest value."""
    assert phi(EMPTY) == Perm(1) and phi(STEP) == Perm(21)
    w, u = phi(arch(q)), phi(q)
    assert all(w(i) == u(i) for i in range(1, size(u) + 1)) and w(size(w)) == size(w)


@claim(q=paths, r=paths)
def equations_of_paths(q, r):
    """rev turns the parts of a path round. P and D are closed under joining and cutting, n q e is
    in D when q is in P, and it is in P when q is nᵏeᵏ."""
    assert rev(EMPTY) == EMPTY and rev(STEP) == STEP
    assert rev(arch(q)) == arch(rev(q)) and rev(q + r) == rev(r) + rev(q)
    assert in_D(EMPTY) and in_D(STEP) and in_D(arch(q)) == in_P(q)
    assert in_D(q + r) == (in_D(q) and in_D(r))
    assert in_P(EMPTY) and in_P(STEP) and in_P(q + r) == (in_P(q) and in_P(r))
    assert in_P(arch(EMPTY)) and not in_P(arch(STEP)) and in_P(arch(arch(q))) == in_P(arch(q))
    if size(q) > 0 and size(r) > 0:
        assert not in_P(arch(q + r))


@claim(q=paths, r=paths)
def equations_of_features(q, r):
    """The levels of n q e are the steps of q on the diagonal, and n q e has no such step itself. In
    q r, the levels and the steps on the diagonal are those of q, and those of r moved along."""
    a, n = size(q), size(q) + size(r)
    levels, left_levels, right_levels = level_features(q + r), level_features(q), level_features(r)
    whole, left, right = steps_on_diagonal(q + r), steps_on_diagonal(q), steps_on_diagonal(r)
    raised_levels = level_features(arch(q))
    assert 1 in steps_on_diagonal(STEP) and not level_features(STEP) and avoids_diagonal(arch(q))
    assert all((t in raised_levels) == (t in left) for t in range(1, a + 2))
    for t in range(1, n + 1):
        assert (t in levels) == (t in left_levels or t - a in right_levels)
        assert (t in whole) == (t in left or t - a in right)


@claim(q=paths, r=paths)
def equations_of_extremes(q, r):
    """The first and the last d step of a path are found in its parts. The earliest and the latest
    level feature are the least and the greatest, or n and 0 where there is none."""
    a, first, last, last_in_r = size(q), first_d(q), last_d(q), last_d(r)
    assert first_d(EMPTY) == first_d(STEP) == last_d(STEP) == 0 and last_d(EMPTY) == -1
    assert first_d(arch(q)) == first + 1 and last_d(arch(q)) == last
    assert first_d(q + r) == (first if first < a else a + first_d(r))
    assert last_d(q + r) == (a + last_in_r if last_in_r >= 0 else last)
    levels, earliest, latest = level_features(q), earliest_level(q), latest_level(q)
    assert (earliest in levels or earliest == a) and (latest in levels or latest == 0)
    assert all(earliest <= t for t in range(1, a + 1) if t in levels)
    assert all(t <= latest for t in range(1, a + 1) if t in levels)


@claim(q=paths, r=paths, s=paths, exhaust_to=9)  # To 11 there are 81 million triples.
def equations_of_psi(q, r, s):
    """ψ undoes itself. It turns the level of n q d r e into the notch of n q e n r e, and leaves
    n q e alone if that has no level. In a joined path it acts on the parts, and where they meet."""
    assert psi(EMPTY) == EMPTY and psi(STEP) == STEP and psi(psi(q)) == q
    assert psi(arch(q + STEP + r)) == psi(arch(q)) + psi(arch(r))
    if avoids_diagonal(q):
        assert psi(arch(q)) == arch(q)
    assert welded(EMPTY, q) == q and welded(q, EMPTY) == q
    assert welded(STEP, q) == STEP + q and welded(q, STEP) == q + STEP
    assert welded(arch(q), arch(r)) == arch(q + STEP + r)
    if size(r) > 0:
        assert welded(q + r, s) == q + welded(r, s) and welded(q, r + s) == welded(q, r) + s


@claim(p=paths)
def equations_of_cutting(p):
    """A path can be cut at its first d step on the diagonal, and before its last block."""
    before, after, first, last = before_step(p), after_step(p), front(p), inner(p)
    assert avoids_diagonal(p) or p == before + STEP + after
    assert size(p) == 0 or p == first + STEP or p == first + arch(last)


proof(equations_of_phi)
proof(equations_of_paths)
proof(equations_of_features)
proof(equations_of_extremes, hints=lambda: (earliest_level, latest_level, level_features))
proof(equations_of_psi, hints=lambda: (steps, steps_on_diagonal))
proof(equations_of_cutting)
