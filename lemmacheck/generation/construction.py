"""Building one member of a family, of any size, from a run of free choices.

A uniformly random path of length 60 is almost never in D_n, and a random permutation contains every
short pattern. So members are built in styles, each of which leaves some possibilities out. Between
them the styles reach every member, and each common hypothesis is always met in some style.
"""

from collections.abc import Callable
from functools import partial
from itertools import combinations
from typing import Any

from lemmacheck.generation.moves import Move, moves
from lemmacheck.language.domains import (
    Av,
    Domain,
    centrosymmetric,
    grows_at_the_end,
    involutions,
    permutations,
)
from schroeder.bijection import BASIS, phi
from schroeder.features import psi, rev
from schroeder.operations import is_alternating
from schroeder.paths import Path, from_word
from schroeder.patterns import avoids, witnesses
from schroeder.permutations import Perm, from_values

Choose = Callable[[int], int]
"""Gives one of 0..k. The choice 0 always leads to the simplest object."""

Style = Callable[[int, Choose], Any]
"""Builds a member of the given size, or None at a dead end."""

_FREEDOMS = frozenset({"diagonal", "level", "notch", "nesting"})


def _share(n: int, choose: Choose) -> int:
    """A piece of 1..n: mostly short, so that there are many pieces."""
    return 1 + choose(n - 1 if choose(2) == 2 else min(n, 4) - 1)


def _path(free: frozenset[str], n: int, choose: Choose) -> Path:
    word = ""
    while n:
        must_step = word.endswith("e") and "notch" not in free
        if "diagonal" in free and (must_step or choose(2) == 0):
            word, n = word + "d", n - 1
        else:
            k = _share(n, choose) if free & {"diagonal", "notch"} else n
            word, n = word + "n" + _raised(free, k - 1, choose) + "e", n - k
    return from_word(word)


def _raised(free: frozenset[str], n: int, choose: Choose) -> str:
    """What stands between a block's first and last steps."""
    word = ""
    while n:
        if "level" in free and choose(2) == 0:
            word, n = word + "d", n - 1
            continue
        k = _share(n, choose)
        if "nesting" in free and choose(1):
            word += "n" + _raised(free, k - 1, choose) + "e"
        else:
            word += "n" * k + "e" * k
        n -= k
    return word


def _symmetric_path(free: frozenset[str], twisted: bool, n: int, choose: Choose) -> Path:
    """A path that rev fixes, or rev after ψ if twisted."""
    side = choose((n - twisted) // 2) if n else 0
    half, middle = _path(free, side, choose), n - 2 * side
    centre = "n" * middle + "e" * middle
    if twisted and middle:
        centre = "d" * middle if middle < 3 else "d" + centre[2:-2] + "d"
    return from_word(half + centre + rev(psi(half) if twisted else half))


def _path_styles(traits: frozenset[str]) -> list[Style]:
    most = _FREEDOMS - ({"nesting"} if "D_paths" in traits else set())
    most -= {"diagonal", "level"} if "dyck_paths" in traits else set()
    subsets = [frozenset(s) for k in range(4, -1, -1) for s in combinations(sorted(most), k)]
    twists = [False] if "dyck_paths" in traits else [False, True]
    plain: list[Style] = [partial(_path, free) for free in subsets]
    symmetric = dict.fromkeys([most, most - {"nesting"}])
    return plain + [partial(_symmetric_path, free, twist) for free in symmetric for twist in twists]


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


def _permutation_styles(domain: Domain) -> list[Style]:
    narrower = [] if domain.basis else [Av(231), Av(321), Av(132)]
    if not domain.basis and not grows_at_the_end(domain):
        narrower += [involutions, centrosymmetric, involutions & centrosymmetric]
    found: list[Style] = [partial(_grown, domain & extra) for extra in (permutations, *narrower)]
    if not domain.traits and all(
        isinstance(p, Perm) and not avoids(p, *BASIS) for p in domain.basis
    ):
        found += [
            partial(_image, partial(_path, free)) for free in (_FREEDOMS, _FREEDOMS - {"nesting"})
        ]
    return found


def styles(domain: Domain) -> list[Style]:
    """The styles for a domain's family. The first can build every member."""
    if domain.kind == "sizes":
        return [lambda n, _: n]
    return _path_styles(domain.traits) if domain.kind == "paths" else _permutation_styles(domain)
