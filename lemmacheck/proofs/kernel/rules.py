"""The lines that a proof may use. A step names a rule and its arguments, and the kernel makes the line.

Whatever the arguments are, the line is true for all values of its variables, or there is none.

z3 sees a "forall" as a proposition of its own. It implies each of its instances, and if it is false
then it is false of a witness. A witness is a constant that no earlier line mentions, so it can be
given the value that its own line needs.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from lemmacheck.proofs.kernel import kinds, sums
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers, paths
from lemmacheck.proofs.kernel.terms import BOOL, INT, PERM, Term
from lemmacheck.proofs.kernel.theory import Definition, Rejected, Theory

Step = tuple[Any, ...]
"""The name of a rule, and then terms, names, numbers and other steps."""

WITNESS = re.compile(r"witness(?<![\w$.%]witness)\.[0-9]+")


def source(step: Step) -> Step:
    """The step from which this one is only a part or an instance."""
    return source(step[1]) if step[0] in ("part", "at", "all") else step


def first_failure(atom: Term, k: Term) -> Term:
    """That k is the first integer of its range at which a "forall" fails."""
    x, body, low, _ = atom.args
    return t.both(t.negation(t.instance(atom, k)), Term("forall", (x, body, low, k), BOOL))


def _of_sort(sort: str, *terms: Term) -> None:
    if any(term.sort != sort for term in terms):
        raise Rejected(f"a step needs a term of sort {sort}")


class Lines:
    """The lines of one obligation, in order. `endings` are the recursions already shown to end."""

    def __init__(
        self, theory: Theory, endings: Mapping[str, Definition], case: Term, hypothesis: Term
    ) -> None:
        self._theory, self._endings = theory, endings
        self._given = {"case": case, "induction": hypothesis}
        self._mentioned: set[str] = set()
        self.made: dict[Term, str] = {}
        """Each closed formula, with where it comes from."""
        self.cited: set[str] = set()
        self._formula = cache(self._derived)

    def add(self, step: Step) -> None:
        line = self._formula(step)
        if line.free:
            raise Rejected("a step leaves a variable without a value")
        self._mention(line)
        self.made.setdefault(line, self._origin(source(step)))

    def _derived(self, step: Step) -> Term:
        match step:
            case ("case" | "induction" as name,):
                return self._given[name]
            case ("fact", str(name)) if name in self._theory.facts:
                self.cited.add(name)
                return self._theory.facts[name]
            case ("definition" | "ends", Term() as term):
                known = self._definition(step)
                return known.at(known.formula, term.args)
            case ("part", tuple(whole), int(k)):
                return t.conjuncts(self._formula(whole))[k]
            case ("at", tuple(general), *values):
                formula = self._formula(general)
                named = dict(zip(values[::2], values[1::2], strict=True))
                for x in t.variables(formula):
                    _of_sort(x.sort, named.get(x.name, x))
                return t.substitute(formula, {x: named[x] for x in formula.free & named.keys()})
            case ("all", tuple(general), str(name)):
                formula = self._formula(general)
                (x,) = (x for x in t.variables(formula) if x.name == name and x.sort == INT)
                return t.every(x, formula)
            case ("laws", Term() as term):
                return t.both(*(t.given(*law) for law in kinds.laws(term)))
            case ("neighbours", Term() as term):
                return t.both(*(t.given(*law) for law in kinds.neighbours(term)))
            case ("steps", Term() as atom, bool(side)):
                _of_sort(BOOL, atom)
                return t.given(atom if side else t.negation(atom), paths.by_steps(atom, side))
            case ("true", Term() as atom, *places):
                _of_sort(BOOL, atom)
                _of_sort(INT, *places)
                return t.given(atom, kinds.if_true(atom, places))
            case ("false", Term() as atom, *witnesses):
                _of_sort(BOOL, atom)
                self._require_new(witnesses, atom)
                return t.given(t.negation(atom), kinds.if_false(atom, iter(witnesses).__next__))
            case ("signs", Term() as a, Term() as b):
                _of_sort(INT, a, b)
                return numbers.signs(a, b)
            case ("first", Term(op="forall") as atom, Term() as witness):
                self._require_new([witness], atom)
                return t.given(t.negation(atom), first_failure(atom, witness))
            case ("greatest", Term() as witness, Term() as length, *stretches):
                _of_sort(INT, length)
                about = [x for each in stretches for x in each if isinstance(x, Term)]
                self._require_new([witness], length, *about)
                return sums.greatest_term(list(map(self._stretch, stretches)), length, witness)
        raise Rejected(f"there is no step “{' '.join(map(str, step[:2]))[:80]}”")

    def _definition(self, step: Step) -> Definition:
        rule, term = step
        if known := (self._endings if rule == "ends" else self._theory.definitions).get(term.name):
            return known
        raise Rejected(f"nothing is known of {term.name}")

    def _stretch(self, written: Step) -> sums.Stretch:
        match written:
            case (int(weight), Term() as first, bool(backwards), *orders) if (
                first.name[:5] == "upto."
            ):
                _of_sort(PERM, *orders)
                start, *outer = first.args
                partial = self._theory.definitions[first.name]
                return sums.Stretch(weight, partial, tuple(outer), start, backwards, tuple(orders))
        raise Rejected("a step needs a stretch of a sum")

    def _mention(self, *terms: Term) -> None:
        self._mentioned.update(*(WITNESS.findall(term.text) for term in terms))

    def _require_new(self, witnesses: Sequence[Term], *about: Term) -> None:
        self._mention(*about)
        for witness in witnesses:
            if not WITNESS.fullmatch(witness.text) or witness.name in self._mentioned:
                raise Rejected(f"{witness} is not a new witness")
            self._mentioned.add(witness.name)

    def _origin(self, step: Step) -> str:
        if step[0] in ("definition", "ends"):
            return self._definition(step).origin
        fixed = {"case": "the case", "induction": "induction hypothesis"}
        return step[1] if step[0] == "fact" else fixed.get(step[0], "law")
