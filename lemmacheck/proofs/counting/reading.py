"""Running a claim's Python on a whole stretch of sizes at once.

Only what is listed here is read. None of it has an effect on anything, and what could raise an
exception is refused.
"""

import ast
import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from math import lcm
from types import FunctionType
from typing import Any, TypeVar

from lemmacheck.introspection.callees import is_cache, is_stale, under_cache
from lemmacheck.language.domains import Domain
from lemmacheck.proofs.counting import arithmetic, frames
from lemmacheck.proofs.counting.arithmetic import (
    Linear,
    Number,
    Refused,
    constant,
    number,
    sampled,
    sequence,
    subtract,
)
from lemmacheck.proofs.counting.classes import Counted, out_of_scope
from lemmacheck.proofs.counting.frames import UNKNOWN, Frame, entered
from lemmacheck.proofs.counting.library import Excluded, Library, avoiding
from lemmacheck.proofs.counting.series import Series
from lemmacheck.proofs.counting.values import COMPARISONS, Range, listed, truth, varies
from lemmacheck.system.heartbeat import heartbeat

T = TypeVar("T")

_MOST_STEPS = 1_000_000

_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: arithmetic.add,
    ast.Sub: subtract,
    ast.Mult: arithmetic.multiply,
    ast.FloorDiv: arithmetic.quotient,
    ast.Mod: arithmetic.remainder,
    ast.Pow: arithmetic.power,
    ast.LShift: lambda u, v: arithmetic.multiply(u, arithmetic.power(2, v)),
}


_Returned = tuple[Any] | None
"""The value that some statements return, if they do."""


class Untrue(Exception):
    """An assert fails."""


class _Recursive(Exception):
    """The function that is its argument calls itself on a number that varies."""


def _order_of(forms: list[Any]) -> int:
    """The order of all that these updates add to the numbers which they carry."""
    if not all(type(form) in (int, Series, Linear) for form in forms):
        raise Refused
    return sum(1 if type(form) is int else form.order for form in forms)


def _system_order(
    update: Callable[[Number], list[Any]], first: int, carried: Callable[[], int]
) -> int:
    """A bound for numbers that `update` takes linearly from each index, `first` on, to the next."""
    cases = list(arithmetic.cover(lambda s: _order_of(update(s.values)) if s.step else 0, first))
    late = max(stretch.first for stretch, _ in cases) - first
    period = lcm(*(stretch.step for stretch, _ in cases if stretch.step))
    return late + carried() + period * (carried() + sum(order for _, order in cases))


def _whole(value: object) -> int:
    if type(value) is not int:
        raise Refused
    return value


def _placed(read: Callable[[Any, Any, Frame], T]) -> Callable[[Any, Any, Frame], T]:
    """A refusal comes to name the code that caused it."""

    def placing(self: Any, node: Any, frame: Frame) -> T:
        try:
            return read(self, node, frame)
        except Refused as error:
            if not error.place and hasattr(node, "lineno"):
                text = ast.unparse(node).splitlines()[0]
                error.place = frame.function.__code__.co_filename, node.lineno, text
            raise

    return placing


class Reader:
    """It runs a function on numbers and series. `library` knows the functions that are not read."""

    def __init__(self, counted: Callable[[Domain], Counted]) -> None:
        self.library = Library(counted)
        self._steps = 0
        self._results: dict[tuple[FunctionType, tuple[int, ...]], Any] = {}
        self._running: dict[FunctionType, Callable[[Number], Linear] | None] = {}

    def run(self, frame: Frame) -> Any:
        """What the call returns."""
        returned = self._block(frames.statements(frame.function), frame)
        return returned[0] if returned else None

    def call(self, function: Any, values: list[Any], named: dict[str, Any]) -> Any:
        if meaning := self.library.meaning(function):
            try:
                inspect.signature(meaning).bind(*values, **named)
            except TypeError:
                raise Refused from None
            return meaning(*values, **named)
        if is_stale(function):
            raise Refused
        if is_cache(function):
            for value in (*values, *named.values()):  # A cache needs a hash, and takes True for 1.
                if type(value) not in (int, Series, Linear):
                    raise Refused
            function = under_cache(function)
        if type(function) is not FunctionType:
            raise Refused
        if not named and all(type(value) is int for value in values):
            if (key := (function, tuple(values))) not in self._results:
                self._results[key] = self.run(entered(function, values, {}))
            return self._results[key]
        frame = entered(function, values, named)
        if not varies([*values, *named.values()]):
            return self.run(frame)
        return self._call_varying(frame, values[0] if len(values) == 1 and not named else None)

    def _call_varying(self, frame: Frame, only_argument: object) -> Any:
        function = frame.function
        if function in self._running:
            if earlier := self._running[function]:
                return earlier(number(only_argument))
            raise _Recursive(function)
        self._running[function] = None
        try:
            return self.run(frame)
        except _Recursive as found:
            if found.args[0] is not function:
                raise
        finally:
            del self._running[function]
        return self._recursion(function, number(only_argument))

    @contextmanager
    def _another_variable(self) -> Iterator[None]:
        """Calls in progress speak of the outer variable, and so must not be joined from inside."""
        outer = self._running
        self._running = dict.fromkeys(outer)
        try:
            yield
        except (Untrue, Excluded, _Recursive):
            raise Refused from None
        finally:
            self._running = outer

    def _recursion(self, function: FunctionType, index: Number) -> Number:
        """A function of one number whose value is linear in its values a fixed way back."""
        first, lags = arithmetic.line(index)[0], [0]

        def update(k: Number) -> list[Any]:
            def earlier(argument: Number) -> Linear:
                lags.append(constant(subtract(k, argument)))
                if lags[-1] < 1:
                    raise Refused
                return Linear(0)

            self._running[function] = earlier
            return [self.run(entered(function, [k], {}))]

        with self._another_variable():
            order = _system_order(update, first, lambda: max(lags))
            values = sequence(lambda k: _whole(self.call(function, [first + k], {})), order)
        return sampled(values, subtract(index, first))

    def _loop(self, target: ast.expr, over: Range, body: list[ast.stmt], frame: Frame) -> None:
        """A loop whose length varies, and whose body updates some numbers linearly."""
        if not isinstance(target, ast.Name):
            raise Refused
        parts = (part for statement in body for part in ast.walk(statement))
        stored = {p.id for p in parts if isinstance(p, ast.Name) and isinstance(p.ctx, ast.Store)}
        carried = sorted(k for k in stored - {target.id} if type(frame.names.get(k)) is int)
        lost = dict.fromkeys({*stored, target.id}.difference(carried), UNKNOWN)

        def once(k: Number, before: list[Any]) -> list[Any]:
            inner = frame.without_varying()
            inner.names |= lost | dict(zip(carried, before, strict=True))
            inner.names[target.id] = UNKNOWN if varies(over.start) else over.item(k)
            if self._block(body, inner):
                raise Refused
            frame.asserted |= inner.asserted
            return [inner.names[name] for name in carried]

        states = [[frame.names[name] for name in carried]]
        with self._another_variable():
            forms = [Linear(0)] * len(carried)
            order = _system_order(lambda k: once(k, forms), 0, lambda: len(carried))
            for k in range(2 * order):
                states.append(list(map(_whole, once(k, states[-1]))))
        for name, values in zip(carried, zip(*states, strict=True), strict=True):
            frame.names[name] = sampled(sequence(values.__getitem__, order), over.length)
        frame.names |= lost

    def _assign(self, target: ast.expr, value: Any, frame: Frame) -> None:
        match target:
            case ast.Name(name):
                frame.names[name] = value
            case ast.Tuple(parts) | ast.List(parts) if len(parts) == len(listed(value)):
                for part, item in zip(parts, listed(value), strict=True):
                    self._assign(part, item, frame)
            case _:
                raise Refused

    def _block(self, statements: list[ast.stmt], frame: Frame) -> _Returned:
        return next(filter(None, (self._statement(each, frame) for each in statements)), None)

    @_placed
    def _statement(self, node: ast.stmt, frame: Frame) -> _Returned:
        self._spend()
        match node:
            case ast.Return(value):
                return (value and self._value(value, frame),)
            case ast.If(test, body, otherwise):
                return self._block(body if truth(self._value(test, frame)) else otherwise, frame)
            case ast.Assert(test):
                frame.asserted = True
                if not truth(self._value(test, frame)):
                    raise Untrue
            case ast.Assign(targets, value):
                result = self._value(value, frame)
                for target in targets:
                    self._assign(target, result, frame)
            case ast.AnnAssign(target, _, ast.expr() as value):
                self._assign(target, self._value(value, frame), frame)
            case ast.AugAssign(ast.Name() as target, operation, value):
                result = self._value(ast.BinOp(target, operation, value), frame)
                self._assign(target, result, frame)
            case ast.For(target, items, body, []):
                return self._for(target, self._value(items, frame), body, frame)
            case ast.Expr(value):
                self._value(value, frame)
            case ast.Pass():
                pass
            case _:
                raise Refused
        return None

    def _for(self, target: ast.expr, over: Any, body: list[ast.stmt], frame: Frame) -> _Returned:
        if type(over) is Range and varies(over.length):
            self._loop(target, over, body, frame)
            return None
        for item in listed(over):
            self._assign(target, item, frame)
            if returned := self._block(body, frame):
                return returned
        return None

    def _fold(self, fold: object, node: ast.expr, frame: Frame) -> Any:
        """`sum`, `all` or `any`, run as the loop that it stands for. A user's name has no dot."""
        inner, item = Frame(frame.function, dict(frame.names)), ast.Name(".item", ast.Load())
        match node:
            case ast.GeneratorExp(each, [clause]):
                pass
            case ast.ListComp(each, [clause]) if (
                fold is sum
            ):  # The others stop early, unlike a list.
                pass
            case ast.Call(callee, [function, items], []) if self._value(callee, frame) is map:
                inner.names[".function"] = self._value(function, frame)
                each = ast.Call(ast.Name(".function", ast.Load()), [item], [])
                clause = ast.comprehension(item, items, [], 0)
            case _:
                each, clause = item, ast.comprehension(item, node, [], 0)
        step: ast.stmt = ast.AugAssign(ast.Name(".total", ast.Store()), ast.Add(), each)
        if fold is not sum:
            stop: list[ast.stmt] = [ast.Return(ast.Constant(fold is any))]
            step = ast.If(each, stop, []) if fold is any else ast.If(each, [], stop)
        for test in reversed(clause.ifs):
            step = ast.If(test, [step], [])
        inner.names[".total"] = 0
        stopped = self._for(clause.target, self._value(clause.iter, frame), [step], inner)
        return inner[".total"] if fold is sum else bool(stopped) == (fold is any)

    def _spend(self) -> None:
        heartbeat.beat()
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise Refused

    @_placed
    def _value(self, node: ast.expr, frame: Frame) -> Any:
        self._spend()
        match node:
            case ast.Constant(value):
                return value
            case ast.Name(name):
                return frame[name]
            case ast.Attribute(owner, name):
                return frames.member(self._value(owner, frame), name)
            case ast.Tuple(parts) | ast.List(parts):
                items = [self._value(part, frame) for part in parts]
                return items if isinstance(node, ast.List) else tuple(items)
            case ast.Subscript(whole, index):
                items, k = listed(self._value(whole, frame)), constant(self._value(index, frame))
                if -len(items) <= k < len(items):
                    return items[k]
            case ast.BinOp(left, ast.BitAnd(), right):
                both = self._value(left, frame), self._value(right, frame)
                if all(isinstance(each, Domain) for each in both):
                    return both[0] & both[1]
            case ast.BinOp(left, operation, right) if type(operation) in _OPERATORS:
                apply = _OPERATORS[type(operation)]
                return apply(self._value(left, frame), self._value(right, frame))
            case ast.UnaryOp(ast.Not(), operand):
                return not truth(self._value(operand, frame))
            case ast.UnaryOp(ast.USub(), operand):
                return subtract(0, self._value(operand, frame))
            case ast.BoolOp(operation, [*firsts, last]):
                for part in firsts:
                    if truth(result := self._value(part, frame)) == isinstance(operation, ast.Or):
                        return result
                return self._value(last, frame)
            case ast.IfExp(test, body, otherwise):
                return self._value(body if truth(self._value(test, frame)) else otherwise, frame)
            case ast.Compare(left, tests, others) if all(type(t) in COMPARISONS for t in tests):
                pairs = pairwise(self._value(part, frame) for part in (left, *others))
                return all(COMPARISONS[type(t)](*p) for t, p in zip(tests, pairs, strict=True))
            case ast.Call(ast.Attribute(owner, "avoiding"), parts, []):
                return avoiding(*(self._value(part, frame) for part in (owner, *parts)))
            case ast.Call(ast.Attribute(owner, "where"), [_], []):
                if isinstance(domain := self._value(owner, frame), Domain):
                    raise Refused(out_of_scope(domain.where(bool)))
            case ast.Call(callee, parts, keywords) if all(keyword.arg for keyword in keywords):
                function = self._value(callee, frame)
                if any(function is f for f in (sum, all, any)) and len(parts) == 1 and not keywords:
                    return self._fold(function, parts[0], frame)
                values = [self._value(part, frame) for part in parts]
                named = {str(k.arg): self._value(k.value, frame) for k in keywords}
                return self.call(function, values, named)
        raise Refused
