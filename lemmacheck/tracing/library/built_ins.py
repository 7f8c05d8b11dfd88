"""Python's built-in functions, on values that depend on the input."""

import ast
import bisect
import copy
import functools
import math
import operator
from collections import Counter, defaultdict, deque
from collections.abc import Callable, ValuesView
from fractions import Fraction
from functools import partial
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import Symbolic, Untraceable
from lemmacheck.circuits.integers import Integer
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.iteration import items_of
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import first_of, may_be_boolean, merge
from lemmacheck.tracing.core.tabulation import tabulated
from lemmacheck.tracing.core.values import (
    Choice,
    Traced,
    boolean,
    cases_of,
    described,
    is_number,
    kind_of,
    number,
    truth,
    type_of,
)
from lemmacheck.tracing.library import dictionaries, iterators, lists, sequences, sets, texts
from lemmacheck.tracing.library.comparisons import COMPARISONS, compare, less, until
from lemmacheck.tracing.library.operators import BINARY, binary, unary
from lemmacheck.tracing.library.sequences import sequence

_ABSENT = object()


def _sum(m: Machine, source: Any, /, start: Any = 0) -> Any:
    if kind_of(start) in (list, tuple):
        for present, part in items_of(m, source):
            longer = partial(binary, m, ast.Add, start, part)
            start = m.branch(present, longer, partial(lambda same: same, start))
        return start
    return _fold(m, ast.Add, source, start)


def _fold(m: Machine, op: type, source: Any, start: Any) -> Any:
    c, neutral = m.circuit, int(op is ast.Mult)
    for _, case in cases_of(start := m.something(start)):
        # An absent item is taken as 0 or 1, which must leave the total just as it is.
        if may_be_boolean(case) or type_of(case) not in (int, Fraction):
            raise Untraceable(f"it adds up or multiplies, starting from {described(case)}")
    for present, value in items_of(m, source, ordered=False):
        value = m.something(value, present)
        for _, case in cases_of(value):
            # Rounding depends on the order, and on how the version of Python adds.
            if kind_of(case) or type(case) is float:
                raise Untraceable(
                    f"it adds up or multiplies {described(case)}; keep to whole numbers"
                )
        start = binary(m, op, start, merge(c, present, value, neutral))
    return start


def _extreme(sign: int, m: Machine, *args: Any, key: Any = None, default: Any = _ABSENT) -> Any:
    """max() for sign 1 and min() for −1. Of equal elements, the first wins."""
    c = m.circuit
    if not args or (len(args) > 1 and default is not _ABSENT):
        m.fail()
    items = lists.keyed(m, args[0] if len(args) == 1 else args, key)
    nothing = c.any(present for present, _ in items) ^ 1
    if default is _ABSENT:
        m.stop(Outcome.ERROR, nothing)
    if not items:
        return default
    if key is None and all(type(value) is int for _, (value, _) in items):
        best = first_of(c, sorted([(p, x) for p, (x, _) in items], key=lambda i: -sign * i[1]))
    else:
        (found, (score, best)), *others = items
        for present, (rival, value) in others:
            wins = c.both(present, c.either(found ^ 1, less(m, *(score, rival)[::sign])))
            score, found = merge(c, wins, rival, score), c.either(found, present)
            best = score if key is None else merge(c, wins, value, best)
    return best if default is _ABSENT else merge(c, nothing, default, best)


def _isinstance(m: Machine, value: Any, kinds: Any, /) -> Any:
    if type(value) is Choice:
        return m.split(lambda case: _isinstance(m, case, kinds), value)
    possible = [type_of(value), *[bool] * may_be_boolean(value)]
    if not isinstance(kinds, Symbolic) and not issubclass(possible[0], Symbolic | ValuesView):
        answers = {m.natively(issubclass, kind, kinds) for kind in possible}
        if len(answers) == 1:
            return answers.pop()
    raise Untraceable(f"it asks isinstance() about {described(value)}")


def _of_a_number(function: Callable[..., Any], on_wires: Callable[[Integer], Integer]) -> Any:
    def model(m: Machine, *args: Any) -> Any:
        if len(args) == 1 and is_number(args[0]):
            return number(on_wires(m.whole(args[0])))
        return tabulated(m, f"{function.__name__}()", function, *args)

    return model


def _str(m: Machine, value: Any, /) -> Any:
    if kind_of(value) is str:
        return value if type(value) is Choice else sequence(str, items_of(m, value))
    if kind_of(value):
        raise Untraceable(f"it makes text of {described(value)}; use that itself, or its elements")
    return tabulated(m, "str()", str, value)


def _two_at_a_time(function: Callable[..., int], m: Machine, *numbers: Any) -> Any:
    """gcd() or lcm(), whose partial results have few possible values."""
    step = partial(tabulated, m, f"{function.__name__}()", function)
    return functools.reduce(step, numbers, function())


def _copy(m: Machine, value: Any, /) -> Any:
    if kind_of(value) not in (list, deque):
        raise Untraceable(f"it calls copy() on {described(value)}; use its own .copy()")
    return lists.copy(m, value)


def _partial(m: Machine, function: Traced, /, *first: Any, **named: Any) -> Traced:
    return Traced(
        lambda *args, **kw: function.call(*first, *args, **named | kw),
        function,
        *first,
        *named.values(),
    )


def _operator(op: type, m: Machine, a: Any, b: Any, /) -> Any:
    return binary(m, op, a, b) if op in BINARY else boolean(compare(m, op, a, b))


FUNCTIONS: dict[Any, Callable[..., Any]] = {
    **iterators.FUNCTIONS,
    **{function: partial(_operator, op) for op, (_, function) in BINARY.items()},
    **{function: partial(_operator, op) for op, function in COMPARISONS.items()},
    abs: _of_a_number(abs, integers.absolute),
    all: lambda m, source, /: boolean(until(m, source, lambda x: truth(m.circuit, x) ^ 1) ^ 1),
    any: lambda m, source, /: boolean(until(m, source, partial(truth, m.circuit))),
    bool: lambda m, value, /: boolean(truth(m.circuit, value)),
    dict: partial(dictionaries.made, dict),
    divmod: lambda m, a, b, /: (binary(m, ast.FloorDiv, a, b), binary(m, ast.Mod, a, b)),
    frozenset: lambda m, source, /: sets.made(m, source, frozenset),
    int: _of_a_number(int, lambda n: integers.scale(n, 1) if n.may_be_boolean else n),
    isinstance: _isinstance,
    len: sequences.length,
    list: lambda m, source=(), /: sequence(list, items_of(m, source), m.here),
    max: partial(_extreme, 1),
    min: partial(_extreme, -1),
    range: sequences.span,
    set: lambda m, source=(), /: sets.made(m, source),
    sorted: lambda m, source, /, *, key=None, reverse=False: sequence(
        list, lists.in_order(m, source, key, reverse), m.here
    ),
    str: _str,
    sum: _sum,
    tuple: lambda m, source, /: sequence(tuple, items_of(m, source)),
    Counter: partial(dictionaries.made, Counter),
    defaultdict: dictionaries.with_default,
    deque: lambda m, source=(), /: sequence(deque, items_of(m, source), m.here),
    bisect.bisect_left: partial(lists.bisected, False),
    bisect.bisect_right: partial(lists.bisected, True),
    copy.copy: _copy,
    functools.partial: _partial,
    math.gcd: partial(_two_at_a_time, math.gcd),
    math.lcm: partial(_two_at_a_time, math.lcm),
    math.prod: lambda m, source, /, *, start=1: _fold(m, ast.Mult, source, start),
    operator.neg: lambda m, value, /: unary(m, ast.USub, value),
    operator.not_: lambda m, value, /: boolean(truth(m.circuit, value) ^ 1),
}

METHODS: dict[type, dict[str, Callable[..., Any]]] = {
    **lists.METHODS,
    **dictionaries.METHODS,
    range: lists.METHODS[tuple],
    set: sets.METHODS,
    str: texts.METHODS,
}
