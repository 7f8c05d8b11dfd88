"""The members of a family that a user defines by a generator."""

from functools import lru_cache
from itertools import islice
from typing import Any

from lemmacheck.errors import LimitError, UsageError
from lemmacheck.language.domains import Generator
from lemmacheck.system.heartbeat import heartbeat

MAX_MEMBERS = 10_000_000


@lru_cache(maxsize=64)
def members(generator: Generator, n: int) -> list[Any]:
    """The members of size n, sorted where they can be: a set's order differs between processes."""
    name = f"{generator.__name__}({n})"
    listed = []
    for member in islice(generator(n), MAX_MEMBERS + 1):
        heartbeat.beat()
        listed.append(tuple(member) if type(member) is list else member)
    if len(listed) > MAX_MEMBERS:
        raise LimitError(f"{name} yields more than the limit of {MAX_MEMBERS:,} objects")
    seen = set()
    for member in listed:
        try:
            if member in seen:
                raise UsageError(f"{name} yields {member!r} twice")
            seen.add(member)
        except TypeError:
            raise UsageError(f"{name} yields {member!r}, which can change; use tuples") from None
    if all(isinstance(member, frozenset) for member in listed):
        return sorted(listed, key=lambda member: sorted(map(repr, member)))
    try:
        return sorted(listed)
    except TypeError:
        return listed
