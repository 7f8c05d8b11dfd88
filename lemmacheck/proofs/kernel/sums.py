"""The law by which sums are compared: a sum is at most its length times its greatest term.

It holds for any weighted combination of stretches of sums, each read forwards or backwards.
"""

from typing import NamedTuple

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import INT, ONE, ZERO, Term
from lemmacheck.proofs.kernel.theory import Definition


class Stretch(NamedTuple):
    """Some terms of a sum, from the one at `start` on, times a weight.

    `partial` defines the function F with F(k + 1) = F(k) + the term at k, given the `outer` values.
    """

    weight: int
    partial: Definition
    outer: tuple[Term, ...]
    start: Term
    backwards: bool = False

    def term(self, k: Term, length: Term) -> Term:
        offset = t.minus(length, t.plus(k, 1)) if self.backwards else k
        assert self.partial.value is not None
        return self.partial.at(self.partial.value, (t.plus(self.start, offset), *self.outer))

    def up_to(self, end: Term) -> Term:
        return self.partial.at(self.partial.head, (end, *self.outer))

    def total(self, length: Term) -> Term:
        return t.minus(self.up_to(t.plus(self.start, length)), self.up_to(self.start))


def greatest_term(stretches: list[Stretch], length: Term, k: Term) -> Term:
    """What is true if k is where the combination is greatest."""
    term = t.combine((part.weight, part.term(k, length)) for part in stretches)
    total = t.combine((part.weight, part.total(length)) for part in stretches)
    bounds = [
        t.given(t.at_most(term, t.number(most)), t.at_most(total, t.combine([(most, length)])))
        for most in (-1, 0, 1)
    ]
    if not stretches[1:]:  # With no positive term, the sum is at most any one of its terms.
        j = t.variable("term", INT)
        each = t.combine([(stretches[0].weight, stretches[0].term(j, length))])
        below = t.every(j, t.at_most(total, each), ZERO, length)
        bounds.append(t.given(t.at_most(term, ZERO), below))
    return t.given(t.at_most(ONE, length), t.both(t.within(ZERO, k, length), *bounds))
