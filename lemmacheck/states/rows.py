"""Arrays of rows, as `kernels` lays them out. The first `key` words of a row say which state it is."""

import numpy as np
from numpy.typing import NDArray

from lemmacheck.states import kernels

Rows = NDArray[np.uint64]


def _hashes(rows: Rows, key: int) -> Rows:
    found = np.empty(len(rows), np.uint64)
    kernels.hashes(rows, key, found)
    return found


def merged(rows: Rows, key: int) -> tuple[Rows, Rows]:
    """Equal states as one, in the order of their first rows, and where each row went. Spoils `rows`."""
    places = _hashes(rows, key)
    table = np.full(2 << len(rows).bit_length(), -1, np.int32)
    return rows[: kernels.merge(rows, key, places, table)].copy(), places


def split(rows: Rows, key: int, parts: int) -> list[Rows]:
    """The rows of each part, by hash. The number of parts is a power of two."""
    if parts == 1:
        return [rows]
    part = _hashes(rows, key) & np.uint64(parts - 1)
    sizes = np.bincount(part.view(np.int64), minlength=parts)
    ends, out = np.cumsum(sizes) - sizes, np.empty_like(rows)
    kernels.scatter(rows, part, ends, out)
    return [out[end - size : end] for end, size in zip(ends.tolist(), sizes.tolist(), strict=True)]


def total(rows: Rows, key: int) -> int:
    """The exact sum of the counts."""
    halves = np.zeros(2 * (rows.shape[1] - key), np.uint64)
    kernels.add_up(rows, key, halves)
    return sum(half << 32 * k for k, half in enumerate(halves.tolist()))
