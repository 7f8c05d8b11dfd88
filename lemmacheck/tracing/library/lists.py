"""Changing a list or a deque, and the methods of lists and tuples."""

from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Untraceable, Wire
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.iteration import (
    closed_up,
    each,
    items_of,
    lengths,
    packed,
    presence,
    size_of,
)
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import first_of, merge, merged_items
from lemmacheck.tracing.core.values import Item, Lazy, Listing, Visit, described, kind_of, number
from lemmacheck.tracing.library.comparisons import equal, less
from lemmacheck.tracing.library.sequences import (
    before,
    indexable,
    masked,
    may_be_lazy,
    picked,
    places,
    sequence,
)


def changeable(m: Machine, target: Any) -> list[tuple[Wire, Listing]]:
    """The listings that a change reaches, each with the condition under which it does."""
    if type(target) is not Listing or any(base.born is None for _, base in target.bases):
        raise Untraceable(
            f"it changes {described(target)} that was made outside it; change a copy instead"
        )
    here = m.here
    m.circuit.spend(len(target.items) // 16)  # A change copies the items.
    return [(w if here == base.born else m.circuit.both(w, here), base) for w, base in target.bases]


def commit(m: Machine, target: Any, items: list[Item]) -> None:
    """Give a collection these items, for the running inputs."""
    c, bases = m.circuit, changeable(m, target)
    view = target.stands_for and merged_items(c, target.kind, m.here, items, target.items)
    for when, base in bases:
        base.change(merged_items(c, base.kind, when, items, base.items))
        m.oldest_changed = min(m.oldest_changed, base.serial)
    if view:
        target.items = view


def append(m: Machine, target: Any, value: Any) -> None:
    for when, base in changeable(m, target):
        base.change([*base.items, (when, value)])
        m.oldest_changed = min(m.oldest_changed, base.serial)


def extend(m: Machine, target: Any, more: Any) -> None:
    """A generator sees the list grow, since each element is added as soon as it is made."""

    def extend_by(case: Any) -> None:
        if type(case) is Lazy:
            each(m, case, partial(append, m, target))
        else:
            commit(m, target, target.items + items_of(m, case))

    changeable(m, target)
    m.split(extend_by, more)


def store(m: Machine, target: Any, index: Any, value: Any) -> None:
    """target[index] = value."""
    changeable(m, target)
    c, items = m.circuit, packed(m, target)
    wires = places(m, items, index)
    commit(m, target, [(p, merge(c, w, value, x)) for w, (p, x) in zip(wires, items, strict=True)])


def splice(m: Machine, target: Any, start: Any, stop: Any, values: Any) -> None:
    """target[start:stop] = values."""
    changeable(m, target)
    if may_be_lazy(values):
        changes, values = target.changes, Listing(tuple, items_of(m, values))
        if target.changes != changes:
            raise Untraceable("it changes a list while it assigns to a slice of it")
    c, items = m.circuit, packed(m, target)
    ahead, inside = before(m, items, start, FALSE), before(m, items, stop, TRUE)
    behind = [c.either(a, b) ^ 1 for a, b in zip(ahead, inside, strict=True)]
    new = masked(m, items, ahead) + items_of(m, values) + masked(m, items, behind)
    commit(m, target, closed_up(m, [item for item in new if item[0] != FALSE]))


def _without(m: Machine, items: list[Item], wires: list[Wire]) -> list[Item]:
    """Packed items less the first whose wire is true, given that one is."""
    c, passed, kept = m.circuit, FALSE, []
    for wire, (_, value), (present, following) in zip(wires, items, items[1:], strict=False):
        passed = c.either(passed, wire)
        kept.append((present, merge(c, passed, following, value)))
    return kept


def pop(m: Machine, target: Any, index: Any = -1, /) -> Any:
    changeable(m, target)
    items = packed(m, target)
    wires = places(m, items, index)
    is_last = type(index) is int and index == -1
    commit(m, target, _without(m, items, [FALSE] * len(items) if is_last else wires))
    return picked(m.circuit, wires, items)


def _insert(m: Machine, target: Any, index: Any, value: Any, /) -> None:
    changeable(m, target)
    c, items = m.circuit, packed(m, target)
    ahead = [TRUE, *presence(masked(m, items, before(m, items, m.whole(index), TRUE))), FALSE]
    values = [value, *(x for _, x in items), value]
    new = [
        (present, merge(c, ahead[k + 1], values[k + 1], merge(c, ahead[k], value, values[k])))
        for k, present in enumerate([TRUE, *presence(items)])
    ]
    commit(m, target, new)


def _found(m: Machine, items: list[Item], value: Any) -> list[Wire]:
    return [m.circuit.both(present, equal(m, item, value)) for present, item in items]


def _remove(m: Machine, target: Any, value: Any, /) -> None:
    changeable(m, target)
    wires = _found(m, items := packed(m, target), value)
    m.stop(Outcome.ERROR, m.circuit.any(wires) ^ 1)
    commit(m, target, _without(m, items, wires))


def _index(m: Machine, owner: Any, value: Any, /, *bounds: Any) -> Any:
    if len(bounds) > (0 if kind_of(owner) is range else 2):
        m.fail()
    start, stop, *_ = *map(m.whole, bounds), None, None
    c, items = m.circuit, items_of(m, owner) if start is None else packed(m, owner)
    wires = _found(m, items, value)
    if start is not None:
        ends = before(m, items, start, FALSE), before(m, items, stop, TRUE)
        wires = [c.all((w, a ^ 1, b)) for w, a, b in zip(wires, *ends, strict=True)]
    m.stop(Outcome.ERROR, c.any(wires) ^ 1)
    dense = c.falling(presence(items))
    places = [k if k < dense else number(size_of(m, items[:k])) for k in range(len(items))]
    return first_of(c, list(zip(wires, places, strict=True)))


def keyed(m: Machine, source: Any, key: Any) -> list[Item]:
    """Each element after its key."""
    if key is None:
        return [(p, (m.something(x, p),) * 2) for p, x in items_of(m, source, ordered=False)]

    def feed(visit: Visit) -> None:
        each(m, source, lambda x: visit((m.something(key.call(x)), x)))

    return items_of(m, Lazy(feed))


def bisected(after: bool, m: Machine, source: Any, value: Any, /, *, key: Any = None) -> Any:
    """The place that Python's binary search finds, whether the list is sorted or not."""
    c, items = m.circuit, indexable(m, source)
    if key is not None:
        with m.out_of_turn():
            items = [(p, rank) for p, (rank, _) in keyed(m, Listing(list, items), key)]
    value = m.something(value)
    right = [less(m, value, x) ^ 1 if after else less(m, x, value) for _, x in items]
    spans = {(0, size): wire for size, wire in lengths(m, items).items()}
    for width in range(len(items), 0, -1):
        for low in range(len(items) - width + 1):
            if (wire := spans.pop((low, low + width), FALSE)) != FALSE:
                middle = low + width // 2
                for part, side in ((low, middle), 1), ((middle + 1, low + width), 0):
                    spans[part] = c.either(
                        spans.get(part, FALSE), c.both(wire, right[middle] ^ side)
                    )
    return number(integers.from_cases(c, {low: wire for (low, _), wire in spans.items()}))


def in_order(m: Machine, source: Any, key: Any = None, reverse: Any = False) -> list[Item]:
    """An insertion network of neighbouring swaps, which is stable as Python's sort is."""
    c = m.circuit
    if type(reverse) is not bool:
        raise Untraceable("it sorts in a direction that depends on the input")
    items = keyed(m, Listing(list, items_of(m, source, ordered=key is not None)), key)
    if all(type(rank) is int for _, (rank, _) in items):
        return [(p, x) for p, (_, x) in sorted(items, key=lambda i: i[1][0], reverse=reverse)]
    items = closed_up(
        m, items if key is not None else [(present, (x,)) for present, (x, _) in items]
    )
    rows = [row for _, row in items]
    for newest in range(1, len(rows)):
        for k in range(newest, 0, -1):
            a, b = rows[k - 1], rows[k]
            swap = c.both(items[k][0], less(m, a[0], b[0]) if reverse else less(m, b[0], a[0]))
            rows[k - 1], rows[k] = merge(c, swap, b, a), merge(c, swap, a, b)
    return [(present, row[-1]) for (present, _), row in zip(items, rows, strict=True)]


def _sort(m: Machine, target: Any, *, key: Any = None, reverse: Any = False) -> None:
    changeable(m, target)
    items = target.items
    if key is not None:
        commit(m, target, [])  # As in Python, a key that looks at the list finds it empty.
    changes, items = target.changes, in_order(m, Listing(list, items), key, reverse)
    if target.changes != changes:
        raise Untraceable("it changes a list while it sorts it")
    commit(m, target, items)


def copy(m: Machine, owner: Any) -> Any:
    return sequence(kind_of(owner) or tuple, items_of(m, owner), m.here)


_OF_ANY: dict[str, Callable[..., Any]] = {
    "count": lambda m, owner, value, /: number(
        integers.how_many(m.circuit, _found(m, items_of(m, owner), value))
    ),
    "index": _index,
}
_OF_BOTH: dict[str, Callable[..., Any]] = {
    **_OF_ANY,
    "append": append,
    "clear": lambda m, target: commit(m, target, []),
    "copy": copy,
    "extend": extend,
    "insert": _insert,
    "remove": _remove,
    "reverse": lambda m, target: commit(m, target, items_of(m, target)[::-1]),
}
METHODS: dict[type, dict[str, Callable[..., Any]]] = {
    tuple: _OF_ANY,
    list: _OF_BOTH | {"pop": pop, "sort": _sort},
    deque: _OF_BOTH
    | {
        "appendleft": lambda m, target, value, /: _insert(m, target, 0, value),
        "pop": lambda m, target: pop(m, target),
        "popleft": lambda m, target: pop(m, target, 0),
    },
}
