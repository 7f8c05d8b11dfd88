"""Whether a function that a proof cannot read depends on its arguments alone, and changes nothing.

Its arguments cannot be changed. So if everything that it can name is fixed too, then whatever it
changes is of its own making. Only what is listed here as fixed is let in.
"""

import ast
import builtins
import linecache
from functools import lru_cache
from types import BuiltinFunctionType, FunctionType, ModuleType, NoneType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.introspection.callees import is_cache, under_cache
from lemmacheck.language.domains import Domain
from lemmacheck.language.vocabulary import WORDS, iff, implies, size
from lemmacheck.proofs.kernel.terms import Unreadable
from schroeder.bijection import phi_inverse
from schroeder.paths import Path, Step
from schroeder.permutations import Perm

_ATOMS = (NoneType, bool, int, float, str, range, Path, Perm)
_PACKAGES = ("math", "itertools", "fractions", "bisect", "_bisect", "schroeder")
_BUILT_IN = {
    abs, all, any, bin, bool, dict, divmod, enumerate, filter, frozenset, int, iter, len, list, map,
    max, min, next, pow, range, reversed, round, set, sorted, str, sum, tuple, zip,
    ValueError, IndexError, TypeError, size, implies, iff,
}  # fmt: skip
_METHODS = {name for kind in (str, int, list, dict, set, Step) for name in dir(kind)}
_METHODS = {name for name in _METHODS if not name.startswith(("_", "format"))} | {"where"}
_UNFOLLOWED = (
    ast.Global,
    ast.Nonlocal,
    ast.Import,
    ast.ImportFrom,
    ast.Try,
    ast.With,
    ast.ClassDef,
)


def unwrapped(function: Any) -> Any:
    """Without a cache, or the room on the stack that φ⁻¹ is given. Neither changes a value."""
    if is_cache(function):
        return under_cache(function)
    return vars(function)["__wrapped__"] if function is phi_inverse else function


def is_count(function: Any) -> bool:
    """`count` runs engines, and so stands above this package: it is known by its name."""
    if not isinstance(function, FunctionType):
        return False
    return (
        function.__code__.co_name == "count"
        and not source.is_users(function)
        and function.__module__.startswith("lemmacheck.")
    )


@lru_cache(maxsize=64)
def _reassigned(text: str) -> set[str]:
    try:
        parts = ast.walk(ast.parse(text)) if "global" in text or "nonlocal" in text else iter(())
    except SyntaxError:
        return set()
    return {name for n in parts if isinstance(n, ast.Global | ast.Nonlocal) for name in n.names}


def outer_value(function: FunctionType, name: str) -> Any:
    """What a name stands for outside a function, provided that no function assigns to it."""
    if name in _reassigned(source.text_of(function)):
        raise Unreadable(f"{name} can change, as a function declares it global or nonlocal")
    code = function.__code__
    if name in code.co_freevars and function.__closure__:
        return function.__closure__[code.co_freevars.index(name)].cell_contents
    for space in function.__globals__, vars(builtins):
        if name in space:
            return space[name]
    raise Unreadable(f"{name} may have no value")


def module_value(module: ModuleType, name: str) -> Any:
    """As `outer_value`, for a name that is reached through its module."""
    if name in _reassigned("".join(linecache.getlines(vars(module).get("__file__") or ""))):
        raise Unreadable(f"{name} can change, as a function declares it global")
    return vars(module)[name]


def require_fixed(value: Any, seen: set[Any] | None = None) -> None:
    """Raise unless the value, and all that it can reach, stays as it is and touches nothing."""
    seen, value = set() if seen is None else seen, unwrapped(value)
    if type(value) in (tuple, frozenset):
        for item in value:
            require_fixed(item, seen)
    elif isinstance(value, Domain):
        require_fixed((value.filters, value.generator), seen)
    elif isinstance(value, FunctionType) and source.is_users(value):
        if value not in seen:
            seen.add(value)
            _require_pure(value, seen)
    elif type(value) not in _ATOMS and not _is_pure_library(value):
        name = getattr(value, "__name__", f"a value of type {type(value).__name__}")
        raise Unreadable(f"it uses {name}, which may have effects or change")


def _is_pure_library(value: Any) -> bool:
    if not isinstance(value, FunctionType | BuiltinFunctionType | type):
        return False
    package = (value.__module__ or "").partition(".")[0]
    return value in _BUILT_IN or value in WORDS or is_count(value) or package in _PACKAGES


def _require_pure(function: FunctionType, seen: set[Any]) -> None:
    node = source.definition(function)
    if node is None:
        raise Unreadable(f"the text of {function.__name__}() is not at hand")
    require_fixed((function.__defaults__, tuple((function.__kwdefaults__ or {}).values())), seen)
    code = function.__code__
    outer = {name for inner in source.nested_code(code) for name in inner.co_names}
    outer = (outer & source.visible(function).keys()) | set(code.co_freevars)
    waiting: list[ast.AST] = list(node.body) if isinstance(node.body, list) else [node.body]
    for part in waiting:
        match part:
            case ast.Attribute(ast.Name(name), attribute, ast.Load()) if (
                name in outer
                and isinstance(module := outer_value(function, name), ModuleType)
                and attribute in vars(module)
            ):
                require_fixed(module_value(module, attribute), seen)
                continue
            case ast.Name(name) if name in outer:
                require_fixed(outer_value(function, name), seen)
            case ast.Attribute(attr=attribute, ctx=ast.Load()) if attribute in _METHODS:
                pass
            case _ if isinstance(part, (ast.Attribute, *_UNFOLLOWED)) or _asks_identity(part):
                first = ast.unparse(part).splitlines()[0]
                raise Unreadable(f"`{first}` may have effects, or depend on them")
        waiting += ast.iter_child_nodes(part)


def _asks_identity(node: ast.AST) -> bool:
    return isinstance(node, ast.Compare) and any(
        isinstance(op, ast.Is | ast.IsNot) and ast.unparse(other) != "None"
        for op, other in zip(node.ops, node.comparators, strict=True)
    )
