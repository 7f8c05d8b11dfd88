"""An obligation without quantifiers: ever more instances of its hypotheses and of the laws.

Each line comes with the step by which the kernel will make it again, if the proof needs it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import combinations, islice, pairwise
from math import comb
from typing import NamedTuple

from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers, paths, permutations
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.rules import Step, first_failure, source
from lemmacheck.proofs.kernel.terms import BOOL, INT, Term
from lemmacheck.proofs.kernel.theory import Definition
from lemmacheck.proofs.saved import KNOWN
from lemmacheck.proofs.search import products, sums
from lemmacheck.proofs.search.budget import Budget
from lemmacheck.proofs.search.cases import Focus, Known, Obligation
from lemmacheck.proofs.search.matching import (
    Binding,
    Trigger,
    Universe,
    choices_of_triggers,
    index_triggers,
    whole_trigger,
)
from lemmacheck_model.permutations import Perm

_OCCURRENCES_AT_ONCE = 12
_ENDLESS = "lis", "lds", "rising"
"""Their laws lead on to ever earlier entries, so they are used only where the goal or a hint asks."""
_SUM_UNFOLDINGS: dict[Focus, int] = {"terms": 0, "prefixes": 1}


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

    def __init__(self, obligation: Obligation, most_lines: int, budget: Budget) -> None:
        self.lines: dict[Term, Step] = {}
        self._most_lines, self._budget = most_lines, budget
        self._sums = obligation.definitions if obligation.by_terms else {}
        self._definitions, self._by_steps = obligation.definitions, obligation.by_steps
        self._universe = Universe(budget)
        self._seen: set[Term] = set()
        self._sides: set[tuple[Term, bool]] = set()
        self._unopened: list[tuple[Term, bool, bool]] = []
        self._universal: list[_Universal] = []
        self._avoided: list[tuple[Term, Perm]] = []
        self._rules: list[_Rule] = []
        self._folded: list[tuple[Term, str, Definition, int]] = []
        self._introduced_by: dict[Term, set[Term]] = defaultdict(set)
        self._asked = set(t.subterms(obligation.goal, *obligation.hints))
        self._focus, self._permutations = obligation.focus, obligation.permutations
        self._signs: set[tuple[Term, Term]] = set()
        self._lacking_neighbours: list[Term] = []
        self._unexplored: dict[Term, None] = {}
        self._numbers = [hint for hint in obligation.hints if hint.sort == INT]
        self._witnesses, self._swept, self._depth = list[Term](), -1, 0
        self._round_trips = self.keeps_sweeping = False
        """Whether facts may come to apply to what is met in later rounds."""
        for term in (obligation.goal, *obligation.hints):
            self._meet(term)
        for w in t.subterms(obligation.goal, *obligation.hints):
            if w.name in permutations.SYMMETRIES and not w.free:  # Facts about permutations fit it.
                self._universe.add(permutations.is_permutation(w))
        self._note(obligation.goal, False, by_law=False)
        for hypothesis in obligation.hypotheses:
            for piece in hypothesis.parts():
                self._assume(piece)
        self._work_on_sums(obligation.goal)

    def _work_on_sums(self, goal: Term) -> None:
        if self._focus in ("prefixes", None):
            for atom, whole in sums.by_prefixes(goal, self._sums):
                self._by_induction(atom, whole)
        if self._focus != "prefixes":
            for step, formula in sums.compared(goal, self._sums, self._witness):
                self._add(step, t.TRUE, formula, by_law=True)

    def _take_as_a_value(self, witness: Term) -> None:
        """Look at the position at which each permutation has it."""
        for w in self._permutations if self._focus == "ends" else ():
            self._meet(permutations.entry(w, permutations.entry(permutations.inverse(w), witness)))

    def _by_induction(self, atom: Term, end: Term) -> None:
        """A "forall" holds at its end, unless it fails somewhere for the first time."""
        k = self._witness()
        self._sides.add((atom, True))
        failure = first_failure(atom, k)
        earlier = failure.args[-1]
        self._sides.add((earlier, True))  # Only the instance just before k is wanted.
        self._add(("first", atom, k), t.negation(atom), failure)
        for general, place in (atom, end), (earlier, t.plus(k, -1)):
            self._add(("true", general, place), general, t.instance(general, place))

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
            done: set[frozenset[tuple[str, Term]]] = set()
            is_known = str(source(piece.step)[-1]).startswith(KNOWN)
            for triggers in choices_of_triggers(piece.formula, objects, is_known):
                self._rules.append(_Rule(piece, triggers, done))
        else:
            self._add(piece.step, t.TRUE, piece.formula)

    def _add(self, step: Step, premise: Term, conclusion: Term, by_law: bool = False) -> None:
        """The step gives this line, and may give others with it."""
        line = t.given(premise, conclusion)
        self._budget.for_a_line(line.text)
        if line is not t.TRUE and line not in self.lines and not self._budget.is_spent:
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
        if term.name not in _ENDLESS or term in self._asked:
            for premise, conclusion in kinds.laws(term):
                self._add(("laws", term), premise, conclusion, by_law=True)
        self._lacking_neighbours.append(term)
        for rule, definition in self._definitions.get(term.name, ()):
            self.keeps_sweeping = True
            if not definition.depth:
                self._unfold(term, rule, definition)
            elif self._depth < self._deepest(term, definition):
                self._folded.append((term, rule, definition, self._depth + 1))
        if self._focus not in ("terms", "prefixes"):
            for step, formula in sums.bounded(term, self._sums, self._witness):
                self._add(step, t.TRUE, formula, by_law=True)

    def _deepest(self, term: Term, definition: Definition) -> int:
        if term.name.startswith("upto."):
            return _SUM_UNFOLDINGS.get(self._focus, definition.depth)
        return definition.depth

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

    def _add_unexplored(self, step: Step, line: Term) -> None:
        """Add a law, and those of the terms in it, without yet looking further from them."""
        self._budget.for_a_line(line.text)
        if line is t.TRUE or line in self.lines or self._budget.is_spent:
            return
        self.lines[line] = step
        for term in t.subterms(line):
            is_new = term not in self._seen and term not in self._unexplored
            if term.op == "apply" and is_new and not term.free:
                self._unexplored[term] = None
                for law in kinds.laws(term):
                    self._add_unexplored(("laws", term), t.given(*law))

    def add_neighbours(self) -> None:
        due, self._lacking_neighbours = self._lacking_neighbours, []
        for term in due:
            for law in kinds.neighbours(term) if self.has_room() else ():
                self._add_unexplored(("neighbours", term), t.given(*law))

    def compare_products(self) -> None:
        for factors in products.compared(self._universe.by_name["times"], self.lines):
            if factors not in self._signs and self.has_room():
                self._signs.add(factors)
                self._budget.for_a_line((line := numbers.signs(*factors)).text)
                if line is not t.TRUE:
                    self.lines.setdefault(line, ("signs", *factors))

    def look_further(self) -> None:
        """Meet the terms that were left unexplored, and follow w⁻¹(w(i)) up once."""
        self._round_trips = True
        for term in list(self._unexplored):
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
        if op == "=" and args[0].sort in t.OBJECTS and side:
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
        general = rule.known.formula
        # A fact that fits any choice of objects would square their number each time it is used.
        if rule.triggers[1:] and not self._introduced_by[general].isdisjoint(binding.values()):
            return
        step, line = rule.known.at(binding)
        if rule.triggers[1:]:
            self._introduced_by[general] |= set(t.subterms(line)) - self._seen
        if any(value.sort == INT for value in binding.values()):
            # A fact that relates k to k − 1 is not followed down for ever.
            (trigger,) = rule.triggers
            if t.substitute(trigger, binding) in self._introduced_by[general]:
                return
            self._introduced_by[general] |= set(t.subterms(line)) - self._seen
        self._add(step, t.TRUE, line)

    def has_room(self) -> bool:
        return len(self.lines) < self._most_lines and not self._budget.is_spent

    def use_on_numbers(self) -> None:
        """Give witnesses to what may be false, and use what may be true on the indices met."""
        while self._unopened and not self._budget.is_spent:
            atom, side, by_law = self._unopened.pop(0)
            if self._by_steps:
                both = atom if side else t.negation(atom), paths.by_steps(atom, side)
                self._add(("steps", atom, side), *both, by_law=True)
            if not side:
                before, said = len(self._witnesses), kinds.if_false(atom, self._witness)
                if atom in self._asked and atom.op == "forall":
                    self._take_as_a_value(self._witnesses[-1])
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
            self._budget.for_matches(comb(len(points), len(pattern)) // 4 + 4 * len(places))
            if self._budget.is_spent:
                return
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
