"""Python expressions as terms.

The invariant: if Python evaluates an expression without an exception, it gets the value of the
term. What is known about exceptions goes into the `Notes`.
"""

import ast
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from types import FunctionType, ModuleType
from typing import Any, NamedTuple

from lemmacheck.introspection import ownership
from lemmacheck.language.domains import Domain
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers, paths
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.terms import BOOL, ONE, PATH, ZERO, Term, Unreadable
from lemmacheck.proofs.reading import purity, values
from lemmacheck.proofs.reading.notes import Noted, Notes
from lemmacheck.proofs.reading.sequences import Folds, backwards
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.reading.values import (
    NO_VALUE,
    Few,
    Items,
    Letter,
    Row,
    integer,
    of_sort,
    sort_of,
)
from lemmacheck_model.paths import Path, Step, from_word


@dataclass(frozen=True)
class Scope:
    """The names that a function's body can see."""

    function: FunctionType
    names: dict[str, Any]

    def look_up(self, name: str) -> Any:
        code = self.function.__code__
        if name in self.names:
            return self.names[name]
        if name in code.co_varnames + code.co_cellvars:
            raise Unreadable(f"{name} may have no value")
        return values.adopt(purity.outer_value(self.function, name))

    def bind(self, target: ast.expr, value: Any) -> "Scope":
        if isinstance(target, ast.Name):
            return replace(self, names=self.names | {target.id: values.require_reusable(value)})
        if isinstance(target, ast.Tuple) and isinstance(value, tuple):
            scope = self
            if len(value) == len(target.elts):
                for part, item in zip(target.elts, value, strict=True):
                    scope = scope.bind(part, item)
                return scope
        raise Unreadable(f"what it assigns to `{ast.unparse(target)}` has no formula")


class Reading(NamedTuple):
    """An expression with the value that it was given, kept for the cross-check."""

    node: ast.expr
    scope: Scope
    value: Any
    context: tuple[tuple[Term, ...], ...]


Caller = Callable[..., Any]


class Expressions:
    def __init__(self, symbols: Symbols, call: Caller) -> None:
        self.symbols, self.notes, self._call = symbols, Notes(), call
        self.folds = Folds(symbols, self.notes)
        self.readings: list[Reading] = []
        self._floors: dict[Term, Term] = {}

    def truth(self, node: ast.expr, scope: Scope) -> Term:
        if isinstance(node, ast.BoolOp):
            return self._junction(node.op, node.values, lambda part: self.truth(part, scope))
        return values.truth(self.value(node, scope))

    def _junction(
        self, op: ast.boolop, parts: Sequence[ast.expr], read: Callable[[ast.expr], Term]
    ) -> Term:
        conjunction = isinstance(op, ast.And)
        result = t.boolean(conjunction)
        for part in parts:
            with self.notes.only_if(result if conjunction else t.negation(result)):
                result = (t.both if conjunction else t.either)(result, read(part))
        return result

    def value(self, node: ast.expr, scope: Scope) -> Any:
        try:
            value = self._value(node, scope)
        except Unreadable as error:
            error.place = error.place or (scope.function.__code__.co_filename, node.lineno)
            raise
        if self.notes.is_exact and not isinstance(node, ast.Name | ast.Constant):
            self._keep(node, scope, value)
        return value

    def _keep(self, node: ast.expr, scope: Scope, value: Any) -> None:
        """For the cross-check, which meets a set as the list that it is made from."""
        if values.sets_as_lists(value) is value:
            names = {name: values.sets_as_lists(held) for name, held in scope.names.items()}
            listed = replace(scope, names=names)
            self.readings.append(Reading(node, listed, value, self.notes.context))

    def _value(self, node: ast.expr, scope: Scope) -> Any:
        match node:
            case ast.Constant(value=value):
                return values.adopt(value)
            case ast.Name(id=name):
                return scope.look_up(name)
            case ast.Tuple(parts) if not any(isinstance(part, ast.Starred) for part in parts):
                return tuple(self.value(part, scope) for part in parts)
            case ast.Tuple(parts):
                return self._row(parts, scope)
            case ast.List(parts) if parts:
                return values.items(self._row(parts, scope))
            case ast.GeneratorExp(element, loops) | ast.ListComp(element, loops):
                lazy = isinstance(node, ast.GeneratorExp)
                return self._comprehension(element, loops, scope, lazy)
            case ast.SetComp(element, loops):
                listed = ast.copy_location(ast.ListComp(element, loops), node)
                return values.as_set(self.value(listed, scope))
            case ast.Attribute(value=owner, attr=name):
                held = self.value(owner, scope)
                # A module may fetch a name when it is first asked for it, and must then keep it.
                if isinstance(held, ModuleType) and hasattr(held, name) and name in vars(held):
                    return values.adopt(purity.module_value(held, name))
                if isinstance(held, Step) and name in Step._fields:
                    return getattr(held, name)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return t.negation(self.truth(operand, scope))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return t.minus(ZERO, integer(self.value(operand, scope)))
            case ast.BinOp(left=left, op=op, right=right):
                return self.operated(op, self.value(left, scope), self.value(right, scope))
            case ast.BoolOp(op=op, values=parts):
                return self._junction(op, parts, lambda p: of_sort(BOOL, self.value(p, scope)))
            case ast.Compare():
                return self._comparison(node, scope)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return self.branches(
                    self.truth(test, scope),
                    lambda: self.value(body, scope),
                    lambda: self.value(orelse, scope),
                )
            case ast.Subscript(value=owner, slice=ast.Slice(lower, upper, None)):
                held = self.value(owner, scope)
                ends = [integer(self.value(end, scope)) if end else None for end in (lower, upper)]
                return self._slice(held, *ends)
            case ast.Subscript(
                owner, ast.Slice(None, None, ast.UnaryOp(ast.USub(), ast.Constant(1)))
            ):
                return values.unpacked(backwards(values.row(self.value(owner, scope))))
            case ast.Subscript(value=owner, slice=index):
                return self._item(self.value(owner, scope), integer(self.value(index, scope)))
            case ast.Call(ast.Attribute(owner, "where" | "count" as method), [arg], []):
                held = self.value(owner, scope)
                if method == "count":
                    return self.folds.count(held, self.value(arg, scope))
                if isinstance(held, Domain) and callable(keep := self.value(arg, scope)):
                    return held.where(keep)
            case ast.Call(callee, args, keywords) if all(k.arg == "default" for k in keywords):
                return self._called(self.value(callee, scope), args, keywords, scope)
        raise Unreadable(f"`{ast.unparse(node)}` has no formula")

    def operated(self, op: ast.operator, a: Any, b: Any) -> Term:
        if not isinstance(op, ast.Pow):
            return values.arithmetic(op, a, b)
        whole = t.at_most(ZERO, integer(b))  # Below 0, Python goes on with a fraction.
        self.notes.add(Noted(whole, exact=whole is t.TRUE))
        return numbers.power(integer(a), integer(b))

    def _row(self, parts: list[ast.expr], scope: Scope) -> Row:
        def one(part: ast.expr) -> Row:
            if isinstance(part, ast.Starred):
                return values.unpacked(self.value(part.value, scope))
            return values.row((self.value(part, scope),))

        return values.joined(*map(one, parts))

    def _is_negative(self, k: Term) -> Term:
        """That k < 0, which the lower limits of the loops around it may rule out."""
        parts, least = t.summands(k)
        for part, weight in parts.items():
            floor = t.as_number(self._floors.get(part, part))
            if floor is None or weight < 0:
                return t.less(k, ZERO)
            least += weight * floor
        return t.FALSE if least >= 0 else t.less(k, ZERO)

    def _slice(self, held: Any, lower: Term | None, upper: Term | None) -> Any:
        if sort_of(held) == PATH and (lower, upper) == (ONE, t.number(-1)):
            return values.Trimmed(held)
        whole = values.row(held)

        def place(k: Term) -> Term:
            return t.choice(self._is_negative(k), values.at_least_zero(t.plus(whole.length, k)), k)

        start = ZERO if lower is None else place(lower)
        stop = whole.length if upper is None else values.extreme(False, place(upper), whole.length)
        return Row(
            values.at_least_zero(t.minus(stop, start)), lambda i: whole.item(t.plus(i, start))
        )

    def _item(self, held: Any, k: Term) -> Any:
        known = t.as_number(k)
        if isinstance(held, tuple) and known is not None and -len(held) <= known < len(held):
            return held[known]
        if sort_of(held) == PATH and known in (0, -1):
            self.notes.require(t.less(ZERO, size(held)))
            return Letter(paths.last_letter(held) if known else paths.letter(held, ZERO))
        held = values.items(held) if sort_of(held) == t.MARKS else held
        if isinstance(held, Items) and held.present and not held.once and known == 0:
            return self.folds.or_else(*self.folds.first(held), NO_VALUE)
        whole = values.unpacked(values.require_reusable(held))
        return self._entry(
            whole, t.plus(t.choice(self._is_negative(k), t.plus(whole.length, k), k), 1)
        )

    def _entry(self, whole: Row, i: Term) -> Term:
        self.notes.require(t.within(ONE, i, t.plus(whole.length, 1)))
        return whole.item(i)

    def branches(self, test: Term, first: Callable[[], Any], second: Callable[[], Any]) -> Any:
        if test is t.TRUE or test is t.FALSE:
            return first() if test is t.TRUE else second()
        with self.notes.only_if(test):
            a = first()
        with self.notes.only_if(t.negation(test)):
            b = second()
        return values.merge(test, a, b)

    def _comparison(self, node: ast.Compare, scope: Scope) -> Term:
        left, result = self.value(node.left, scope), t.TRUE
        for op, operand in zip(node.ops, node.comparators, strict=True):
            with self.notes.only_if(result):
                right = self.value(operand, scope)
            if node.ops[1:]:
                values.require_reusable(right)
            left, result = right, t.both(result, values.compare(op, left, right))
        return result

    def _called(
        self, function: Any, args: list[ast.expr], keywords: list[ast.keyword], scope: Scope
    ) -> Any:
        match args:
            case [ast.GeneratorExp(element, [loop]), *default] if function is next and not (
                default[1:] or keywords
            ):
                over = self.value(loop.iter, scope)
                otherwise = self.value(default[0], scope) if default else NO_VALUE
                return self.first(over, loop.target, loop.ifs, element, scope, lambda: otherwise)
        known = [self.value(arg, scope) for arg in args]
        if function is map and len(known) == 2 and not keywords:
            each, over = known
            return self._lazily(
                lambda: self._mapped(over, lambda x: (t.TRUE, self._applied(each, [x])))
            )
        # Only the model may call text a path without a check.
        trusted = function is from_word and ownership.is_product(scope.function)
        options = {str(keyword.arg): self.value(keyword.value, scope) for keyword in keywords}
        return self._applied(Path if trusted else function, known, **options)

    def _applied(self, function: Any, known: list[Any], **options: Any) -> Any:
        if values.is_perm(function) and len(known) == 1 and not options:
            return self._entry(values.row(function), integer(known[0]))
        if not callable(function):
            raise Unreadable("it calls something that is no function")
        return self._call(function, known, **options)

    def first(
        self,
        over: Any,
        target: ast.expr,
        tests: list[ast.expr],
        result: ast.expr,
        scope: Scope,
        otherwise: Callable[[], Any],
    ) -> Any:
        """The result for the first item that passes the tests. Python looks at no later one."""
        kept = self._lazily(
            lambda: self._mapped(over, lambda x: (self._passes(tests, scope.bind(target, x)), x))
        )
        found, item = self.folds.first(kept)

        def fallback() -> Any:
            value = otherwise()
            self.notes.require(t.boolean(value is not NO_VALUE))
            return value

        return self.branches(found, lambda: self.value(result, scope.bind(target, item)), fallback)

    def _passes(self, tests: list[ast.expr], scope: Scope) -> Term:
        return self._junction(ast.And(), tests, lambda test: self.truth(test, scope))

    def _lazily(self, read: Callable[[], Items | Few]) -> Items | Few:
        """A generator may be left before its end, so its calls are not yet known to have returned."""
        with self.notes.apart() as noted:
            made = read()
        self.notes.add(replace(noted, returned=t.TRUE))
        made = replace(made, returned=noted.returned)
        return replace(made, once=True) if isinstance(made, Items) else made

    def _comprehension(
        self, element: ast.expr, loops: list[ast.comprehension], scope: Scope, lazy: bool
    ) -> Items | Few:
        loop, *later = loops
        # A later loop's name is local to the whole comprehension, and hides any other from the start.
        hidden = {n.id for rest in later for n in ast.walk(rest.target) if isinstance(n, ast.Name)}
        early = [*loop.ifs, *(rest.iter for rest in later[:1])]
        if any(isinstance(n, ast.Name) and n.id in hidden for e in early for n in ast.walk(e)):
            raise Unreadable("it uses a name before the loop that sets it")

        def one(item: Any) -> tuple[Term, Any]:
            inner = scope.bind(loop.target, item)
            kept = self._passes(loop.ifs, inner)
            with self.notes.only_if(kept):
                if later:
                    return kept, self._comprehension(element, later, inner, False)
                return kept, values.require_reusable(self.value(element, inner))

        over = self.value(loop.iter, scope)
        if lazy:
            return self._lazily(lambda: self._mapped(over, one, bool(later)))
        return self._mapped(over, one, bool(later))

    def _mapped(
        self, over: Any, one: Callable[[Any], tuple[Term, Any]], nested: bool = False
    ) -> Items | Few:
        """What `one` makes of each item, where it keeps it."""
        if type(over) is tuple:
            return Few([one(item) for item in over], nested)
        whole, x = values.items(over), self.symbols.fresh()
        self._floors[x] = whole.low
        with self.notes.for_each(x, whole.low, whole.stop), self.notes.only_if(whole.has(x)):
            item = whole.item(x)
            kept, made = (t.TRUE, self._mapped(item, one, nested)) if whole.nested else one(item)
        kept = t.both(whole.has(x), kept)
        present = None if kept is t.TRUE else lambda k: values.put(kept, x, k)
        deep = nested or whole.nested
        return Items(whole.low, whole.stop, lambda k: values.put(made, x, k), present, nested=deep)

    def for_all(self, over: Any, said: Callable[[Any], Term]) -> Term:
        """That a formula is true of each item. Python comes to all of them unless one is false."""
        return self.folds.every(self._mapped(over, lambda item: (t.TRUE, said(item))))
