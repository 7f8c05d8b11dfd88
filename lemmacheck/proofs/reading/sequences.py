"""Python's built-in functions on lists, ranges and iterators."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import INT, MARKS, ONE, PATH, ZERO, Term, Unreadable
from lemmacheck.proofs.reading import values
from lemmacheck.proofs.reading.notes import Noted, Notes
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.reading.values import NO_VALUE, Few, Items, Row, constant, integer, sort_of


def span(*args: Any) -> Items:
    """range()."""
    if len(args) == 3 and constant(args[2]) == -1:
        top, bottom = integer(args[0]), integer(args[1])
        return Items(ZERO, t.minus(top, bottom), lambda k: t.minus(top, k))
    if len(args) not in (1, 2):
        raise Unreadable("range() is read only with no step, or a step of -1")
    low, stop = integer(args[0]) if args[1:] else ZERO, integer(args[-1])
    return Items(low, stop, lambda k: k, holds=lambda x: t.within(low, integer(x), stop))


def backwards(value: Any) -> Items:
    whole = values.items(values.require_reusable(value))
    if whole.nested:
        raise Unreadable("it reverses a comprehension with several loops")
    last = t.plus(whole.stop, -1)
    present = whole.present and (lambda k: whole.has(t.minus(last, k)))
    length = t.minus(whole.stop, whole.low)
    return Items(ZERO, length, lambda k: whole.item(t.minus(last, k)), present, once=True)


def zipped(*collections: Any) -> Items:
    parts = [values.dense(each) for each in collections]
    length = values.extreme(False, *(t.minus(part.stop, part.low) for part in parts))
    return Items(ZERO, length, lambda k: tuple(p.item(t.plus(p.low, k)) for p in parts), once=True)


def numbered(value: Any, start: Any = ZERO) -> Items:
    whole, first = values.dense(value), integer(start)
    return Items(
        whole.low,
        whole.stop,
        lambda k: (t.plus(t.minus(k, whole.low), first), whole.item(k)),
        once=True,
    )


def neighbours(value: Any) -> Items:
    """pairwise()."""
    whole = values.dense(value)
    stop = t.plus(whole.stop, -1)
    return Items(whole.low, stop, lambda k: (whole.item(k), whole.item(t.plus(k, 1))), once=True)


def pairs(value: Any, how_many: Any) -> Items:
    """combinations()."""
    whole = values.dense(value)
    if constant(how_many) != 2:
        raise Unreadable("combinations() is read only for pairs")

    def with_first(j: Term) -> Items:
        return Items(t.plus(j, 1), whole.stop, lambda k: (whole.item(j), whole.item(k)))

    return Items(whole.low, whole.stop, with_first, nested=True, once=True)


class Folds:
    """The functions that make one value of many."""

    def __init__(self, symbols: Symbols, notes: Notes) -> None:
        self._symbols, self._notes = symbols, notes

    def _exhausted(self, whole: Any, condition: Term = t.TRUE) -> None:
        if isinstance(whole, Items | Few):
            self._notes.add(Noted(returned=t.given(condition, whole.returned)))

    def _parts(self, value: Any, one: Callable[[Any], Term], fold: Callable[[Any], Term]) -> Any:
        """Each item as a term: a list of them with their conditions, or one for a variable index."""
        if type(value) is tuple:
            value = Few([(t.TRUE, item) for item in value])
        whole = value if isinstance(value, Few) else values.items(value)
        each = fold if whole.nested else one
        if isinstance(whole, Few):
            return [(kept, each(item)) for kept, item in whole.entries]
        x = self._symbols.fresh()
        return x, whole.has(x), each(whole.item(x)), whole.low, whole.stop

    def _always(self, value: Any, wanted: bool) -> Term:
        def one(item: Any) -> Term:
            return values.truth(item) if wanted else t.negation(values.truth(item))

        parts = self._parts(value, one, lambda inner: self._always(inner, wanted))
        if isinstance(parts, list):
            return t.both(*(t.given(*part) for part in parts))
        x, kept, body, low, stop = parts
        return t.every(x, t.given(kept, body), low, stop)

    def every(self, value: Any) -> Term:
        self._exhausted(value, result := self._always(value, True))
        return result

    def some(self, value: Any) -> Term:
        self._exhausted(value, none := self._always(value, False))
        return t.negation(none)

    def _added(self, value: Any, one: Callable[[Any], Term]) -> Term:
        parts = self._parts(value, one, lambda inner: self._added(inner, one))
        if isinstance(parts, list):
            return t.combine((1, t.choice(kept, item, ZERO)) for kept, item in parts)
        x, kept, body, low, stop = parts
        return self._symbols.sum(x, t.choice(kept, body, ZERO), low, stop)

    def total(self, value: Any) -> Term:
        self._exhausted(value)
        return self._added(value, integer)

    def length(self, value: Any) -> Term:
        if sort_of(value) == MARKS or isinstance(values.require_reusable(value), Items):
            whole = values.items(value)
            if whole.present or whole.nested:
                return self._added(whole, lambda _: ONE)
            return values.at_least_zero(t.minus(whole.stop, whole.low))
        return t.number(len(value)) if isinstance(value, tuple) else values.row(value).length

    def count(self, value: Any, wanted: Any) -> Term:
        if sort_of(value) == PATH and wanted not in ("n", "e", "d"):
            raise Unreadable("count() is read on a path only for one letter")
        values.require_reusable(value)
        return self._added(value, lambda item: integer(values.same(item, wanted)))

    def _best(self, whole: Items, key: Callable[[Term], Term]) -> tuple[Term, Any]:
        """Whether there is an item, and one whose index has the least key."""
        if whole.nested:
            raise Unreadable("it picks an item from a comprehension with several loops")
        x = self._symbols.fresh()
        k = self._symbols.least(x, whole.has(x), key(x), whole.low, whole.stop)
        return t.both(t.within(whole.low, k, whole.stop), whole.has(k)), whole.item(k)

    def first(self, value: Any) -> tuple[Term, Any]:
        return self._best(values.items(value), lambda k: k)

    def or_else(self, found: Term, item: Any, default: Any) -> Any:
        if default is NO_VALUE:
            self._notes.require(found)
        return values.merge(found, item, default)

    def extreme(self, largest: bool, *args: Any, default: Any = NO_VALUE) -> Term:
        if len(args) != 1 and default is not NO_VALUE:
            raise TypeError
        if len(args) != 1 or (type(args[0]) is tuple and args[0]):
            return values.extreme(largest, *(args if args[1:] else args[0]))
        self._exhausted(whole := values.items(args[0]))
        sign = -1 if largest else 1
        best = self._best(whole, lambda k: t.combine([(sign, values.integer_only(whole.item(k)))]))
        return values.of_sort(INT, self.or_else(*best, default))

    def as_perm(self, value: Any) -> Row:
        self._exhausted(value)
        return replace(values.unpacked(value), is_perm=True)
