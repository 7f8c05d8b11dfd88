"""What a proof may take for granted about the model's definitions. All of this is trusted.

Of a word in `TOTAL` that has no law here, a proof knows only that it is a function. It is not even
told that φ(p) is a permutation.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any

from lemmacheck.language.vocabulary import size as plain_size
from lemmacheck.proofs import terms as t
from lemmacheck.proofs.terms import BOOL, INT, MARKS, PATH, PERM, Term
from schroeder import (
    bijection,
    features,
    grammar,
    path_statistics,
    paths,
    patterns,
    permutations,
    statistics,
)
from schroeder.paths import Path
from schroeder.permutations import Perm

ONE = t.number(1)
EMPTY = t.apply("empty", PATH, (), lambda: Path(""))
D = t.apply("d", PATH, (), lambda: Path("d"))

_SYMMETRIES = ("rc", "reverse", "complement", "inverse")
_ADDED_SIZE = {"arch": 1, "phi": 1, "concat": 0, "rev": 0, "psi": 0} | dict.fromkeys(_SYMMETRIES, 0)


def word(definition: Callable[..., Any], sort: str, *args: Term) -> Term:
    # Paths have peaks and valleys too, and a symbol has one sort.
    suffix = f".{PERM}" * (definition in (statistics.peaks, statistics.valleys))
    return t.apply(definition.__name__ + suffix, sort, args, definition)


def arch(q: Term) -> Term:
    return word(paths.arch, PATH, q)


def concat(q: Term, r: Term) -> Term:
    return t.apply("concat", PATH, (q, r), Path.__add__)


def inverse(w: Term) -> Term:
    return word(permutations.inverse, PERM, w)


def is_permutation(w: Term) -> Term:
    return word(permutations.is_permutation, BOOL, w)


def path_constant(path: Path) -> Term:
    blocks = grammar.blocks(path)
    parts = [D if block == "d" else arch(path_constant(Path(block[1:-1]))) for block in blocks]
    return reduce(concat, parts) if parts else EMPTY


def perm_constant(w: Perm) -> Term:
    return t.apply(f"perm.{'.'.join(map(str, w))}", PERM, (), lambda: w)


def _bare_size(thing: Term) -> Term:
    return t.apply(f"size.{thing.sort}", INT, (thing,), plain_size)


def size(thing: Term) -> Term:
    if thing.name in _ADDED_SIZE:
        return t.combine([(1, size(arg)) for arg in thing.args], _ADDED_SIZE[thing.name])
    if thing in (EMPTY, D) or thing.name.startswith("perm."):
        return t.number(plain_size(thing.data()))
    return _bare_size(thing)


def _stop(w: Term) -> Term:
    return t.plus(size(w), 1)


def is_position(w: Term, i: Term) -> Term:
    return t.within(ONE, i, _stop(w))


def entry(w: Term, i: Term) -> Term:
    """w(i), or 0 outside the positions of w."""
    bare = t.apply("entry", INT, (w, i), lambda w, i: w(i) if 1 <= i <= len(w) else 0)
    if w.name not in ("rc", "reverse", "complement"):
        return bare
    value = entry(w.args[0], i if w.name == "complement" else t.minus(_stop(w), i))
    value = value if w.name == "reverse" else t.minus(_stop(w), value)
    return t.choice(is_position(w, i), value, t.number(0))


t.BUILDERS |= {"entry": entry, f"size.{PATH}": size, f"size.{PERM}": size}

TOTAL: set[Any] = {
    permutations.rc, permutations.reverse, permutations.complement, permutations.inverse,
    permutations.is_permutation, patterns.avoids, patterns.contains,
    statistics.des, statistics.inv, statistics.maj, statistics.exc, statistics.fix, statistics.asc,
    statistics.peaks, statistics.valleys, statistics.cycles, statistics.lis, statistics.lds,
    statistics.ltr_maxima, statistics.ltr_minima, statistics.rtl_maxima, statistics.rtl_minima,
    path_statistics.valleys, path_statistics.returns, path_statistics.area,
    path_statistics.height, path_statistics.peaks, path_statistics.diagonal_steps,
    paths.arch, bijection.phi, features.rev, features.psi, grammar.in_P, grammar.in_D,
    features.level_features, features.notch_features, features.steps_on_diagonal,
    features.earliest_level, features.latest_level, features.earliest_notch, features.latest_notch,
}  # fmt: skip
"""The words that have a value on every object of their kind."""


def marked(marks: Term, x: Term) -> Term:
    """That x is in a list of features, whose members all lie between 1 and the size of the path."""
    return t.apply("member", BOOL, (marks, x), lambda marks, x: x in marks)


def has_marks(marks: Term) -> Term:
    x = t.variable("mark", INT)
    return t.negation(t.every(x, t.negation(marked(marks, x)), ONE, _stop(marks.args[0])))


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
    rising = [entry(w, places[k - 1]) for k in permutations.inverse(pattern)]
    chains = [t.number(0), *places, _stop(w)], rising
    return t.both(*(t.less(a, b) for chain in chains for a, b in pairwise(chain)))


def phi_inverse_exists(w: Term) -> Term:
    basis = (avoids(w, pattern) for pattern in bijection.BASIS)
    return t.both(t.at_most(ONE, size(w)), is_permutation(w), *basis)


def _same_entries(u: Term, v: Term) -> Term:
    i = t.variable("place", INT)
    alike = t.every(i, t.equal(entry(u, i), entry(v, i)), ONE, _stop(u))
    return t.both(t.equal(size(u), size(v)), alike)


def laws(term: Term) -> Iterator[tuple[Term, Term]]:
    """What is true of any term of this form, as premises and conclusions."""
    if term.sort in (PATH, PERM):
        bare = _bare_size(term)
        yield t.TRUE, t.both(t.equal(bare, size(term)), t.at_most(t.number(0), bare))
    if term.name == "inverse" and term.args[0].name in _SYMMETRIES:
        yield is_permutation(term.args[0].args[0]), is_permutation(term.args[0])
    if term.name == "is_permutation" and term.args[0].name in _SYMMETRIES:
        yield is_permutation(term.args[0].args[0]), term
    if term.name.startswith("perm."):
        values = enumerate(term.data(), 1)
        yield t.TRUE, t.both(*(t.equal(entry(term, t.number(i)), t.number(v)) for i, v in values))
    if term.name == "member":
        marks, x = term.args
        yield term, is_position(marks.args[0], x)


def if_true(atom: Term) -> Term:
    """What follows from an atom."""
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


def if_false(atom: Term, witness: Callable[[], Term]) -> Term:
    """What follows from an atom's negation. `witness` gives a new name for an integer."""
    if atom.op == "forall":
        return t.negation(t.instance(atom, witness()))
    if atom.op == "=" and atom.args[0].sort == PERM:
        return t.negation(_same_entries(*atom.args))
    if atom.op == "=" and atom.args[0].sort == PATH:
        return t.less(t.number(0), t.plus(*map(size, atom.args)))
    if atom.name == "is_permutation":
        w, i, j = atom.args[0], witness(), witness()
        repeat = t.both(t.within(ONE, j, i), t.equal(entry(w, i), entry(w, j)))
        return t.both(is_position(w, i), t.either(t.negation(is_position(w, entry(w, i))), repeat))
    if (pattern := pattern_of(atom)) is not None:
        return occurrence(atom.args[0], pattern, [witness() for _ in pattern])
    return t.TRUE


RESULT_SORTS: dict[object, str] = {int: INT, bool: BOOL, Path: PATH, Perm: PERM, list[int]: MARKS}
