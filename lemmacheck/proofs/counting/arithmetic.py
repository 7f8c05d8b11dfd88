"""Python's arithmetic on all the values of a variable at once.

The variable runs through a stretch: first, first + step, and so on for ever. A number that depends
on it is the series of its values there. Each operation knows a bound on the order of its result,
and so finds the result from finitely many terms. Where a condition or a remainder is not the same
all along, the stretch has to be cut, and `cover` tries again on the pieces.
"""

import heapq
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import comb
from typing import Any, NamedTuple, TypeVar

from lemmacheck.proofs.counting.series import Series, fitted

T = TypeVar("T")

_MOST_ORDER, _MOST_INDEX, _MOST_BITS = 600, 20_000, 1 << 20
_MOST_PEELED, _LONGEST_STEP = 128, 120


class Refused(Exception):
    """Something is not known to obey a linear recurrence, or may raise an exception."""

    place: tuple[str, int, str] | None = None
    """The file, line and text of the innermost code that was being read."""


class Cut(Exception):
    """The stretch must be cut into this many residue classes; if into 1, it must start later."""

    def __init__(self, classes: int = 1) -> None:
        self.classes = classes


@dataclass(frozen=True)
class Linear:
    """A fixed linear form in the numbers that a loop carries, plus a series of at most this order."""

    order: int


Number = int | Series
"""A series here is never constant."""


class Stretch(NamedTuple):
    """With a step of 0 it is one value."""

    first: int
    step: int
    peeled: int = 0

    @property
    def values(self) -> Number:
        return sequence(lambda k: self.first + self.step * k, 2)

    def __str__(self) -> str:
        if not self.step:
            return str(self.first)
        return "".join(f"{self.first + self.step * k}, " for k in range(3)) + "…"


def cover(run: Callable[[Stretch], T], first: int) -> Iterator[tuple[Stretch, T]]:
    """The results on stretches that hold each number from `first` on once, least number first."""
    waiting = [Stretch(first, 1)]
    while waiting:
        first, step, peeled = stretch = heapq.heappop(waiting)
        try:
            result = run(stretch)
        except Cut as cut:
            if not step or peeled >= _MOST_PEELED or step * cut.classes > _LONGEST_STEP:
                raise Refused from None
            if cut.classes > 1:
                firsts = range(first, first + step * cut.classes, step)
                waiting += [Stretch(each, step * cut.classes, peeled) for each in firsts]
            else:
                more = max(peeled, 1)
                waiting += [Stretch(first + step * k, 0) for k in range(more)]
                waiting.append(Stretch(first + step * more, step, peeled + more))
            heapq.heapify(waiting)
        else:
            yield stretch, result


def number(value: object) -> Number:
    """The types are exact, since a subclass could redefine any operation."""
    if type(value) in (int, bool, Series) and isinstance(value, int | Series):
        return value
    raise Refused


def constant(value: object) -> int:
    if isinstance(whole := number(value), Series):
        raise Refused
    return whole


def _order(u: Number | Linear) -> int:
    return 1 if isinstance(u, int) else u.order


def term(u: Number, k: int) -> int:
    return u if isinstance(u, int) else u.term(k)


def sequence(terms: Callable[[int], int], order: int) -> Number:
    """The number that takes these values, which must obey a recurrence of at most this order."""
    if order > _MOST_ORDER:
        raise Refused
    found = fitted(terms, order)
    same = all(found.term(k + 1) == found.term(0) for k in range(found.order))
    return found.term(0) if same else found


def _differences(u: Series) -> list[int]:
    """The first value, the first difference and so on, of a polynomial; otherwise nothing."""
    if u.denominator != tuple((-1) ** k * comb(u.order, k) for k in range(u.order + 1)):
        return []
    return [
        sum((-1) ** (j - k) * comb(j, k) * u.term(k) for k in range(j + 1)) for j in range(u.order)
    ]


def sign(u: Number) -> int:
    """The sign that a number has all along. Of a series it is known only if that is a polynomial."""
    if isinstance(u, int):
        return (u > 0) - (u < 0)
    steps = _differences(u)
    if not steps or not steps[0] or any(step * steps[0] < 0 for step in steps):
        raise Cut
    return sign(steps[0])


def line(u: Number) -> tuple[int, int]:
    """The first value and the slope of a number that rises evenly."""
    steps = [u, 0] if isinstance(u, int) else _differences(u)
    if len(steps) != 2 or steps[1] < 0:
        raise Refused
    return steps[0], steps[1]


def sampled(u: Number, index: Number) -> Number:
    """The terms of a sequence at an index that rises evenly and is never negative."""
    first, slope = line(index)
    if first < 0:
        raise Cut if slope else Refused
    if first + 2 * slope * _order(u) > _MOST_INDEX:
        raise Refused
    return sequence(lambda k: term(u, first + slope * k), _order(u) if slope else 1)


def _termwise(apply: Callable[[int, int], int], u: Any, v: Any) -> Number | Linear:
    """A sum, a difference or a product."""
    if Linear in (type(u), type(v)):
        form, other = (u, v) if type(u) is Linear else (v, u)
        if apply is operator.mul:
            constant(other)
            return Linear(form.order)
        return Linear(form.order + _order(other if type(other) is Linear else number(other)))
    u, v = number(u), number(v)
    if isinstance(u, int) and isinstance(v, int):
        if u.bit_length() + v.bit_length() > _MOST_BITS:
            raise Refused
        return apply(u, v)
    order = _order(u) * _order(v) if apply is operator.mul else _order(u) + _order(v)
    return sequence(lambda k: apply(term(u, k), term(v, k)), order)


def add(u: object, v: object) -> Any:
    return _termwise(operator.add, u, v)


def subtract(u: object, v: object) -> Any:
    return _termwise(operator.sub, u, v)


def multiply(u: object, v: object) -> Any:
    return _termwise(operator.mul, u, v)


def remainder(dividend: object, divisor: object) -> int:
    """If it is r for order + 1 terms it stays r, as u − r obeys a monic recurrence of that order."""
    u, modulus = number(dividend), constant(divisor)
    if not modulus:
        raise Refused
    if len({term(u, k) % modulus for k in range(_order(u) + 1)}) == 1:
        return term(u, 0) % modulus
    later = [term(u, 8 + _order(u) + k) % modulus for k in range(3 * _LONGEST_STEP)]
    periods = (p for p in range(1, _LONGEST_STEP + 1) if later[p:] == later[:-p])
    raise Cut(next(periods, 1))


def quotient(dividend: object, divisor: object) -> Number:
    u, modulus = number(dividend), constant(divisor)
    remainder(u, modulus)
    return sequence(lambda k: term(u, k) // modulus, _order(u) + 1)


def power(base: object, exponent: object) -> Number:
    u, e = number(base), number(exponent)
    if isinstance(e, Series):
        return sampled(sequence(lambda k: constant(u) ** k, 1), e)
    if (
        e < 0 or (abs(term(u, 0)).bit_length() + 1) * e > _MOST_BITS
    ):  # Python gives a float for e < 0.
        raise Refused
    # A product of e terms of one sequence is a form of degree e in `order` of them.
    return sequence(lambda k: term(u, k) ** e, comb(_order(u) + e - 1, e))


def binomial(top: object, bottom: object) -> Number:
    u, j = number(top), constant(bottom)
    if j < 0:
        raise Refused
    return sampled(sequence(lambda k: comb(k, j), j + 1), u)
