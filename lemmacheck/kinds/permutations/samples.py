"""Building one permutation of any size from a run of free choices, and wearing one down.

A random permutation of length 60 contains every short pattern and has no symmetry. So some styles
keep to a narrower family, in which the common hypotheses are met.
"""

from collections.abc import Iterator
from functools import cache, partial

from lemmacheck.kinds.interface import Choose, Style
from lemmacheck.kinds.paths.samples import general_styles
from lemmacheck.kinds.permutations.moves import Move, moves
from lemmacheck.language.domains import (
    Av,
    Domain,
    centrosymmetric,
    grows_at_the_end,
    involutions,
    permutations,
)
from lemmacheck_model.operations import is_alternating
from lemmacheck_model.patterns import avoids, witnesses
from lemmacheck_model.permutations import Perm, from_values
from schroeder.bijection import BASIS, phi


@cache
def _kind(move: Move) -> tuple[int, tuple[int, ...]]:
    """The gap of the parent that takes the largest entry, and the order of the new entries."""
    values = [v for _, v in move.points]
    top = values.index(move.size - 1)
    return move.points[top][0] - top, tuple(sorted(values).index(v) for v in values)


def _grown(domain: Domain, n: int, choose: Choose) -> Perm | None:
    """A random walk up the family's tree. A move that failed once is not tried again further up."""
    basis, traits, member = domain.basis, domain.traits, list[int]()
    blocked: set[tuple[int, tuple[int, ...]]] = set()
    stride = 2 if "centrosymmetric" in traits else 1
    while len(member) < n:
        sizes = [
            m for m in range(len(member) + 1, min(len(member) + 4, n) + 1) if (n - m) % stride == 0
        ]
        options = [mv for m in sizes for mv in moves(domain, m) if mv.parent_size == len(member)]
        options = [mv for mv in options if not blocked or _kind(mv) not in blocked]
        while options:
            move = options.pop(choose(len(options) - 1))
            child = from_values(v + 1 for v in move.apply(member))
            found = (any(witnesses(child, p, i + 1)) for p in basis for i, _ in move.points)
            if ("alternating" not in traits or is_alternating(child)) and not any(found):
                break
            if not grows_at_the_end(domain):
                blocked.add(_kind(move))
        else:
            return None
        member = [v - 1 for v in child]
        gaps = [gap - sum(i < gap for i, _ in move.points) for gap in range(move.size + 1)]
        orders = {order for _, order in blocked}
        blocked = {(g, o) for g, was in enumerate(gaps) for o in orders if (was, o) in blocked}
    return from_values(v + 1 for v in member) if all(basis) else None


def _image(style: Style, n: int, choose: Choose) -> Perm:
    return phi(style(n - 1, choose)) if n else Perm()


def styles(domain: Domain) -> list[Style]:
    narrower = [] if domain.basis else [Av(231), Av(321), Av(132)]
    if not domain.basis and not grows_at_the_end(domain):
        narrower += [involutions, centrosymmetric, involutions & centrosymmetric]
    found: list[Style] = [partial(_grown, domain & extra) for extra in (permutations, *narrower)]
    if not domain.traits and all(
        isinstance(p, Perm) and not avoids(p, *BASIS) for p in domain.basis
    ):
        found += [partial(_image, style) for style in general_styles()]
    return found


def shorter(w: Perm) -> Iterator[Perm]:
    """Without one entry, or without it and its mirror images, which keeps a symmetry."""
    top = len(w) + 1
    for i in range(1, top):
        for gone in {i, w(i), top - i, top - w(i)}, {i, w(i)}, {i, top - i}, {i}:
            kept = [value for k, value in enumerate(w, 1) if k not in gone]
            ranks = {value: rank for rank, value in enumerate(sorted(kept), 1)}
            yield from_values(ranks[value] for value in kept)
