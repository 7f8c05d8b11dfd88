"""An obligation about a permutation, narrowed to one idea; see `cases.Focus`."""

from dataclasses import replace

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.kinds.permutations import entry, inverse
from lemmacheck.proofs.kernel.terms import ONE, Term
from lemmacheck.proofs.search import sums
from lemmacheck.proofs.search.cases import Focus, Obligation

_MOST_FIRST = 7


def _ends(told: Obligation) -> list[Term]:
    """The first entries, one more than any number in the goal, the last, and the extreme ones."""
    parts = list(t.subterms(told.goal))
    most = max([abs(t.summands(x)[1]) for x in parts if x.op == "+"], default=1)
    first = [t.number(i + 1) for i in range(min(most + 1, _MOST_FIRST))]
    return [
        entry(w, place)
        for w in told.permutations
        for place in (*first, size(w), entry(inverse(w), ONE), entry(inverse(w), size(w)))
    ]


def focused(told: Obligation, focus: Focus) -> Obligation | None:
    """None if the idea has nothing to work on."""
    if focus == "ends":
        return replace(told, hints=[*told.hints, *_ends(told)], focus=focus)
    definitions = told.definitions if told.by_terms else {}
    if focus == "terms":
        applies = any(sums.compared(told.goal, definitions, lambda: ONE))
    else:
        applies = any(sums.by_prefixes(told.goal, definitions))
    return replace(told, focus=focus) if applies else None
