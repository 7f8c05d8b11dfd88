"""Library functions that are written in C, said again in Python for the tracer to read.

They are never run. Each asks its source for an element just when the real one does.
"""

import bisect
import functools
import itertools
import operator
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any

Function = Callable[..., Any]


def _tested(iterable: Iterable[Any]) -> Iterable[Any]:
    """Python tests a source at once, even if it never reads it. So does a generator expression."""
    _ = (value for value in iterable)
    return iterable


def accumulate(
    iterable: Iterable[Any], func: Function | None = None, *, initial: Any = None
) -> Iterator[Any]:
    return _accumulated(_tested(iterable), func, initial)


def _accumulated(iterable: Iterable[Any], func: Function | None, initial: Any) -> Iterator[Any]:
    total, started = initial, initial is not None
    if started:
        yield total
    for value in iterable:
        if started:
            total = total + value if func is None else func(total, value)
        else:
            total, started = value, True
        yield total


def reduce(function: Function, iterable: Iterable[Any], /, *initial: Any) -> Any:
    (total,), started = initial or (None,), bool(initial)
    for value in iterable:
        total, started = function(total, value) if started else value, True
    if not started:
        raise TypeError
    return total


def chain(*iterables: Iterable[Any]) -> Iterator[Any]:
    return from_iterable(iterables)


def from_iterable(iterables: Iterable[Iterable[Any]], /) -> Iterator[Any]:
    return (value for iterable in iterables for value in iterable)


def takewhile(predicate: Function, iterable: Iterable[Any], /) -> Iterator[Any]:
    return _taken(predicate, _tested(iterable))


def _taken(predicate: Function, iterable: Iterable[Any]) -> Iterator[Any]:
    for value in iterable:
        if not predicate(value):
            return
        yield value


def dropwhile(predicate: Function, iterable: Iterable[Any], /) -> Iterator[Any]:
    return _after_dropping(predicate, _tested(iterable))


def _after_dropping(predicate: Function, iterable: Iterable[Any]) -> Iterator[Any]:
    dropping = True
    for value in iterable:
        dropping = dropping and bool(predicate(value))
        if not dropping:
            yield value


def filterfalse(predicate: Function | None, iterable: Iterable[Any], /) -> Iterator[Any]:
    return (x for x in iterable if not (x if predicate is None else predicate(x)))


def compress(data: Iterable[Any], selectors: Iterable[Any]) -> Iterator[Any]:
    return (value for value, selected in zip(data, selectors, strict=False) if selected)


def starmap(function: Function, iterable: Iterable[Any], /) -> Iterator[Any]:
    return (function(*arguments) for arguments in iterable)


def count(start: Any = 0, step: Any = 1) -> Iterator[Any]:
    _ = start + 0, step + 0  # They must be numbers.
    return _counted(start, step)


def _counted(start: Any, step: Any) -> Iterator[Any]:
    while True:
        yield start
        start = start + step


def repeat(value: Any, /, times: int | None = None) -> Iterator[Any]:
    return (value for _ in (itertools.count() if times is None else range(times)))


def islice(iterable: Iterable[Any], first: Any, /, *rest: Any) -> Iterator[Any]:
    start, stop, step = (first, *rest, None)[:3] if rest else (None, first, None)
    start, step = 0 if start is None else start, 1 if step is None else step
    if len(rest) > 2 or start < 0 or step < 1 or (stop is not None and stop < 0):
        raise ValueError
    _ = start | step, stop is None or stop | 0  # They must be whole numbers.
    return _sliced(_tested(iterable), start, None if stop is None else max(start, stop), step)


def _sliced(iterable: Iterable[Any], start: int, stop: int | None, step: int) -> Iterator[Any]:
    if stop != 0:
        for k, value in enumerate(iterable):
            if k >= start and (k - start) % step == 0:
                yield value
            if k + 1 == stop:
                return


def insort_left(a: list[Any], x: Any) -> None:
    a.insert(bisect.bisect_left(a, x), x)


def insort_right(a: list[Any], x: Any) -> None:
    a.insert(bisect.bisect_right(a, x), x)


def fromkeys(keys: Iterable[Any], value: Any = None, /) -> dict[Any, Any]:
    return {key: value for key in keys}  # noqa: C420 (this is its definition)


def itemgetter(first: Any, /, *rest: Any) -> Function:
    return lambda owner: tuple([owner[k] for k in (first, *rest)]) if rest else owner[first]


def getitem(owner: Any, index: Any, /) -> Any:
    return owner[index]


def partition(text: str, sep: str, /) -> tuple[str, str, str]:
    if not sep:
        raise ValueError
    k = text.find(sep)
    return (text[:], "", "") if k < 0 else (text[:k], sep[:], text[k + len(sep) :])


def rpartition(text: str, sep: str, /) -> tuple[str, str, str]:
    if not sep:
        raise ValueError
    k = text.rfind(sep)
    return ("", "", text[:]) if k < 0 else (text[:k], sep[:], text[k + len(sep) :])


def removeprefix(text: str, prefix: str, /) -> str:
    return text[len(prefix) * text.startswith(prefix + "") :]


def removesuffix(text: str, suffix: str, /) -> str:
    return text[: len(text) - len(suffix) * text.endswith(suffix + "")]


def rotate(line: deque[Any], n: int = 1, /) -> None:
    values, k = list(line), -n % max(len(line), 1)
    line.clear()
    line.extend(values[k:] + values[:k])


METHODS: dict[tuple[type, str], Function] = {
    **{(str, f.__name__): f for f in (partition, rpartition, removeprefix, removesuffix)},
    **{(Counter, name): getattr(Counter, name) for name in ("elements", "total")},
    (deque, "rotate"): rotate,
}
EQUIVALENTS: dict[Any, Function] = {
    bisect.insort_left: insort_left,
    bisect.insort_right: insort_right,
    dict.fromkeys: fromkeys,
    functools.reduce: reduce,
    itertools.accumulate: accumulate,
    itertools.chain: chain,
    itertools.chain.from_iterable: from_iterable,
    itertools.compress: compress,
    itertools.count: count,
    itertools.dropwhile: dropwhile,
    itertools.filterfalse: filterfalse,
    itertools.islice: islice,
    itertools.repeat: repeat,
    itertools.starmap: starmap,
    itertools.takewhile: takewhile,
    operator.getitem: getitem,
    operator.itemgetter: itemgetter,
}
