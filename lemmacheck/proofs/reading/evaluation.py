"""The value of a term on real objects, by which formulas are held against the plain model."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from lemmacheck.proofs.kernel.terms import MARKS, Term
from lemmacheck.proofs.reading.sorts import BY_TYPE

_STRICT: dict[str, Callable[..., Any]] = {
    "true": lambda: True,
    "false": lambda: False,
    "<=": operator.le,
    "<": operator.lt,
    "=": operator.eq,
    "not": operator.not_,
    "div": operator.floordiv,
    "mod": operator.mod,
}


class Exhausted(BaseException):
    """An evaluation passed its limit. A symbol's meaning may catch any Exception, and not this."""


class Evaluator:
    """Keeps the results of the model's functions, which many terms share."""

    def __init__(self) -> None:
        self._known: dict[tuple[Any, ...], Any] = {}
        self.applied: list[tuple[Any, ...]] = []
        """Each symbol that has been given a value, followed by its arguments."""
        self._left = math.inf

    @contextmanager
    def limited(self, steps: int) -> Iterator[None]:
        self._left = steps
        try:
            yield
        finally:
            self._left = math.inf

    def spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            raise Exhausted

    def __call__(self, term: Term, values: Mapping[str, Any]) -> Any:
        op, args = term.op, term.args
        if op == "variable":
            return values[term.name]
        self.spend(1)
        if op == "+":
            parts = zip(term.data, args, strict=False)
            return sum(weight * self(arg, values) for weight, arg in parts) + term.data[-1]
        if op in ("and", "or"):
            return (all if op == "and" else any)(self(arg, values) for arg in args)
        if op == "=>":
            return not self(args[0], values) or self(args[1], values)
        if op == "ite":
            return self(args[1] if self(args[0], values) else args[2], values)
        if op == "forall":
            x, body, low, stop = args
            span = range(self(low, values), self(stop, values))
            return all(self(body, {**values, x.name: k}) for k in span)
        known = [self(arg, values) for arg in args]
        return self._applied(term, known) if op == "apply" else _STRICT[op](*known)

    def _applied(self, term: Term, args: list[Any]) -> Any:
        key = (term.name, *args)
        if key not in self._known:
            result = term.data(*args)
            if (MARKS if type(result) is list else BY_TYPE.get(type(result))) != term.sort:
                raise TypeError(f"{term.name} gives {result!r}, which is not of sort {term.sort}")
            self._known[key] = tuple(result) if type(result) is list else result
            self.applied.append(key)
        return self._known[key]
