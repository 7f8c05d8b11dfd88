"""What really runs when something is called, and what a function calls as far as its text tells."""

import ast
import gc
from functools import _lru_cache_wrapper, cache
from types import FunctionType, ModuleType
from typing import Any

from lemmacheck.introspection import source

_FUNCTION_AT = gc.get_referents(cache(len))[::-1].index(len)
"""A cache has no public name for its function, so that is told by its place among the parts."""


def is_cache(thing: object) -> bool:
    return type(thing) is _lru_cache_wrapper


def under_cache(thing: Any) -> Any:
    """What runs behind any caches. `wraps` can make their __wrapped__ name another function."""
    while is_cache(thing):
        thing = gc.get_referents(thing)[-1 - _FUNCTION_AT]
    return thing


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
