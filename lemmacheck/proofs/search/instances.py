"""An obligation without quantifiers: ever more instances of its hypotheses and of the laws.

Each line comes with the step by which the kernel will make it again, if the proof needs it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import combinations, islice, pairwise
from typing import NamedTuple

from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import paths, permutations
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.rules import Step
from lemmacheck.proofs.kernel.terms import BOOL, INT, PATH, Term
from lemmacheck.proofs.kernel.theory import Definition
from lemmacheck.proofs.search import sums
from lemmacheck.proofs.search.cases import Known, Obligation
from lemmacheck.proofs.search.matching import (
    Binding,
    Trigger,
    Universe,
    index_triggers,
    object_triggers,
    whole_trigger,
)
from schroeder.permutations import Perm

_OCCURRENCES_AT_ONCE = 12


class _Rule(NamedTuple):
    """A hypothesis about all paths or permutations, and the values at which it has been used."""

    known: Known
    triggers: list[Term]
    done: set[frozenset[tuple[str, Term]]]


class _Universal(NamedTuple):
    """A "forall" that may be true, and the integers at which it has been used."""

    atom: Term
    by_law: bool
    triggers: list[Trigger]
    done: set[Term]


class Instances:
    """`lines` gives the step for each closed formula. The goal is not among them."""

    def __init__(self, obligation: Obligation, most_lines: int) -> None:
        self.lines: dict[Term, Step] = {}
        self._most_lines = most_lines
        self._sums = obligation.definitions if obligation.by_terms else {}
        self._definitions, self._by_steps = obligation.definitions, obligation.by_steps
        self._universe = Universe()
        self._seen: set[Term] = set()
        self._sides: set[tuple[Term, bool]] = set()
        self._unopened: list[tuple[Term, bool, bool]] = []
        self._universal: list[_Universal] = []
        self._avoided: list[tuple[Term, Perm]] = []
        self._rules: list[_Rule] = []
        self._folded: list[tuple[Term, str, Definition, int]] = []
        self._offspring: dict[Term, set[Term]] = defaultdict(set)
        self._alone: list[Term] = []
        self._beside: dict[Term, None] = {}
        self._numbers = [hint for hint in obligation.hints if hint.sort == INT]
        self._witnesses, self._swept, self._depth = list[Term](), -1, 0
        self._round_trips = self.keeps_sweeping = False
        """Whether facts may come to apply to what is met in later rounds."""
        for term in (obligation.goal, *obligation.hints):
            self._meet(term)
        self._note(obligation.goal, False, by_law=False)
        for hypothesis in obligation.hypotheses:
            for piece in hypothesis.parts():
                self._assume(piece)
        for step, formula in sums.compared(obligation.goal, self._sums, self._witness):
            self._add(step, t.TRUE, formula, by_law=True)

    def _assume(self, piece: Known) -> None:
        free = t.variables(piece.formula)
        objects = [x for x in free if x.sort != INT]
        if objects != free and free[1:] and (whole := whole_trigger(piece.formula)) is not None:
            self._rules.append(_Rule(piece, [whole], set()))
            self.keeps_sweeping = True
            return
        for x in free:
            piece = piece.for_all(x) if x.sort == INT else piece
        if objects:
            self._rules.append(_Rule(piece, object_triggers(piece.formula, objects), set()))
        else:
            self._add(piece.step, t.TRUE, piece.formula)

    def _add(self, step: Step, premise: Term, conclusion: Term, by_law: bool = False) -> None:
        """The step gives this line, and may give others with it."""
        line = t.given(premise, conclusion)
        if line is not t.TRUE and line not in self.lines:
            self.lines[line] = step
            self._meet(line)
            self._note(conclusion, True, by_law)

    def _meet(self, term: Term) -> None:
        """Enter the closed applications in a term, with their laws and definitions."""
        if term in self._seen:
            return
        self._seen.add(term)
        for arg in term.args:
            self._meet(arg)
        if term.op != "apply" or term.free:
            return
        self._universe.add(term)
        if term.sort == INT and not term.args:
            self._numbers.append(term)
        for premise, conclusion in kinds.laws(term):
            self._add(("laws", term), premise, conclusion, by_law=True)
        self._alone.append(term)
        for rule, definition in self._definitions.get(term.name, ()):
            self.keeps_sweeping = True
            if not definition.depth:
                self._unfold(term, rule, definition)
            elif self._depth < definition.depth:
                self._folded.append((term, rule, definition, self._depth + 1))
        for step, formula in sums.bounded(term, self._sums, self._witness):
            self._add(step, t.TRUE, formula, by_law=True)

    def _unfold(self, term: Term, rule: str, definition: Definition) -> None:
        for piece in t.conjuncts(definition.at(definition.formula, term.args)):
            last = t.conclusion(piece)
            if last.op == "=" and last.args[0].sort in t.OBJECTS:
                self._universe.merge(*last.args)
                if last.args[1].name.startswith(("f.", "loop.", "row.", "section", "$")):
                    self._sides.add((last, True))  # They need not be compared entry by entry.
            self._add((rule, term), t.TRUE, piece)

    def unfold_recursions(self) -> None:
        """Take each recursion one level further."""
        due, self._folded = self._folded, []
        for term, rule, definition, self._depth in due:
            if self.has_room():
                self._unfold(term, rule, definition)
        self._depth = 0

    def _glimpse(self, step: Step, line: Term) -> None:
        """Add a law, and those of the terms in it, without yet looking further from them."""
        if line is t.TRUE or line in self.lines:
            return
        self.lines[line] = step
        for term in t.subterms(line):
            is_new = term not in self._seen and term not in self._beside
            if term.op == "apply" and is_new and not term.free:
                self._beside[term] = None
                for law in kinds.laws(term):
                    self._glimpse(("laws", term), t.given(*law))

    def add_neighbours(self) -> None:
        due, self._alone = self._alone, []
        for term in due:
            for law in kinds.neighbours(term) if self.has_room() else ():
                self._glimpse(("neighbours", term), t.given(*law))

    def look_further(self) -> None:
        """Meet the terms that were only glimpsed, and follow w⁻¹(w(i)) up once."""
        self._round_trips = True
        for term in list(self._beside):
            if self.has_room():
                self._meet(term)

    def _note(self, term: Term, side: bool, by_law: bool) -> None:
        """Record the atoms whose truth, or whose falsehood, would help this term to that side."""
        if (term, side) in self._sides:
            return
        self._sides.add((term, side))
        op, args = term.op, term.args
        if op in ("and", "or", "not", "=>"):
            for k, arg in enumerate(args):
                self._note(arg, side ^ (k == 0 and op in ("not", "=>")), by_law)
            return
        if op == "=" and args[0].sort == PATH and side:
            self._universe.merge(*args)
        if op == "forall" or (term.sort == BOOL and args and args[0].sort in t.OBJECTS):
            self._unopened.append((term, side, by_law))
        elif term.binders or op in ("=", "ite"):
            for arg in args:
                if arg.binders or arg.sort == BOOL:
                    self._note(arg, True, by_law)
                    self._note(arg, False, by_law)

    def _witness(self) -> Term:
        self._witnesses.append(t.apply(f"witness.{len(self._witnesses) + 1}", INT))
        return self._witnesses[-1]

    def use_on_objects(self) -> None:
        """Use each hypothesis on the paths and permutations met so far."""
        if len(self.lines) == self._swept:
            return
        self._swept = len(self.lines)
        self._universe.close()
        due = [
            list(islice(self._universe.bindings(r.triggers), self._most_lines)) for r in self._rules
        ]
        for rule, bindings in zip(self._rules, due, strict=True):
            for binding in bindings:
                if (key := frozenset(binding.items())) not in rule.done and self.has_room():
                    rule.done.add(key)
                    self._use(rule, binding)

    def _use(self, rule: _Rule, binding: Binding) -> None:
        general, (step, line) = rule.known.formula, rule.known.at(binding)
        if any(value.sort == INT for value in binding.values()):
            # A fact that relates k to k − 1 is not followed down for ever.
            (trigger,) = rule.triggers
            if t.substitute(trigger, binding) in self._offspring[general]:
                return
            self._offspring[general] |= set(t.subterms(line)) - self._seen
        self._add(step, t.TRUE, line)

    def has_room(self) -> bool:
        return len(self.lines) < self._most_lines

    def use_on_numbers(self) -> None:
        """Give witnesses to what may be false, and use what may be true on the indices met."""
        while self._unopened:
            atom, side, by_law = self._unopened.pop(0)
            if self._by_steps:
                both = atom if side else t.negation(atom), paths.by_steps(atom, side)
                self._add(("steps", atom, side), *both, by_law=True)
            if not side:
                before, said = len(self._witnesses), kinds.if_false(atom, self._witness)
                self._add(
                    ("false", atom, *self._witnesses[before:]), t.negation(atom), said, by_law
                )
            elif atom.op == "forall":
                triggers = index_triggers(*atom.args[:2])
                self._universal.append(_Universal(atom, by_law, triggers, set()))
            elif (pattern := permutations.pattern_of(atom)) is not None:
                self._avoided.append((atom, pattern))
            else:
                self._add(("true", atom), atom, kinds.if_true(atom), by_law=True)
        self._universe.close()
        due = [(u, self._places(u.atom, u.by_law, u.triggers)) for u in self._universal]
        self._round_trips = False
        for (atom, by_law, _, done), places in due:
            for place in places:
                if place not in done and self.has_room():
                    done.add(place)
                    self._add(("true", atom, place), atom, t.instance(atom, place), by_law)

    def _places(self, atom: Term, by_law: bool, triggers: list[Trigger]) -> list[Term]:
        limits = atom.args[2:]
        ends = [limits[0], t.plus(limits[1], -1)] if limits else []
        if not triggers:
            numerals = [part for part in t.subterms(atom) if t.as_number(part) is not None]
            return self._numbers + ends + numerals
        # A range that ends at a witness has an end that nothing else may mention.
        # So has one from 0, as that of the slots of a path is.
        ends = [end for end in ends if end.name.startswith("witness.") or limits[0] == t.ZERO]
        return self._universe.indices(triggers, self._round_trips or not by_law) + ends

    def exclude_occurrences(self, values_of: Callable[[list[Term]], list[int]]) -> None:
        """Rule out the occurrences that a solver's model has where it says that there are none.

        Trying all tuples of indices would drown the solver, and few of them matter.
        """
        x, found = t.variable("place", INT), []
        for atom, pattern in self._avoided:
            w = atom.args[0]
            places = self._universe.indices(
                index_triggers(x, permutations.entry(w, x)), round_trips=True
            )
            entries = [permutations.entry(w, place) for place in places]
            holds, length, *values = values_of([atom, size(w), *places, *entries])
            points: dict[int, tuple[int, Term]] = {}
            for i, value, place in zip(values, values[len(places) :], places, strict=False):
                if holds and 1 <= i <= length:
                    points.setdefault(i, (value, place))
            chosen = _occurrences([points[i] for i in sorted(points)], pattern)
            for where in islice(chosen, _OCCURRENCES_AT_ONCE):
                found.append((atom, where))
        for atom, where in found:
            self._add(("true", atom, *where), atom, kinds.if_true(atom, where), by_law=True)


def _occurrences(points: list[tuple[int, Term]], pattern: Perm) -> Iterator[list[Term]]:
    rising = sorted(range(len(pattern)), key=pattern.__getitem__)
    for chosen in combinations(points, len(pattern)):
        if all(chosen[a][0] < chosen[b][0] for a, b in pairwise(rising)):
            yield [place for _, place in chosen]
