"""The one walk over what a value can reach. Each user of it says what it sees in a single value."""

import ast
import gc
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from functools import partial
from types import FunctionType, MethodType, ModuleType
from typing import Any, NamedTuple

from lemmacheck.introspection import source
from lemmacheck.introspection.callees import cached, is_cache
from lemmacheck.introspection.ownership import is_users

_LARGEST_TABLE = 1000


class View(NamedTuple):
    """What is seen in one value."""

    label: Any = None
    parts: Iterable[Any] = ()
    reads: Iterable[str] = ()
    """The attributes that its code reads, of whatever object."""
    offers: Mapping[str, Any] = {}
    """Its own attributes. Each is reached only if some code that is reached reads that name."""
    has_identity: bool = True
    """False where Python shares equal values at will, so that meeting one again means nothing."""


def walk(roots: Iterable[Any], look: Callable[[Any], View]) -> Iterator[Any]:
    """The label of each value reached, breadth first. One that is met again is "as k"."""
    seen: dict[int, tuple[int, Any]] = {}
    waiting, read, offered = list(roots), set[str](), list[dict[str, Any]]()
    for done, value in enumerate(waiting, 1):
        if id(value) in seen:
            yield f"as {seen[id(value)][0]}"
        else:
            view = look(value)
            waiting += view.parts
            read.update(view.reads)
            offered += [dict(view.offers)] if view.offers else []
            if view.has_identity:
                seen[id(value)] = len(seen), value
            yield view.label
        if done == len(waiting):
            for k, offer in enumerate(offered):
                waiting += [(k, name, offer.pop(name)) for name in sorted(read & offer.keys())]


def names(function: FunctionType) -> set[str]:
    """The outer names and the attributes that a function's code mentions. It needs no text."""
    code = function.__code__
    return {name for each in source.nested_code(code) for name in each.co_names + code.co_freevars}


def outer(function: FunctionType, nodes: Iterable[ast.AST] | None = None) -> dict[str, Any]:
    """The values that those names have outside it. Its nodes, if given, rule out the attributes."""
    wanted, visible = names(function), source.visible(function)
    if nodes is not None:
        written = {node.id for node in nodes if isinstance(node, ast.Name)}
        wanted = {name for name in wanted if name in written or "__" in name[1:-2]}  # Or renamed.
    return {name: visible[name] for name in sorted(wanted) if name in visible}


def attributes(nodes: Iterable[ast.AST]) -> set[str]:
    """The names that some nodes read off objects."""
    return {
        name
        for node in nodes
        if isinstance(node, ast.Attribute | ast.MatchClass)
        for name in ([node.attr] if isinstance(node, ast.Attribute) else node.kwd_attrs)
    }


def own(thing: Any) -> Mapping[str, Any]:
    """A value's attributes. Asking one that has none would run its class's __getattr__."""
    return vars(thing) if type(thing).__dictoffset__ else {}


def held(thing: Any) -> list[Any]:
    """What a value holds, other than as an attribute or through a global name."""
    if isinstance(thing, FunctionType):
        return [
            *gc.get_referents(*thing.__closure__ or ()),
            thing.__defaults__,
            thing.__kwdefaults__,
        ]
    if is_cache(thing):
        return [cached(thing)]
    if isinstance(thing, partial):
        return [thing.func, thing.args, thing.keywords]
    if isinstance(thing, MethodType | staticmethod | classmethod):
        return [thing.__func__, getattr(thing, "__self__", None)]
    if isinstance(thing, property):
        return [thing.fget]
    if isinstance(thing, tuple | list | set | frozenset | dict):
        return list(thing.items() if isinstance(thing, dict) else thing)
    if isinstance(thing, type):
        return list(thing.__bases__)
    return (
        [getattr(thing, part.name, None) for part in fields(thing)] if is_dataclass(thing) else []
    )


def _anything(thing: Any) -> View:
    if type(thing) in (int, str):
        return View([])
    parts, reads = held(thing)[:_LARGEST_TABLE], {"__init__", "__call__"}
    if not isinstance(thing, FunctionType | ModuleType | type):
        parts.append(type(thing))
    elif isinstance(thing, FunctionType) and is_users(thing):
        reads |= names(thing)
        parts += map(thing.__globals__.get, sorted(reads))
    return View([thing], parts, reads, own(thing))


def reached(*roots: object) -> list[Any]:
    """What some things name or hold, directly or through the user's functions. It refuses nothing."""
    return [label[0] for label in walk(roots, _anything) if label and type(label) is list]


def reachable(*roots: object) -> list[FunctionType]:
    """The user's functions among those."""
    return [x for x in reached(*roots) if isinstance(x, FunctionType) and is_users(x)]
