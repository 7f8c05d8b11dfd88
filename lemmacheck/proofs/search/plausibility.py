"""Whether the values in a counter-model could be those of real paths and permutations."""

from collections.abc import Mapping
from itertools import product
from math import prod

from lemmacheck.kinds import literal_members
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.terms import INT, Term
from lemmacheck.proofs.reading import sorts
from lemmacheck.proofs.reading.evaluation import Evaluator, Exhausted

_LARGEST, _MOST_CHOICES, _STEPS = 5, 1000, 100_000


def _is_unknown(term: Term) -> bool:
    return term.name.startswith("$")


def _general(term: Term) -> Term:
    """With a variable for each unknown."""
    if _is_unknown(term):
        return t.variable(term.name, term.sort)
    return Term(term.op, tuple(map(_general, term.args)), term.sort, term.name, term.data)


def is_possible(values: Mapping[Term, int]) -> bool:
    """Whether some objects have all these values, those of functions that are not words aside.

    False also if the objects are too large to go through.
    """
    fixed = {
        term: value
        for term, value in values.items()
        if not term.name.startswith("size.") and not _is_unknown(term)
        if not any(x.name.startswith(("f.", "returns.")) for x in t.subterms(term))
    }
    pools = {}
    for x in filter(_is_unknown, t.subterms(*fixed)):
        n = values.get(size(x))
        if n is None or (x.sort != INT and n > _LARGEST):
            return False
        whole = sorts.SORTS[x.sort].whole
        pools[_general(x).name] = [n] if x.sort == INT else list(literal_members(whole, n))
    if prod(map(len, pools.values())) > _MOST_CHOICES:
        return False
    evaluate, wanted = Evaluator(), {_general(term): value for term, value in fixed.items()}
    choices = (dict(zip(pools, each, strict=True)) for each in product(*pools.values()))
    try:
        with evaluate.limited(_STEPS):
            return any(all(evaluate(x, at) == v for x, v in wanted.items()) for at in choices)
    except (Exception, Exhausted):  # A word may be applied where it has no value.
        return False
