"""zip, enumerate and the other iterators that need more than a loop to say what they do."""

import ast
import itertools
from collections import deque
from collections.abc import Callable, ValuesView
from contextlib import suppress
from functools import partial
from typing import Any

from lemmacheck.circuits.gates import FALSE, TRUE, Untraceable
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.frames import Frame
from lemmacheck.tracing.core.iteration import (
    MAX_ITEMS,
    closed_up,
    each,
    is_packed,
    items_of,
    iterable,
    once,
    packed,
    presence,
    read_ahead,
    through,
)
from lemmacheck.tracing.core.machine import Halt, Machine
from lemmacheck.tracing.core.merging import merge, one_of
from lemmacheck.tracing.core.tabulation import possibilities
from lemmacheck.tracing.core.values import (
    DICTS,
    Choice,
    Item,
    Lazy,
    Listing,
    Visit,
    cases_of,
    described,
    freeze,
    is_known,
    kind_of,
    number,
    truth,
)
from lemmacheck.tracing.library.comparisons import equal
from lemmacheck.tracing.library.operators import binary
from lemmacheck.tracing.library.sequences import length, masked, may_be_lazy


def _column(m: Machine, source: Any, most: int = MAX_ITEMS) -> list[Item]:
    """The elements of a source by position. Of an iterator, Python asks for one past the most."""
    if type(source) is not Lazy:
        return packed(m, source)
    found, certain = list[Item](), itertools.count(1)

    def keep(value: Any) -> None:
        freeze(value)  # The generator runs ahead here, so neither side may change what it gave.
        found.append((m.guard, value))
        if m.guard == TRUE and next(certain) > most:
            raise Halt

    with m.afresh(), suppress(Halt):
        each(m, source, keep)
    return closed_up(m, found)


def _by_position(m: Machine, rows: Callable[[], list[Item]], *sources: Any) -> Lazy:
    iterator = read_ahead(m, rows, *sources)
    iterator.gapless = True
    return iterator


def _zip(m: Machine, *given: Any, strict: Any = False) -> Lazy:
    c, sources = m.circuit, [iterable(m, source) for source in given]

    def rows() -> list[Item]:
        sizes = [len(packed(m, source)) for source in sources if type(source) is not Lazy]
        columns = [_column(m, source, min(sizes, default=MAX_ITEMS)) for source in sources]
        if truth(c, strict) != FALSE:
            there = itertools.zip_longest(*map(presence, columns), fillvalue=FALSE)
            m.stop(Outcome.ERROR, c.any(c.differ(row[0], wire) for row in there for wire in row))
        found = [
            (c.all(present for present, _ in row), tuple([value for _, value in row]))
            for row in zip(*columns, strict=False)
        ]
        c.note_falling(presence(found))
        return found

    return _by_position(m, rows, *sources)


def _zip_longest(m: Machine, *given: Any, fillvalue: Any = None) -> Lazy:
    c, sources = m.circuit, [iterable(m, source) for source in given]

    def rows() -> list[Item]:
        columns = [_column(m, source) for source in sources]
        return [
            (c.any(p for p, _ in row), tuple([merge(c, p, x, fillvalue) for p, x in row]))
            for row in itertools.zip_longest(*columns, fillvalue=(FALSE, None))
        ]

    return _by_position(m, rows, *sources)


def _pairwise(m: Machine, source: Any, /) -> Lazy:
    def rows() -> list[Item]:
        return [(there, (a, b)) for (_, a), (there, b) in itertools.pairwise(_column(m, source))]

    return _by_position(m, rows, iterable(m, source))


def _groupby(m: Machine, source: Any, key: Any = None) -> Lazy:
    c = m.circuit

    def rows() -> list[Item]:
        items = _column(m, source)
        ranked = items if key is None else items_of(m, _map(m, key, Listing(tuple, items)))
        goes_on = [equal(m, a, b) for (_, a), (_, b) in itertools.pairwise(ranked)]
        groups = []
        for k, (present, rank) in enumerate(ranked):
            inside = list(itertools.accumulate(goes_on[k : len(items) - 1], c.both, initial=TRUE))
            c.note_falling(inside)
            starts = c.both(present, goes_on[k - 1] ^ 1) if k else present
            groups.append((starts, (rank, masked(m, items[k : k + len(inside)], inside))))
        return groups

    def offer(visit: Visit, row: tuple[Any, list[Item]]) -> None:
        group = once(m, row[1])
        try:
            visit((row[0], group))
        finally:
            group.used = True  # Python empties a group when it goes on to the next.

    ahead = read_ahead(m, rows, iterable(m, source), key)
    return Lazy(lambda visit: each(m, ahead, partial(offer, visit)), source)


def _reversed(m: Machine, source: Any, /) -> Any:
    if type(source) is Choice and kind_of(source) is None:
        return m.split(partial(_reversed, m), m.something(source))
    if kind_of(source) not in (tuple, list, str, deque, range, ValuesView, *DICTS) and (
        type(source) is not range
    ):
        raise Untraceable(f"it reverses {described(source)}; make a list of it first")
    items, changes = items_of(m, source)[::-1], getattr(source, "changes", 0)

    def feed(visit: Visit) -> None:
        for present, item in items:
            if getattr(source, "changes", 0) != changes:
                raise Untraceable("it changes a list while reversed() reads it; use [::-1]")
            m.tick()
            m.branch(present, partial(visit, item))

    return Lazy(feed, source)


def _enumerate(m: Machine, source: Any, start: Any = 0) -> Lazy:
    source, first = iterable(m, source), binary(m, ast.Add, number(m.whole(start)), 0)

    def feed(visit: Visit) -> None:
        if type(source) is Lazy:
            gapless = source.gapless
        else:
            gapless = type(source) is not Choice and is_packed(m, items_of(m, source))
        if gapless:
            places = itertools.count()
            each(m, source, lambda x: visit((binary(m, ast.Add, first, next(places)), x)))
            return
        counter = Frame({})
        counter.names = {"place"}

        def numbered(value: Any) -> None:
            place = m.look_up(counter, "place")
            counter.put("place", binary(m, ast.Add, place, 1))
            visit((place, value))

        with m.hosting(counter):
            counter.put("place", first)
            each(m, source, numbered)

    return Lazy(feed, source)


def _stepwise(m: Machine, source: Any, step: Callable[[Visit, Any], None]) -> Lazy:
    def feed(ordered: bool, visit: Visit) -> None:
        through(m, source, step, visit, ordered)

    return Lazy(partial(feed, True), source, unordered=partial(feed, False))


def _map(m: Machine, function: Any, *sources: Any) -> Lazy:
    if len(sources) == 1:
        return _stepwise(m, iterable(m, *sources), lambda visit, x: visit(function.call(x)))
    rows = _zip(m, *sources) if sources else m.fail()
    return _stepwise(m, rows, lambda visit, row: visit(function.call(*row)))


def _filter(m: Machine, keep: Any, source: Any, /) -> Lazy:
    def step(visit: Visit, value: Any) -> None:
        kept = truth(m.circuit, value if keep is None else keep.call(value))
        m.branch(kept, partial(visit, value))

    return _stepwise(m, iterable(m, source), step)


def _iter(m: Machine, source: Any, /) -> Any:
    """Unlike the others, this iterator can be taken up again where each input has left it."""
    if type(source := iterable(m, source)) is Lazy:
        return source
    if may_be_lazy(source):
        raise Untraceable("it calls iter() on something that the input chooses; make a list of it")
    c, items, born = m.circuit, items_of(m, source), m.here
    left, lists = (
        presence(items),
        [(x, x.changes) for _, x in cases_of(source) if type(x) is Listing],
    )

    def take(visit: Visit, k: int) -> None:
        left[k] = FALSE if m.here == born else c.both(left[k], m.here ^ 1)
        visit(items[k][1])

    def feed(visit: Visit) -> None:
        cursor.used = is_last_use = not m.in_turn
        for k in range(len(items) + 1):
            if cursor.used != is_last_use or any(x.changes != changes for x, changes in lists):
                raise Untraceable("it changes or shares what iter() is reading; use an index")
            m.tick()
            m.branch(left[k] if k < len(items) else FALSE, partial(take, visit, k))

    cursor = Lazy(feed, source)
    return cursor


def _next(m: Machine, iterator: Any, /, *default: Any) -> Any:
    if type(iterator) is not Lazy or len(default) > 1:
        raise Untraceable(f"it calls next() on {described(iterator)}")
    cases: list[Item] = []

    def take(value: Any) -> None:
        cases.append((m.guard, value))
        raise Halt

    with m.afresh(), suppress(Halt):
        each(m, iterator, take)
        if not default:
            # StopIteration can end an enclosing map() or filter() in silence, so it is no error.
            m.rule_out(TRUE, "next() can find nothing here; give it a default")
        take(*default)
    if not cases:
        raise Halt
    return one_of(m.circuit, cases)


def _tuples(m: Machine, make: Callable[..., Any], pools: list[list[Item]], **kw: Any) -> Lazy:
    """itertools' combinations, permutations and product, which choose by position."""
    if not is_known(kw):
        raise Untraceable(f"it calls {make.__name__}() with a length that depends on the input")
    chosen = []
    for row in m.natively(make, *pools, **kw):
        m.circuit.spend(1 + len(row))
        chosen.append((m.circuit.all([p for p, _ in row]), tuple([x for _, x in row])))
        if len(chosen) > MAX_ITEMS:
            raise Untraceable(f"it iterates over more than {MAX_ITEMS:,} items")
    return once(m, chosen)


def _selections(make: Callable[..., Any], m: Machine, source: Any, r: Any) -> Any:
    pool = items_of(m, source)
    if r is None and make is itertools.permutations:
        r = length(m, Listing(tuple, pool))
    cases = possibilities(m, r) or [(TRUE, r)]
    return m.among(cases, lambda size: _tuples(m, make, [pool], r=size))


FUNCTIONS: dict[Any, Callable[..., Any]] = {
    enumerate: _enumerate,
    filter: _filter,
    iter: _iter,
    map: _map,
    next: _next,
    reversed: _reversed,
    zip: _zip,
    itertools.combinations: partial(_selections, itertools.combinations),
    itertools.combinations_with_replacement: partial(
        _selections, itertools.combinations_with_replacement
    ),
    itertools.groupby: _groupby,
    itertools.pairwise: _pairwise,
    itertools.permutations: lambda m, pool, r=None: _selections(itertools.permutations, m, pool, r),
    itertools.product: lambda m, *pools, **kw: _tuples(
        m, itertools.product, [items_of(m, pool) for pool in pools], **kw
    ),
    itertools.zip_longest: _zip_longest,
}
