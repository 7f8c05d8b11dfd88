"""Dictionaries, Counter and defaultdict, whose keys may depend on the input."""

import ast
from collections import Counter, defaultdict
from collections.abc import Callable, ValuesView
from fractions import Fraction
from functools import partial
from typing import Any

from lemmacheck.circuits.gates import Untraceable, Wire
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.iteration import each, elements, presence
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import may_be_boolean, merge, one_of
from lemmacheck.tracing.core.values import (
    DICTS,
    Item,
    Listing,
    Traced,
    cases_of,
    described,
    kind_of,
    type_of,
)
from lemmacheck.tracing.library.comparisons import equal, pairs_of, require_hashable
from lemmacheck.tracing.library.lists import changeable, commit, in_order
from lemmacheck.tracing.library.operators import binary
from lemmacheck.tracing.library.sequences import cut, sequence

_REQUIRED = object()


def _found(m: Machine, owner: Any, key: Any) -> list[Item]:
    """Each value, with the wire that says it is the key's."""
    require_hashable(key)
    m.circuit.spend(len(pairs := pairs_of(m, owner)))
    return [(m.circuit.both(present, equal(m, key, k)), value) for present, (k, value) in pairs]


def _value_or(m: Machine, owner: Any, key: Any, missing: Callable[[], Any]) -> Any:
    cases = _found(m, owner, key)
    return m.branch(m.circuit.any(presence(cases)), lambda: one_of(m.circuit, cases), missing)


def look_up(m: Machine, owner: Any, key: Any) -> Any:
    """owner[key]."""
    if kind_of(owner) is Counter:
        return _value_or(m, owner, key, lambda: 0)
    if kind_of(owner) is defaultdict:
        return _value_or(m, owner, key, lambda: store(m, owner, key, owner.factory.call()))
    cases = _found(m, owner, key)
    m.stop(Outcome.ERROR, m.circuit.any(presence(cases)) ^ 1)
    return one_of(m.circuit, cases)


def store(m: Machine, target: Any, key: Any, value: Any) -> Any:
    """target[key] = value, which is returned."""
    changeable(m, target)
    c, wires = m.circuit, presence(_found(m, target, key))
    kept = [
        (present, (k, merge(c, wire, value, old)))
        for wire, (present, (k, old)) in zip(wires, target.items, strict=True)
    ]
    commit(m, target, [*kept, (c.any(wires) ^ 1, (key, value))])
    return value


def pop(m: Machine, target: Any, key: Any, default: Any = _REQUIRED, /) -> Any:
    changeable(m, target)
    value = _value_or(m, target, key, m.fail if default is _REQUIRED else lambda: default)
    wires: list[Wire] = presence(_found(m, target, key))
    pairs = zip(wires, target.items, strict=True)
    commit(m, target, [(m.circuit.both(present, wire ^ 1), x) for wire, (present, x) in pairs])
    return value


def _update(m: Machine, target: Any, source: Any = (), /, **named: Any) -> None:
    counts = kind_of(target) is Counter

    def enter(pair: Any) -> None:
        parts = elements(m, pair)
        key, value = parts if len(parts) == 2 else m.fail()
        if counts:
            _require_count(value)
            value = binary(m, ast.Add, look_up(m, target, key), value)
        store(m, target, key, value)

    def read(case: Any) -> None:
        if kind_of(case) in DICTS:
            each(m, Listing(tuple, pairs_of(m, case)), enter)
        elif not counts:
            each(m, case, enter)
        elif case is not None:
            each(m, case, lambda key: enter((key, 1)))

    m.split(read, source, when=lambda choice: kind_of(choice) is not str)
    each(m, tuple(named.items()), enter)


def _require_count(value: Any) -> None:
    """An empty Counter takes its counts as they are, which only for numbers is adding them to 0."""
    for _, case in cases_of(value):
        if may_be_boolean(case) or type_of(case) not in (int, float, Fraction):
            raise Untraceable(f"it gives a Counter {described(case)} for a count; use int(…)")


def made(kind: type, m: Machine, source: Any = (), /, **named: Any) -> Any:
    """dict(source) or Counter(source)."""
    fresh = sequence(kind, [], m.here)
    _update(m, fresh, source, **named)
    return fresh


def with_default(m: Machine, factory: Any, source: Any = (), /) -> Any:
    for _, case in cases_of(factory.holds[0] if factory is not None else None):
        if not (type(case) is Traced or callable(case)):
            raise Untraceable(f"it gives defaultdict() {described(case)} to call")
    fresh = made(defaultdict, m, source)
    fresh.factory = factory
    return fresh


def _view(part: Callable[[Any], Any], m: Machine, owner: Any) -> Listing:
    def items() -> list[Item]:
        return [(present, part(pair)) for present, pair in pairs_of(m, owner)]

    if type(owner) is not Listing:
        return Listing(ValuesView, items())
    return Listing(ValuesView, []).following([base for _, base in owner.bases], items)


def _most_common(m: Machine, owner: Any, n: Any = None) -> Any:
    pairs = Listing(list, pairs_of(m, owner))
    ranked = sequence(list, in_order(m, pairs, Traced(lambda pair: pair[1]), True), m.here)
    if n is not None and m.whole(n).low < 0:
        raise Untraceable("it asks most_common() for a number that may be negative")
    return cut(m, ranked, None, n, None)


_OF_ANY: dict[str, Callable[..., Any]] = {
    "clear": lambda m, target: commit(m, target, []),
    "get": lambda m, owner, key, default=None, /: _value_or(m, owner, key, lambda: default),
    "items": partial(_view, lambda pair: pair),
    "keys": partial(_view, lambda pair: pair[0]),
    "pop": pop,
    "setdefault": lambda m, owner, key, default=None, /: _value_or(
        m, owner, key, lambda: store(m, owner, key, default)
    ),
    "update": _update,
    "values": partial(_view, lambda pair: pair[1]),
}
METHODS: dict[type, dict[str, Callable[..., Any]]] = {
    dict: _OF_ANY | {"copy": partial(made, dict)},
    defaultdict: _OF_ANY,
    Counter: _OF_ANY | {"most_common": _most_common},
}
