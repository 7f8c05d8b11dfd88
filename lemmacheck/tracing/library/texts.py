"""The methods of strings, and so of paths."""

from collections.abc import Callable
from functools import partial
from itertools import accumulate
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import FALSE, TRUE, Untraceable, Wire
from lemmacheck.circuits.paths import WiredPath
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.iteration import each, items_of, lengths, packed, presence
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import first_of
from lemmacheck.tracing.core.tabulation import tabulated
from lemmacheck.tracing.core.values import Item, Lazy, boolean, described, kind_of, number
from lemmacheck.tracing.library.comparisons import matches, member, steps_with
from lemmacheck.tracing.library.sequences import before, cut, masked, sequence


def _under(m: Machine, wire: Wire, text: Any) -> list[Item]:
    if kind_of(text) is not str:
        raise Untraceable(f"it uses {described(text)} as a string")
    return [(m.circuit.both(wire, present), letter) for present, letter in items_of(m, text)]


def join(m: Machine, glue: Any, parts: Any, /) -> Any:
    letters, earlier = [], FALSE
    for present, part in items_of(m, parts):
        letters += _under(m, m.circuit.both(earlier, present), glue)
        letters += _under(m, present, part)
        earlier = m.circuit.either(earlier, present)
    return sequence(str, letters)


def _apart(m: Machine, text: Any, factor: Any) -> tuple[list[Wire], list[Wire]]:
    """Where the occurrences start that are found from the left, and which letters they cover."""
    if type(factor) is not str or not factor:
        raise Untraceable("it counts, replaces or splits at a string that is empty or that varies")
    c, starts, covered = m.circuit, list[Wire](), []
    for k, wire in enumerate(matches(m, text, factor)[:-1]):
        busy = c.any(starts[max(0, k - len(factor) + 1) :])
        starts.append(c.both(wire, busy ^ 1))
        covered.append(c.either(wire, busy))
    return starts, covered


def _count(m: Machine, text: Any, factor: Any, start: Any = None, stop: Any = None, /) -> Any:
    if start is not None or stop is not None:
        text = cut(m, text, start, stop, None)
    if isinstance(text, WiredPath) and type(factor) is str and len(factor) == 1:
        return number(integers.how_many(m.circuit, steps_with(text, factor)))
    return m.split(lambda f: number(integers.how_many(m.circuit, _apart(m, text, f)[0])), factor)


def _replace(m: Machine, text: Any, old: Any, new: Any, times: Any = -1, /) -> Any:
    c, (starts, covered), most = m.circuit, _apart(m, text, old), m.whole(times)
    if most.high >= 0:
        unlimited = most.less(integers.constant(c, 0))
        starts = [
            c.both(wire, c.either(unlimited, integers.how_many(c, starts[:k]).less(most)))
            for k, wire in enumerate(starts)
        ]
        covered = [c.any(starts[max(0, k - len(old) + 1) : k + 1]) for k in range(len(starts))]
    letters = []
    for start, gone, (present, letter) in zip(starts, covered, packed(m, text), strict=True):
        letters += [*_under(m, start, new), (c.both(present, gone ^ 1), letter)]
    return sequence(str, letters)


def _split(m: Machine, text: Any, sep: Any = None) -> Any:
    c, items = m.circuit, packed(m, text)
    if sep is None:
        pieces = _pieces(m, items, *[[member(m, x, _SPACES) for _, x in items]] * 2)
        kept = [(c.both(p, c.any(presence(piece))), piece) for p, piece in pieces]
    else:
        kept = _pieces(m, items, *_apart(m, text, sep))
    return sequence(list, [(present, sequence(str, piece)) for present, piece in kept], m.here)


_SPACES = "".join(filter(str.isspace, map(chr, range(0x3001))))


def _pieces(m: Machine, items: list[Item], starts: list[Wire], covered: list[Wire]) -> list[Item]:
    """For each position, whether a piece starts there, and its letters. The last may be empty."""
    c = m.circuit
    covered = [c.both(wire, present) for wire, (present, _) in zip(covered, items, strict=True)]
    opens = [
        TRUE,
        *(c.both(wire, present) for wire, (present, _) in zip(starts, items, strict=True)),
    ]
    pieces = []
    for k, opened in enumerate(opens):
        going = accumulate((wire ^ 1 for wire in opens[k + 1 :]), c.both)
        inside = [c.both(a, b ^ 1) for a, b in zip(going, covered[k:], strict=True)]
        pieces.append((opened, masked(m, items[k:], inside)))
    return pieces


def _find(side: int, must: bool, m: Machine, text: Any, factor: Any, start: Any = None, /) -> Any:
    c, wires = m.circuit, matches(m, text, factor)
    if start is not None:
        if type(factor) is not str or not factor:
            raise Untraceable(
                "it looks from a position on for a string that is empty or that varies"
            )
        skipped = [*before(m, packed(m, text), start, FALSE), FALSE]
        wires = [c.both(wire, early ^ 1) for wire, early in zip(wires, skipped, strict=True)]
    if must:
        m.stop(Outcome.ERROR, c.any(wires) ^ 1)
    found = [(wire, k) for k, wire in enumerate(wires)][::side]
    return first_of(c, found if must else [*found, (TRUE, -1)])


def _options(affix: Any) -> tuple[Any, ...]:
    return affix if type(affix) is tuple else (affix,)


def _starts_with(m: Machine, text: Any, affix: Any, start: Any = None, /) -> Any:
    if start is not None:
        if not all(type(option) is str and option for option in _options(affix)):
            raise Untraceable("it looks at a position for a string that is empty or that varies")
        text = cut(m, text, start, None, None)
    return boolean(m.circuit.any(matches(m, text, option)[0] for option in _options(affix)))


def _ends_with(m: Machine, text: Any, affix: Any, /) -> Any:
    c, ends, found = m.circuit, lengths(m, packed(m, text)), FALSE
    for option in _options(affix):
        starts = matches(m, text, option)
        for size, has_size in lengths(m, packed(m, option)).items():
            at_end = c.any(c.both(wire, starts[k - size]) for k, wire in ends.items() if k >= size)
            found = c.either(found, c.both(has_size, at_end))
    return boolean(found)


def _strip(sides: tuple[int, ...], m: Machine, text: Any, letters: Any = None, /) -> Any:
    c, items = m.circuit, items_of(m, text)
    if letters is not None and kind_of(letters) is not str:
        raise Untraceable(f"it strips {described(letters)} from a string")
    for side in sides:
        stays = [
            c.both(p, member(m, x, _SPACES if letters is None else letters) ^ 1) for p, x in items
        ]
        items = masked(m, items, list(accumulate(stays[::side], c.either))[::side])
    return sequence(str, items)


def _letter_by_letter(method: Callable[..., str], m: Machine, text: Any, *args: Any) -> Any:
    """Only for ASCII is the case of a letter independent of its neighbours."""
    if len(args) != (method is str.translate):
        m.fail()

    def changed(letter: str, *rest: Any) -> str:
        if not letter.isascii():
            raise Untraceable(f"it applies {method.__name__}() to letters that are not ASCII")
        return method(letter, *rest)

    change = partial(tabulated, m, f"{method.__name__}()", changed)
    return join(m, "", Lazy(lambda visit: each(m, text, lambda x: visit(change(x, *args)))))


METHODS: dict[str, Callable[..., Any]] = {
    "count": _count,
    "endswith": _ends_with,
    "find": partial(_find, 1, False),
    "index": partial(_find, 1, True),
    "join": join,
    "lstrip": partial(_strip, (1,)),
    "replace": _replace,
    "rfind": partial(_find, -1, False),
    "rindex": partial(_find, -1, True),
    "rstrip": partial(_strip, (-1,)),
    "split": _split,
    "startswith": _starts_with,
    "strip": partial(_strip, (1, -1)),
    **{
        method.__name__: partial(_letter_by_letter, method)
        for method in (str.lower, str.upper, str.swapcase, str.translate)
    },
}
