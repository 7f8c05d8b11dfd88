"""Counts and distributions. The engine is imported on first use, since NumPy is slow to load."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from lemmacheck import kinds
from lemmacheck.errors import LimitError, UsageError, require_size
from lemmacheck.language.domains import MAX_SIZE, Domain


def require_domain(domain: object, n: object) -> None:
    if not isinstance(domain, Domain):
        raise UsageError(f"{domain!r} is not a domain")
    if require_size("the size", n) > MAX_SIZE:
        raise LimitError(f"the size may be {MAX_SIZE} at most, not {n}")
    kinds.forget_rules()


def count(domain: Domain, n: int) -> int:
    """How many members of size n the domain has.

    >>> from lemmacheck import Av
    >>> count(Av(132), 5)
    42
    """
    from lemmacheck.engines.counts import tallies

    require_domain(domain, n)
    return tallies.count(domain, n)


def distribution(statistic: Callable[[Any], Any], domain: Domain, n: int) -> Counter[Any]:
    """How many members of size n give each value of the statistic.

    >>> from lemmacheck import des, permutations
    >>> dict(distribution(des, permutations, 3))
    {0: 1, 1: 4, 2: 1}
    """
    from lemmacheck.engines.counts import tallies

    require_domain(domain, n)
    if not callable(statistic):
        raise UsageError(f"a statistic is a function of one object, not {statistic!r}")
    return tallies.distribution(statistic, domain, n)
