"""Python statements as terms: what a claim asserts, and what a function returns."""

import ast
import builtins
import inspect
from collections.abc import Sequence
from dataclasses import replace
from types import FunctionType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.language.claims import assume
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import BOOL, INT, MARKS, Term, Unreadable
from lemmacheck.proofs.reading import values
from lemmacheck.proofs.reading.expressions import Expressions, Scope
from lemmacheck.proofs.reading.values import NO_VALUE, Row, of_sort, sort_of


def opened(function: FunctionType, args: Sequence[Any]) -> tuple[list[ast.stmt], Scope]:
    """A function's body, and its names at the start."""
    node, code = source.definition(function), function.__code__
    unusual = (
        inspect.CO_GENERATOR | inspect.CO_COROUTINE | inspect.CO_VARARGS | inspect.CO_VARKEYWORDS
    )
    if node is None or code.co_flags & unusual or code.co_kwonlyargcount:
        raise Unreadable(f"{function.__name__}() is not a plain function with its text at hand")
    defaults, missing = function.__defaults__ or (), code.co_argcount - len(args)
    if not 0 <= missing <= len(defaults):
        raise Unreadable(f"{function.__name__}() cannot take these arguments")
    given = values.require_reusable(
        (*args, *map(values.adopt, defaults[len(defaults) - missing :]))
    )
    body: list[ast.stmt] = node.body if isinstance(node.body, list) else [ast.Return(node.body)]
    return body, Scope(function, dict(zip(code.co_varnames, given, strict=False)))


class Bodies:
    def __init__(self, read: Expressions) -> None:
        self._read, self._notes = read, read.notes

    def asserted(self, body: Sequence[ast.stmt], scope: Scope, at_end: Term | None) -> Term:
        """That the rest of a claim does not come out false. In a loop, `at_end` is None."""
        read, said = self._read, []
        for k, node in enumerate(body):
            rest = list(body[k + 1 :])
            match node:
                case ast.Assert(test=test):
                    said.append(read.truth(test, scope))
                case ast.Return(value=result) if at_end is not None:
                    last = of_sort(BOOL, read.value(result, scope)) if result else at_end
                    return t.both(*said, last)
                case ast.Expr(value=ast.Call(func=callee, args=[test], keywords=[])) if (
                    at_end is not None and read.value(callee, scope) is assume
                ):
                    return t.both(*said, self._under(read.truth(test, scope), rest, scope, at_end))
                case ast.If(test=test, body=first, orelse=second):
                    taken, after = read.truth(test, scope), [] if _only_asserts(node) else rest
                    end = None if _only_asserts(node) else at_end
                    said.append(self._under(taken, first + after, scope, end))
                    said.append(self._under(t.negation(taken), second + after, scope, end))
                    if not _only_asserts(node):
                        return t.both(*said)
                case ast.For() if _only_asserts(node):
                    said.append(self._asserted_in_loop(node, scope))
                    scope = _without(scope, node)
                case _:
                    scope = self._effect(node, scope)
        return t.both(*said, t.TRUE if at_end is None else at_end)

    def _under(self, test: Term, body: list[ast.stmt], scope: Scope, at_end: Term | None) -> Term:
        with self._notes.only_if(test):
            return t.given(test, self.asserted(body, scope, at_end))

    def _iterated(self, node: ast.For, scope: Scope) -> Any:
        """What a loop goes through. A generator, as it runs, would see the names that the loop sets."""
        changed = scope.names.keys() & _assigned(node)
        lazy = [part for part in ast.walk(node.iter) if isinstance(part, ast.GeneratorExp)]
        if any(
            isinstance(n, ast.Name) and n.id in changed for part in lazy for n in ast.walk(part)
        ):
            raise _unreadable(node, scope)
        return self._read.value(node.iter, scope)

    def _asserted_in_loop(self, node: ast.For, scope: Scope) -> Term:
        inner = _without(scope, node)  # A turn may find what an earlier one has set.
        said = self._read.for_all(
            self._iterated(node, scope),
            lambda item: self.asserted(node.body, inner.bind(node.target, item), None),
        )
        if said.op != "forall":
            return said
        x, (bound, body, *limits) = self._read.symbols.fresh(), said.args
        parts = t.conjuncts(t.substitute(body, {bound.name: x}))
        return t.both(*(t.every(x, part, *limits) for part in parts))

    def returned(self, body: Sequence[ast.stmt], scope: Scope) -> Any:
        for k, node in enumerate(body):
            rest = list(body[k + 1 :])
            match node:
                case ast.Return(ast.expr() as value):
                    return self._read.value(value, scope)
                case ast.Raise(ast.Call(ast.Name(name)) | ast.Name(name)) if _is_error(name, scope):
                    self._notes.require_exactly(t.FALSE)
                    return NO_VALUE
                case ast.If():
                    return self._forked(node, rest, scope)
                case ast.For(
                    body=[ast.Return() | ast.If(body=[ast.Return()], orelse=[])], orelse=[]
                ):
                    return self._searched(node, rest, scope)
                case ast.Assert(test, None | ast.Constant()):
                    self._notes.require(self._read.truth(test, scope))
                case _:
                    scope = self._effect(node, scope)
        raise Unreadable(f"{scope.function.__name__}() may return nothing")

    def _forked(self, node: ast.If, rest: list[ast.stmt], scope: Scope) -> Any:
        return self._read.branches(
            self._read.truth(node.test, scope),
            lambda: self.returned(node.body + rest, scope),
            lambda: self.returned(node.orelse + rest, scope),
        )

    def _searched(self, node: ast.For, rest: list[ast.stmt], scope: Scope) -> Any:
        """A loop that does nothing but return, at once or when a test passes."""
        step = node.body[0]
        tests, step = ([step.test], step.body[0]) if isinstance(step, ast.If) else ([], step)
        if not isinstance(step, ast.Return) or step.value is None:
            raise _unreadable(node, scope)
        over, after = self._iterated(node, scope), _without(scope, node)
        return self._read.first(
            over, node.target, tests, step.value, scope, lambda: self.returned(rest, after)
        )

    def _effects(self, body: Sequence[ast.stmt], scope: Scope) -> Scope:
        for node in body:
            scope = self._effect(node, scope)
        return scope

    def _effect(self, node: ast.stmt, scope: Scope) -> Scope:
        """The names after a statement that only computes."""
        read = self._read
        match node:
            case ast.Pass() | ast.Expr(value=ast.Constant()):
                return scope
            case ast.Assign([target], value) | ast.AnnAssign(target, _, ast.expr() as value):
                return scope.bind(target, read.value(value, scope))
            case ast.AugAssign(target=ast.Name() as target, op=op, value=value):
                old = scope.look_up(target.id)
                return scope.bind(target, read.operated(op, old, read.value(value, scope)))
            case ast.If(test, first, second):
                taken = read.truth(test, scope)
                with self._notes.only_if(taken):
                    a = self._effects(first, scope).names
                with self._notes.only_if(t.negation(taken)):
                    b = self._effects(second, scope).names
                return replace(
                    scope, names={k: values.merge(taken, a[k], b[k]) for k in a if k in b}
                )
            case ast.For(orelse=[]):
                return self._looped(node, self._iterated(node, scope), scope)
        raise _unreadable(node, scope)

    def _as_term(self, value: Any) -> Any:
        named = isinstance(value, Row) and value.is_perm
        return self._read.symbols.permutation(value) if named else value

    def _looped(self, node: ast.For, over: Any, scope: Scope) -> Scope:
        """A loop that updates some numbers, truth values or objects.

        Where an item stands for several, its turn is the same loop over those.
        """
        symbols, whole = self._read.symbols, values.items(over)
        names = [
            n for n in _assigned(*node.body) if n in scope.names and n not in _assigned(node.target)
        ]
        first = [self._as_term(scope.names[name]) for name in names]
        if {"", MARKS} & set(map(sort_of, first)):
            raise _unreadable(node, scope)
        k, state = symbols.fresh(), [symbols.fresh(value.sort) for value in first]
        inner = replace(scope, names=scope.names | dict(zip(names, state, strict=True)))
        index = t.plus(whole.low, k)
        with self._notes.apart() as turn, self._notes.only_if(whole.has(index)):
            if whole.nested:
                inner = self._looped(node, whole.item(index), inner)
            else:
                inner = self._effects(node.body, inner.bind(node.target, whole.item(index)))
        after = [self._as_term(inner.names.get(name)) for name in names]
        if not turn.exact or list(map(sort_of, after)) != list(map(sort_of, first)):
            raise _unreadable(node, scope)
        following = [t.choice(whole.has(index), a, x) for a, x in zip(after, state, strict=True)]
        turns, gains = t.minus(whole.stop, whole.low), _gains(state, following)
        if gains is not None and turn.safety is t.TRUE:
            sums = [symbols.sum(k, gain, t.ZERO, turns) for gain in gains]
            last = list(map(t.plus, first, sums))
        else:
            changes = dict(zip(state, zip(first, following, strict=True), strict=True))
            last, ends = symbols.loop(node, k, changes, turn, turns)
            self._notes.require_exactly(ends)
        kept = _without(scope, node).names
        return replace(scope, names=kept | dict(zip(names, last, strict=True)))


def _gains(state: list[Term], following: list[Term]) -> list[Term] | None:
    """What each variable gains in a turn, if the loop only adds to them."""

    def gain(x: Term, after: Term) -> Term:
        if after.op == "ite":
            return t.choice(after.args[0], gain(x, after.args[1]), gain(x, after.args[2]))
        return t.minus(after, x)

    if any(x.sort != INT for x in state):
        return None
    gains = list(map(gain, state, following))
    return None if set(state) & set(t.variables(*gains)) else gains


def _only_asserts(node: ast.stmt) -> bool:
    if isinstance(node, ast.If) or (isinstance(node, ast.For) and not node.orelse):
        return all(map(_only_asserts, node.body + node.orelse))
    return isinstance(node, ast.Assert)


def _is_error(name: str, scope: Scope) -> bool:
    raised = scope.look_up(name)
    return (
        raised is vars(builtins).get(name)
        and isinstance(raised, type)
        and issubclass(raised, Exception)
    )


def _assigned(*nodes: ast.AST) -> list[str]:
    """The names that statements set. A comprehension's are its own."""
    found, waiting = [], list(nodes)
    for node in waiting:
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            found.append(node.id)
        waiting += [] if isinstance(node, ast.comprehension) else ast.iter_child_nodes(node)
    return list(dict.fromkeys(found))


def _without(scope: Scope, loop: ast.stmt) -> Scope:
    """After a loop, what it sets has a value that depends on whether it ran."""
    gone = _assigned(loop)
    return replace(scope, names={k: v for k, v in scope.names.items() if k not in gone})


def _unreadable(node: ast.stmt, scope: Scope) -> Unreadable:
    error = Unreadable(f"`{ast.unparse(node).splitlines()[0]}` has no formula")
    error.place = scope.function.__code__.co_filename, node.lineno
    return error
