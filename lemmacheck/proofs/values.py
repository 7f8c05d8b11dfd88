"""Python's operators and built-in functions, on terms."""

import ast
from collections.abc import Callable
from dataclasses import dataclass
from types import BuiltinFunctionType, FunctionType, ModuleType
from typing import Any

from lemmacheck.language.domains import Domain
from lemmacheck.proofs import terms as t
from lemmacheck.proofs import words
from lemmacheck.proofs.terms import BOOL, INT, MARKS, PATH, PERM, Term, Unreadable
from schroeder.paths import Path
from schroeder.permutations import Perm

_NOUNS = {INT: "a number", BOOL: "a truth value", PATH: "a path", PERM: "a permutation"}


@dataclass(frozen=True)
class Span:
    """range(low, stop)."""

    low: Term
    stop: Term


@dataclass(frozen=True)
class Row:
    """A tuple of numbers whose length may vary. Its first item is `item(1)`."""

    length: Term
    item: Callable[[Term], Term]


def row(value: Any) -> Row:
    if isinstance(value, Row):
        return value
    w = of_sort(PERM, value)
    return Row(words.size(w), lambda i: words.entry(w, i))


def joined(a: Row, b: Row) -> Row:
    return Row(
        t.plus(a.length, b.length),
        lambda i: t.choice(t.at_most(i, a.length), a.item(i), b.item(t.minus(i, a.length))),
    )


def tail(whole: Row, skipped: int) -> Row:
    if skipped < 0:
        raise Unreadable("a slice is read only from a position counted from the left")
    length = extreme(True, t.number(0), t.plus(whole.length, -skipped))
    return Row(length, lambda i: whole.item(t.plus(i, skipped)))


def looped_over(items: Any) -> tuple[Span, Callable[[Term], Term]]:
    """The range of an index, and the item that a loop gets at each."""
    if isinstance(items, Span):
        return items, lambda i: i
    if not isinstance(items, Row) and sort_of(items) != PERM:
        raise Unreadable("it loops over something other than a range, a permutation or a tuple")
    return Span(words.ONE, t.plus(row(items).length, 1)), row(items).item


def adopt(value: Any) -> Any:
    """A Python value as the reader holds it. Nothing that can change is let in."""
    kind = type(value)
    if kind is bool or kind is int:
        return t.boolean(value) if kind is bool else t.number(value)
    if kind is Path or kind is Perm:
        return words.path_constant(value) if kind is Path else words.perm_constant(value)
    if kind is tuple:
        return tuple(map(adopt, value))
    fixed = (str, Domain, FunctionType, BuiltinFunctionType, ModuleType, type)
    if value is None or kind in fixed or hasattr(value, "cache_info"):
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
        return t.choice(value, t.number(1), t.number(0))
    if not isinstance(value, Term) or value.sort != sort:
        raise Unreadable(f"{_NOUNS[sort]} is needed here")
    return value


def integer(value: Any) -> Term:
    return of_sort(INT, value)


def sort_of(value: Any) -> str:
    return value.sort if isinstance(value, Term) else ""


def truth(value: Any) -> Term:
    sort = sort_of(value)
    if sort == MARKS:
        return words.has_marks(value)
    if sort in (INT, PATH, PERM):
        return t.negation(t.equal(value if sort == INT else words.size(value), t.number(0)))
    return of_sort(BOOL, value)


def merge(test: Term, a: Any, b: Any) -> Any:
    if isinstance(a, tuple) and isinstance(b, tuple) and len(a) == len(b):
        return tuple(merge(test, x, y) for x, y in zip(a, b, strict=True))
    if sort_of(a) != sort_of(b) or sort_of(a) in ("", MARKS):
        raise Unreadable("its branches give values of different kinds")
    return t.choice(test, a, b)


def arithmetic(op: ast.operator, a: Any, b: Any) -> Term:
    if isinstance(op, ast.Add) and sort_of(a) == PATH:
        return words.concat(a, of_sort(PATH, b))
    a, b = integer(a), integer(b)
    left, right = t.as_number(a), t.as_number(b)
    if isinstance(op, ast.Add | ast.Sub):
        return t.plus(a, b) if isinstance(op, ast.Add) else t.minus(a, b)
    if isinstance(op, ast.Mult) and left is not None:
        return t.combine([(left, b)])
    if isinstance(op, ast.Mult) and right is not None:
        return t.combine([(right, a)])
    # Python and SMT-LIB round the same way only when the divisor is positive.
    if isinstance(op, ast.FloorDiv | ast.Mod) and right is not None and right > 0:
        return Term("mod" if isinstance(op, ast.Mod) else "div", (a, b), INT)
    raise Unreadable("its arithmetic is not linear")


def _same(a: Any, b: Any) -> Term:
    if isinstance(a, tuple) and isinstance(b, tuple):
        return t.both(*map(_same, a, b)) if len(a) == len(b) else t.FALSE
    if isinstance(a, Row) or isinstance(b, Row):
        u, v, i = row(a), row(b), t.variable("place", INT)
        alike = t.every(i, t.equal(u.item(i), v.item(i)), words.ONE, t.plus(u.length, 1))
        return t.both(t.equal(u.length, v.length), alike)
    if sort_of(a) == sort_of(b) and sort_of(a) in _NOUNS:
        return t.equal(a, b)
    if {sort_of(a), sort_of(b)} == {INT, BOOL}:
        return t.equal(integer(a), integer(b))
    raise Unreadable("it compares things that have no formula for equality")


def _among(a: Any, b: Any) -> Term:
    if isinstance(b, Span):
        return t.within(b.low, integer(a), b.stop)
    if isinstance(b, tuple):
        return t.either(*(_same(a, item) for item in b))
    if sort_of(b) == MARKS:
        return words.marked(b, integer(a))
    raise Unreadable("it looks for a member of something that is not a range or a list of features")


def compare(op: ast.cmpop, a: Any, b: Any) -> Term:
    if isinstance(op, ast.Eq | ast.In):
        return _same(a, b) if isinstance(op, ast.Eq) else _among(a, b)
    if isinstance(op, ast.NotEq | ast.NotIn):
        return t.negation(_same(a, b) if isinstance(op, ast.NotEq) else _among(a, b))
    if isinstance(op, ast.Is | ast.IsNot):
        raise Unreadable("it uses `is`")
    a, b = (a, b) if isinstance(op, ast.Lt | ast.LtE) else (b, a)
    return (t.less if isinstance(op, ast.Lt | ast.Gt) else t.at_most)(integer(a), integer(b))


def extreme(largest: bool, *args: Any) -> Term:
    if len(args) < 2 or any(sort_of(arg) != INT for arg in args):
        raise Unreadable("min() and max() are read only on two or more numbers")
    best: Term = args[0]
    for other in args[1:]:
        best = t.choice(t.less(best, other) if largest else t.less(other, best), other, best)
    return best


def span(*args: Any) -> Span:
    if len(args) not in (1, 2):
        raise Unreadable("range() is read only without a step")
    return Span(integer(args[0]) if args[1:] else t.number(0), integer(args[-1]))
