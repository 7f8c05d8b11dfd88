"""φ and its inverse on wires.

Columns are numbered 1..n as the paper's labels are, and positions 0..n. An e step in column b gives
the factor s_b … s_a, where a is the column that the matching n step stands before. When that factor
acts, positions 0..b still decrease, and it fixes position b for good. So the entry there exceeds
exactly b + 1 − a earlier ones. The factors nested in it account for those at a..b − 1. The one left
over stays last among the unplaced entries until a column with no factor, a d step, takes it; if
there is none it ends at position 0. That gives the order of any two entries in a few gates.
"""

from collections.abc import Callable, Iterator
from functools import cache

from lemmacheck.circuits import patterns, permutations
from lemmacheck.circuits.gates import Wire
from lemmacheck.plugins import FALSE, TRUE, WiredPath, WiredPerm, circuit, listed, only_if
from lemmacheck_model.permutations import from_values
from schroeder import bijection
from schroeder.bijection import BASIS, Factor


def _factors(p: WiredPath) -> Iterator[tuple[Wire, Factor]]:
    """Every factor that the path could have, in order, with the wire that says it does.

    This follows Steps 1 and 2 square by square. It must use nothing of the closed form below, since
    the claim `phi_eq_2_1` holds the one against the other.
    """
    c, n = p.circuit, p.size

    def labelled(r: int, s: int) -> Wire:
        return p.leaves(r - 1, s + 1 - r) if s <= n else FALSE

    def wall(r: int, s: int) -> Wire:
        return p.takes(r - 1, s - r, "n") if s <= n else FALSE

    for r in range(n, 0, -1):
        ends = dict.fromkeys(range(1, r + 1), FALSE)
        for s in range(r, n + 1):
            running = c.both(
                labelled(r, s), c.either(labelled(r + 1, s + 1) ^ 1, wall(r + 1, s + 1))
            )
            for t in range(r, 0, -1):
                ends[t] = c.either(ends[t], c.both(running, wall(t, t + s - r)))
                running = c.both(running, wall(t, t + s - r) ^ 1)
        for t, wire in ends.items():
            yield wire, tuple(range(r, t - 1, -1))


@circuit(bijection.factors)
def factors(p: WiredPath) -> object:
    return listed(_factors(p))


@circuit(bijection.apply_factor)
def apply_factor(sigma: Factor, w: WiredPerm) -> object:
    if not all(isinstance(i, int) for i in sigma):
        raise NotImplementedError("it applies a factor that depends on the input")
    if not all(1 <= i < w.size for i in sigma):
        return only_if(FALSE, w)
    return permutations.rearranged(w, bijection.apply_factor(sigma, from_values(range(w.size))))


def _spans(p: WiredPath) -> Callable[[int, int], Wire]:
    c, n = p.circuit, p.size

    @cache
    def spans(b: int, r: int) -> Wire:
        """Whether column b has a factor, and it includes s_r."""
        if r == 0:
            return FALSE
        if r == b:
            return p.slanted[b - 1] ^ 1
        lands_lower = (c.both(p.arrives(r, h), p.arrives(b, h) ^ 1) for h in range(1, n - b + 2))
        return c.both(spans(b, r + 1), c.any(lands_lower))

    return spans


def _places(p: WiredPath) -> Callable[[int, int], Wire]:
    """Whether φ(p) has the value v at position b."""
    c, n = p.circuit, p.size

    @cache
    def still_open(start: int, x: int, h: int) -> Wire:
        """Whether an n step rises to height h on the line at `start`, and is unmatched at x."""
        if x == start:
            return p.takes(x, h - 1, "n")
        return c.both(still_open(start, x - 1, h), p.arrives(x, h))

    @cache
    def next_d(x: int, y: int) -> Wire:
        """Whether the first d step from x on starts at ordinate y. With none, y is n."""
        if x > y or x == n:
            return int(x == y)
        return c.either(p.takes(x, y - x, "d"), c.both(p.slanted[x] ^ 1, next_d(x + 1, y)))

    def holds(b: int, v: int) -> Wire:
        x, y = b - 1, n + 1 - v
        if b == 0:
            return next_d(0, y)
        closes = (
            c.both(p.takes(x, h, "e"), still_open(y + 1 - h, x, h))
            for h in range(max(1, y + 1 - x), min(y + 1, n - x) + 1)
        )
        return c.either(c.any(closes), c.both(p.slanted[x], next_d(b, y)))

    return holds


@circuit(bijection.phi)
def phi(p: WiredPath) -> WiredPerm:
    c, n, spans = p.circuit, p.size, _spans(p)

    @cache
    def left_over_reaches(b: int, i: int) -> Wire:
        """Whether the factor of column b starts after i, with no d step between."""
        if i == b:
            return FALSE
        starts_next = c.both(spans(b, i + 1), spans(b, i) ^ 1)
        return c.either(starts_next, c.both(left_over_reaches(b, i + 1), p.slanted[i] ^ 1))

    def rises(i: int, b: int) -> Wire:
        takes_it = p.slanted[i - 1] if i else TRUE
        return c.either(spans(b, i), c.both(takes_it, left_over_reaches(b, i)))

    return WiredPerm(c, n + 1, rises=rises, holds=_places(p) if c.for_solver else None)


@circuit(bijection.phi_inverse)
def phi_inverse(w: WiredPerm) -> object:
    c, n = w.circuit, w.size - 1
    defined = c.all(patterns.contains(w, pattern) ^ 1 for pattern in BASIS) if w.size else FALSE
    smaller = {b: c.tally(w.less(i, b) for i in reversed(range(b))) for b in range(1, n + 1)}

    @cache
    def factors_over(x: int) -> list[Wire]:
        return c.tally(smaller[b][b - x] for b in range(x + 1, n + 1))

    slanted = [smaller[b][1] ^ 1 for b in range(1, n + 1)]
    return only_if(defined, WiredPath(c, slanted, lambda x, h: factors_over(x)[h]))
