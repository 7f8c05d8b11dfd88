"""What z3 is told with an obligation: facts, definitions, and that recursions end."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import permutations, product
from typing import Any, NamedTuple

from lemmacheck.language.claims import Claim
from lemmacheck.language.vocabulary import WORDS
from lemmacheck.proofs.kernel import kinds, termination
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.rules import Step, source
from lemmacheck.proofs.kernel.terms import Term
from lemmacheck.proofs.kernel.theory import Definition
from lemmacheck.proofs.reading import words
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.saved import KNOWN
from lemmacheck.proofs.search import relevance
from lemmacheck.proofs.search.cases import Focus, Known, Obligation
from lemmacheck.proofs.search.focusing import focused
from lemmacheck.proofs.search.relevance import Reach
from lemmacheck.proofs.search.saving import Ending, terms_in
from lemmacheck.proofs.search.solving import EFFORTS, Prover
from lemmacheck_model import operations
from lemmacheck_model.paths import steps

Facts = list[Known]

_CONSTRUCTIONS = operations.compose, operations.direct_sum, operations.skew_sum


class Way(NamedTuple):
    """What is told besides the proof's own facts: the product's, and all the definitions."""

    reach: Reach
    opened: bool
    focus: Focus = None


def _functions(given: Iterable[Any]) -> set[Any]:
    """The model's definitions of some words, and any other functions as they are."""
    found = set()
    for each in given:
        meant = WORDS[each].definition if each in WORDS else each
        found |= {meant, *words.ON_EITHER_KIND.get(each, {}).values()}
    return found


def _applications(*terms: Term) -> dict[str, Term]:
    return {part.name: part for part in t.subterms(*terms) if part.op == "apply"}


def _symbols_in_facts(facts: Facts) -> set[str]:
    return set(_applications(*(formula for _, formula in facts)))


def _formulas(obligation: Obligation, facts: Facts) -> list[Term]:
    return [obligation.goal, *obligation.hints, *(f for _, f in obligation.hypotheses + facts)]


def _measures(own: Definition) -> Iterator[tuple[bool, tuple[int, ...]]]:
    """One size, their sum or a difference of two; first for all arguments, then for natural ones."""
    sorts = [x.sort for x in own.head.args if x.sort != t.BOOL]
    places = range(len(sorts))
    single = [tuple(int(k == a) for k in places) for a in places]
    gaps = [tuple((k == a) - (k == b) for k in places) for a, b in permutations(places, 2)]
    weights = dict.fromkeys([*single, (1,) * len(sorts), *gaps])
    return product((False, True) if t.INT in sorts else (False,), weights)


class Knowledge:
    """`used` are the claims that a proof takes as known, and `offered` the product's facts."""

    def __init__(
        self, reader: Reader, prover: Prover, used: Sequence[Claim], offered: Sequence[Claim]
    ) -> None:
        self._reader, self._symbols, self._prover = reader, reader.symbols, prover
        self._used, self._offered = [self._said(fact, fact.id) for fact in used], offered
        self._read: dict[str, Known] = {}
        self._ends: dict[str, Definition | None] = {}
        self._endings: list[Ending] = []
        """The proofs that recursions end."""

    def _said(self, fact: Claim, name: str) -> Known:
        return Known(("fact", name), self._reader.statement(fact).as_fact)

    def _reached(
        self, terms: list[Term], closed: set[str] | None, wanted: set[Any]
    ) -> dict[str, Definition]:
        """The definitions to unfold. `closed` are functions that facts describe; None opens all."""
        found: dict[str, Definition] = {}
        for term in (waiting := list(terms)):
            for name, applied in _applications(term).items():
                if name in found:
                    continue
                if closed is None or applied.data in wanted:
                    self._reader.open_word(name)
                if (known := self._symbols.definitions.get(name)) is None:
                    continue
                is_open = closed is None or not (
                    known.head.name in closed or known.function in words.TOTAL
                )
                if is_open or known.function is None or known.function in wanted:
                    found[name] = known
                    waiting.append(known.formula)
        return found

    def _all_in_reach(self, terms: list[Term]) -> list[Term]:
        return terms + [known.formula for known in self._reached(terms, None, set()).values()]

    def _known_facts(self, obligation: Obligation, reach: Reach = Reach.OWN) -> Facts:
        """The library's facts about what the obligation speaks of, however indirectly."""
        if not self._offered or reach is Reach.NONE:
            return []
        terms, found = self._all_in_reach(_formulas(obligation, self._used)), []
        for fact, places in list(relevance.chosen(self._offered, self._symbols, terms, reach)):
            if fact.id not in self._read:
                self._read[fact.id] = self._said(fact, KNOWN + fact.id)
            parts = self._read[fact.id].parts()
            found += [parts[k] for k in places]
        return found

    def _ending(self, own: Definition) -> Definition | None:
        """That a recursive function returns, if that can be shown."""
        if own.head.name not in self._ends:
            self._ends[own.head.name] = None  # Its own proof may not assume it.
            for natural, weights in _measures(own):
                goal, ends = termination.ending(own, self._symbols.definitions, weights, natural)
                obligation = Obligation(ends.origin, [], goal, [])
                known = self._known_facts(obligation)
                told = self._with(obligation, known, _symbols_in_facts(known))
                if (outcome := self._prover.discharge(told, EFFORTS[0])).answer == "proved":
                    self._ends[own.head.name] = ends
                    self._endings.append(Ending(own.head.name, weights, natural, outcome.steps))
                    break
        return self._ends[own.head.name]

    def _with(self, obligation: Obligation, facts: Facts, closed: set[str] | None) -> Obligation:
        terms, wanted = _formulas(obligation, facts), _functions(obligation.wanted)
        reached = self._reached(terms, closed, wanted)
        definitions = {name: [("definition", known)] for name, known in reached.items()}
        asked = filter(None, map(self._symbols.definitions.get, _applications(obligation.goal)))
        for known in *reached.values(), *asked:
            if known.function and known.depth and (ends := self._ending(known)):
                definitions.setdefault(ends.head.name, []).append(("ends", ends))
        has_paths = any(part.sort == t.PATH for part in t.subterms(*terms))
        has_sums = any(name.startswith("sum.") for name in reached)
        return replace(
            obligation,
            hypotheses=obligation.hypotheses + facts,
            definitions={name: list(dict.fromkeys(each)) for name, each in definitions.items()},
            by_steps=has_paths and (closed is None or steps in wanted),
            by_terms=has_sums and (closed is None or bool(wanted)),
        )

    def told(self, obligation: Obligation, way: Way) -> Obligation | None:
        """None if the way does not suit the obligation."""
        if way.focus and not obligation.permutations:
            return None
        if way.reach is Reach.ALL and self._offered:
            obligation = replace(
                obligation, hints=obligation.hints + relevance.linking_statistics(obligation)
            )
        facts = self._used + self._known_facts(obligation, way.reach)
        closed = None if way.opened else _symbols_in_facts(facts) - self._built()
        told = self._with(obligation, facts, closed)
        return focused(told, way.focus) if way.focus else told

    def _built(self) -> set[str]:
        """The symbols of the ways to make one permutation of two, which are always spelled out."""
        definitions = self._symbols.definitions
        return {name for name, known in definitions.items() if known.function in _CONSTRUCTIONS}

    def endings_for(self, steps: Sequence[Step]) -> list[Ending]:
        """The proofs of the recursions that some steps take to end, each after those that it needs."""
        found: list[Ending] = []
        for ending in reversed(self._endings):
            cited = {step[1].name for step in steps if step[0] == "ends"}
            if f"returns.{ending.function}" in cited:
                found, steps = [ending, *found], [*steps, *ending.steps]
        return found

    def to_read(self, steps: Sequence[Step], given: list[Term]) -> tuple[list[str], list[str]]:
        """The library's facts and the words that bring in all that some steps speak of.

        The claim and its hints are read in any case, and `given` has their terms.
        """
        definitions, cited = self._symbols.definitions, set(map(source, steps))
        opened = {name: d for name, d in definitions.items() if d.function in words.TOTAL}
        facts = [name for name, known in self._read.items() if known.step in cited]
        unfolded = {step[1].name for step in cited if step[0] == "definition"}
        chosen = [name for name in opened if name in unfolded]

        def brought(*terms: Term) -> set[str]:
            for name in (names := list(_applications(*terms))):
                if name in definitions and name not in opened:
                    names += _applications(definitions[name].formula).keys() - set(names)
            return set(names)

        missing = _applications(*terms_in(steps)).keys() - brought(
            *given,
            *(known.formula for known in (*self._used, *map(self._read.__getitem__, facts))),
            *(opened[name].formula for name in chosen),
            *(symbol for kind in kinds.KINDS.values() for symbol in kind.symbols),
        )
        others = [(chosen, name, known.formula) for name, known in opened.items()]
        others += [(facts, name, known.formula) for name, known in self._read.items()]
        for names, name, formula in others:
            if found := missing & brought(formula):
                names.append(name)
                missing -= found
        return facts, chosen

    def undescribed(self, obligation: Obligation) -> list[str]:
        """The symbols in a goal, or in the definitions under it, of which nothing is known."""
        spoken = _symbols_in_facts(self._used + self._known_facts(obligation, Reach.ALL))
        met = _applications(*self._all_in_reach([obligation.goal]))
        return [
            name
            for name, term in ((name.removeprefix("returns."), term) for name, term in met.items())
            if name in self._symbols.unread or term.data in words.WITHOUT_LAWS
            if name not in spoken and name not in self._symbols.definitions
        ]

    def endless(self) -> list[str]:
        """The recursive functions that were not shown to end."""
        definitions = self._symbols.definitions
        return [
            definitions[name].function.__name__ for name, ends in self._ends.items() if not ends
        ]
