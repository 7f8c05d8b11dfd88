"""What a function may do besides giving its result: a table for libraries, and a test for the rest."""

import ast
import builtins
import linecache
from dataclasses import is_dataclass
from enum import IntEnum
from functools import lru_cache
from types import BuiltinFunctionType, FunctionType, ModuleType, NoneType
from typing import Any

from lemmacheck.introspection import reach, source
from lemmacheck.introspection.callees import is_cache, is_stale
from lemmacheck.introspection.ownership import Owner, home, is_product, is_users
from lemmacheck_model.paths import Path, Step


class Grade(IntEnum):
    """Each promises all that those before it do."""

    OPEN = 0
    """It may read what it is not given, such as a file or a frame."""
    CLOSED = 1
    """The versions of Python and of the product fix what it does. The store needs this."""
    CONTAINED = 2
    """It changes nothing but its arguments, and sees only their values. A black box needs this."""
    PURE = 3
    """It changes nothing, and makes nothing that the tracer must own. So Python can run it there."""


_TABLE = {
    Grade.PURE: """
        math math_integer itertools operator fractions lemmacheck_model schroeder
        lemmacheck.language.vocabulary lemmacheck_schroeder.facts.columns
        abs all any bin bool chr divmod float format frozenset int isinstance len max min ord pow
        range round str sum tuple""",
    Grade.CONTAINED: """
        bisect heapq lemmacheck.kinds.words.domains lemmacheck.workbench.counting.count
        dict enumerate filter iter list map next reversed set sorted zip
        IndexError TypeError ValueError operator.call operator.setitem operator.delitem
        operator.iadd operator.iand operator.iconcat operator.imul operator.ior operator.isub
        operator.ixor""",
    Grade.CLOSED: """
        collections collections_abc functools re lemmacheck lemmacheck_schroeder operator.is_
        operator.is_not""",
    Grade.OPEN: """
        open input help breakpoint eval exec compile __import__ globals locals vars dir id hash
        getattr hasattr setattr delattr operator.attrgetter operator.methodcaller re.compile
        lemmacheck.system.files lemmacheck.sequences.published lemmacheck.running
        lemmacheck.reporting lemmacheck.commands""",
}
"""Packages, modules and functions. The longest name counts; a built-in that is not here is closed."""

_GRADES = {name: grade for grade, names in _TABLE.items() for name in names.split()}
OPEN_NAMES = {
    name.rpartition(".")[2] for name in _TABLE[Grade.OPEN].split() if "lemmacheck" not in name
}


def grade(thing: Any) -> Grade:
    """Of a function, a class or a module of Python or of the product. All else is open."""
    if thing is str.maketrans:
        return Grade.PURE
    owner, module, _ = home(thing)
    is_unbound = type(thing) is BuiltinFunctionType and isinstance(thing.__self__, ModuleType)
    if owner not in (Owner.PYTHON, Owner.PRODUCT):
        return Grade.OPEN
    if not (is_unbound or isinstance(thing, FunctionType | type | ModuleType)):
        return Grade.OPEN
    name = thing.__code__.co_name if isinstance(thing, FunctionType) else thing.__name__
    if module == "builtins":
        return _GRADES.get(name, Grade.CLOSED) if vars(builtins).get(name) is thing else Grade.OPEN
    path = f"{module.lstrip('_')}.{name}"  # `_operator` is the C half of `operator`.
    while path and path not in _GRADES:
        path = path.rpartition(".")[0]
    return _GRADES.get(path, Grade.OPEN)


class Impure(Exception):
    """Something may have effects or depend on them. The message says what."""


_ATOMS = (NoneType, bool, int, float, str, range, Path)
_METHODS = {name for kind in (str, int, list, dict, set, Step) for name in dir(kind)}
_METHODS = {name for name in _METHODS if not name.startswith(("_", "format"))} | {"where"}
UNFOLLOWED = ast.Global | ast.Nonlocal | ast.Import | ast.ImportFrom | ast.ClassDef
"""With these, a function reaches or changes more than its names show."""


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
        raise Impure(f"{name} can change, as a function declares it global or nonlocal")
    if source.is_renamed(name, function):
        raise Impure(f"Python renames {name}, as it stands in a class")
    try:
        return source.visible(function)[name]
    except (KeyError, ValueError):
        raise Impure(f"{name} may have no value") from None


def module_value(module: ModuleType, name: str) -> Any:
    """As `outer_value`, for a name that is reached through its module."""
    if name in _reassigned("".join(linecache.getlines(vars(module).get("__file__") or ""))):
        raise Impure(f"{name} can change, as a function declares it global")
    if type(module) is not ModuleType:
        raise Impure(f"the class of a module may give {name} another value")
    return vars(module)[name]


def require_fixed(value: Any) -> None:
    """Raise unless the value, and all that it can reach, stays as it is and touches nothing.

    A function that passes, and is given such values, can change only what is of its own making.
    """
    list(reach.walk([value], _fixed))


def _fixed(value: Any) -> reach.View:
    kind, found = type(value), grade(value)
    if kind in _ATOMS or (found is Grade.PURE and kind is not ModuleType):
        return reach.View()
    if kind is FunctionType and (is_users(value) or found is Grade.CONTAINED):
        *cells, defaults, by_name = reach.held(value)
        named = _named_by(value) if is_users(value) else cells
        return reach.View(None, [defaults, *(by_name or {}).values(), *named])
    if found is Grade.CONTAINED and kind is not ModuleType:
        return reach.View()
    is_record = is_dataclass(kind) and vars(kind)["__dataclass_params__"].frozen
    is_ours = is_product(kind) and (is_record or isinstance(value, tuple))
    if kind in (tuple, frozenset) or is_ours or (is_cache(value) and not is_stale(value)):
        return reach.View(None, reach.held(value))
    name = getattr(value, "__name__", f"a value of type {kind.__name__}")
    raise Impure(f"it uses {name}, which may have effects or change")


def _named_by(function: FunctionType) -> list[Any]:
    node, found = source.definition(function), []
    if node is None:
        raise Impure(f"the text of {function.__name__}() is not at hand")
    outer = reach.outer(function)
    waiting: list[ast.AST] = list(node.body) if isinstance(node.body, list) else [node.body]
    for part in waiting:
        match part:
            case ast.Attribute(ast.Name(name), attribute, ast.Load()) if (
                name in outer
                and isinstance(module := outer_value(function, name), ModuleType)
                and attribute in vars(module)
                and not source.is_renamed(attribute, function)
            ):
                found.append(module_value(module, attribute))
                continue
            case ast.Name(name) if name in outer or source.is_renamed(name, function):
                found.append(outer_value(function, name))
            case ast.Attribute(attr=attribute, ctx=ast.Load()) if attribute in _METHODS:
                pass
            case _ if isinstance(part, ast.Attribute | ast.Try | ast.With | UNFOLLOWED) or (
                _asks_identity(part)
            ):
                first = ast.unparse(part).splitlines()[0]
                raise Impure(f"`{first}` may have effects, or depend on them")
        waiting += ast.iter_child_nodes(part)
    return found


def _asks_identity(node: ast.AST) -> bool:
    return isinstance(node, ast.Compare) and any(
        isinstance(op, ast.Is | ast.IsNot) and ast.unparse(other) != "None"
        for op, other in zip(node.ops, node.comparators, strict=True)
    )
