"""The values that the reader holds besides terms, and Python's operators on all of them."""

import ast
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from types import BuiltinFunctionType, FunctionType, ModuleType
from typing import Any

from lemmacheck.introspection.callees import is_cache
from lemmacheck.language.domains import Domain
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers, paths, permutations
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.terms import BOOL, INT, MARKS, ONE, PATH, PERM, ZERO, Term, Unreadable
from lemmacheck.proofs.reading import sorts
from lemmacheck_model.paths import Path, Step, endpoint, is_prefix

_NOUNS = {sort: kind.noun for sort, kind in sorts.SORTS.items()} | {BOOL: "a truth value"}

_inner = count()

NO_VALUE = object()
"""What code that raises an exception gives."""


@dataclass(frozen=True)
class Row:
    """A tuple of numbers whose length may vary, or a Perm. Its first item is `item(1)`."""

    length: Term
    item: Callable[[Term], Term]
    is_perm: bool = False


@dataclass(frozen=True)
class Items:
    """A list, a range or an iterator: `item(k)` for each k of a range at which one is present."""

    low: Term
    stop: Term
    item: Callable[[Term], Any]
    present: Callable[[Term], Term] | None = None
    holds: Callable[[Any], Term] | None = None
    """A test for a member that needs no search."""
    nested: bool = False
    """Whether each item stands for several, as in a comprehension with two loops."""
    once: bool = False
    """An iterator may not be given a name, by which it could be used twice."""
    returned: Term = t.TRUE
    """For a generator, what is known to have returned once it has run to its end."""

    def has(self, k: Term) -> Term:
        return self.present(k) if self.present else t.TRUE


@dataclass(frozen=True)
class Few:
    """A comprehension over a tuple: each value, after the condition under which it is there."""

    entries: list[tuple[Term, Any]]
    nested: bool = False
    returned: Term = t.TRUE


@dataclass(frozen=True)
class Members:
    """A set, by a list of its members. Its order and its size are unknown: only `in` reads it."""

    listed: Items


@dataclass(frozen=True)
class Letter:
    """The letter of a step, by its code."""

    code: Term


@dataclass(frozen=True)
class Trimmed:
    """path[1:-1], as text."""

    path: Term


def require_reusable(value: Any) -> Any:
    if isinstance(value, Few) or (isinstance(value, Items) and value.once):
        raise Unreadable("it keeps an iterator, which could be used up; make it a list")
    for item in value if isinstance(value, tuple) else ():
        require_reusable(item)
    return value


def _index() -> Term:
    """A variable of its own, or nested loops would share an index."""
    return t.variable(f"inner.{next(_inner)}", INT)


def put(value: Any, x: Term, k: Term) -> Any:
    """A value with k in the place of the variable x."""
    if isinstance(value, Term):
        return t.substitute(value, {x.name: k})
    if isinstance(value, Letter):
        return Letter(put(value.code, x, k))
    if isinstance(value, tuple):
        parts = [put(part, x, k) for part in value]
        return Step(*parts) if isinstance(value, Step) else tuple(parts)
    if isinstance(value, Items):
        j = _index()
        item, present = put(value.item(j), x, k), put(value.has(j), x, k)
        limits = put(value.low, x, k), put(value.stop, x, k)
        test = value.present and (lambda i: put(present, j, i))
        return Items(*limits, lambda i: put(item, j, i), test, None, value.nested, value.once)
    if isinstance(value, Few):
        return Few([put(entry, x, k) for entry in value.entries], value.nested)
    if isinstance(value, Row):
        j = _index()
        entry = put(value.item(j), x, k)
        return Row(put(value.length, x, k), lambda i: put(entry, j, i), value.is_perm)
    if isinstance(value, Members | Trimmed):
        raise Unreadable("it collects sets, or text")
    return value


def _hashable(value: Any) -> Any:
    if isinstance(value, tuple):
        for part in value:
            _hashable(part)
    elif not isinstance(value, Row | Letter | str) and sort_of(value) in ("", MARKS):
        raise Unreadable("it has a list, or the like, where a member of a set is needed")
    return value


def as_set(value: Any) -> Members:
    whole = innermost = items(value)
    while innermost.nested:
        innermost = items(innermost.item(_index()))
    _hashable(innermost.item(_index()))
    return Members(whole)


def sets_as_lists(value: Any) -> Any:
    """With the list of each set in its place. A value that has no set comes back itself."""
    if type(value) is tuple and any(sets_as_lists(part) is not part for part in value):
        return tuple(map(sets_as_lists, value))
    return value.listed if isinstance(value, Members) else value


def steps(p: Any) -> Items:
    p = of_sort(PATH, p)

    def step(s: Term) -> tuple[Any, ...]:
        x = paths.abscissa(p, s)
        parts: list[Any] = [x, t.minus(s, x), Letter(paths.letter(p, s))]
        return Step(*parts)

    def holds(wanted: Any) -> Term:
        if not isinstance(wanted, tuple) or len(wanted) != 3:
            raise Unreadable("a step is needed here")
        s = t.plus(integer(wanted[0]), integer(wanted[1]))
        x, _, letter = step(s)
        return t.both(same(letter, wanted[2]), same(x, wanted[0]))

    return Items(ZERO, paths.slots(p), step, lambda s: paths.starts_step(p, s), holds)


def blocks(p: Any) -> Items:
    p = of_sort(PATH, p)
    return Items(
        ZERO,
        paths.slots(p),
        lambda s: paths.block(p, s),
        lambda s: t.both(paths.starts_step(p, s), t.equal(paths.height(p, s), ZERO)),
    )


def items(value: Any) -> Items:
    """What a loop gets from a value."""
    sort = sort_of(value)
    if sort == PATH:
        walked = steps(value)
        return replace(walked, item=lambda s: walked.item(s).letter, holds=None)
    if sort == MARKS:
        stop, present = t.plus(size(value.args[0]), 1), partial(paths.marked, value)
        return Items(ONE, stop, lambda x: x, present, lambda x: present(integer(x)))
    if isinstance(value, Items):
        return value
    if sort != PERM and not isinstance(value, Row | tuple):
        raise Unreadable("it loops over something that has no formula")
    whole = row(value)
    return Items(ONE, t.plus(whole.length, 1), whole.item)


def dense(value: Any) -> Items:
    found = items(value)
    if found.present or found.nested:
        raise Unreadable("it needs the positions in a list that leaves some items out")
    return found


def _single(item: Term) -> Row:
    return Row(ONE, lambda _: item)


def row(value: Any) -> Row:
    if isinstance(value, Row):
        return value
    if isinstance(value, tuple):
        rows = [_single(integer_only(x)) for x in value]
        return joined(*rows) if rows else Row(ZERO, lambda _: ZERO)
    w = of_sort(PERM, value)
    return Row(size(w), lambda i: permutations.entry(w, i), is_perm=True)


def unpacked(value: Any) -> Row:
    """(*value,)"""
    if not isinstance(value, Items):
        return replace(row(value), is_perm=False)
    whole = dense(value)
    integer_only(whole.item(whole.low))
    length = at_least_zero(t.minus(whole.stop, whole.low))
    return Row(length, lambda i: whole.item(t.plus(t.plus(i, whole.low), -1)))


def joined(a: Row, *others: Row) -> Row:
    if not others:
        return a
    b = joined(*others)
    return Row(
        t.plus(a.length, b.length),
        lambda i: t.choice(t.at_most(i, a.length), a.item(i), b.item(t.minus(i, a.length))),
    )


def at_least_zero(number: Term) -> Term:
    parts, constant = t.summands(number)
    sizes = all(weight > 0 and part.name.startswith("size.") for part, weight in parts.items())
    return number if sizes and constant >= 0 else extreme(True, ZERO, number)


def adopt(value: Any) -> Any:
    """A Python value as the reader holds it. Nothing that can change is let in."""
    kind = type(value)
    if kind in sorts.BY_TYPE:
        return (
            t.boolean(value) if kind is bool else sorts.SORTS[sorts.BY_TYPE[kind]].constant(value)
        )
    if kind is tuple:
        return tuple(map(adopt, value))
    fixed = (str, Domain, FunctionType, BuiltinFunctionType, ModuleType, type)
    if value is None or kind in fixed or is_cache(value):
        return value
    raise Unreadable(f"it uses a value of type {kind.__name__}")


def constant(value: Any) -> Any:
    """The Python value of something that does not depend on the claim's variables."""
    if isinstance(value, tuple):
        return tuple(map(constant, value))
    if isinstance(value, str):
        return value
    if isinstance(value, Term) and value.name.startswith("perm."):
        return value.data()
    if isinstance(value, Term) and (known := t.as_number(value)) is not None:
        return known
    raise Unreadable("a constant is needed here")


def of_sort(sort: str, value: Any) -> Term:
    if sort == INT and isinstance(value, Term) and value.sort == BOOL:
        return t.choice(value, ONE, ZERO)
    if not isinstance(value, Term) or value.sort != sort:
        raise Unreadable(f"{_NOUNS[sort]} is needed here")
    return value


def integer(value: Any) -> Term:
    return of_sort(INT, value)


def integer_only(value: Any) -> Term:
    """A number that is not a truth value, and so is still a number when it is taken out again."""
    return integer(value if sort_of(value) == INT else None)


def sort_of(value: Any) -> str:
    return value.sort if isinstance(value, Term) else ""


def some(whole: Items, test: Callable[[Any], Term], x: Term) -> Term:
    """That some item passes the test. The variable x must be in neither."""
    found = t.both(whole.has(x), test(whole.item(x)))
    for part in t.conjuncts(found):
        if part.op == "=" and part.args[0] == x and x.name not in part.args[1].free:
            only = part.args[1]  # No other index can pass.
            return t.both(t.within(whole.low, only, whole.stop), put(found, x, only))
    return t.negation(t.every(x, t.negation(found), whole.low, whole.stop))


def truth(value: Any) -> Term:
    if sort_of(value) == MARKS or (isinstance(value, Items) and not (value.once or value.nested)):
        return some(items(value), lambda _: t.TRUE, t.variable("place", INT))
    if sort_of(value) in sorts.SORTS:
        return t.negation(t.equal(size(value), ZERO))
    return of_sort(BOOL, value)


def _letter(value: Any) -> Letter | None:
    if isinstance(value, str) and value in paths.LETTERS:
        return Letter(paths.LETTERS[value])
    return value if isinstance(value, Letter) else None


def is_perm(value: Any) -> bool:
    return value.is_perm if isinstance(value, Row) else sort_of(value) == PERM


def merge(test: Term, a: Any, b: Any) -> Any:
    if a is NO_VALUE or b is NO_VALUE or a is b:
        return b if a is NO_VALUE else a
    if type(a) is tuple and type(b) is tuple and len(a) == len(b):
        return tuple(merge(test, x, y) for x, y in zip(a, b, strict=True))
    if (first := _letter(a)) and (second := _letter(b)):
        return Letter(t.choice(test, first.code, second.code))
    if is_perm(a) and is_perm(b) and Row in (type(a), type(b)):
        u, v = row(a), row(b)
        length = t.choice(test, u.length, v.length)
        return Row(length, lambda i: t.choice(test, u.item(i), v.item(i)), is_perm=True)
    if sort_of(a) != sort_of(b) or sort_of(a) in ("", MARKS):
        raise Unreadable("its branches give values of different kinds")
    return t.choice(test, a, b)


def arithmetic(op: ast.operator, a: Any, b: Any) -> Term:
    if isinstance(op, ast.Add) and sort_of(a) == PATH:
        return paths.concat(a, of_sort(PATH, b))
    a, b = integer(a), integer(b)
    right = t.as_number(b)
    if isinstance(op, ast.Add | ast.Sub):
        return t.plus(a, b) if isinstance(op, ast.Add) else t.minus(a, b)
    if isinstance(op, ast.Mult):
        return numbers.times(a, b)
    # Python and SMT-LIB round the same way only when the divisor is positive.
    if isinstance(op, ast.FloorDiv | ast.Mod) and right is not None and right > 0:
        return Term("mod" if isinstance(op, ast.Mod) else "div", (a, b), INT)
    raise Unreadable("only +, -, *, **, and // or % by a positive constant are read")


def _same_text(a: Any, text: str) -> Term:
    if not set(text) <= paths.LETTERS.keys():
        raise Unreadable(f"it compares steps with {text!r}; write them with the letters n, e and d")
    if isinstance(a, Letter):
        return t.equal(a.code, paths.LETTERS[text]) if text in paths.LETTERS else t.FALSE
    is_path = is_prefix(text) and len(set(endpoint(text))) == 1
    return t.equal(a, sorts.path(Path(text))) if is_path else t.FALSE


def same(a: Any, b: Any) -> Term:
    if isinstance(a, tuple) and isinstance(b, tuple):
        return t.both(*map(same, a, b)) if len(a) == len(b) else t.FALSE
    for x, y in (a, b), (b, a):
        if isinstance(y, str) and (isinstance(x, Letter) or sort_of(x) == PATH):
            return _same_text(x, y)
    if isinstance(a, Letter) and isinstance(b, Letter):
        return t.equal(a.code, b.code)
    i = t.variable("place", INT)
    if sort_of(a) == sort_of(b) == MARKS:
        stop = extreme(True, items(a).stop, items(b).stop)
        return t.every(i, t.equal(paths.marked(a, i), paths.marked(b, i)), ONE, stop)
    if isinstance(a, Row | tuple) or isinstance(b, Row | tuple):
        u, v = row(a), row(b)
        alike = t.every(i, t.equal(u.item(i), v.item(i)), ONE, t.plus(u.length, 1))
        return t.both(t.equal(u.length, v.length), alike)
    if sort_of(a) == sort_of(b) and sort_of(a) in _NOUNS:
        return t.equal(a, b)
    if {sort_of(a), sort_of(b)} == {INT, BOOL}:
        return t.equal(integer(a), integer(b))
    raise Unreadable("it compares things that have no formula for equality")


def _among(a: Any, b: Any) -> Term:
    if isinstance(b, tuple) or (isinstance(a, Letter) and isinstance(b, str)):
        return t.either(*(same(a, item) for item in b))
    if isinstance(b, Members):
        return _among(_hashable(a), b.listed)
    whole = items(b)
    if sort_of(b) == PATH and not _letter(a):
        raise Unreadable("it looks for a member of something that has no formula")
    if whole.nested:
        return some(whole, lambda inner: _among(a, items(inner)), _index())
    if whole.holds:
        return whole.holds(a)
    return some(whole, lambda item: same(item, a), t.variable("member", INT))


def compare(op: ast.cmpop, a: Any, b: Any) -> Term:
    if isinstance(op, ast.Eq | ast.In):
        return same(a, b) if isinstance(op, ast.Eq) else _among(a, b)
    if isinstance(op, ast.NotEq | ast.NotIn):
        return t.negation(same(a, b) if isinstance(op, ast.NotEq) else _among(a, b))
    if isinstance(op, ast.Is | ast.IsNot):
        raise Unreadable("it uses `is`")
    a, b = (a, b) if isinstance(op, ast.Lt | ast.LtE) else (b, a)
    return (t.less if isinstance(op, ast.Lt | ast.Gt) else t.at_most)(integer(a), integer(b))


def extreme(largest: bool, *args: Any) -> Term:
    best = integer_only(args[0])
    for other in map(integer_only, args[1:]):
        best = t.choice(t.less(best, other) if largest else t.less(other, best), other, best)
    return best
