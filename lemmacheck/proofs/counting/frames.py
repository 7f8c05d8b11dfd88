"""A user's function as the reader of counts sees it: its statements, arguments and names."""

import ast
import inspect
from dataclasses import dataclass
from functools import lru_cache
from types import FunctionType, ModuleType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.introspection.ownership import home
from lemmacheck.introspection.purity import Impure, outer_value
from lemmacheck.proofs.counting.arithmetic import Refused
from lemmacheck.proofs.counting.values import Range, varies

_SUSPENDS = inspect.CO_GENERATOR | inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR

UNKNOWN = object()
"""The value of a name that must not be read."""


def _from_outside(value: Any) -> Any:
    """A value that the user's code holds. It must not change, or pass for one worked out here."""
    if isinstance(value, list | Range) or varies(value):
        raise Refused
    if isinstance(value, tuple):
        for item in value:
            _from_outside(item)
    return value


@dataclass
class Frame:
    """One call. `asserted` says whether it has reached an assert."""

    function: FunctionType
    names: dict[str, Any]
    asserted: bool = False

    def __getitem__(self, name: str) -> Any:
        if self.names.get(name, UNKNOWN) is not UNKNOWN:
            return self.names[name]
        code = self.function.__code__
        if name in (*self.names, *code.co_varnames, *code.co_cellvars):
            raise Refused
        try:
            return _from_outside(outer_value(self.function, name))
        except Impure:
            raise Refused from None

    def without_varying(self) -> "Frame":
        """A copy for use under another variable, where what varies with this one has no meaning."""
        return Frame(self.function, {k: UNKNOWN if varies(v) else v for k, v in self.names.items()})


def entered(function: FunctionType, values: list[Any], named: dict[str, Any]) -> Frame:
    """The signature is that of a bare copy of the function, which no attribute can mask."""
    defaults = _from_outside(function.__defaults__)
    bare = FunctionType(function.__code__, {}, None, defaults, function.__closure__)
    bare.__kwdefaults__ = {k: _from_outside(v) for k, v in (function.__kwdefaults__ or {}).items()}
    try:
        arguments = inspect.signature(bare).bind(*values, **named)
    except TypeError:
        raise Refused from None
    arguments.apply_defaults()
    return Frame(function, dict(arguments.arguments))


@lru_cache(maxsize=256)
def statements(function: FunctionType) -> list[ast.stmt]:
    """A yield or a global changes what a function does even where it is never reached."""
    node = source.definition(function)
    if node is None or function.__code__.co_flags & _SUSPENDS:
        raise Refused
    if any(isinstance(part, ast.Global | ast.Nonlocal) for part in ast.walk(node)):
        raise Refused
    return node.body if isinstance(node, ast.FunctionDef) else [ast.Return(node.body)]


def member(module: object, name: str) -> Any:
    """A name in `math` or in the product. One in a user's module could be assigned from anywhere."""
    if type(module) is not ModuleType or name.startswith("__") or name not in vars(module):
        raise Refused
    if home(module).package not in ("math", "lemmacheck"):
        raise Refused
    return _from_outside(vars(module)[name])
