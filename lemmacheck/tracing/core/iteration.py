"""Going through a collection whose length may depend on the input."""

import itertools
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Untraceable, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.circuits.paths import WiredPath
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import Undecided, merge, one_of, text_of
from lemmacheck.tracing.core.values import (
    DICTS,
    SETS,
    Choice,
    Item,
    Lazy,
    Listing,
    Visit,
    cases_of,
    described,
    is_known,
    kind_of,
    listings_in,
    listings_read,
)

MAX_ITEMS = 1_000_000
_ENDLESS = (itertools.count, itertools.cycle, itertools.repeat)
_CHANGED = "it changes a collection while it goes through it; go through a copy, list(…)"


def items_of(m: Machine, value: Any, *, ordered: bool = True) -> list[Item]:
    """All the elements of an iterable. Sets are refused where their order could matter."""
    if type(value) is Listing:
        if ordered and is_unordered(value):
            raise Untraceable("it depends on the order of a set; go through sorted(…) of it")
        if value.kind in DICTS:
            return [(present, key) for present, (key, _) in value.items]
        return value.items
    if type(value) is Lazy:
        found: list[Item] = []
        with m.afresh():
            each(m, value, lambda item: found.append((m.guard, item)), ordered=ordered)
        return found
    if type(value) is WiredPerm:
        return [(TRUE, entry) for entry in value.entries]
    if type(value) is WiredPath:
        return [(there, one_of(m.circuit, cases)) for there, cases in value.letters]
    if type(value) is Choice:
        if kind_of(value := m.something(value)) is str and type(value) is Choice:
            return text_of(m.circuit, value).items
        whole = m.split(lambda case: Listing(tuple, items_of(m, case, ordered=ordered)), value)
        return list(whole.items)
    if type(value) is not tuple and not is_known(value):
        raise Untraceable(f"it iterates over {described(value)}")
    if m.natively(len, value) > MAX_ITEMS:
        raise Untraceable(f"it iterates over more than {MAX_ITEMS:,} items")
    m.circuit.spend(len(value) // 4)
    return [(TRUE, item) for item in m.natively(iter, value)]


def is_unordered(value: Any) -> bool:
    return (
        type(value) is Listing
        and value.kind in SETS
        and not value.in_order
        and len(value.items) > 1
    )


def iterable(m: Machine, value: Any) -> Any:
    """The source of an iterator, which Python tests at once even if it never reads it."""
    value = m.something(value)
    for _, case in cases_of(value):
        if not (kind_of(case) or type(case) in (Lazy, range)):
            raise Untraceable(f"it iterates over {described(case)}")
    return value


def presence(items: list[Item]) -> list[Wire]:
    return [present for present, _ in items]


def size_of(m: Machine, items: list[Item]) -> Integer:
    return integers.how_many(m.circuit, presence(items))


def is_packed(m: Machine, items: list[Item]) -> bool:
    return m.circuit.falling(presence(items)) == len(items)


def closed_up(m: Machine, items: list[Item]) -> list[Item]:
    """The same collection with no holes: the k-th item is the k-th element that is there.

    A list that is filled in nested loops has far more items than elements. The guess is then that
    it is not much longer than the object.
    """
    c, wires = m.circuit, presence(items)
    c.spend(len(items) // 8)
    done, room = c.falling(wires), m.rounds + wires.count(TRUE)
    room = room if len(items) > 2 * room else len(items)
    if done == len(items) == room:
        return items
    packed, overflow = items[: min(done, room)], wires[room] if done > room else FALSE
    for there, value in items[done:]:
        c.spend(len(packed))
        arrives = [c.both(there, before) for before in (TRUE, *presence(packed))]
        packed = [
            (c.either(present, new), merge(c, present, old, value))
            for (present, old), new in zip(packed, arrives, strict=False)
        ]
        if len(packed) < room:
            packed.append((arrives[-1], value))
        else:
            overflow = c.either(overflow, arrives[-1])
    m.give_up(overflow, "it builds a list that is far longer than the object", stretches=True)
    packed = [item for item in packed if item[0] != FALSE]
    c.note_falling(presence(packed))
    return packed


def packed(m: Machine, value: Any) -> list[Item]:
    """The elements of an iterable by position. A listing keeps them so."""
    items = closed_up(m, original := items_of(m, value))
    if items is not original and type(value) is Listing and value.kind not in (*SETS, *DICTS):
        value.items = items
    return items


def each(m: Machine, source: Any, visit: Visit, *, ordered: bool = True) -> None:
    """Visit the elements in order, for as long as some input is still running."""
    if type(source) is Lazy:
        if source.used:
            raise Untraceable("it uses an iterator a second time; keep its values in a list")
        if source.is_stale:
            raise Untraceable(_CHANGED)
        source.used = True
        (source.feed if ordered else source.unordered or source.feed)(visit)
    elif type(source) is Choice and kind_of(source) is not str:
        m.split(lambda case: each(m, case, visit, ordered=ordered), m.something(source))
    else:
        items, changes = items_of(m, source, ordered=ordered), getattr(source, "changes", 0)
        for k, (present, item) in enumerate(items):
            m.tick()
            m.branch(present, partial(visit, item))
            if type(source) is Listing and source.changes != changes:
                _follow(m, source, items, k + 1, visit)
                return


def through(
    m: Machine, source: Any, step: Callable[[Visit, Any], None], visit: Visit, ordered: bool
) -> None:
    """Visit what a step makes of each element. Of a set, all is worked out before any is visited."""
    if ordered or not is_unordered(source):
        each(m, source, partial(step, visit))
        return
    found: list[Item] = []
    with m.out_of_turn(), m.afresh():
        each(m, source, partial(step, lambda x: found.append((m.guard, x))), ordered=False)
    each(m, Listing(tuple, found), visit)


def _follow(m: Machine, source: Listing, old: list[Item], seen: int, visit: Visit) -> None:
    """Go on through a list that has changed, as Python does: by position, up to its present end."""
    if source.kind is not list:
        raise Untraceable(_CHANGED)
    c, at = m.circuit, size_of(m, old[:seen])
    if is_packed(m, old):
        at = integers.constant(c, seen)  # Those with a shorter list are at its end for good.
    going, most = TRUE, m.rounds + len(source.items)
    for rounds in itertools.count():
        m.tick()
        cases = [(c.both(p, at.has_value(k)), x) for k, (p, x) in enumerate(packed(m, source))]
        c.spend(len(cases))
        going = c.both(going, c.any(presence(cases)))
        if going == FALSE:
            return
        if going != TRUE and rounds > most:
            m.branch(going, m.cut_short)
            return
        m.branch(going, partial(visit, one_of(c, cases)))
        at = integers.add(at, integers.constant(c, 1))


def lazily(m: Machine, iterator: Iterator[Any]) -> Lazy:
    """One of Python's own iterators, which may never end."""

    def feed(visit: Visit) -> None:
        open_rounds, endless = 0, isinstance(iterator, _ENDLESS)
        while (item := m.natively(next, iterator, feed)) is not feed:
            m.tick()
            if endless and open_rounds > m.rounds:
                m.cut_short()
            guard = m.guard
            visit(item)
            open_rounds += m.guard != guard

    return Lazy(feed)


def once(m: Machine, items: list[Item]) -> Lazy:
    """An iterator over items that nothing can change any more."""
    return Lazy(partial(each, m, Listing(tuple, items)), *(item for _, item in items))


def read_ahead(m: Machine, rows: Callable[[], list[Item]], *sources: Any) -> Lazy:
    """An iterator whose items are all worked out when the first is asked for.

    Python works out each in its turn. That is the same as long as all that they depend on stays.
    """

    def feed(visit: Visit) -> None:
        outer, token = listings_read.get(), listings_read.set(looked_into := list[Listing]())
        try:
            with m.out_of_turn() as reads:
                items = rows()
        finally:
            listings_read.reset(token)
        if outer is not None:
            outer += looked_into
        owned = dict.fromkeys((frame.owner(name) or frame, name) for frame, name in reads)
        variables = [(frame, name, frame.get(name)) for frame, name in owned]
        values = [x.decided() if type(x) is Undecided else x for *_, x in variables]
        lists = [
            (listing, listing.changes) for listing in listings_in(*sources, *values, *looked_into)
        ]
        for present, item in items:
            m.tick()
            m.branch(present, partial(visit, item))
            if any(listing.changes != changes for listing, changes in lists):
                raise Untraceable(_CHANGED)
            if changed := [name for frame, name, x in variables if frame.get(name) is not x]:
                raise Untraceable(f"it changes {changed[0]} while a generator still needs it")

    return Lazy(feed, *sources)


def elements(m: Machine, value: Any) -> list[Any]:
    """The elements of an iterable whose length is the same for every input."""
    items = items_of(m, value)
    if any(present != TRUE for present, _ in items):
        raise Untraceable("it needs a sequence whose length does not depend on the input")
    return [item for _, item in items]


def lengths(m: Machine, items: list[Item]) -> dict[int, Wire]:
    """For each length that packed items can have, the wire that says they do."""
    steps = itertools.pairwise([TRUE, *presence(items), FALSE])
    wires = {k: m.circuit.both(here, there ^ 1) for k, (here, there) in enumerate(steps)}
    return {k: wire for k, wire in wires.items() if wire != FALSE}
