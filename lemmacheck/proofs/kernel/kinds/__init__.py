"""The kinds of object that proofs are about. Each module has one kind's sort, cases and laws.

docs/proofs.md lists them with their sources.
"""

from collections.abc import Iterator, Sequence

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers, paths, permutations
from lemmacheck.proofs.kernel.kinds.kind import Law, Witness
from lemmacheck.proofs.kernel.terms import Term

KINDS = {kind.sort: kind for kind in (paths.KIND, permutations.KIND, numbers.KIND)}


def laws(term: Term) -> Iterator[Law]:
    for kind in KINDS.values():
        yield from kind.laws(term)


def neighbours(term: Term) -> Iterator[Law]:
    for kind in KINDS.values():
        yield from kind.neighbours(term)


def if_true(atom: Term, places: Sequence[Term] = ()) -> Term:
    """What an atom says. One that is about all integers says it of those given."""
    if atom.op == "forall":
        return t.instance(atom, *places)
    if (pattern := permutations.pattern_of(atom)) is not None:
        return t.negation(permutations.occurrence(atom.args[0], pattern, places))
    return t.both(*(kind.if_true(atom) for kind in KINDS.values()))


def if_false(atom: Term, witness: Witness) -> Term:
    """What the negation of an atom says, for some choice of the witnesses."""
    if atom.op == "forall":
        return t.negation(t.instance(atom, witness()))
    return t.both(*(kind.if_false(atom, witness) for kind in KINDS.values()))
