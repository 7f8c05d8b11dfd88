"""Every member of a family, or of a product of families, in slices that fit together exactly."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from math import comb, factorial, prod

import numpy as np

from lemmacheck.circuits.program import Table
from lemmacheck.generation import paths
from lemmacheck.generation.permutations import growth
from lemmacheck.language.domains import Domain, unfiltered
from lemmacheck.language.families import members

_BATCH = 1 << 17


def family_size(domain: Domain, n: int) -> int:
    """The number of members, filters aside, found without listing them."""
    return _size(unfiltered(domain), n)


@lru_cache(maxsize=4096)
def _size(domain: Domain, n: int) -> int:
    if domain.generator:
        return len(members(domain.generator, n))
    if domain.kind != "permutations":
        return 1 if domain.kind == "sizes" else paths.count(domain.traits, n)
    if domain.basis:
        return growth(domain).count(n)
    if "alternating" in domain.traits:
        row = [1]
        for _ in range(n):  # Seidel's triangle for the Euler numbers.
            row = list(accumulate(reversed(row), initial=0))
        return row[-1]
    mirrored = "centrosymmetric" in domain.traits
    m, signs = (n // 2, 2) if mirrored else (n, 1)  # A half determines the whole, up to m flips.
    if "involutions" not in domain.traits:
        return int(signs**m) * factorial(m)
    return sum(
        comb(m, 2 * k) * prod(range(1, 2 * k, 2)) * signs ** (m - k) for k in range(m // 2 + 1)
    )


def product_size(domains: Sequence[Domain], shape: Sequence[int]) -> int:
    return prod(map(family_size, domains, shape))


def tables(domain: Domain, n: int, part: int = 0, parts: int = 1) -> Iterator[Table]:
    """One slice of a family."""
    if domain.kind == "sizes":
        return iter([np.empty((0, 1), np.uint8)] if part == 0 else [])
    if domain.generator:
        ranks = np.arange(part, family_size(domain, n), parts, dtype=">u4")
        table = ranks.view(np.uint8).reshape(-1, 4).T
        return (table[:, start : start + _BATCH] for start in range(0, len(ranks), _BATCH))
    if domain.kind == "paths":
        return paths.tables(domain.traits, n, part, parts)
    return growth(unfiltered(domain)).tables(n, part, parts)


def product_tables(
    domains: Sequence[Domain], shape: Sequence[int], part: int, parts: int
) -> Iterator[Table]:
    """One slice of a product. The variable of the largest size is the one that is cut."""
    cut = max(range(len(shape)), key=lambda k: (domains[k].kind != "sizes", shape[k]))

    def from_variable(k: int) -> Iterator[Table]:
        for table in tables(domains[k], shape[k], *((part, parts) if k == cut else ())):
            if k == len(shape) - 1:
                yield table
                continue
            for rest in from_variable(k + 1):
                yield from _pairs(table, rest)

    return from_variable(0)


def _pairs(left: Table, right: Table) -> Iterator[Table]:
    step = max(1, _BATCH // right.shape[1])
    for start in range(0, left.shape[1], step):
        some = left[:, start : start + step]
        yield np.vstack([np.repeat(some, right.shape[1], axis=1), np.tile(right, some.shape[1])])
