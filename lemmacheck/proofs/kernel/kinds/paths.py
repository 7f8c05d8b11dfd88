"""Schröder paths, by their parts and by their steps.

A path of size n has 2n slots: the step that leaves (x, y) is in slot x + y. A d step takes two, as
e n would, and its second half starts at the corner below it. `letter(p, s)` is the code of what is
in slot s, or 0 outside the path, and `abscissa(p, s)` is the x at which that starts. So joining
paths shifts slots.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import (
    SIZES,
    Case,
    Kind,
    Law,
    Witness,
    adding,
    size,
    size_law,
    unknown,
    word,
)
from lemmacheck.proofs.kernel.terms import BOOL, INT, ONE, PATH, ZERO, Term
from lemmacheck_model import paths
from lemmacheck_model.notation import NotationError
from lemmacheck_model.paths import Path

_CODES = {"n": 1, "e": -1, "d": -2, "/": 2}
"""Reflection changes the sign. "/" is the second half of a d."""

LETTERS = {name: t.number(_CODES[name]) for name in "ned"}
HALF = t.number(_CODES["/"])
_N, _E, _D = LETTERS.values()

EMPTY = t.apply("empty", PATH, (), lambda: Path(""))
D = t.apply("d", PATH, (), lambda: Path("d"))

SIZES |= {"arch": adding(1), "d": adding(1)}
SIZES |= dict.fromkeys(("empty", "concat"), adding(0))


class Rearrangement(NamedTuple):
    """The `letter` and `abscissa` of the image of a path under a map, from the path and the slot.

    A formula for the letter that is too long to stand in its place `is_a_law` instead.
    """

    letter: Callable[[Term, Term], Term]
    abscissa: Callable[[Term, Term], Term]
    is_a_law: bool = False


REARRANGEMENTS: dict[str, Rearrangement] = {}
"""By symbol. `reading.hook` enters them."""


def arch(q: Term) -> Term:
    return word(paths.arch, PATH, q)


def concat(q: Term, r: Term) -> Term:
    return t.apply("concat", PATH, (q, r), Path.__add__)


def _cases(name: str) -> list[Case]:
    """A path is empty, or one block, or two shorter paths. A block is d, or n q e."""
    q, r = (unknown(f"{t.spelled(name)}.{k}", PATH) for k in (1, 2))
    proper = t.both(*(t.at_most(ONE, size(part)) for part in (q, r)))
    return [
        Case(f"{name} = ε", EMPTY),
        Case(f"{name} = d", D),
        Case(f"{name} = n {name}1 e", arch(q), (q,)),
        Case(f"{name} = {name}1 {name}2", concat(q, r), (q, r), proper),
    ]


def slots(p: Term) -> Term:
    return t.combine([(2, size(p))])


@lru_cache(maxsize=256)
def _halves(path: Path) -> str:
    return path.replace("d", "d/")


def _plain_letter(path: Path, s: int) -> int:
    return _CODES[_halves(path)[s]] if 0 <= s < len(_halves(path)) else 0


def _plain_abscissa(path: Path, s: int) -> int:
    return sum(half in "ed" for half in _halves(path)[: max(s, 0)])


def letter(p: Term, s: Term) -> Term:
    if p.name == "concat":
        q, r = p.args
        return t.choice(t.less(s, slots(q)), letter(q, s), letter(r, t.minus(s, slots(q))))
    if p.name == "arch":
        later = t.choice(t.equal(t.plus(s, 1), slots(p)), _E, letter(p.args[0], t.plus(s, -1)))
        return t.choice(t.equal(s, ZERO), _N, later)
    if (rules := REARRANGEMENTS.get(p.name)) and not rules.is_a_law:
        return rules.letter(p.args[0], s)
    if p.name == "ite":
        return t.choice(p.args[0], letter(p.args[1], s), letter(p.args[2], s))
    if p == D:
        return t.choice(t.equal(s, ZERO), _D, t.choice(t.equal(s, ONE), HALF, ZERO))
    return ZERO if p == EMPTY else t.apply("letter", INT, (p, s), _plain_letter)


def abscissa(p: Term, s: Term) -> Term:
    """Before the first slot it is 0, and after the last it is n."""
    if p.name == "concat":
        q, r = p.args
        later = t.plus(size(q), abscissa(r, t.minus(s, slots(q))))
        return t.choice(t.less(s, slots(q)), abscissa(q, s), later)
    if p.name == "arch":
        return t.choice(t.less(s, slots(p)), abscissa(p.args[0], t.plus(s, -1)), size(p))
    if rules := REARRANGEMENTS.get(p.name):
        return rules.abscissa(p.args[0], s)
    if p.name == "ite":
        return t.choice(p.args[0], abscissa(p.args[1], s), abscissa(p.args[2], s))
    if p == D:
        return t.choice(t.less(ZERO, s), ONE, ZERO)
    return ZERO if p == EMPTY else t.apply("abscissa", INT, (p, s), _plain_abscissa)


def height(p: Term, s: Term) -> Term:
    return t.combine([(1, s), (-2, abscissa(p, s))])


def starts_step(p: Term, s: Term) -> Term:
    """For a slot of the path, that it does not hold the second half of a d."""
    return t.negation(t.equal(letter(p, s), HALF))


def last_letter(p: Term) -> Term:
    last = t.plus(slots(p), -1)
    return t.choice(starts_step(p, last), letter(p, last), _D)


def _plain_block(path: Path, s: int) -> Path:
    covering = [block for block in paths.blocks(path) for _ in _halves(block)]
    return covering[s] if 0 <= s < len(covering) else Path("")


def block(p: Term, s: Term) -> Term:
    """The block that covers a slot, or ε outside the path."""
    if p.name == "concat":
        q, r = p.args
        return t.choice(t.less(s, slots(q)), block(q, s), block(r, t.minus(s, slots(q))))
    if p.name in ("arch", "d", "empty"):
        return t.choice(t.within(ZERO, s, slots(p)), p, EMPTY)
    return t.apply("block", PATH, (p, s), _plain_block)


def _plain_trimmed(path: Path) -> Path:
    try:
        return Path(path[1:-1])
    except NotationError:
        return Path("")


def trimmed(p: Term) -> Term:
    """The path without its first and last steps, or ε if that is no path."""
    if p.name == "ite":
        return t.choice(p.args[0], trimmed(p.args[1]), trimmed(p.args[2]))
    if p.name in ("arch", "d", "empty"):
        return p.args[0] if p.args else EMPTY
    return t.apply("trimmed", PATH, (p,), _plain_trimmed)


t.BUILDERS |= {"letter": letter, "abscissa": abscissa, "block": block, "trimmed": trimmed}
t.BUILDERS[f"size.{PATH}"] = size


def marked(marks: Term, x: Term) -> Term:
    """That x is in a list of features. Such a list rises, and lies between 1 and the size."""
    return t.apply("member", BOOL, (marks, x), lambda marks, x: x in marks)


def has_section(p: Term, a: Term, b: Term, h: Term) -> Term:
    """That the path goes from (a, a + h) to (b, b + h), and never lower on the way."""
    first, last = (t.combine([(2, x), (1, h)]) for x in (a, b))
    ends = [
        t.both(
            t.at_most(ZERO, s),
            t.at_most(s, slots(p)),
            starts_step(p, s),
            t.equal(abscissa(p, s), x),
        )
        for s, x in ((first, a), (last, b))
    ]
    s = t.variable("slot", INT)
    above = t.every(s, t.given(starts_step(p, s), t.at_most(h, height(p, s))), first, last)
    return t.both(*ends, t.at_most(a, b), t.TRUE if h == ZERO else above)


def _in_slot(p: Term, s: Term) -> Iterator[Law]:
    """Where a step can be: on or above the diagonal, and within the square of side n."""
    code, x, h, n = letter(p, s), abscissa(p, s), height(p, s), size(p)
    inside, y = t.within(ZERO, s, slots(p)), t.minus(s, x)
    room = [
        t.both(t.equal(code, _N), t.at_most(ZERO, h), t.less(y, n)),
        t.both(t.equal(code, _D), t.at_most(ZERO, h), t.less(y, n)),
        t.both(t.equal(code, _E), t.less(ZERO, h), t.at_most(y, n)),
        t.both(t.equal(code, HALF), t.at_most(t.number(-1), h), t.less(y, n), t.less(ZERO, x)),
    ]
    yield inside, t.both(t.at_most(ZERO, x), t.either(*room))
    yield t.negation(inside), t.equal(code, ZERO)
    yield t.at_most(s, ZERO), t.equal(x, ZERO)
    yield t.at_most(slots(p), s), t.equal(x, n)


def _walk(term: Term) -> Iterator[Law]:
    """Each step starts where the one before it ends."""
    if term.name == "letter":
        p, here = term.args
        for s, after in (t.plus(here, -1), here), (here, t.plus(here, 1)):
            moved = t.plus(abscissa(p, s), t.choice(t.less(letter(p, s), ZERO), ONE, ZERO))
            yield t.TRUE, t.equal(abscissa(p, after), moved)
            yield t.TRUE, t.equal(t.equal(letter(p, s), _D), t.equal(letter(p, after), HALF))


def _laws(term: Term) -> Iterator[Law]:
    if term.sort == PATH:
        yield size_law(term)
    if term.name == "arch":
        yield t.equal(term, D), t.FALSE
    if term.name == "abscissa":  # The rest comes with the laws of the letter.
        p, s = term.args
        yield t.at_most(slots(p), s), t.equal(letter(p, s), ZERO)
    if term.name == "letter":
        p, s = term.args
        yield from _in_slot(p, s)
        if (rules := REARRANGEMENTS.get(p.name)) and rules.is_a_law:
            yield t.TRUE, t.equal(letter(p, s), rules.letter(p.args[0], s))
    if term.name == "section":
        p, a, b, h = term.args
        s, fits = t.variable("slot", INT), has_section(*term.args)
        there = t.combine([(1, s), (2, a), (1, h)])
        same = t.equal(letter(term, s), letter(p, there))
        moved = t.equal(t.plus(abscissa(term, s), a), abscissa(p, there))
        alike = t.every(s, t.both(same, moved), ZERO, slots(term))
        yield t.TRUE, t.given(fits, t.both(t.equal(size(term), t.minus(b, a)), alike))
    if term.name == "block":
        p, s = term.args
        shaped = t.either(t.equal(term, D), t.equal(term, arch(trimmed(term))))
        yield t.within(ZERO, s, slots(p)), t.both(shaped, t.at_most(size(term), size(p)))
    if term.name == "member" and term.args[0].op == "apply":
        marks, x = term.args
        yield term, t.within(ONE, x, t.plus(size(marks.args[0]), 1))


def same_steps(q: Term, r: Term) -> Term:
    """That two paths are equal."""
    s = t.variable("slot", INT)
    alike = t.every(s, t.equal(letter(q, s), letter(r, s)), ZERO, slots(q))
    return t.both(t.equal(size(q), size(r)), alike)


def _is_equation(atom: Term) -> bool:
    return atom.op == "=" and atom.args[0].sort == PATH


def by_steps(atom: Term, side: bool) -> Term:
    """What an equation of paths, or its negation, says of their steps. Few proofs need it."""
    if not _is_equation(atom):
        return t.TRUE
    if not side:
        return t.negation(same_steps(*atom.args))
    s, (q, r) = t.variable("slot", INT), atom.args
    return t.both(same_steps(q, r), t.every(s, t.equal(abscissa(q, s), abscissa(r, s))))


def _if_false(atom: Term, _: Witness) -> Term:
    """Only ε has size 0."""
    return t.less(ZERO, t.plus(*map(size, atom.args))) if _is_equation(atom) else t.TRUE


_P = t.variable("p", PATH)
KIND = Kind(
    PATH,
    symbols=[concat(D, arch(EMPTY)), trimmed(block(_P, letter(_P, abscissa(_P, size(_P)))))],
    laws=_laws,
    neighbours=_walk,
    if_true=lambda _: t.TRUE,
    if_false=_if_false,
    cases=_cases,
)
