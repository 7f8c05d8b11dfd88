"""An obligation without quantifiers: ever more instances of its hypotheses and of the laws.

A "forall" is treated as a proposition of its own. It implies each of its instances, and if it is
false then it is false of a witness, a new constant. So every line is true in the plain model, for
some choice of the witnesses, if the hypotheses are.
"""

from collections.abc import Callable, Iterator
from itertools import combinations, islice, pairwise
from typing import NamedTuple

from lemmacheck.proofs import terms as t
from lemmacheck.proofs import words
from lemmacheck.proofs.cases import Obligation
from lemmacheck.proofs.matching import Trigger, Universe, index_triggers, object_triggers
from lemmacheck.proofs.terms import BOOL, INT, PATH, Term
from schroeder.permutations import Perm

_LAW = "law"
_OCCURRENCES_AT_ONCE, _MOST_LINES = 12, 4000


class _Rule(NamedTuple):
    """A hypothesis about all paths or permutations, and the values at which it has been used."""

    origin: str
    formula: Term
    triggers: list[Term]
    done: set[frozenset[tuple[str, Term]]]


class _Universal(NamedTuple):
    """A "forall" that may be true, and the integers at which it has been used."""

    atom: Term
    origin: str
    triggers: list[Trigger]
    done: set[Term]


class Instances:
    """`lines` gives the source of each closed formula. The goal is not among them."""

    def __init__(self, obligation: Obligation) -> None:
        self.lines: dict[Term, str] = {}
        self._universe = Universe()
        self._seen: set[Term] = set()
        self._sides: set[tuple[Term, bool]] = set()
        self._unopened: list[tuple[Term, bool, str]] = []
        self._universal: list[_Universal] = []
        self._avoided: list[tuple[Term, Perm]] = []
        self._rules: list[_Rule] = []
        self._numbers = [hint for hint in obligation.hints if hint.sort == INT]
        self._witnesses, self._swept = 0, -1
        for term in (obligation.goal, *obligation.hints):
            self._meet(term)
        self._note(obligation.goal, False, "the goal")
        for origin, formula in obligation.hypotheses:
            for piece in t.conjuncts(formula):
                free = t.variables(piece)
                objects = [x for x in free if x.sort != INT]
                for x in free:
                    piece = t.every(x, piece) if x.sort == INT else piece
                if objects:
                    self._rules.append(_Rule(origin, piece, object_triggers(piece, objects), set()))
                else:
                    self._add(origin, t.TRUE, piece)

    def _add(self, origin: str, premise: Term, conclusion: Term) -> None:
        line = t.given(premise, conclusion)
        if line is not t.TRUE and line not in self.lines:
            self.lines[line] = origin
            self._meet(line)
            self._note(conclusion, True, origin)

    def _meet(self, term: Term) -> None:
        """Enter the closed applications in a term, with their laws."""
        if term in self._seen:
            return
        self._seen.add(term)
        for arg in term.args:
            self._meet(arg)
        if term.op == "apply" and not term.free:
            self._universe.add(term)
            if term.sort == INT and not term.args:
                self._numbers.append(term)
            for premise, conclusion in words.laws(term):
                self._add(_LAW, premise, conclusion)

    def _note(self, term: Term, side: bool, origin: str) -> None:
        """Record the atoms whose truth, or whose falsehood, would help this term to that side."""
        if (term, side) in self._sides:
            return
        self._sides.add((term, side))
        op, args = term.op, term.args
        if op in ("and", "or", "not", "=>"):
            for k, arg in enumerate(args):
                self._note(arg, side ^ (k == 0 and op in ("not", "=>")), origin)
            return
        if op == "=" and args[0].sort == PATH and side:
            self._universe.merge(*args)
        if op == "forall" or (term.sort == BOOL and args and args[0].sort in t.OBJECTS):
            self._unopened.append((term, side, origin))
        elif term.binders or op in ("=", "ite"):
            for arg in args:
                if arg.binders or arg.sort == BOOL:
                    self._note(arg, True, origin)
                    self._note(arg, False, origin)

    def _witness(self) -> Term:
        self._witnesses += 1
        return t.apply(f"witness.{self._witnesses}", INT)

    def use_on_objects(self) -> None:
        """Use each hypothesis on the paths and permutations met so far."""
        if len(self.lines) == self._swept:
            return
        self._swept = len(self.lines)
        self._universe.close()
        due = [list(islice(self._universe.bindings(r.triggers), _MOST_LINES)) for r in self._rules]
        for rule, bindings in zip(self._rules, due, strict=True):
            for binding in bindings:
                if (key := frozenset(binding.items())) not in rule.done and self._has_room():
                    rule.done.add(key)
                    self._add(rule.origin, t.TRUE, t.substitute(rule.formula, binding))

    def _has_room(self) -> bool:
        return len(self.lines) < _MOST_LINES

    def use_on_numbers(self) -> None:
        """Give witnesses to what may be false, and use what may be true on the indices met."""
        while self._unopened:
            atom, side, origin = self._unopened.pop(0)
            if not side:
                self._add(origin, t.negation(atom), words.if_false(atom, self._witness))
            elif atom.op == "forall":
                triggers = index_triggers(*atom.args[:2])
                self._universal.append(_Universal(atom, origin, triggers, set()))
            elif (pattern := words.pattern_of(atom)) is not None:
                self._avoided.append((atom, pattern))
            else:
                self._add(_LAW, atom, words.if_true(atom))
        self._universe.close()
        due = [(u, self._places(u.atom, u.origin, u.triggers)) for u in self._universal]
        for (atom, origin, _, done), places in due:
            for place in places:
                if place not in done and self._has_room():
                    done.add(place)
                    self._add(origin, atom, t.instance(atom, place))

    def _places(self, atom: Term, origin: str, triggers: list[Trigger]) -> list[Term]:
        limits = atom.args[2:]
        ends = [limits[0], t.plus(limits[1], -1)] if limits else []
        if not triggers:
            numerals = [part for part in t.subterms(atom) if t.as_number(part) is not None]
            return self._numbers + ends + numerals
        # A range that ends at a witness has an end that nothing else may mention.
        ends = [end for end in ends if end.name.startswith("witness.")]
        return self._universe.indices(triggers, round_trips=origin != _LAW) + ends

    def exclude_occurrences(self, values_of: Callable[[list[Term]], list[int]]) -> None:
        """Rule out the occurrences that a solver's model has where it says that there are none.

        Trying all tuples of indices would drown the solver, and few of them matter.
        """
        x, found = t.variable("place", INT), []
        for atom, pattern in self._avoided:
            w = atom.args[0]
            places = self._universe.indices(index_triggers(x, words.entry(w, x)), round_trips=True)
            entries = [words.entry(w, place) for place in places]
            holds, size, *values = values_of([atom, words.size(w), *places, *entries])
            points: dict[int, tuple[int, Term]] = {}
            for i, value, place in zip(values, values[len(places) :], places, strict=False):
                if holds and 1 <= i <= size:
                    points.setdefault(i, (value, place))
            chosen = _occurrences([points[i] for i in sorted(points)], pattern)
            for where in islice(chosen, _OCCURRENCES_AT_ONCE):
                found.append((atom, t.negation(words.occurrence(w, pattern, where))))
        for atom, excluded in found:
            self._add(_LAW, atom, excluded)


def _occurrences(points: list[tuple[int, Term]], pattern: Perm) -> Iterator[list[Term]]:
    rising = sorted(range(len(pattern)), key=pattern.__getitem__)
    for chosen in combinations(points, len(pattern)):
        if all(chosen[a][0] < chosen[b][0] for a, b in pairwise(rising)):
            yield [place for _, place in chosen]
