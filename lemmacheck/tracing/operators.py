"""Arithmetic and comparison, with Python's meaning."""

import ast
import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Symbolic, Untraceable, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.circuits.paths import WiredPath, concatenate
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.language.evaluation import Outcome
from lemmacheck.tracing.machine import Machine
from lemmacheck.tracing.sequences import closed_up, items_of, kind_of, sequence
from lemmacheck.tracing.values import (
    Item,
    Listing,
    actual,
    as_integer,
    as_wired,
    boolean,
    described,
    is_boolean,
    is_known,
    is_number,
    number,
    one_of,
    truth,
)
from schroeder.paths import Path, Step, endpoint, from_word, is_prefix

_NATIVE: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
    ast.BitAnd: operator.and_,
    ast.BitOr: operator.or_,
    ast.BitXor: operator.xor,
    ast.MatMult: operator.matmul,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Invert: operator.invert,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_RING = {ast.Add: integers.add, ast.Sub: integers.subtract, ast.Mult: integers.multiply}
_LARGEST_EXPONENT = 64


def unary(m: Machine, op: type, value: Any) -> Any:
    if is_known(value):
        return m.natively(_NATIVE[op], actual(value))
    negated = integers.scale(as_integer(m.circuit, value), 1 if op is ast.UAdd else -1)
    return binary(m, ast.Sub, negated, 1) if op is ast.Invert else number(negated)


def binary(m: Machine, op: type, a: Any, b: Any) -> Any:
    if type(a) is type(b) is int:
        return m.natively(_NATIVE[op], a, b)
    c = m.circuit
    if op is ast.Add and kind_of(a) is kind_of(b) is list:
        return sequence(list, items_of(m, a) + items_of(m, b), m.here)
    if op is ast.Mult and kind_of(a) is list and type(b) is int:
        return sequence(list, items_of(m, a) * b, m.here)
    if is_known(a) and is_known(b):
        result = m.natively(_NATIVE[op], actual(a), actual(b))
        if type(result) is list:
            raise Untraceable("it builds a list in a way that the tracer cannot follow")
        return result
    if is_boolean(a) and is_boolean(b) and op in (ast.BitAnd, ast.BitOr, ast.BitXor):
        gate = {ast.BitAnd: c.both, ast.BitOr: c.either, ast.BitXor: c.differ}[op]
        return boolean(gate(truth(c, a), truth(c, b)))
    if is_number(a) and is_number(b):
        return _arithmetic(m, op, as_integer(c, a), as_integer(c, b))
    if op is ast.Add and kind_of(a) is kind_of(b) is tuple:
        return sequence(tuple, items_of(m, a) + items_of(m, b))
    left, right = as_wired(c, a), as_wired(c, b)
    if op is ast.Add and isinstance(left, WiredPath) and isinstance(right, WiredPath):
        return concatenate(left, right)
    raise Untraceable(f"it applies {_NATIVE[op].__name__} to {described(a)} and {described(b)}")


def _arithmetic(m: Machine, op: type, a: Integer, b: Integer) -> Any:
    if op in _RING:
        return number(_RING[op](a, b))
    if op in (ast.FloorDiv, ast.Mod):
        m.stop(Outcome.ERROR, b.has_value(0))
        return number(integers.divide(a, b)[op is ast.Mod])
    if op is ast.Pow and 0 <= b.low <= b.high <= _LARGEST_EXPONENT:
        powers = [integers.constant(m.circuit, 1)]
        for _ in range(b.high):
            powers.append(integers.multiply(powers[-1], a))
        cases = [(b.has_value(k), number(powers[k])) for k in range(b.low, b.high + 1)]
        return one_of(m.circuit, cases)
    hint = "; // stays within whole numbers" if op is ast.Div else ""
    raise Untraceable(f"it applies {_NATIVE[op].__name__} to a number that varies{hint}")


def compare(m: Machine, op: type, a: Any, b: Any) -> Wire:
    if op in (ast.Eq, ast.NotEq):
        return equal(m, a, b) ^ (op is ast.NotEq)
    if op in (ast.In, ast.NotIn):
        return member(m, a, b) ^ (op is ast.NotIn)
    if op in (ast.Is, ast.IsNot):
        return _identical(m, a, b) ^ (op is ast.IsNot)
    if is_known(a) and is_known(b):
        return int(m.natively(_NATIVE[op], actual(a), actual(b)))
    if op in (ast.Gt, ast.GtE):
        a, b = b, a
    strict = op in (ast.Lt, ast.Gt)
    if kind_of(a) is kind_of(b) is set:
        inside = _subset(m, a, b)
        return m.circuit.both(inside, _subset(m, b, a) ^ 1) if strict else inside
    return less(m, a, b) if strict else less(m, b, a) ^ 1


def _is_finite_fraction(value: Any) -> bool:
    return type(value) in (float, Fraction) and math.isfinite(value)


def less(m: Machine, a: Any, b: Any) -> Wire:
    """a < b, for numbers and for sequences of them."""
    c = m.circuit
    if kind_of(a) is kind_of(b) and kind_of(a) in (tuple, list):
        below = FALSE
        for (here, x), (there, y) in reversed(_side_by_side(m, a, b)):
            decided = (
                c.either(less(m, x, y), c.both(equal(m, x, y), below)) if here and there else FALSE
            )
            below = c.both(there, c.either(here ^ 1, decided))
        return below
    if type(a) is type(b) and type(a) in (int, str, float, Fraction):
        return int(a < b)
    a = math.floor(a) if _is_finite_fraction(a) and is_number(b) else a
    b = math.ceil(b) if _is_finite_fraction(b) and is_number(a) else b
    return as_integer(c, a).less(as_integer(c, b))


def _side_by_side(m: Machine, a: Any, b: Any) -> list[tuple[Item, Item]]:
    left, right = (closed_up(m.circuit, items_of(m, value)) for value in (a, b))
    padding = [(FALSE, None)] * max(len(left), len(right))
    return list(zip(left + padding, right + padding, strict=False))[: len(padding)]


def equal(m: Machine, a: Any, b: Any) -> Wire:
    if type(a) is type(b) and type(a) in (int, str):
        return int(a == b)
    c = m.circuit
    if is_known(a) and is_known(b):
        return int(actual(a) == actual(b))
    if is_known(a):
        a, b = b, a
    if is_boolean(a) and is_boolean(b):
        return c.differ(truth(c, a), truth(c, b)) ^ 1
    if is_number(a) and _is_finite_fraction(b):
        return equal(m, a, int(b)) if b == int(b) else FALSE
    if is_number(a) and is_number(b):
        return as_integer(c, a).equals(as_integer(c, b))
    if isinstance(a, WiredPath) and type(b) is str:
        x, y = endpoint(b)
        return equal(m, a, from_word(b)) if x == y and is_prefix(b) else FALSE
    if isinstance(a, WiredPerm | WiredPath) and type(a) is type(as_wired(c, b)):
        return a.equals(as_wired(c, b))
    if kind_of(a) is kind_of(b) is set:
        return c.both(_subset(m, a, b), _subset(m, b, a))
    if kind_of(a) is kind_of(b) and kind_of(a) in (tuple, list):
        return c.all(
            c.choose(here, c.both(there, equal(m, x, y) if here and there else FALSE), there ^ 1)
            for (here, x), (there, y) in _side_by_side(m, a, b)
        )
    if None not in (_category(a), _category(b)) and _category(a) is not _category(b):
        return FALSE
    raise Untraceable(f"it compares {described(a)} with {described(b)}")


def _category(value: Any) -> type | None:
    """Values of different categories are never equal."""
    if is_number(value):
        return int
    if isinstance(value, WiredPath) or type(value) in (str, Path):
        return str
    return type(None) if value is None else kind_of(value)


def _subset(m: Machine, a: Any, b: Any) -> Wire:
    items = items_of(m, a, ordered=False)
    return m.circuit.all(m.circuit.either(present ^ 1, member(m, x, b)) for present, x in items)


def member(m: Machine, value: Any, collection: Any) -> Wire:
    c = m.circuit
    if is_known(value) and not isinstance(collection, Listing) and is_known(collection):
        return int(m.natively(operator.contains, collection, actual(value)))
    if isinstance(collection, WiredPath) and type(value) is str and len(value) == 1:
        collection = Listing(list, items_of(m, collection))
    if isinstance(collection, Listing) and type(value) in (int, tuple) and is_known(value):
        # The common case, a step among a path's steps, without a trip through `equal` for each.
        sought = actual(value)
        if {type(x) for _, x in collection.items} <= {int, Step}:
            return c.any(present for present, x in collection.items if x == sought)
    if kind_of(collection) is None and type(collection) is not range:
        raise Untraceable(f"it looks for {described(value)} in {described(collection)}")
    if kind_of(collection) is set:
        require_hashable(value)
    items = items_of(m, collection, ordered=False)
    return c.any(c.both(present, equal(m, value, item)) for present, item in items)


def require_hashable(value: Any) -> None:
    if kind_of(value) in (list, set) or type(value) is dict:
        raise Untraceable(f"it puts {described(value)} in a set")
    if kind_of(value) is tuple and not isinstance(value, WiredPerm):
        for part in [x for _, x in value.items] if isinstance(value, Listing) else value:
            require_hashable(part)


def distinct(m: Machine, items: list[Item]) -> Listing:
    """The set of the items."""
    kept = Listing(set, [])
    for present, item in items:
        if (new := m.circuit.both(present, member(m, item, kept) ^ 1)) != FALSE:
            kept.items.append((new, item))
    return kept


def _identical(m: Machine, a: Any, b: Any) -> Wire:
    if a is None or b is None:
        return TRUE if a is b else FALSE
    if is_boolean(a) and is_boolean(b):
        return equal(m, a, b)
    if not isinstance(a, Symbolic) and not isinstance(b, Symbolic) and type(a) is not type(b):
        return FALSE
    raise Untraceable("it uses `is` on something other than None, True or False")
