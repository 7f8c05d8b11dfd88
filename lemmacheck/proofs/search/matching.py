"""Choosing the terms at which to use a hypothesis. A poor choice loses a proof, and no more."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import INT, OBJECTS, Term
from lemmacheck.proofs.search.budget import Budget

Binding = dict[str, Term]
Trigger = tuple[Term, int, int, Term]
"""An application with an argument weight × x + offset: itself, which argument, and those two."""


def _depth(term: Term) -> int:
    return 1 + max(map(_depth, term.args), default=0)


def _deepest(formula: Term, objects: list[Term]) -> Term | None:
    """The deepest application that holds just these variables; of several, the first.

    A conclusion is not its own trigger: it is wanted wherever its subject occurs.
    """
    names, conclusion = {x.name for x in objects}, t.conclusion(formula)
    able = [
        term
        for term in t.subterms(formula)
        if term.op == "apply" and term.free == names and not term.name.startswith("size.")
        if term != conclusion or term.name.startswith("returns.")
        if all(part.sort in OBJECTS for arg in term.args for part in t.subterms(arg))
    ]
    if conclusion.op == "=" and conclusion.args[0] in objects:  # It says how to cut an object.
        able = [term for term in able if term.name.startswith("f.")] or able
    if any(term.name in ("rc", "reverse", "complement") for term in able):
        able = [term for term in able if term.name != "is_permutation"]
    return max(able, key=_depth, default=None)


def _statistics(formula: Term) -> list[Term]:
    """The statistics of a bare object that a formula relates, if it is about nothing deeper."""
    (x, *others), parts = t.variables(formula), list(t.subterms(formula))
    applied = [part for part in parts if part.op == "apply" and x in part.args]
    if others or any(part.sort in OBJECTS for part in applied):
        return []
    given = "size.", "is_permutation", "returns."
    return [part for part in applied if part.args == (x,) and not part.name.startswith(given)]


def _solved(pattern: Term, term: Term) -> Binding | None:
    """The value of its one variable at which an integer pattern is the term."""
    for x, weight in t.summands(pattern)[0].items():
        solvable = x.op == "variable" and abs(weight) == 1
        if solvable and not (offset := t.combine([(1, pattern), (-weight, x)])).free:
            return {x.name: t.combine([(weight, term), (-weight, offset)])}
    return None


def whole_trigger(formula: Term) -> Term | None:
    """A defined function's application from which all variables, numbers too, can be worked out."""
    able = (
        term
        for term in t.subterms(t.conclusion(formula), formula)
        if term.name.startswith(("f.", "returns.f.")) and term.free == formula.free
    )
    return next(able, None)


def object_triggers(formula: Term, objects: list[Term]) -> list[Term]:
    """Patterns that must all occur for a formula to be used: one, or else one for each variable."""
    if (joint := _deepest(formula, objects)) is not None:
        return [joint]
    return [x if (own := _deepest(formula, [x])) is None else own for x in objects]


def choices_of_triggers(formula: Term, objects: list[Term], is_known: bool) -> list[list[Term]]:
    """A fact that relates statistics is used where any one of them occurs.

    One that the author names is also used on each object that may be a permutation.
    """
    usual, each = object_triggers(formula, objects), [[x] for x in _statistics(formula)]
    if is_known:
        return each or [usual]
    return [usual, *each] if usual[0].name == "is_permutation" else [usual]


def index_triggers(x: Term, body: Term) -> list[Trigger]:
    """The applications from whose arguments a value of x can be worked out."""
    found = []
    for term in t.subterms(body):
        if term.op == "apply" and term.free == {x.name}:
            for k, arg in enumerate(term.args):
                weight = t.summands(arg)[0].get(x, 0) if arg.sort == INT else 0
                if weight and not (offset := t.combine([(1, arg), (-weight, x)])).free:
                    found.append((term, k, weight, offset))
    return found


def _divided(term: Term, weight: int) -> Term | None:
    """The quotient, if it is whole on the face of it."""
    parts, constant = t.summands(term)
    if any(value % weight for value in (*parts.values(), constant)):
        return None
    return t.combine([(value // weight, part) for part, value in parts.items()], constant // weight)


def _is_round_trip(term: Term) -> bool:
    """w⁻¹(w(i)) or w(w⁻¹(i)): following these up would never end."""
    if term.name != "entry" or term.args[1].name != "entry":
        return False
    u, v = term.args[0], term.args[1].args[0]
    return any(a.name == "inverse" and a.args[0] == b for a, b in ((u, v), (v, u)))


class Universe:
    """The closed applications met so far, with the objects grouped where they may be equal."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._places: dict[tuple[object, ...], list[Term]] = {}
        self.by_name: dict[str, list[Term]] = defaultdict(list)
        self.objects: list[Term] = []
        self._parent: dict[Term, Term] = {}
        self._peers: dict[tuple[str, Term], list[Term]] = {}
        self._quotients: dict[tuple[str, int, str], Term | None] = {}

    def add(self, term: Term) -> None:
        self._places.clear()
        self.by_name[term.name].append(term)
        if term.sort in OBJECTS:
            self.objects.append(term)

    def _root(self, term: Term) -> Term:
        while term in self._parent:
            term = self._parent[term]
        return term

    def merge(self, a: Term, b: Term) -> bool:
        a, b = self._root(a), self._root(b)
        if a != b:
            self._places.clear()
            self._parent[a] = b
        return a != b

    def close(self) -> None:
        """Group the results of one function on arguments that are grouped."""
        changed = bool(self._parent)
        while changed:
            self._budget.for_matches(len(self.objects))
            changed, seen = False, dict[tuple[object, ...], Term]()
            for term in self.objects:
                first = seen.setdefault((term.name, *map(self._root, term.args)), term)
                changed |= self.merge(term, first)
        self._peers = {}
        for term in self.objects:
            self._peers.setdefault((term.name, self._root(term)), []).append(term)

    def _alike(
        self, patterns: tuple[Term, ...], terms: tuple[Term, ...], so_far: Binding
    ) -> Iterator[Binding]:
        if not patterns:
            yield so_far
            return
        self._budget.for_matches(1)
        if self._budget.is_spent:
            return
        pattern, term = t.substitute(patterns[0], so_far) if so_far else patterns[0], terms[0]
        if pattern.sort == INT and pattern.free:
            if (solved := _solved(pattern, term)) is None:
                if any(other.sort != INT and other.free - so_far.keys() for other in patterns):
                    yield from self._alike((*patterns[1:], pattern), (*terms[1:], term), so_far)
                return
            firsts = [so_far | solved]
        elif pattern.op == "variable":
            firsts = [so_far | {pattern.name: term}]
        elif not pattern.free:
            firsts = [so_far] if term.sort == INT or self._root(pattern) == self._root(term) else []
        else:
            peers = self._peers.get((pattern.name, self._root(term)), [])
            firsts = [b for peer in peers for b in self._alike(pattern.args, peer.args, so_far)]
        for binding in firsts:
            yield from self._alike(patterns[1:], terms[1:], binding)

    def _matches(self, trigger: Term) -> list[Binding]:
        if trigger.op == "variable":
            return [{trigger.name: term} for term in self.objects if term.sort == trigger.sort]
        found = self.by_name[trigger.name]
        return [binding for term in found for binding in self._alike(trigger.args, term.args, {})]

    def bindings(self, triggers: list[Term]) -> Iterator[Binding]:
        """The values of their variables at which all the triggers occur."""
        for chosen in product(*map(self._matches, triggers)):
            self._budget.for_matches(1)
            yield {name: value for binding in chosen for name, value in binding.items()}

    def _solutions(self, trigger: Trigger, round_trips: bool) -> list[Term]:
        pattern, k, weight, offset = trigger
        fixed = [(j, self._root(a)) for j, a in enumerate(pattern.args) if a.sort in OBJECTS]
        if (asked := (pattern.name, k, weight, offset, round_trips, *fixed)) not in self._places:
            found = self._places[asked] = []
            self._budget.for_matches(len(self.by_name[pattern.name]))
            for term in self.by_name[pattern.name]:
                if any(self._root(term.args[j]) != root for j, root in fixed):
                    continue
                if (key := (term.args[k].text, weight, offset.text)) not in self._quotients:
                    self._quotients[key] = _divided(t.minus(term.args[k], offset), weight)
                x = self._quotients[key]
                if x is not None and (round_trips or not _is_round_trip(term)):
                    found.append(x)
        return self._places[asked]

    def indices(self, triggers: list[Trigger], round_trips: bool) -> list[Term]:
        """The integers at which some trigger becomes an application that has been met."""
        if self._budget.is_spent:
            return []
        return list(
            dict.fromkeys(x for each in triggers for x in self._solutions(each, round_trips))
        )
