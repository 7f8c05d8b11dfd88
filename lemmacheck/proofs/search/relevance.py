"""Which of the library's facts to offer for an obligation, one conjunct at a time."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import cache
from typing import Any, NamedTuple

from lemmacheck.introspection.ownership import is_product
from lemmacheck.language.claims import Claim
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import PERM, Term, Unreadable
from lemmacheck.proofs.reading import sorts, words
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.search.cases import Obligation
from lemmacheck_model import path_statistics, statistics


class Reach(Enum):
    NONE = auto()
    OWN = auto()
    """The facts that speak only of what the obligation does."""
    LINKED = auto()
    """Also the equations and bounds between statistics, by which an argument may pass."""
    ALL = auto()
    """Also what the statistics say of the entries and of the patterns."""


_SYMMETRIES = {word for word, sorts in words.BY_LAW.items() if sorts == (PERM, PERM)}
_MONOTONE = {
    "avoids." + ".".join(map(str, range(1, k + 1)[::step])) for k in range(2, 6) for step in (1, -1)
}
_OF_PERMUTATIONS, _OF_PATHS = (
    {word for word in words.WITHOUT_LAWS if word.__module__ == module.__name__}
    for module in (statistics, path_statistics)
)


class _Conjunct(NamedTuple):
    subjects: set[Any]
    has_a_forall: bool


def _subjects(symbols: Symbols, *terms: Term) -> set[Any]:
    """The functions, sums and patterns that some formulas are about; not the ways to build paths."""
    found = set()
    for term in t.subterms(*terms):
        name = term.name
        if term.op != "apply" or name in ("arch", "is_permutation"):
            continue
        if name.startswith(("avoids.", "sum.")) or name in symbols.unread:
            found.add(name)
        elif name in symbols.definitions:
            found.add(symbols.definitions[name].function)
        elif term.data in words.WITHOUT_LAWS or term.data in words.BY_LAW:
            found.add(term.data)
    return found - {None}


@cache
def _conjuncts(fact: Claim) -> list[_Conjunct]:
    reader = Reader(Symbols())
    try:
        pieces = t.conjuncts(reader.statement(fact).as_fact)
    except Unreadable:  # It is about a word whose text has been edited.
        return []
    return [_Conjunct(_subjects(reader.symbols, x), x.binders > 0) for x in pieces]


def _widened(own: set[Any], reach: Reach) -> set[Any]:
    found = set(own)
    if reach is not Reach.OWN and own & _OF_PATHS:
        found |= _OF_PATHS
    if reach is not Reach.OWN and own & (_OF_PERMUTATIONS | _MONOTONE):
        found |= _OF_PERMUTATIONS | _SYMMETRIES | (_MONOTONE if reach is Reach.ALL else set())
    return found


def linking_statistics(obligation: Obligation) -> list[Term]:
    """Statistics by which the facts can reach a goal that speaks only of entries."""
    if any(x.data in _OF_PERMUTATIONS for x in t.subterms(obligation.goal) if x.op == "apply"):
        return []
    first = statistics.fix, statistics.exc, statistics.des
    return [words.applied(word, w) for w in obligation.permutations for word in first]


def chosen(
    offered: Sequence[Claim], symbols: Symbols, terms: list[Term], reach: Reach
) -> Iterator[tuple[Claim, list[int]]]:
    """Facts for an obligation with these terms, each with the places of its useful conjuncts."""
    own, met = _subjects(symbols, *terms), {part.sort for part in t.subterms(*terms)}
    # A paper has few facts of its own, so one that shares a subject brings in its other subjects.
    papers = (x for fact in offered if not is_product(fact.function) for x in _conjuncts(fact))
    own = own.union(*(each.subjects for each in papers if each.subjects & own))
    wide = _widened(own, reach)
    for fact in offered:
        if {sorts.of_domain(domain).sort for domain in fact.domains.values()} <= met:
            places = [
                k
                for k, (subjects, has_a_forall) in enumerate(_conjuncts(fact))
                if subjects <= (own if has_a_forall and reach is not Reach.ALL else wide)
            ]
            if places:
                yield fact, places
