"""Fitting a formula to the first terms of a sequence, and testing it on the last."""

import operator
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from lemmacheck.errors import UsageError

HELD_BACK = 3
_MOST_EXCEPTIONS, _HIGHEST_ORDER, _HIGHEST_DEGREE, _MOST_TERMS_FITTED = 5, 12, 4, 60


@dataclass(frozen=True)
class Guess:
    """A formula that fits every term from index `start` on. It is a guess, not a theorem."""

    kind: str
    formula: str
    start: int
    held_back: int
    generating_function: str | None = None

    def __str__(self) -> str:
        lines = [f"Guess ({self.kind}): {self.formula} for n ≥ {self.start}"]
        if self.generating_function:
            lines.append(f"with generating function {self.generating_function}")
        return "\n".join(
            [*lines, f"It predicts {self.held_back} terms that were held back, which is no proof."]
        )


def _relation(rows: list[list[int]], fitted: int) -> list[Any] | None:
    """The one relation among the columns of the first rows, if it also holds in all the others."""
    import sympy

    tests = [row for row in rows[fitted:] if any(row)]
    if fitted < len(rows[0]) - 1 or len(tests) < HELD_BACK - 1:
        return None
    kernel = sympy.Matrix(rows[:fitted]).to_DM().to_field().nullspace().to_Matrix()
    if kernel.rows != 1 or any(sum(map(operator.mul, kernel, row)) for row in tests):
        return None
    return list(kernel)


def _text(expression: Any) -> str:
    return str(expression).replace("**", "^")


class _Fitter:
    def __init__(self, terms: list[int], first: int) -> None:
        import sympy

        self.sympy, self.terms, self.first = sympy, terms, first
        self.known = min(len(terms) - HELD_BACK, _MOST_TERMS_FITTED)
        self.n, self.x = sympy.symbols("n x")

    def _guess(self, kind: str, formula: str, start: int, series: Any = None) -> Guess:
        held_back = len(self.terms) - self.known
        return Guess(
            kind, formula, start + self.first, held_back, None if series is None else _text(series)
        )

    def _generating_function(self, denominator: Any, start: int) -> Any:
        """The terms before `start` fix the numerator."""
        sympy, x = self.sympy, self.x
        product = sympy.expand(
            denominator * sum(t * x**k for k, t in enumerate(self.terms[:start]))
        )
        numerator = sum(product.coeff(x, k) * x**k for k in range(start))
        top, bottom = sympy.fraction(sympy.cancel(x**self.first * numerator / denominator))
        sign = -1 if bottom.subs(x, 0) < 0 else 1
        printed = [sympy.sstr(sympy.expand(sign * part), order="rev-lex") for part in (top, bottom)]
        return "({})/({})".format(*printed)

    def polynomial(self, start: int, degree: int) -> Guess | None:
        indices = range(start, len(self.terms))
        rows = [
            [self.terms[k], *((k + self.first) ** j for j in range(degree + 1))] for k in indices
        ]
        found = _relation(rows, self.known - start)
        if not found or not found[0]:
            return None
        value = sum(-c / found[0] * self.n**j for j, c in enumerate(found[1:]))
        series = self._generating_function((1 - self.x) ** (degree + 1), start + degree + 1)
        return self._guess("polynomial", f"a(n) = {_text(self.sympy.factor(value))}", start, series)

    def recurrence(self, start: int, order: int, degree: int) -> Guess | None:
        sympy, n = self.sympy, self.n
        powers = range(degree + 1)
        rows = [
            [
                self.terms[k - back] * (k + self.first) ** j
                for back in range(order + 1)
                for j in powers
            ]
            for k in range(start, len(self.terms))
        ]
        if not (found := _relation(rows, self.known - start)):
            return None
        scale = sympy.lcm([c.q for c in found]) / sympy.gcd([c.p for c in found])
        lead, *rest = [
            sum(scale * found[back * (degree + 1) + j] * n**j for j in powers)
            for back in range(order + 1)
        ]
        if any(sympy.S(lead).subs(n, k + self.first) == 0 for k in range(start, len(self.terms))):
            return None  # It would not determine that term.
        sign = 1 if sympy.LC(lead, n) > 0 else -1
        left = _sum([(sign * lead, "a(n)")])
        right = _sum([(-sign * c, f"a(n-{back})") for back, c in enumerate(rest, 1)])
        if degree:
            return self._guess(
                "recurrence with polynomial coefficients", f"{left} = {right}", start
            )
        denominator = sum(c * self.x**back for back, c in enumerate([lead, *rest]))
        series = self._generating_function(denominator, start)
        return self._guess("linear recurrence", f"{left} = {right}", start, series)

    def candidates(self) -> Iterator[Guess | None]:
        """Fewest free numbers first; the terms that a formula leaves out count as free numbers."""
        for free in range(1, self.known + 1):
            for skipped in range(min(free, _MOST_EXCEPTIONS + 1)):
                left = free - skipped
                yield self.polynomial(skipped, left - 1)
                for order in range(1, _HIGHEST_ORDER + 1):
                    for degree in range(_HIGHEST_DEGREE + 1):
                        if order + (order + 1) * (degree + 1) - 1 == left:
                            yield self.recurrence(skipped + order, order, degree)


def _sum(terms: list[tuple[Any, str]]) -> str:
    text = ""
    for coefficient, name in terms:
        if coefficient != 0:
            factored = coefficient.factor()
            negative = coefficient.as_ordered_terms()[0].could_extract_minus_sign()
            size = (-coefficient).factor() if negative else factored
            written = "" if size == 1 else f"({_text(size)})*" if size.is_Add else f"{_text(size)}*"
            text += f" {'-' if negative else '+'} {written}{name}"
    return text.removeprefix(" + ").strip() or "0"


def guess(terms: Iterable[int], first: int = 0) -> Guess | None:
    """A polynomial or recurrence for the terms a(first), a(first + 1), …, or None.

    The last three terms play no part in the fit, and the guess must predict them.

    >>> guess([1, 2, 7, 26, 97, 362, 1351]).formula
    'a(n) = 4*a(n-1) - a(n-2)'
    >>> guess([1, 2, 4, 8, 9]) is None
    True
    """
    try:
        listed = list(map(operator.index, terms))
    except TypeError:
        raise UsageError("guess() takes a list of whole numbers") from None
    return next(filter(None, _Fitter(listed, first).candidates()), None)
