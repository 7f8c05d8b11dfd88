"""Whole numbers. z3 knows their linear arithmetic; products and powers are symbols with laws."""

import operator
from collections.abc import Iterator
from functools import reduce

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import Kind, Law
from lemmacheck.proofs.kernel.terms import INT, ONE, ZERO, Term


def _factors(term: Term) -> list[Term]:
    return [term.args[0], *_factors(term.args[1])] if term.name == "times" else [term]


def _monomial(a: Term, b: Term) -> Term:
    factors = sorted(_factors(a) + _factors(b), key=str)
    return reduce(lambda rest, x: t.apply("times", INT, (x, rest), operator.mul), factors)


def times(a: Term, b: Term) -> Term:
    """The product, multiplied out, so that equal polynomials are equal terms."""
    (left, p), (right, q) = t.summands(a), t.summands(b)
    parts = [(u * v, _monomial(x, y)) for x, u in left.items() for y, v in right.items()]
    return t.combine([*parts, (q, a), (p, b)], -p * q)


def power(base: Term, exponent: Term) -> Term:
    """With 1 for an exponent below 0."""
    rest, steps = t.summands(exponent)
    if not rest and steps <= 8:
        return reduce(times, [base] * steps, ONE)
    return t.apply("power", INT, (base, exponent), lambda b, e: b ** max(e, 0))


t.BUILDERS |= {"times": times, "power": power}


def signs(a: Term, b: Term) -> Term:
    """If b is not negative, then a times b has the sign of a, or is 0."""
    product = times(a, b)
    up = t.given(t.at_most(ZERO, a), t.at_most(ZERO, product))
    down = t.given(t.at_most(a, ZERO), t.at_most(product, ZERO))
    return t.given(t.at_most(ZERO, b), t.both(up, down))


def _laws(term: Term) -> Iterator[Law]:
    if term.name == "times":
        for a, b in term.args, term.args[::-1]:
            yield t.equal(a, ZERO), t.equal(term, ZERO)
            yield t.equal(a, ONE), t.equal(term, b)
            yield t.both(t.less(ZERO, a), t.at_most(ZERO, b)), t.at_most(b, term)
        if term.args[0] == term.args[1]:
            yield t.TRUE, t.at_most(ZERO, term)
    if term.name == "power":
        yield t.less(ZERO, term.args[0]), t.less(ZERO, term)
        yield t.at_most(term.args[1], ZERO), t.equal(term, ONE)


def next_power(term: Term) -> Iterator[Law]:
    if term.name == "power":
        base, exponent = term.args
        yield t.less(ZERO, exponent), t.equal(term, times(base, power(base, t.plus(exponent, -1))))


_A = t.variable("a", INT)
KIND = Kind(
    INT,
    symbols=[times(_A, _A), power(_A, _A)],
    laws=_laws,
    neighbours=next_power,
    if_true=lambda _: t.TRUE,
    if_false=lambda _, __: t.TRUE,
    cases=lambda _: [],
)
