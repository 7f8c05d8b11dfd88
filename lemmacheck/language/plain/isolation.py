"""A private copy of a function and of all the state that it can reach.

With a hypothesis dropped, a helper returns where it would have raised. Any cache on the way would
keep that value, and hand it to a later run in which the hypothesis stands.
"""

import copy
from collections import deque
from contextlib import suppress
from functools import _lru_cache_wrapper, lru_cache, partial
from types import CellType, FunctionType, MethodType, ModuleType
from typing import Any, TypeVar

from lemmacheck.introspection import reach
from lemmacheck.introspection.callees import cached
from lemmacheck.introspection.ownership import Owner, home, is_product, is_users

T = TypeVar("T")

_CHANGING = (dict, list, set, deque, bytearray, _lru_cache_wrapper)


class _Copier:
    def __init__(self, marks: dict[str, object]) -> None:
        self._marks = marks
        self._copies: dict[int, tuple[Any, Any]] = {}
        self._scopes: dict[int, tuple[dict[str, Any], dict[str, Any]]] = {}
        self._names: set[str] = set()

    def finished(self, function: T) -> T:
        """Only the globals that some copied function names are copied: a notebook has many."""
        made: T = self.copy(function)
        while missing := [
            (old, new, name)
            for old, new in self._scopes.values()
            for name in self._names & old.keys() - new.keys()
        ]:
            for old, new, name in missing:
                new[name] = self.copy(old[name])
        for old, new in self._scopes.values():
            new |= {name: value for name, value in old.items() if name not in new}
        return made

    def copy(self, thing: Any) -> Any:
        if id(thing) not in self._copies:
            self._keep(thing, self._copied(thing))
        return self._copies[id(thing)][1]

    def _keep(self, thing: Any, made: Any) -> Any:
        self._copies[id(thing)] = thing, made
        return made

    def _scope(self, old: dict[str, Any]) -> ModuleType:
        if id(old) not in self._copies:
            new = vars(self._keep(old, ModuleType("")))
            new |= {name: value for name, value in old.items() if name.startswith("__")}
            new |= self._marks
            self._scopes[id(old)] = old, new
        return self._copies[id(old)][1]  # type: ignore[no-any-return]

    def _copied(self, thing: Any) -> Any:
        if isinstance(thing, FunctionType):
            wraps = hasattr(thing, "__wrapped__") and not is_product(thing)
            return self._function(thing) if wraps or is_users(thing) else thing
        if isinstance(thing, ModuleType):
            is_own = home(thing).owner is Owner.USER and getattr(thing, "__file__", None)
            return self._scope(vars(thing)) if is_own else thing
        if isinstance(thing, _lru_cache_wrapper):
            return lru_cache(**thing.cache_parameters())(self.copy(cached(thing)))
        if isinstance(thing, MethodType):
            return MethodType(self.copy(thing.__func__), self.copy(thing.__self__))
        if type(thing) is partial:
            return partial(
                self.copy(thing.func), *self.copy(thing.args), **self.copy(thing.keywords)
            )
        if type(thing) in (tuple, staticmethod):
            parts = (
                self.copy(thing.__func__) if type(thing) is staticmethod else map(self.copy, thing)
            )
            return type(thing)(parts)
        if isinstance(thing, type):
            return self._class(thing)
        return self._instance(thing)

    def _function(self, old: FunctionType) -> FunctionType:
        cells = old.__closure__ or ()
        fresh = [cell for cell in cells if id(cell) not in self._copies]
        for cell in fresh:
            self._keep(cell, CellType())
        scope = vars(self._scope(old.__globals__)) if is_users(old) else old.__globals__
        new = FunctionType(old.__code__, scope, old.__name__, None, tuple(map(self.copy, cells)))
        self._keep(old, new)
        self._names |= reach.names(old)
        for cell in fresh:
            with suppress(ValueError):  # The cell is empty.
                self.copy(cell).cell_contents = self.copy(cell.cell_contents)
        new.__defaults__, new.__kwdefaults__ = map(
            self.copy, (old.__defaults__, old.__kwdefaults__)
        )
        vars(new).update(self.copy(vars(old)))
        return new

    def _class(self, old: type) -> type:
        """A class that holds state gives way to a subclass that holds a copy."""
        held = {k: v for k, v in vars(old).items() if not k.startswith("__")}
        if type(old) is not type or not any(isinstance(v, _CHANGING) for v in held.values()):
            return old
        new: type = self._keep(old, type(old.__name__, (old,), {}))
        for name, value in held.items():
            setattr(new, name, self.copy(value))
        return new

    def _instance(self, old: Any) -> Any:
        if is_product(type(old)) or not (isinstance(old, _CHANGING) or hasattr(old, "__dict__")):
            return old
        try:
            new = self._keep(old, copy.copy(old))
        except (TypeError, copy.Error):  # A file or a lock, say.
            return old
        if new is not old:
            if isinstance(old, dict):
                new.update({key: self.copy(value) for key, value in old.items()})
            elif isinstance(old, list):
                new[:] = map(self.copy, old)
            if hasattr(old, "__dict__"):
                vars(new).update({name: self.copy(value) for name, value in vars(old).items()})
        return new


def isolated(function: T, **marks: object) -> T:
    """The copy, of a function or of a tuple. The user's functions in it have the marks as globals."""
    return _Copier(marks).finished(function)
