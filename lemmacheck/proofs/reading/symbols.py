"""The function symbols that one proof makes, and what is true of each by its definition."""

import ast
import hashlib
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.kinds.permutations import entry
from lemmacheck.proofs.kernel.terms import BOOL, INT, ONE, PERM, ZERO, Term
from lemmacheck.proofs.kernel.theory import Definition
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.notes import Noted
from lemmacheck.proofs.reading.values import Row
from lemmacheck_model.permutations import from_values

_CHECKED_CALLS = 32


def succeeds(meaning: Callable[..., Any]) -> Callable[..., bool]:
    def returns(*values: Any) -> bool:
        try:
            meaning(*values)
        except Exception:
            return False
        return True

    return returns


def equation(symbol: Term, value: Term | Row) -> Term:
    """That a symbol has a value. An object gets one equation for each branch, for matching."""
    if isinstance(value, Row):
        i = t.variable("place", INT)
        alike = t.every(i, t.equal(entry(symbol, i), value.item(i)), ONE, t.plus(value.length, 1))
        return t.both(t.equal(size(symbol), value.length), alike)
    if value.op != "ite" or value.sort not in t.OBJECTS:
        return t.equal(symbol, value)
    test, first, second = value.args
    otherwise = t.given(t.negation(test), equation(symbol, second))
    return t.both(t.given(test, equation(symbol, first)), otherwise)


def if_it_returns(returns: Term, noted: Noted, equations: Term) -> Term:
    """Code returns if it is safe, and where it returns it has its value.

    That is true of any code, also of a recursion that never ends or that no function satisfies.
    """
    safe = t.TRUE if returns is t.TRUE else t.given(noted.safety, returns)
    return t.both(safe, t.given(returns, t.both(noted.returned, equations)))


def _named(variables: Sequence[Term], values: Sequence[Any]) -> dict[str, Any]:
    return {x.name: value for x, value in zip(variables, values, strict=True)}


class Symbols:
    """Two uses share a symbol only if they are of one function, or of one sum, search or loop."""

    def __init__(self) -> None:
        self.definitions: dict[str, Definition] = {}
        self.unread: dict[str, str] = {}
        """For each symbol that stands for a black box, the function's name."""
        self.fixed: dict[str, list[str]] = {}
        """For a black box, those of its arguments that are part of the symbol, as text."""
        self.made = 0
        """How many times a symbol has been used for a piece of code that is not a function."""
        self._tags: dict[str, object] = {}
        self._numbers, self.evaluate = count(), Evaluator()

    def fresh(self, sort: str = INT) -> Term:
        """Terms are sorted by their text, so the names sort in the order in which they are made."""
        return t.variable(f"local.{next(self._numbers):08}", sort)

    def tag(self, key: object, description: object) -> str:
        """A short name for the key, and for no other key.

        It comes from the description, so that a saved proof finds the same symbols again, whatever
        else has been read.
        """
        first = hashlib.sha256(ascii(description).encode()).hexdigest()[:5]
        tags = (f"{first}{k or ''}" for k in count())
        return next(tag for tag in tags if self._tags.setdefault(tag, key) == key)

    def require_true(self, evaluate: Evaluator) -> None:
        """Hold each function's definition against Python, on some arguments that it was given.

        A symbol is evaluated by calling its function, so nothing else would show a misread body.
        """
        tried = Counter[str]()
        for name, *args in evaluate.applied:  # The list grows, and so reaches the inner calls.
            tried[name] += 1
            known = self.definitions.get(name)
            if known is None or known.function is None or tried[name] > _CHECKED_CALLS:
                continue
            try:
                is_true = evaluate(known.formula, _named(known.head.args, args))
            except Exception:  # It may mention a call that Python never makes.
                continue
            if not is_true:
                shown = ", ".join(map(repr, args))
                raise t.Unreadable(f"{known.origin} and plain Python differ on {shown}")

    def _fold(self, what: object, bound: list[Term], parts: list[Term]) -> tuple[str, list[Term]]:
        """A tag for a piece of code, and the variables that it depends on."""
        self.made += 1
        outer = [x for x in t.variables(*parts) if x not in bound]
        renaming = {
            x.name: t.variable(f"slot.{k}.{x.sort}", x.sort) for k, x in enumerate(bound + outer)
        }
        texts = len(bound), *(t.substitute(part, renaming).text for part in parts)
        shown = ast.unparse(what) if isinstance(what, ast.AST) else what
        return self.tag((what, texts), (shown, texts)), outer

    def _define(self, definition: Definition) -> None:
        self.definitions.setdefault(definition.head.name, definition)

    def sum(self, k: Term, summand: Term, low: Term, stop: Term) -> Term:
        """A difference of two values of the function F with F(k + 1) = F(k) + summand."""
        index, outer = self._fold("sum", [k], [summand])

        def partial(end: int, *others: Any) -> int:
            values, total = _named(outer, others), 0
            for j in range(min(end, 0), max(end, 0)):
                try:
                    total += self.evaluate(summand, values | {k.name: j})
                except Exception:  # Outside the sum's own range, any value will do.
                    continue
            return total if end >= 0 else -total

        def whole(first: int, end: int, *others: Any) -> int:
            return partial(end, *others) - partial(first, *others) if first <= end else 0

        def up_to(end: Term) -> Term:
            return t.apply(f"upto.{index}", INT, (end, *outer), partial)

        a, b, before = self.fresh(), self.fresh(), t.plus(k, -1)
        step = t.equal(up_to(t.plus(k, 1)), t.plus(up_to(k), summand))
        steps = t.both(step, t.substitute(step, {k.name: before}))
        self._define(Definition("a sum", up_to(k), steps, 2, value=summand))
        total = t.apply(f"sum.{index}", INT, (a, b, *outer), whole)
        value = t.choice(t.at_most(a, b), t.minus(up_to(b), up_to(a)), ZERO)
        self._define(Definition("a sum", total, t.equal(total, value)))
        return t.apply(total.name, INT, (low, stop, *outer), whole)

    def least(self, k: Term, present: Term, key: Term, low: Term, stop: Term) -> Term:
        """An index in the range that is present and has the least key, if any is present."""
        index, outer = self._fold("least", [k], [present, key, low, stop])

        def meaning(*others: Any) -> int:
            values, evaluate = _named(outer, others), self.evaluate
            first, end = evaluate(low, values), evaluate(stop, values)
            found = [j for j in range(first, end) if evaluate(present, values | {k.name: j})]
            return min(found, key=lambda j: evaluate(key, values | {k.name: j}), default=first - 1)

        best = t.apply(f"index.{index}", INT, outer, meaning)
        there, its_key = (t.substitute(part, {k.name: best}) for part in (present, key))
        no_worse = t.both(t.within(low, best, stop), there, t.at_most(its_key, key))
        said = t.given(present, no_worse)
        at_first = t.given(t.less(low, stop), t.substitute(said, {k.name: low}))
        self._define(Definition("a search", best, t.both(t.every(k, said, low, stop), at_first)))
        return best

    def permutation(self, row: Row) -> Term:
        """A row of numbers as one object."""
        i = self.fresh()
        index, outer = self._fold("row", [i], [row.length, item := row.item(i)])

        def meaning(*others: Any) -> Any:
            values = _named(outer, others)
            places = range(1, self.evaluate(row.length, values) + 1)
            return from_values(self.evaluate(item, values | {i.name: j}) for j in places)

        w = t.apply(f"row.{index}", PERM, outer, meaning)
        self._define(Definition("a list", w, equation(w, row)))
        return w

    def loop(
        self, code: object, k: Term, state: dict[Term, tuple[Term, Term]], turn: Noted, turns: Term
    ) -> tuple[list[Term], Term]:
        """The state after some turns, and that they raise no exception.

        `state` gives each variable's first value, and the one after turn k = 0, 1, ….
        """
        first, following = ([pair[side] for pair in state.values()] for side in (0, 1))
        parts, total = [*first, *following, turn.safety, turn.returned], turn.safety is t.TRUE
        # Loops of equal value need not raise alike, so only those that never raise are shared.
        index, outer = self._fold("loop" if total else code, [k, *state], parts)

        def run(stop: int, *others: Any) -> list[Any]:
            values = _named(outer, others)
            now = [self.evaluate(term, values) for term in first]
            for j in range(stop):
                values |= _named([k, *state], [j, *now])
                if not self.evaluate(turn.safety, values):
                    raise ValueError("a turn of the loop may raise")
                now = [self.evaluate(term, values) for term in following]
            return now

        def after(stop: Term) -> tuple[list[Term], Term]:
            args = stop, *outer
            values = [
                t.apply(f"loop.{index}.{j}", x.sort, args, lambda *a, j=j: run(*a)[j])
                for j, x in enumerate(state)
            ]
            ends = t.apply(f"returns.loop.{index}", BOOL, args, succeeds(run))
            return values, t.TRUE if total else ends

        (now, ends), (earlier, ended) = after(k), after(t.plus(k, -1))
        previous = _named([k, *state], [t.plus(k, -1), *earlier])
        safety, returned, *stepped = (
            t.substitute(term, previous) for term in (turn.safety, turn.returned, *following)
        )
        noted = Noted(t.both(ended, safety), t.both(ended, returned))
        formula = t.both(
            t.given(t.at_most(k, ZERO), t.both(ends, *map(equation, now, first))),
            t.given(
                t.less(ZERO, k), if_it_returns(ends, noted, t.both(*map(equation, now, stepped)))
            ),
        )
        for symbol in now + [ends] * (not total):
            self._define(
                Definition("a loop", symbol, formula, 2 if {x.sort for x in state} <= {INT} else 1)
            )
        return after(turns)
