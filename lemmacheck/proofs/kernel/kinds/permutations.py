"""Permutations. The sort holds every tuple of whole numbers, and `is_permutation` picks them out."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import (
    SIZES,
    Kind,
    Law,
    Witness,
    adding,
    size,
    size_law,
    word,
)
from lemmacheck.proofs.kernel.terms import BOOL, INT, ONE, PERM, ZERO, Term
from lemmacheck_model import operations, patterns, permutations, statistics
from lemmacheck_model.permutations import Perm

SYMMETRIES = ("rc", "reverse", "complement", "inverse")

SIZES |= dict.fromkeys((*SYMMETRIES, "transposed"), adding(0))
SIZES |= {"perm": lambda w: t.number(len(w.data()))}


def constant(w: Perm) -> Term:
    return t.apply(f"perm.{'.'.join(map(str, w))}", PERM, (), lambda: w)


def inverse(w: Term) -> Term:
    return word(permutations.inverse, PERM, w)


def is_permutation(w: Term) -> Term:
    return word(permutations.is_permutation, BOOL, w)


def transposed(i: Term, w: Term) -> Term:
    """s_i w, or w itself where it has no positions i and i + 1."""
    return t.apply(
        "transposed",
        PERM,
        (i, w),
        lambda i, w: operations.transposed(i, w) if 0 < i < len(w) else w,
    )


def _stop(w: Term) -> Term:
    return t.plus(size(w), 1)


def is_position(w: Term, i: Term) -> Term:
    return t.within(ONE, i, _stop(w))


def entry(w: Term, i: Term) -> Term:
    """w(i), or 0 outside the positions of w."""
    if w.name == "transposed":
        j, u = w.args
        after = t.plus(j, 1)
        moved = t.choice(t.equal(i, after), entry(u, j), entry(u, i))
        moved = t.choice(t.equal(i, j), entry(u, after), moved)
        return t.choice(t.within(ONE, j, size(u)), moved, entry(u, i))
    if w.name not in ("rc", "reverse", "complement"):
        return t.apply("entry", INT, (w, i), lambda w, i: w(i) if 1 <= i <= len(w) else 0)
    value = entry(w.args[0], i if w.name == "complement" else t.minus(_stop(w), i))
    value = value if w.name == "reverse" else t.minus(_stop(w), value)
    return t.choice(is_position(w, i), value, ZERO)


t.BUILDERS |= {"entry": entry, f"size.{PERM}": size}


def longest_rise(w: Perm, j: int) -> int:
    """The length of a longest increasing subsequence that ends at position j, or 0 outside w."""
    return 1 + statistics.lis(tuple(v for v in w[:j] if v < w(j))) if 1 <= j <= len(w) else 0


def rising(w: Term, j: Term) -> Term:
    return t.apply("rising", INT, (w, j), longest_rise)


def _is_longest(length: Term, w: Term, stop: Term, among: Callable[[Term], Term]) -> Term:
    """That a length is the greatest rise at some positions before `stop`, or 0 if there is none."""
    i = t.variable("place", INT)
    enough, too_much = (
        t.every(i, t.given(among(i), below(rising(w, i), length)), ONE, stop)
        for below in (t.at_most, t.less)
    )
    return t.both(t.at_most(ZERO, length), enough, t.given(too_much, t.equal(length, ZERO)))


def _lis(w: Term) -> Term:
    return word(statistics.lis, INT, w)


def _subsequences(term: Term) -> Iterator[Law]:
    """The three lines of the model's `lis` and `lds`."""
    if term.name == "rising":
        w, j = term.args
        before = _is_longest(t.plus(term, -1), w, j, lambda i: t.less(entry(w, i), entry(w, j)))
        yield is_position(w, j), before
    if term.name == "lis":
        yield t.TRUE, _is_longest(term, term.args[0], _stop(term.args[0]), lambda _: t.TRUE)
    if term.name == "lds":
        yield t.TRUE, t.equal(term, _lis(word(permutations.reverse, PERM, *term.args)))


def avoids(w: Term, pattern: object) -> Term:
    if type(pattern) is not Perm:
        raise t.Unreadable("only classical patterns are read")
    name = f"avoids.{'.'.join(map(str, pattern))}"
    return t.apply(name, BOOL, (w,), lambda w: patterns.avoids(w, pattern))


def pattern_of(atom: Term) -> Perm | None:
    """The pattern, if the term is one that `avoids` made."""
    kind, _, letters = atom.name.partition(".")
    return Perm([int(k) for k in letters.split(".") if k]) if kind == "avoids" else None


def occurrence(w: Term, pattern: Perm, places: Sequence[Term]) -> Term:
    """That the pattern occurs at these places."""
    rising = [entry(w, place) for _, place in sorted(zip(pattern, places, strict=True))]
    chains = [ZERO, *places, _stop(w)], rising
    return t.both(*(t.less(a, b) for chain in chains for a, b in pairwise(chain)))


def _same_entries(u: Term, v: Term) -> Term:
    i = t.variable("place", INT)
    alike = t.every(i, t.equal(entry(u, i), entry(v, i)), ONE, _stop(u))
    return t.both(t.equal(size(u), size(v)), alike)


def _laws(term: Term) -> Iterator[Law]:
    if term.sort == PERM:
        yield size_law(term)
    yield from _subsequences(term)
    if term.name == "inverse" and term.args[0].name in SYMMETRIES:
        yield is_permutation(term.args[0].args[0]), is_permutation(term.args[0])
    if term.name == "is_permutation" and term.args[0].name in (*SYMMETRIES, "transposed"):
        yield is_permutation(term.args[0].args[-1]), term
    if term.name.startswith("perm."):
        values = enumerate(term.data(), 1)
        yield t.TRUE, t.both(*(t.equal(entry(term, t.number(i)), t.number(v)) for i, v in values))


def _if_true(atom: Term) -> Term:
    if atom.op == "=" and atom.args[0].sort == PERM:
        return _same_entries(*atom.args)
    if atom.name != "is_permutation":
        return t.TRUE
    w, i = atom.args[0], t.variable("place", INT)
    undone = [
        t.both(is_position(w, entry(u, i)), t.equal(entry(v, entry(u, i)), i))
        for u, v in ((w, inverse(w)), (inverse(w), w))
    ]
    return t.both(*(t.every(i, body, ONE, _stop(w)) for body in undone))


def _if_false(atom: Term, witness: Witness) -> Term:
    if atom.op == "=" and atom.args[0].sort == PERM:
        return t.negation(_same_entries(*atom.args))
    if atom.name == "is_permutation":
        w, i, j = atom.args[0], witness(), witness()
        repeat = t.both(t.within(ONE, j, i), t.equal(entry(w, i), entry(w, j)))
        return t.both(is_position(w, i), t.either(t.negation(is_position(w, entry(w, i))), repeat))
    if (pattern := pattern_of(atom)) is not None:
        return occurrence(atom.args[0], pattern, [witness() for _ in pattern])
    return t.TRUE


_W = t.variable("w", PERM)
KIND = Kind(
    PERM,
    symbols=[
        entry(inverse(_W), size(_W)),
        is_permutation(_W),
        rising(_W, _lis(word(permutations.reverse, PERM, _W))),
    ],
    laws=_laws,
    neighbours=lambda _: (),
    if_true=_if_true,
    if_false=_if_false,
    cases=lambda _: [],
)
