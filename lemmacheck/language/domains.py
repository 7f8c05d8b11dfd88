"""The sets that a claim's variables range over."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

from lemmacheck.errors import UsageError
from lemmacheck.language.vocabulary import as_patterns
from schroeder.grammar import in_D
from schroeder.path_statistics import is_dyck
from schroeder.paths import all_paths, endpoint, is_prefix
from schroeder.patterns import avoids
from schroeder.permutations import Perm, all_permutations, is_centrosymmetric, is_involution

Predicate = Callable[[Any], object]

DEFAULT_BOUND = 8
MAX_BOUND = 40
MAX_SIZE = 100
"""Engines keep a height or a value in one byte."""

TRAITS: dict[str, Predicate] = {
    "dyck_paths": is_dyck,
    "D_paths": in_D,
    "involutions": is_involution,
    "centrosymmetric": is_centrosymmetric,
}
"""The restrictions whose members are generated directly, with the definition of each."""


@dataclass(frozen=True, repr=False)
class Domain:
    """A set of objects, finitely many of each size. Combine with `&`; narrow with `where`.

    The basis and the traits make up its family, which the engines generate without waste. The
    filters are users' predicates, tested on each member of the family.
    """

    kind: Literal["paths", "permutations", "sizes"]
    basis: tuple[Perm, ...] = ()
    traits: frozenset[str] = frozenset()
    filters: tuple[Predicate, ...] = ()

    def __and__(self, other: "Domain") -> "Domain":
        if not isinstance(other, Domain):
            raise UsageError(f"{other!r} is not a domain; for a predicate, use {self}.where(…)")
        if other.kind != self.kind:
            raise UsageError(f"{self} and {other} hold different kinds of object")
        basis = tuple(dict.fromkeys(self.basis + other.basis))
        return Domain(self.kind, basis, self.traits | other.traits, self.filters + other.filters)

    def where(self, predicate: Predicate) -> "Domain":
        """The members for which the predicate is true."""
        if not callable(predicate):
            raise UsageError(f"where() takes a function of one object, not {predicate!r}")
        return replace(self, filters=(*self.filters, predicate))

    def __repr__(self) -> str:
        parts = [f"Av({', '.join(map(spelling, self.basis))})"] if self.basis else []
        parts += sorted(self.traits)
        name = " & ".join(parts) or self.kind
        if self.filters and len(parts) > 1:
            name = f"({name})"
        return name + "".join(f".where({getattr(f, '__name__', '…')})" for f in self.filters)


def spelling(pattern: Perm) -> str:
    """A pattern as one writes it in a check file."""
    return "".join(map(str, pattern)) if 0 < len(pattern) < 10 else f"'{pattern}'"


def family(domain: Domain) -> Domain:
    """The domain without its filters."""
    return replace(domain, filters=())


def in_family(domain: Domain, member: Any) -> bool:
    """Membership by the model's definitions, for an object of the right kind."""
    return all(TRAITS[trait](member) for trait in domain.traits) and avoids(member, *domain.basis)


def is_member(domain: Domain, n: int, thing: Any) -> bool:
    """Whether something that an engine made is a valid member of the family, of size n."""
    if domain.kind == "paths":
        valid = is_prefix(thing) and endpoint(thing) == (n, n)
    else:
        valid = thing == n if domain.kind == "sizes" else sorted(thing) == list(range(1, n + 1))
    return valid and in_family(domain, thing)


def literal_members(domain: Domain, n: int) -> Iterator[Any]:
    """The family at size n by the model alone: the slow yardstick for the generators."""
    if domain.kind == "sizes":
        return iter([n])
    everything = all_paths(n) if domain.kind == "paths" else all_permutations(n)
    return (member for member in everything if in_family(domain, member))


def Av(*patterns: object) -> Domain:
    """The permutations that avoid all the patterns.

    >>> Av(1243, "2 1 4 3") & involutions
    Av(1243, 2143) & involutions
    """
    return Domain("permutations", tuple(dict.fromkeys(as_patterns(patterns))))


paths = Domain("paths")
dyck_paths = Domain("paths", traits=frozenset({"dyck_paths"}))
D_paths = Domain("paths", traits=frozenset({"D_paths"}))
permutations = Domain("permutations")
involutions = Domain("permutations", traits=frozenset({"involutions"}))
centrosymmetric = Domain("permutations", traits=frozenset({"centrosymmetric"}))
sizes = Domain("sizes")
