"""How whole sizes are to be covered. A claim may call `count`, so this cannot be an argument."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

LEAN, USUAL, AUDIT = 0, 1, 8
"""The efforts. The first is for the claims of a subject that lowers its floor. The last multiplies what
z3 and diagrams may spend on covering their gates."""


class Route(NamedTuple):
    """The method is "auto", "enumerate", "symbolic" or "plain", which uses no circuit."""

    method: str = "auto"
    memory_gb: float = 4
    threads: int | None = None
    """How many count a large class; one for each core unless given."""
    floor: int = 100
    """No larger size lies in the floor of plain Python."""
    floor_seconds: float = 0.2
    """About how long plain Python may take on a size in the floor."""
    effort: int = USUAL
    """How widely objects are sought for the cross-check. Every effort covers the gates."""

    def may_build(self, is_large: bool) -> bool:
        """Whether decision diagrams come into question for a size."""
        return self.method == "symbolic" or (self.method == "auto" and is_large)


_route = ContextVar("route", default=Route())  # noqa: B039


def current() -> Route:
    return _route.get()


def is_plain() -> bool:
    return current().method == "plain"


@contextmanager
def taking(route: Route) -> Iterator[None]:
    token = _route.set(route)
    try:
        yield
    finally:
        _route.reset(token)
