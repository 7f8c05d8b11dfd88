"""That a recursion ends: some measure of its arguments falls at each call, and nothing raises."""

from collections.abc import Mapping, Sequence
from itertools import count

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size, unknown
from lemmacheck.proofs.kernel.terms import BOOL, INT, Term
from lemmacheck.proofs.kernel.theory import Definition


def _safety(own: Definition, known: Mapping[str, Definition], measure: Term, domain: Term) -> Term:
    """What makes a call safe, if every call of smaller measure returns.

    A safety formula only ever asks that calls return, so anything stronger can take their place.
    """
    name, numbers = f"returns.{own.head.name}", count()

    def visit(term: Term, through: tuple[str, ...]) -> Term:
        if term.name == name:
            falls = t.less(own.at(measure, term.args), measure)
            return t.both(own.at(domain, term.args), t.at_most(t.ZERO, measure), falls)
        other = known.get(term.name) if term.name.startswith("returns.f.") else None
        if (
            other
            and term.name not in through
            and any(p.name == name for p in t.subterms(other.safety))
        ):
            return visit(other.at(other.safety, term.args), (*through, term.name))
        if term.op == "forall":
            x = t.variable(f"within.{next(numbers):06}", INT)
            body = visit(t.substitute(term.args[1], {term.args[0].name: x}), through)
            return t.every(x, body, *term.args[2:])
        if term.op == "and":
            return t.both(*(visit(arg, through) for arg in term.args))
        return t.given(term.args[0], visit(term.args[1], through)) if term.op == "=>" else term

    return visit(own.safety, ())


def ending(
    own: Definition, known: Mapping[str, Definition], weights: Sequence[int], natural: bool
) -> tuple[Term, Definition]:
    """A goal, and what is true of a Python function if the goal is: that it returns.

    The measure is a weighted sum of the sizes of the arguments. With `natural`, nothing is said of a
    call with a negative number.
    """
    parameters = own.head.args
    measure = t.combine(zip(weights, (size(x) for x in parameters if x.sort != BOOL), strict=True))
    domain = t.both(*(t.at_most(t.ZERO, x) for x in parameters if natural and x.sort == INT))
    values = [unknown(f"argument.{k}.{x.sort}", x.sort) for k, x in enumerate(parameters, 1)]
    returns = t.apply(f"returns.{own.head.name}", BOOL, parameters)
    return (
        own.at(t.given(domain, _safety(own, known, measure, domain)), values),
        Definition(
            f"the recursion of {own.function.__name__} ends", returns, t.given(domain, returns)
        ),
    )
