"""Which products are worth comparing by the law of signs."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import Term

_MOST_PRODUCTS, _CONSTANTS, _GAPS = 6, range(2, 6), (-1, 0, 1)


def _near(products: Sequence[Term]) -> Iterator[tuple[Term, Term]]:
    """A difference that may have a known sign, and what to multiply it by."""
    for term in products:
        for a, b in dict.fromkeys((term.args, term.args[::-1])):
            yield from ((t.plus(a, -most), b) for most in _CONSTANTS)
    for one, other in combinations(products, 2):
        (a, b), (c, d) = one.args, other.args
        if a == b and c == d:
            yield from ((t.plus(t.minus(a, c), -k), t.plus(t.plus(a, c), k)) for k in _GAPS)
        for x, shared in dict.fromkeys(((a, b), (b, a))):
            if shared in (c, d):
                yield from ((t.plus(t.minus(x, c if shared == d else d), k), shared) for k in _GAPS)


def compared(products: Sequence[Term], lines: Iterable[Term]) -> Iterator[tuple[Term, Term]]:
    """A product against small multiples of a factor, and against one that is nearly the same.

    One whose factors some line gives a value is also held against the product of those values.
    """
    said = (t.conclusion(x) for line in (lines if products else ()) for x in t.conjuncts(line))
    values = {x.args[0]: x.args[1] for x in said if x.op == "="}
    for a, b in (term.args for term in products):
        if a in values or b in values:
            yield t.minus(a, values.get(a, a)), b
            yield t.minus(b, values.get(b, b)), values.get(a, a)
    yield from _near(products[:_MOST_PRODUCTS])
