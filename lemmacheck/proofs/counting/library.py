"""The functions that the reader of counts knows by what they do, without reading them."""

import math
from collections.abc import Callable
from functools import cmp_to_key
from typing import Any

from lemmacheck.introspection.ownership import workbench_name
from lemmacheck.kinds.words.domains import words
from lemmacheck.language.claims import assume
from lemmacheck.language.domains import Av, Domain
from lemmacheck.language.plain.evaluation import Answer
from lemmacheck.language.vocabulary import iff, implies
from lemmacheck.proofs import transfer
from lemmacheck.proofs.counting import arithmetic
from lemmacheck.proofs.counting.arithmetic import Number, Refused, constant, number, sign, subtract
from lemmacheck.proofs.counting.classes import Counted
from lemmacheck.proofs.counting.values import Range, equal, listed, order, truth
from lemmacheck_model.permutations import Perm


class Excluded(Exception):
    """A hypothesis is false."""


def _assume(hypothesis: object) -> None:
    if not truth(hypothesis):
        raise Excluded


def _range(first: object, second: object = ..., by: object = 1, /) -> Range:
    start, stop = (0, number(first)) if second is ... else (number(first), number(second))
    step = constant(by)
    span = arithmetic.add(subtract(stop, start), step - sign(step))
    length = arithmetic.quotient(span, step)
    return Range(arithmetic.add(start, 0), step, length if sign(length) > 0 else 0)


def _extreme(pick: Callable[..., Any], given: tuple[Any, ...]) -> Any:
    items = listed(given[0] if len(given) == 1 else given)
    if not items:
        raise Refused
    return pick(items, key=cmp_to_key(order))


def _is_data(value: Any) -> bool:
    """Whether a function of the product can be given this without running a user's code."""
    if type(value) in (tuple, list, transfer.Move):
        return all(map(_is_data, value))
    return type(value) in (int, bool, str, Perm)


def _natively(function: Callable[..., Any], *values: Any) -> Any:
    if not _is_data(values):
        raise Refused
    try:
        return function(*values)
    except (TypeError, ValueError):
        raise Refused from None


def avoiding(domain: object, *patterns: object) -> Any:
    if not isinstance(domain, Domain):
        raise Refused
    return _natively(domain.avoiding, *patterns)


def _coefficient(system: object, n: object) -> Number:
    return arithmetic.sampled(_natively(transfer.series, system), number(n))


_MEANINGS: list[tuple[object, Callable[..., Any]]] = [
    (range, _range),
    (len, lambda items, /: items.length if type(items) is Range else len(listed(items))),
    (abs, lambda u, /: arithmetic.multiply(u, sign(number(u)))),
    (min, lambda *given: _extreme(min, given)),
    (max, lambda *given: _extreme(max, given)),
    (pow, lambda u, e, /: arithmetic.power(u, e)),
    (math.comb, lambda u, k, /: arithmetic.binomial(u, k)),
    (assume, _assume),
    (implies, lambda premise, conclusion: not truth(premise) or truth(conclusion)),
    (iff, lambda left, right: truth(left) == truth(right)),
    (words, lambda *letters: _natively(words, *letters)),
    (Av, lambda *patterns: _natively(Av, *patterns)),
    (transfer.coefficient, _coefficient),
]


class Library:
    """It notes the classes that are counted, and the largest length at which a stretch starts."""

    def __init__(self, counted: Callable[[Domain], Counted]) -> None:
        self._counted = counted
        self.latest: Domain | None = None
        self.classes: dict[str, Counted] = {}
        self.longest = 0

    def meaning(self, function: object) -> Callable[..., Any] | None:
        own: dict[str, Callable[..., Any]] = {"count": self._count, "equinumerous": self._same}
        known = (meaning for real, meaning in _MEANINGS if real is function)
        return next(known, None) or own.get(workbench_name(function))

    def _count(self, domain: object, n: object) -> Number:
        if not isinstance(domain, Domain) or type(n) is bool:
            raise Refused
        self.longest = max(self.longest, arithmetic.line(number(n))[0])
        self.latest = domain
        found = self._counted(domain)
        self.classes[found.name] = found
        return arithmetic.sampled(found.series, number(n))

    def _same(self, A: object, B: object, n: object, m: object = None) -> Answer:
        return Answer(equal(self._count(A, n), self._count(B, n if m is None else m)), "")
