"""The constants that an expression may give, or hold, as far as the text of the functions tells.

Order and conditions are ignored, and so is all that is worked out: `h + 1` gives no constant.
"""

import ast
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from types import FunctionType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.introspection.callees import named

Slot = int | None
"""The place of a name in a tuple that is unpacked."""

_LARGEST_TABLE = 200
_PASSING_ON = {
    *("list", "tuple", "set", "frozenset", "dict", "deque", "sorted", "reversed", "iter", "next"),
    *("min", "max", "chain", "pairwise", "zip", "zip_longest", "product", "combinations"),
    *("join", "replace", "translate", "maketrans", "defaultdict"),
}
_STORING = {"append", "appendleft", "add", "extend", "insert", "setdefault"}


def _name(node: ast.AST) -> str:
    """Attributes of one name are not told apart, nor a collection from what it holds."""
    if isinstance(node, ast.Subscript | ast.Starred):
        return _name(node.value)
    return "." + node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def _bound(target: ast.AST, value: ast.expr, slot: Slot = None) -> Iterator[tuple[str, Any, Slot]]:
    if isinstance(target, ast.Tuple | ast.List):
        is_fixed = not any(isinstance(part, ast.Starred) for part in target.elts)
        for k, part in enumerate(target.elts):
            yield from _bound(part, value, k if is_fixed and slot is None else slot)
    else:
        yield _name(target), value, slot


def _bindings(node: ast.AST) -> Iterator[tuple[str, Any, Slot]]:
    """`f()` names the result of f, and `f(0)` and `f(x)` its arguments."""
    match node:
        case ast.Assign(targets, value):
            for each in targets:
                yield from _bound(each, value)
        case ast.AnnAssign() | ast.NamedExpr() if node.value:
            yield from _bound(node.target, node.value)
        case ast.AugAssign(target, _, value) if not isinstance(_constant(value), int):
            yield from _bound(target, value)
        case ast.For(target, value) | ast.comprehension(target, value):
            yield from _bound(target, value)
        case ast.Call(func, args, keywords):
            callee = _name(func).lstrip(".")
            if isinstance(func, ast.Attribute) and callee in _STORING and args:
                yield _name(func.value), args[-1], None
            yield from ((f"{callee}({k})", arg, None) for k, arg in enumerate(args))
            yield from ((f"{callee}({word.arg})", word.value, None) for word in keywords)
        case ast.FunctionDef(args=given) | ast.Lambda(args=given):
            own = getattr(node, "name", "")
            listed = [x for x in (*given.posonlyargs, *given.args) if x.arg not in ("self", "cls")]
            for k, arg in enumerate([*listed, *given.kwonlyargs] if own else []):
                yield from ((arg.arg, ast.Name(f"{own}({key})"), None) for key in (k, arg.arg))
            defaults = [*zip(listed[::-1], given.defaults[::-1], strict=False)]
            defaults += zip(given.kwonlyargs, given.kw_defaults, strict=True)  # type: ignore[arg-type]
            yield from ((arg.arg, default, None) for arg, default in defaults)
            for part in source.own_nodes(node):
                if isinstance(part, ast.Return | ast.Yield | ast.YieldFrom):
                    yield f"{own}()", part.value, None


@lru_cache(maxsize=4096)
def _index(definition: source.Definition) -> dict[str, list[tuple[Any, Slot]]]:
    found = defaultdict(list)
    for name, value, slot in (each for node in ast.walk(definition) for each in _bindings(node)):
        found[name].append((value, slot))
    return dict(found)


def _constant(node: Any) -> Any:
    with suppress(ValueError, TypeError):
        return ast.literal_eval(node)
    return None


def _parts(node: Any) -> list[Any]:
    """The expressions whose values an expression passes on."""
    match node:
        case ast.IfExp():
            return [node.body, node.orelse]
        case ast.BoolOp(_, parts) | ast.Tuple(parts) | ast.List(parts) | ast.Set(parts):
            return list(parts)
        case ast.Dict(keys, values):
            return [*keys, *values]
        case ast.BinOp(left, ast.Add() | ast.Mult(), right):
            return [side for side in (left, right) if not isinstance(_constant(side), int)]
        case ast.Call(func, args, keywords):
            callee = _name(func).lstrip(".")
            if callee not in _PASSING_ON:
                args = args[1:] if callee in ("get", "pop") else args[: callee == "enumerate"]
            given = [word.value for word in keywords if word.arg in ("default", "fillvalue")]
            return [ast.Name(f"{callee}()"), func, *args, *given]
        case ast.Lambda():
            return [node.body]
    return [getattr(node, field, None) for field in ("value", "elt", "key")]


def key(value: Any, depth: int = 3) -> object:
    """A plain value in a form that can be hashed, and that tells 1 from True; None for any other."""
    if type(value) in (int, str):
        return value
    if type(value) in (tuple, list) and depth and len(value) <= _LARGEST_TABLE:
        return type(value), *(key(part, depth - 1) for part in value)
    return None


def held_in(value: Any, depth: int = 3) -> Iterator[object]:
    """The keys of a value and of what it holds."""
    yield key(value)
    if type(value) in (tuple, list, set, frozenset, dict) and depth:
        for part in islice(value.items() if type(value) is dict else value, _LARGEST_TABLE):
            yield from held_in(part, depth - 1)


def constants(start: ast.expr, home: FunctionType, others: Collection[FunctionType]) -> set[object]:
    """The keys of the constants, for an expression in one of some functions that call each other."""
    found, seen = set[object](), set[tuple[Any, FunctionType, Slot]]()
    waiting: list[tuple[Any, FunctionType, Slot]] = [(start, home, None)]
    while waiting:
        node, function, slot = waiting.pop()
        is_name = isinstance(node, ast.Name | ast.Attribute)
        mark = node.id if isinstance(node, ast.Name) else node, function, slot
        if not isinstance(node, ast.AST) or mark in seen:
            continue
        seen.add(mark)
        parts = _parts(node)
        is_zip = isinstance(node, ast.Call) and _name(node.func) == "zip"
        places = node.elts if isinstance(node, ast.Tuple) else parts[2:] if is_zip else []
        if slot is not None and slot < len(places) and not isinstance(places[0], ast.Tuple):
            parts, slot = [places[slot]], None
        elif is_name:
            name, is_local = _name(node), False
            for each in [function] if name.isidentifier() else others:
                definition = source.definition(each)
                for value, at in _index(definition).get(name, []) if definition else []:
                    waiting.append((value, each, slot if at is None else at))
                    is_local = name.isidentifier()
            with suppress(ValueError):  # A cell is empty.
                outer = None if is_local else named(node, function)  # type: ignore[arg-type]
                found.update(held_in(outer))
                if isinstance(outer, FunctionType) and outer.__name__ == "<lambda>":
                    waiting.append(
                        (source.is_users(outer) and source.definition(outer), outer, slot)
                    )
        else:
            found.update(held_in(value := _constant(node)))
            parts = parts if value is None else []
        waiting += [(part, function, slot) for part in parts]
    return found - {None}
