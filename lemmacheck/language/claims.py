"""Stating a claim: the decorator, and the record that it makes."""

import inspect
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from types import CodeType, FunctionType
from typing import Any, TypeVar

from lemmacheck.errors import UsageError, require_size, suggestion
from lemmacheck.language.assertions import Assertions, assertions
from lemmacheck.language.domains import Domain
from lemmacheck.language.plain.isolation import isolated

F = TypeVar("F", bound=Callable[..., Any])
Shape = tuple[int, ...]
"""A size for each variable of a claim."""

Site = tuple[str, int, int]
"""The file, line and column at which a call ends."""


class Unmet(BaseException):
    """A hypothesis is false. This is no Exception, so that `except Exception` cannot hide it."""


DROPPED = "__dropped__"
"""The global that gives the site of a dropped hypothesis, in a private copy of a user's module."""


@lru_cache(maxsize=256)
def _site(code: CodeType, file: str, offset: int) -> Site:
    _, line, _, column = list(code.co_positions())[offset // 2]
    return file, line or 0, column or 0


def assume(hypothesis: object) -> None:
    """Mark a hypothesis: objects on which it is false are counted apart, and refute nothing."""
    if not hypothesis:
        caller = sys._getframe(1)
        dropped = caller.f_globals.get(DROPPED)
        if dropped is None or dropped != _site(
            caller.f_code, caller.f_code.co_filename, caller.f_lasti
        ):
            raise Unmet


@dataclass(frozen=True, eq=False)
class Proof:
    """How to prove a claim for all sizes. It names no goal and no case: those come from the claim."""

    claim: str
    induction: str | None
    uses: tuple[str, ...]
    hints: tuple[FunctionType, ...]
    stated_in: str
    line: int
    saved: tuple[str, ...] | None = ()
    """The texts of earlier proofs, to try before a search. With None, not even the library's are."""


@dataclass(frozen=True, eq=False)
class Claim:
    """A function that should be true on every member of its domains."""

    function: FunctionType
    domains: dict[str, Domain]
    stated_in: str
    expect: str = "holds"
    at: int | None = None
    uses: tuple[str, ...] = ()
    min_n: int = 0
    max_n: int | None = None
    exhaust_to: int | None = None
    dropped: Site | None = None
    suffix: str = ""
    is_lemma: bool = False
    is_offered: bool = False
    """Whether it is a fact or a law, which the proofs beside it may use without naming it."""
    proof: Proof | None = None
    facts: tuple["Claim", ...] = ()
    """The claims that its proof names or is offered. Both are filled in when files are linked."""

    @property
    def named_facts(self) -> list["Claim"]:
        """Those of its facts that its proof takes as known, whether it needs them or not."""
        return [fact for fact in self.facts if self.proof is None or fact.id in self.proof.uses]

    @property
    def id(self) -> str:
        return self.function.__name__ + self.suffix

    @cached_property
    def runnable(self) -> Any:
        """The function to run. With a hypothesis dropped, it shares no state with the original."""
        return isolated(self.function, **{DROPPED: self.dropped}) if self.dropped else self.function

    @property
    def file(self) -> str:
        return self.function.__code__.co_filename

    @property
    def line(self) -> int:
        return self.function.__code__.co_firstlineno

    @property
    def about_objects(self) -> bool:
        """Whether some variable is an object, not a mere size."""
        return any(domain.noun for domain in self.domains.values())

    @property
    def noun(self) -> str:
        """What one case is called; empty for a claim on sizes alone."""
        first, *others = [domain.noun for domain in self.domains.values()]
        if not self.about_objects:
            return ""
        return "case" if others else first

    @cached_property
    def assertions(self) -> Assertions:
        return assertions(self.runnable)

    @property
    def by_assert(self) -> bool:
        """Whether the function speaks through `assert` alone, and so may return None."""
        return bool(self.assertions.places)

    def top(self, bound: int) -> int:
        """The largest size that must be covered whole in a run to this bound."""
        return min(cap for cap in (bound, self.max_n, self.exhaust_to) if cap is not None)

    def shapes(self, n: int) -> list[Shape]:
        """The ways to share a total size among the variables."""
        firsts = product(range(n + 1), repeat=len(self.domains) - 1)
        return [(*first, n - sum(first)) for first in firsts if sum(first) <= n]


_OPTIONS = ("expect", "at", "uses", "min_n", "max_n", "exhaust_to")
_collectors: list[list[Claim | Proof]] = []


@contextmanager
def collecting() -> Iterator[list[Claim | Proof]]:
    """Gather the claims and proofs stated inside the block, even if a name is then reused."""
    _collectors.append([])
    try:
        yield _collectors[-1]
    finally:
        _collectors.pop()


def register(stated: Claim | Proof) -> None:
    if isinstance(stated, Claim):
        vars(stated.function)["_claim"] = stated
    if _collectors:
        _collectors[-1].append(stated)


def ids_of(uses: object) -> tuple[str, ...]:
    """Claims that are given by id or by function, singly or in a collection."""
    used = uses if isinstance(uses, Iterable) and not isinstance(uses, str) else [uses]
    names = [getattr(item, "__name__", item) for item in used]
    ids = [name for name in names if isinstance(name, str)]
    if len(ids) < len(names):
        raise UsageError(f"uses= takes the ids of claims, not {uses!r}")
    return tuple(dict.fromkeys(ids))


def claim(
    *misplaced: object,
    expect: str = "holds",
    at: int | None = None,
    uses: Sequence[str] = (),
    min_n: int = 0,
    max_n: int | None = None,
    exhaust_to: int | None = None,
    **domains: Domain,
) -> Callable[[F], F]:
    """State that a function is true for all values of its variables, each given with its domain.

    The function's name is the claim's id and its docstring is the statement. It stays an ordinary
    function. `expect="refuted"` marks a claim known to be false, first at size `at` if given.
    `min_n` and `max_n` bound the sizes that it speaks of. `exhaust_to` only caps the cost of the
    engines that cover a size whole; sampling goes on past it. `uses` names the claims it rests on.
    """
    if misplaced or not domains:
        raise UsageError("@claim needs a domain for each variable, as in @claim(p=paths)")
    if expect not in ("holds", "refuted"):
        raise UsageError(f'expect must be "holds" or "refuted", not {expect!r}')
    if at is not None and expect != "refuted":
        raise UsageError('at= gives the size of a refutation, so it needs expect="refuted"')
    require_size("min_n", min_n)
    for name, value in ("at", at), ("max_n", max_n), ("exhaust_to", exhaust_to):
        if value is not None and require_size(name, value) < min_n:
            raise UsageError(f"{name}={value} is below min_n={min_n}")
        if value is not None and at is not None and value < at:
            raise UsageError(f"{name}={value} is below at={at}")
    names = ids_of(uses)

    def state(function: F) -> F:
        if not isinstance(function, FunctionType) or not function.__name__.isidentifier():
            raise UsageError("@claim goes on a function that is written with def")
        ordered = in_order_of_parameters(function, domains)
        caller = sys._getframe(1).f_code.co_filename
        register(Claim(function, ordered, caller, expect, at, names, min_n, max_n, exhaust_to))
        return function

    return state


def in_order_of_parameters(function: Any, domains: dict[str, Domain]) -> dict[str, Domain]:
    for name, domain in domains.items():
        if not isinstance(domain, Domain):
            raise UsageError(f"{name}={domain!r} is not a domain{suggestion(name, _OPTIONS)}")
    parameters = inspect.signature(function).parameters
    positional = [p for p in parameters.values() if p.kind <= p.POSITIONAL_OR_KEYWORD]
    leading = [p.name for p in positional[: len(domains)]]
    needed = {p.name for p in parameters.values() if p.default is p.empty}
    if set(leading) != set(domains) or not needed <= set(domains):
        raise UsageError(
            f"{function.__name__} takes ({', '.join(parameters)}), "
            f"but @claim gives domains for ({', '.join(domains)})"
        )
    return {name: domains[name] for name in leading}
