"""What really runs when something is called, and what a function calls as far as its text tells."""

import ast
import gc
from contextlib import suppress
from functools import _lru_cache_wrapper, cache
from types import FunctionType, ModuleType
from typing import Any
from weakref import WeakKeyDictionary

from lemmacheck.introspection import source

_FUNCTION_AT = -1 - gc.get_referents(cache(len))[::-1].index(len)
"""A cache has no public name for its function, so that is told by its place. Its table is before it."""

_early = WeakKeyDictionary[Any, list[tuple[Any, ...]] | None]()
"""The arguments that each cache met while its file loaded; None once an answer is seen to be stale."""


def is_cache(thing: object) -> bool:
    return type(thing) is _lru_cache_wrapper


def cached(wrapper: Any) -> Any:
    """What a cache calls. `wraps` can make its __wrapped__ name another function."""
    return gc.get_referents(wrapper)[_FUNCTION_AT]


def under_cache(thing: Any) -> Any:
    """What runs behind any number of caches, or none."""
    return under_cache(cached(thing)) if is_cache(thing) else thing


def answers(wrapper: Any) -> dict[Any, Any]:
    table: dict[Any, Any] = gc.get_referents(wrapper)[_FUNCTION_AT - 1]
    return table


def note_answers(wrapper: Any) -> None:
    """A cache that a file fills as it loads may outlast the values that its answers came from."""
    _early[wrapper] = [key if type(key) is tuple else (key,) for key in answers(wrapper)]


def is_stale(thing: Any) -> bool:
    """Whether it is a cache with an early answer that its function would not give now."""
    if not is_cache(thing):
        return False
    if keys := _early.get(thing):
        _early[thing] = None
        with suppress(Exception):
            if all(_is_current(thing, key) for key in keys):
                _early[thing] = []
    return _early.get(thing, []) is None or is_stale(cached(thing))


def _is_current(wrapper: Any, key: tuple[Any, ...]) -> bool:
    """In a key, a bare object parts the arguments from the keywords. Their types may follow."""
    if wrapper.cache_parameters()["typed"]:
        return False
    at = [*map(type, key), object].index(object)
    args, keywords = key[:at], dict(zip(key[at + 1 :: 2], key[at + 2 :: 2], strict=True))
    kept, fresh = wrapper(*args, **keywords), cached(wrapper)(*args, **keywords)
    return type(kept) is type(fresh) and bool(kept == fresh)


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
