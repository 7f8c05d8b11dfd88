"""Spelling out a value with all that can be read through it, or finding that this cannot be done.

Only kinds of value known to hide nothing are followed. Anything else, such as an object of a user's
class, a third-party library, `open` or an import inside a function, is `Opaque`.
"""

import ast
import builtins
import gc
import sys
from collections import Counter, OrderedDict, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import _lru_cache_wrapper, partial
from pathlib import Path as FilePath
from types import BuiltinFunctionType, FunctionType, ModuleType, NoneType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.introspection.callees import under_cache
from lemmacheck.language.vocabulary import CLASSES, WORDS

PRODUCT = ("lemmacheck", "schroeder")
_PURE = ("math", "itertools", "operator", "fractions", "functools", "collections")
_FIXED = (*PRODUCT, *_PURE, "bisect", "heapq", "re")
"""The packages whose code is fixed by the versions of the product and of Python."""

_READ_FILES = ("textfiles", "sequences.published", "running", "reporting", "commands")
_ATOMS = (NoneType, bool, int, float, complex, str, bytes, Fraction, range, *CLASSES)
_OPEN_DOORS = {
    *("open", "input", "help", "breakpoint", "eval", "exec", "compile", "__import__"),
    *("globals", "locals", "vars", "dir", "id", "hash"),
    *("getattr", "hasattr", "setattr", "delattr", "attrgetter", "methodcaller"),
}
_BOOKKEEPING = ("_claim", "_exhibits")
_PEEPHOLES = {
    *_OPEN_DOORS,
    *_BOOKKEEPING,
    *("format", "format_map", "gi_frame", "cr_frame", "ag_frame", "cache_info", "cache_clear"),
}
"""Attributes through which code can read what its text does not name."""

_UNFOLLOWED = ast.Import | ast.ImportFrom | ast.Global | ast.Nonlocal | ast.ClassDef
_IMMUTABLE_TYPE = 1 << 8


class Opaque(Exception):
    """A value whose behaviour cannot be read off."""


def _home(thing: Any) -> str:
    name = thing.__name__ if isinstance(thing, ModuleType) else getattr(thing, "__module__", None)
    return name or ""


def _package(thing: Any) -> str:
    package = _home(thing).partition(".")[0]
    # `_operator` is the C half of `operator`, but a helper that a user calls `_re` is not `re`.
    return package.lstrip("_") if package in sys.stdlib_module_names else package


def _has_one_order(value: Any) -> bool:
    """Whether a set of such values is in the same order in every process."""
    if isinstance(value, tuple | frozenset):
        return all(map(_has_one_order, value))
    return isinstance(value, int | float | Fraction)


def _attributes_read(node: ast.AST) -> list[str]:
    if isinstance(node, ast.MatchClass):
        return node.kwd_attrs
    return [node.attr] if isinstance(node, ast.Attribute) else []


def _grafts() -> list[FunctionType]:
    """The functions that a user has put into the model."""
    modules = [m for name, m in sorted(sys.modules.items()) if name.startswith("schroeder.")]
    return [
        value
        for holder in (*modules, *CLASSES)
        for value in vars(holder).values()
        if isinstance(value, FunctionType) and source.is_users(value)
    ]


class Walk:
    """Spells out values. `texts` gathers the files passed through."""

    def __init__(self) -> None:
        self.texts: dict[str, str] = {}
        self._seen: dict[int, tuple[int, Any]] = {}
        self._attributes: set[str] = set()
        self._named_things: list[Any] = [*CLASSES]

    def whole(self, values: Iterable[Any]) -> list[Any]:
        """The values, and then whatever their code can read off the things that were only named."""
        spelled, done = self._each([*values, *_grafts()]), set()
        while waiting := [entry for entry in self._readable() if entry not in done]:
            done.update(waiting)
            spelled += [(k, name, self._spell(self._part(k, name))) for k, name in waiting]
        return spelled

    def _readable(self) -> Iterator[tuple[int, str]]:
        for k, thing in enumerate(self._named_things):
            yield from ((k, name) for name in sorted(self._attributes & vars(thing).keys()))

    def _part(self, k: int, name: str) -> Any:
        part = vars(self._named_things[k])[name]
        return part.fget if type(part) is property else getattr(part, "__func__", part)

    def _each(self, values: Iterable[Any]) -> list[Any]:
        return list(map(self._spell, values))

    def _spell(self, value: Any) -> Any:
        kind = type(value)
        if kind in _ATOMS:
            return hex(value) if kind is int else repr(value)
        if kind is tuple or (isinstance(value, tuple) and _package(kind) in PRODUCT):
            return kind.__name__, self._each(value)
        if kind is frozenset:
            return self._members(value)
        if is_dataclass(kind) and _package(kind) in PRODUCT:
            names = {part.name for part in fields(value)}
            names |= getattr(value, "__dict__", {}).keys() - vars(kind).keys()
            return kind.__name__, self._each((name, getattr(value, name)) for name in sorted(names))
        if id(value) in self._seen:
            return "again", self._seen[id(value)][0]
        self._seen[id(value)] = len(self._seen), value
        return self._changeable(value)

    def _members(self, members: Any) -> Any:
        ordered = members if all(map(_has_one_order, members)) else sorted(members, key=repr)
        return type(members).__name__, self._each(ordered)

    def _changeable(self, value: Any) -> Any:
        kind = type(value)
        if kind is list:
            return self._each(value)
        if kind is set:
            return self._members(value)
        if kind in (dict, Counter, OrderedDict, defaultdict):
            extras = getattr(value, "default_factory", None), getattr(value, "__dict__", None)
            return kind.__name__, self._each([*value.items(), *extras])
        if kind is partial:
            return "partial", self._each((value.func, value.args, value.keywords, vars(value)))
        if kind is _lru_cache_wrapper:
            return "cached", self._each(self._cached(value))
        return self._code(value)

    def _cached(self, wrapper: Any) -> list[Any]:
        """A cached function, its attributes, and its answers so far, which may rest on what is gone."""
        own = {k: v for k, v in vars(wrapper).items() if not k.startswith("__")}
        if isinstance(inner := under_cache(wrapper), FunctionType) and not source.is_users(inner):
            return [inner, own]
        # The cache has no public name. One with a size limit holds links, which are opaque.
        held = [part for part in gc.get_referents(wrapper) if type(part) not in (type, object)]
        return [*(part for part in held if part is not vars(wrapper)), own]

    def _code(self, value: Any) -> Any:
        if isinstance(value, FunctionType) and value not in WORDS:
            if value.__globals__.get("__name__", "").partition(".")[0] not in _FIXED:
                return self._function(value)
            cells = [cell.cell_contents for cell in value.__closure__ or ()]
            return self._named(value), self._each([*cells, value.__defaults__])
        if isinstance(value, ModuleType) and _package(value) not in _FIXED:
            return self._helper_module(value)
        if isinstance(value, BuiltinFunctionType) and not isinstance(value.__self__, ModuleType):
            raise Opaque
        if isinstance(value, FunctionType | BuiltinFunctionType | type | ModuleType):
            return self._named(value)
        raise Opaque

    def _helper_module(self, module: ModuleType) -> Any:
        ours = type(module.__loader__).__module__.startswith("lemmacheck.")
        if not ours or type(module) is not ModuleType or "__getattr__" in vars(module):
            raise Opaque
        return [(k, self._spell(v)) for k, v in vars(module).items() if not k.startswith("__")]

    def _named(self, value: Any) -> tuple[str, str]:
        """Something of the product or the standard library, which its name and their versions fix."""
        home, name = _home(value), getattr(value, "__qualname__", value.__name__)
        known = _package(value) in _FIXED or vars(builtins).get(name) is value
        if not known or name in _OPEN_DOORS:
            raise Opaque
        if home.removeprefix("lemmacheck.").startswith(_READ_FILES):
            raise Opaque
        if isinstance(value, type):
            if not value.__flags__ & _IMMUTABLE_TYPE:
                self._named_things.append(value)
            if getattr(sys.modules.get(home), name, None) is not value:
                raise Opaque  # It was made at run time, as by namedtuple.
        elif hasattr(value, "__dict__"):
            self._named_things.append(value)
        return home, name

    def _function(self, function: FunctionType) -> Any:
        node = source.definition(function)
        if node is None:
            raise Opaque
        self.texts[FilePath(function.__code__.co_filename).name] = source.text_of(function)
        body = node.body if isinstance(node.body, list) else [node.body]
        body = body[1:] if isinstance(node, ast.FunctionDef) and ast.get_docstring(node) else body
        parts = [part for line in body for part in ast.walk(line)]
        attributes = {name for part in parts for name in _attributes_read(part)}
        peeks = any(name.startswith("__") or name in _PEEPHOLES for name in attributes)
        if peeks or any(isinstance(part, _UNFOLLOWED) for part in parts):
            raise Opaque
        self._attributes |= attributes
        visible = source.visible(function)
        names = sorted({part.id for part in parts if isinstance(part, ast.Name)} & visible.keys())
        own = {k: v for k, v in vars(function).items() if k not in _BOOKKEEPING}
        values = [*map(visible.get, names), function.__defaults__, function.__kwdefaults__, own]
        return function.__name__, list(map(ast.dump, [node.args, *body])), names, self._each(values)
