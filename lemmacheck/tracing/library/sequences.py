"""Indexing, slicing and searching, in sequences whose length may depend on the input."""

import operator
from collections import deque
from collections.abc import Sequence
from functools import partial
from typing import Any, cast

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Untraceable, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.circuits.paths import WiredPath
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.iteration import (
    MAX_ITEMS,
    is_packed,
    items_of,
    packed,
    presence,
    size_of,
)
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import one_of
from lemmacheck.tracing.core.values import (
    CHANGING,
    Item,
    Lazy,
    Listing,
    actual,
    as_integer,
    cases_of,
    described,
    is_known,
    kind_of,
    number,
)
from lemmacheck_model.paths import Step


def sequence(kind: type, items: list[Item], born: Wire | None = None) -> Any:
    """A real tuple or string where one will do, and otherwise a listing."""
    listing = Listing(kind, items, born if kind in CHANGING else None)
    if kind is tuple and listing.dense:
        return tuple([value for _, value in listing.items])
    return actual(listing) if kind is str and is_known(listing) else listing


def may_be_lazy(value: Any) -> bool:
    """Whether a value is an iterator for some inputs, so that it matters when and how far it is read."""
    return any(type(case) is Lazy for _, case in cases_of(value))


def length(m: Machine, value: Any) -> Any:
    if isinstance(value, Lazy):
        m.fail()
    if may_be_lazy(value):
        return m.split(partial(length, m), value)
    if isinstance(value, WiredPath):
        return number(
            integers.how_many(m.circuit, [TRUE] * value.size + [d ^ 1 for d in value.slanted])
        )
    return number(size_of(m, items_of(m, value, ordered=False)))


def places(m: Machine, items: list[Item], index: Any) -> list[Wire]:
    """For each packed item, whether it is the one at the index. An index out of range raises."""
    c, at, there = m.circuit, m.whole(index), presence(items)
    wires = [c.both(present, at.has_value(k)) for k, present in enumerate(there)]
    for back in range(max(1, -at.high), min(-at.low, len(items)) + 1):
        ends = zip(there[back - 1 :], [*there[back:], FALSE], strict=True)
        for k, (last, beyond) in enumerate(ends):
            wires[k] = c.either(wires[k], c.both(at.has_value(-back), c.both(last, beyond ^ 1)))
    if not -there.count(TRUE) <= at.low <= at.high < there.count(TRUE):
        m.stop(Outcome.ERROR, c.any(wires) ^ 1)
    return wires


def picked(c: Circuit, wires: list[Wire], items: list[Item]) -> Any:
    return one_of(c, [(wire, item) for wire, (_, item) in zip(wires, items, strict=True)])


def indexable(m: Machine, value: Any) -> list[Item]:
    if kind_of(value) not in (tuple, list, str, deque, range) and type(value) is not range:
        raise Untraceable(f"it indexes {described(value)}")
    return packed(m, value)


def element(m: Machine, value: Any, index: Any) -> Any:
    """value[index]."""
    if type(index) is int and type(value) in (WiredPerm, tuple):
        return m.natively(operator.getitem, getattr(value, "entries", value), index)
    if not isinstance(value, Listing) and is_known(value) and is_known(index):
        return m.natively(operator.getitem, value, actual(index))
    items = indexable(m, value)
    if type(index) is int and 0 <= index < len(items):
        m.stop(Outcome.ERROR, items[index][0] ^ 1)
        return items[index][1]
    if type(index) is int and -len(items) <= index < 0 and items[-1][0] == TRUE:
        return items[index][1]
    return picked(m.circuit, places(m, items, index), items)


def unpacked(m: Machine, value: Any, count: int, star: int | None) -> Sequence[Any]:
    """The values for so many targets of an assignment, of which one may have a star."""
    if star is None and type(value) in (tuple, Step) and len(value) == count:
        return cast(Sequence[Any], value)
    ended = m.stopped[Outcome.UNMET], m.stopped[Outcome.FALSE]
    try:
        items = packed(m, value)
    finally:  # Also when no input is left running.
        if star is None and ended != (m.stopped[Outcome.UNMET], m.stopped[Outcome.FALSE]):
            # Python raises at the first item too many, and so never meets what comes after it.
            raise Untraceable("it assumes or asserts in an iterator that it unpacks; use a list")
    there = [TRUE, *presence(items), *[FALSE] * (count + 1)]
    if star is None:
        m.stop(Outcome.ERROR, m.circuit.either(there[count] ^ 1, there[count + 1]))
        return [x for _, x in items[:count]]
    m.stop(Outcome.ERROR, there[count - 1] ^ 1)
    whole, last = Listing(list, items), range(star + 1 - count, 0)
    middle = cut(m, whole, star, last.start or None, None)
    return [*(x for _, x in items[:star]), middle, *(element(m, whole, k) for k in last)]


def entry(m: Machine, w: Any, position: Any) -> Any:
    """w(i), which counts from 1 and has no negative positions."""
    if type(position) is int:
        return element(m, w, position - 1) if position >= 1 else m.fail()
    at, items = m.whole(position), items_of(m, w)
    wires = [at.has_value(k + 1) for k in range(len(items))]
    if not 1 <= at.low <= at.high <= len(items):
        m.stop(Outcome.ERROR, m.circuit.any(wires) ^ 1)
    return picked(m.circuit, wires, items)


def before(m: Machine, items: list[Item], bound: Any, default: Wire) -> list[Wire]:
    """For each packed item that is there, whether it stands before one end of a slice."""
    if bound is None:
        return [default] * len(items)
    c, at, there = m.circuit, m.whole(bound), presence(items)
    if at.low == at.high < 0:
        return (there[-at.low :] + [FALSE] * len(items))[: len(items)]
    if at.low < 0:
        at = integers.choose(at.less(as_integer(c, 0)), integers.add(at, size_of(m, items)), at)
    return _below(c, range(len(items)), at)


def _below(c: Circuit, numbers: range, end: Integer) -> list[Wire]:
    wires = [as_integer(c, k).less(end) for k in numbers]
    c.note_falling(wires)
    return wires


def masked(m: Machine, items: list[Item], wires: list[Wire]) -> list[Item]:
    """The items whose wires are true."""
    c = m.circuit
    kept = [(c.both(wire, present), x) for wire, (present, x) in zip(wires, items, strict=True)]
    if is_packed(m, items) and c.falling(wires) == len(wires):
        c.note_falling(presence(kept))
    return kept


def cut(m: Machine, value: Any, start: Any, stop: Any, step: Any) -> Any:
    """value[start:stop:step]."""
    fixed, kind = is_known((start, stop, step)), kind_of(value)
    if fixed and is_known(value) and kind is not list:
        return m.natively(operator.getitem, actual(value), slice(start, stop, step))
    if kind not in (tuple, list, str):
        raise Untraceable(f"it slices {described(value)} in a way that depends on the input")
    if start is None and stop is None and type(step) is int and step == -1:
        return sequence(kind, items_of(m, value)[::-1], m.here)
    items = indexable(m, value)
    if fixed and presence(items).count(TRUE) == len(items):
        return sequence(kind, m.natively(operator.getitem, items, slice(start, stop, step)), m.here)
    step = 1 if step is None else step
    if type(step) is not int or step == 0:
        raise Untraceable("it slices with a step that depends on the input")
    if step < 0:
        # Read from the other end, position k is position −1 − k.
        start, stop = (x if x is None else _opposite(m, x) for x in (start, stop))
        items, step = packed(m, Listing(tuple, items[::-1])), -step
    items, skipped = masked(m, items, before(m, items, stop, TRUE)), before(m, items, start, FALSE)
    if set(skipped) <= {TRUE, FALSE}:
        items = items[skipped.count(TRUE) :]
    else:
        items = masked(m, items, [wire ^ 1 for wire in skipped])
    if step > 1:
        items = packed(m, Listing(tuple, items))[::step]
        m.circuit.note_falling(presence(items))
    return sequence(kind, items, m.here)


def _opposite(m: Machine, position: Any) -> Any:
    return number(integers.subtract(as_integer(m.circuit, -1), m.whole(position)))


def repeated(m: Machine, value: Any, times: Any) -> Any:
    """value * times."""
    items, count = items_of(m, value), m.whole(times)
    if len(items) * count.high > MAX_ITEMS:
        raise Untraceable(f"it could build a sequence of more than {MAX_ITEMS:,} items")
    m.circuit.spend(len(items) * max(count.high, 0))
    rounds = _below(m.circuit, range(count.high), count)
    copies = [(m.circuit.both(wire, present), x) for wire in rounds for present, x in items]
    return sequence(kind_of(value) or tuple, copies, m.here)


def span(m: Machine, *args: Any) -> Any:
    """range(), with ends that may depend on the input."""
    c = m.circuit
    start, stop, step = (0, *args, 1) if len(args) == 1 else (*args, 1)[:3]
    if len(args) > 3 or type(step) is not int or step == 0:
        raise Untraceable("it uses a range whose step depends on the input")
    sign = 1 if step > 0 else -1
    first, end = (integers.scale(m.whole(bound), sign) for bound in (start, stop))
    if end.high - first.low > MAX_ITEMS:
        raise Untraceable(f"it iterates over more than {MAX_ITEMS:,} items")
    numbers = range(first.low, end.high, abs(step) if first.low == first.high else 1)
    items = [(wire, sign * k) for wire, k in zip(_below(c, numbers, end), numbers, strict=True)]
    if first.low < first.high:
        items = masked(m, items, [as_integer(c, k).less(first) ^ 1 for k in numbers])
        if abs(step) > 1:
            _, rest = integers.divide(first, as_integer(c, abs(step)))
            items = masked(m, items, [rest.has_value(k % abs(step)) for k in numbers])
    return Listing(range, items)
