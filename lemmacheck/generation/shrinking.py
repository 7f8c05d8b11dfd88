"""The objects just below a given one, by which a large counterexample is worn down."""

from collections.abc import Iterator
from typing import Any

from lemmacheck.language.domains import Domain, in_family
from schroeder.paths import Path, from_word
from schroeder.permutations import Perm, from_values


def _shorter_paths(path: Path) -> Iterator[Path]:
    """Without a piece n q e or d, without the n and e of one, or with a d in its place."""
    opened, pairs = [], []
    for k, letter in enumerate(path):
        if letter == "n":
            opened.append(k)
        else:
            pairs.append((opened.pop() if letter == "e" else k, k))
    pairs.sort(key=lambda pair: pair[0] - pair[1])
    yield from (from_word(path[:a] + path[b + 1 :]) for a, b in pairs)
    yield from (
        from_word(path[:a] + path[a + 1 : b] + path[b + 1 :]) for a, b in pairs if b > a + 1
    )
    yield from (from_word(path[:a] + "d" + path[b + 1 :]) for a, b in pairs if b > a)


def _shorter_permutations(w: Perm) -> Iterator[Perm]:
    """Without one entry, or without it and its mirror images, which keeps a symmetry."""
    top = len(w) + 1
    for i in range(1, top):
        for gone in {i, w(i), top - i, top - w(i)}, {i, w(i)}, {i, top - i}, {i}:
            kept = [value for k, value in enumerate(w, 1) if k not in gone]
            ranks = {value: rank for rank, value in enumerate(sorted(kept), 1)}
            yield from_values(ranks[value] for value in kept)


def smaller(domain: Domain, member: Any) -> Iterator[Any]:
    """Smaller members of the domain's family."""
    if domain.kind == "sizes":
        return iter(range(member))
    found = _shorter_paths(member) if domain.kind == "paths" else _shorter_permutations(member)
    return (other for other in dict.fromkeys(found) if in_family(domain, other))
