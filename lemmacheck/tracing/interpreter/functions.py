"""Tracing calls of functions and of generators, from their text."""

import ast
from contextlib import suppress
from functools import lru_cache, partial
from types import FunctionType
from typing import Any

from lemmacheck.circuits.gates import TRUE, Untraceable
from lemmacheck.introspection import source
from lemmacheck.language.claims import DROPPED
from lemmacheck.tracing.core.frames import Frame, Variables
from lemmacheck.tracing.core.machine import Halt
from lemmacheck.tracing.core.merging import one_of
from lemmacheck.tracing.core.notices import located, unsupported
from lemmacheck.tracing.core.values import Lazy, Traced, Visit
from lemmacheck.tracing.interpreter.statements import Statements


@lru_cache(maxsize=1024)
def _scope(node: source.Definition) -> tuple[set[str], bool, list[ast.Global | ast.Nonlocal]]:
    """A function's own names, whether it is a generator, and its `global` and `nonlocal` statements."""
    arguments = node.args
    every = *arguments.posonlyargs, *arguments.args, *arguments.kwonlyargs, arguments.vararg
    names, parts = {arg.arg for arg in every if arg}, list(source.own_nodes(node))
    loops = [part for part in parts if isinstance(part, ast.comprehension)]
    private = {name for loop in loops for name in ast.walk(loop.target)}
    for part in parts:
        if isinstance(part, ast.FunctionDef | ast.ClassDef | ast.MatchAs) and part.name:
            names.add(part.name)
        elif isinstance(part, ast.alias):
            names.add(part.asname or part.name.partition(".")[0])
        elif isinstance(part, ast.Name) and type(part.ctx) is not ast.Load and part not in private:
            names.add(part.id)
    names -= {name for part in parts if isinstance(part, ast.Nonlocal) for name in part.names}
    yields = any(isinstance(part, ast.Yield | ast.YieldFrom) for part in parts)
    return names, yields, [part for part in parts if isinstance(part, ast.Global | ast.Nonlocal)]


@lru_cache(maxsize=1024)
def _private(node: source.Definition) -> list[str]:
    names = (getattr(part, "id", None) or getattr(part, "attr", "") for part in ast.walk(node))
    return [name for name in names if name.startswith("__")]


class Tracer(Statements):
    """Runs functions for all inputs at once."""

    def enter(self, function: FunctionType, args: tuple[Any, ...], kw: dict[str, Any]) -> Any:
        return self._result(self.run(function, args, kw, source.is_users(function)))

    def run(
        self, function: FunctionType, args: tuple[Any, ...], kw: dict[str, Any], watched: bool
    ) -> Frame:
        """The frame of a finished call, which holds each of its returns apart."""
        node = source.definition(function)
        if node is None:
            raise Untraceable(f"the source of {function.__name__}() is not available")
        if renamed := [name for name in _private(node) if source.is_renamed(name, function)]:
            raise Untraceable(f"it uses {renamed[0]}, which Python renames inside a class")
        file = function.__code__.co_filename if source.is_users(function) else ""
        frame = Frame(source.visible(function), file, watched, function.__globals__.get(DROPPED))
        if watched:
            self.m.trace.watched.add(function)
        return self._run(
            node, frame, function.__defaults__ or (), function.__kwdefaults__ or {}, args, kw
        )

    def closure(self, node: source.Definition, frame: Frame) -> Traced:
        defaults = tuple(self.value(default, frame) for default in node.args.defaults)
        named = zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True)
        by_name = {arg.arg: self.value(default, frame) for arg, default in named if default}

        def call(*args: Any, **kw: Any) -> Any:
            self.m.trace.nested.add((getattr(node, "name", "<lambda>"), node.lineno))
            return self._result(self._run(node, frame.inner(), defaults, by_name, args, kw))

        return Traced(call)

    def _run(
        self,
        node: source.Definition,
        frame: Frame,
        defaults: tuple[Any, ...],
        by_name: dict[str, Any],
        args: tuple[Any, ...],
        kw: dict[str, Any],
    ) -> Frame:
        m, (frame.names, yields, declared) = self.m, _scope(node)
        for part in declared:  # A variable of a call that is not traced would outlive the trace.
            if isinstance(part, ast.Global) or not all(map(frame.owner, part.names)):
                raise located(unsupported(part), frame, part)
        frame.variables = _bound(node, defaults, by_name, args, kw)
        if yields and isinstance(node, ast.FunctionDef):
            feed = partial(self._generate, node.body, frame)
            frame.returns.append((TRUE, Lazy(feed, *frame.variables.values())))
            return frame
        line = m.line
        with m.afresh(frame), suppress(Halt):
            if isinstance(node, ast.Lambda):
                self._leave(frame, self.value(node.body, frame))
            self._block(node.body, frame)
            self._leave(frame, None)
        m.line = line
        # A closure that outlives the call must not see the variables of some other branch.
        frame.variables = frame.at_return if len(frame.returns) == 1 else {}
        return frame

    def _generate(self, body: list[ast.stmt], frame: Frame, visit: Visit) -> None:
        arguments, frame.visit = frame.variables, visit
        with self.m.hosting(frame):
            for name, value in arguments.items():
                frame.put(str(name), value)
            self._gather(
                partial(self._block, body, frame),
                frame.ended,
                lambda: frame.escapes - len(frame.ended),
            )

    def _result(self, frame: Frame) -> Any:
        if not frame.returns:
            raise Halt
        return one_of(self.m.circuit, frame.returns)


def _bound(
    node: source.Definition,
    defaults: tuple[Any, ...],
    by_name: dict[str, Any],
    args: tuple[Any, ...],
    kw: dict[str, Any],
) -> Variables:
    signature = node.args
    positional = [arg.arg for arg in signature.posonlyargs + signature.args]
    nameable = positional[max(len(args), len(signature.posonlyargs)) :]
    keyword_only = [arg.arg for arg in signature.kwonlyargs]
    bound = dict(zip(positional[len(positional) - len(defaults) :], defaults, strict=True))
    bound |= by_name | dict(zip(positional, args, strict=False)) | kw
    if (
        signature.kwarg
        or (len(args) > len(positional) and not signature.vararg)
        or not set(kw) <= {*nameable, *keyword_only}
        or len(bound) < len(positional) + len(keyword_only)
    ):
        name = getattr(node, "name", "a lambda")
        raise Untraceable(f"it calls {name}() with arguments that do not match, or through **")
    if signature.vararg:
        bound[signature.vararg.arg] = args[len(positional) :]
    return dict(bound.items())
