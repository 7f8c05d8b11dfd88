"""What a function calls, as far as its text tells."""

import ast
import gc
from collections.abc import Iterator
from functools import _lru_cache_wrapper, partial
from itertools import islice
from types import FunctionType, MethodType, ModuleType
from typing import Any

from lemmacheck.introspection import source

_LARGEST_TABLE = 1000


def named(node: ast.expr, function: FunctionType) -> Any:
    """What a name, or a name in a module, stands for outside the function."""
    if isinstance(node, ast.Attribute):
        owner = named(node.value, function)
        return getattr(owner, node.attr, None) if isinstance(owner, ModuleType) else None
    return source.visible(function).get(node.id) if isinstance(node, ast.Name) else None


def calls(function: FunctionType) -> list[ast.Call]:
    """The calls in a function's body, in the order in which they are written."""
    node = source.definition(function)
    body = node.body if isinstance(node, ast.FunctionDef) else [node] if node else []
    found = [part for line in body for part in ast.walk(line) if isinstance(part, ast.Call)]
    return sorted(found, key=lambda call: (call.lineno, call.col_offset))


def is_cache(thing: object) -> bool:
    return isinstance(thing, _lru_cache_wrapper)


def under_cache(wrapper: Any) -> Any:
    """The function that a functools cache runs. `wraps` can make its __wrapped__ name another.

    It has no public name, so it is told by its place: it follows the answers that the cache holds.
    """
    named = vars(wrapper).get("__wrapped__")
    held = [x for x in gc.get_referents(wrapper) if x is named or not isinstance(x, type)]
    return next(filter(callable, reversed(held)), None)


def _leads_to(thing: Any, names: set[str]) -> Iterator[Any]:
    if isinstance(thing, FunctionType):
        yield from (held for cell in thing.__closure__ or () for held in gc.get_referents(cell))
        if source.is_users(thing):
            own = {name for code in source.nested_code(thing.__code__) for name in code.co_names}
            names |= own
            yield from (thing.__defaults__, thing.__kwdefaults__)
            yield from (thing.__globals__.get(name) for name in sorted(own))
    elif is_cache(thing):
        yield under_cache(thing)
    elif isinstance(thing, partial):
        yield from (thing.func, thing.args, thing.keywords)
    elif isinstance(thing, MethodType | staticmethod | classmethod):
        yield from (thing.__func__, getattr(thing, "__self__", None))
    elif isinstance(thing, tuple | list | dict):
        parts = thing.values() if isinstance(thing, dict) else thing
        yield from islice(parts, _LARGEST_TABLE)
    elif isinstance(thing, property):
        yield thing.fget
    elif not isinstance(thing, ModuleType):
        yield from thing.__bases__ if isinstance(thing, type) else [type(thing)]


def reached(*roots: object) -> list[Any]:
    """What some things name or hold, directly or through the user's functions."""
    seen, names, holders = dict[int, Any](), {"__init__", "__call__"}, list[Any]()
    waiting = list(roots)
    while waiting:
        thing = waiting.pop()
        if id(thing) not in seen:
            seen[id(thing)] = thing
            waiting += _leads_to(thing, names)
            holders += [thing] * isinstance(thing, ModuleType | type)
        if not waiting:
            parts = (
                vars(each)[name] for each in holders for name in sorted(names & vars(each).keys())
            )
            waiting = [part for part in parts if id(part) not in seen]
    return list(seen.values())


def reachable(*roots: object) -> list[FunctionType]:
    """The user's functions among those."""
    return [x for x in reached(*roots) if isinstance(x, FunctionType) and source.is_users(x)]
