"""Which stretches of sums are worth comparing by the law of `kernel.sums`."""

from collections.abc import Iterator, Sequence
from itertools import permutations as arrangements
from itertools import product

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import paths, permutations
from lemmacheck.proofs.kernel.kinds.kind import Witness, size
from lemmacheck.proofs.kernel.sums import Stretch, greatest_term
from lemmacheck.proofs.kernel.terms import BOOL, INT, ONE, PERM, ZERO, Term
from lemmacheck.proofs.search.cases import Definitions, Known

_MOST_SUMS, _MOST_TURNED = 4, 3


def _stretches(p: Term) -> list[tuple[Term, Term, Term]]:
    """Each part that a term is built from, with its first slot there and its number of slots."""
    if p.name == "concat":
        q, r = p.args
        return [(q, ZERO, paths.slots(q)), (r, paths.slots(q), paths.slots(r))]
    return [(p.args[0], ONE, paths.slots(p.args[0]))] if p.name == "arch" else []


def _both_ways(stretches: list[Stretch], length: Term, witness: Witness) -> Iterator[Known]:
    for sign in 1, -1:
        signed = [part._replace(weight=sign * part.weight) for part in stretches]
        named, k = [(s.weight, s.up_to(s.start), s.backwards, *s.orders) for s in signed], witness()
        yield Known(("greatest", k, length, *named), greatest_term(signed, length, k))


def _sized(length: Term, definitions: Definitions) -> Term:
    """A length with the size of each permutation that a function builds worked out."""
    parts, constant = t.summands(length)
    found = []
    for part, weight in parts.items():
        thing = part.args[0] if part.name == f"size.{PERM}" else part
        for _, known in definitions.get(thing.name, ()) if thing.sort == PERM else ():
            said = map(t.conclusion, t.conjuncts(known.at(known.formula, thing.args)))
            part = next((x.args[1] for x in said if x.op == "=" and x.args[0] == part), part)
        found.append((weight, part))
    return t.combine(found, constant)


def _whole(term: Term, definitions: Definitions, weight: int = 1) -> tuple[Stretch, Term]:
    low, stop, *outer = term.args
    ((_, partial),) = definitions[term.name.replace("sum.", "upto.")]
    return Stretch(weight, partial, tuple(outer), low), _sized(t.minus(stop, low), definitions)


def bounded(term: Term, definitions: Definitions, witness: Witness) -> Iterator[Known]:
    """Bounds on a sum, and its comparison with the same sum over each part of a path."""
    if not term.name.startswith("sum.") or term.name not in definitions:
        return
    whole, length = _whole(term, definitions)
    if not any(map(_stretches, whole.outer)):
        yield from _both_ways([whole], length, witness)
    for k, thing in enumerate(whole.outer):
        for part, start, slots in _stretches(thing):
            here, outer = (
                whole._replace(start=start),
                (*whole.outer[:k], part, *whole.outer[k + 1 :]),
            )
            # The last step of a part may look at what follows it, so it is left to unfolding.
            shorter = t.plus(slots, -1)
            yield from _both_ways([here, Stretch(-1, whole.partial, outer, ZERO)], shorter, witness)
            if start == ONE:
                yield from _both_ways([here], shorter, witness)


def _written_out(term: Term, definitions: Definitions) -> Term:
    """A number with the values of functions in their places, as far as they are unfolded."""
    parts, constant = t.summands(term)
    found = []
    for part, weight in parts.items():
        for _, known in definitions.get(part.name, ()):
            if known.function and known.value is not None and not known.depth:
                part = _written_out(known.at(known.value, part.args), definitions)
        found.append((weight, part))
    return t.combine(found, constant)


def _comparisons(goal: Term) -> Iterator[Term]:
    for atom in t.subterms(goal):
        if atom.op in ("=", "<", "<=") and atom.args[0].sort == INT and not atom.free:
            yield atom


def _sums_in(number: Term, definitions: Definitions) -> list[tuple[Stretch, Term]]:
    parts = t.summands(_written_out(number, definitions))[0].items()
    return [_whole(s, definitions, weight) for s, weight in parts if s.name.startswith("sum.")]


def _orders(first: Stretch, other: Stretch, length: Term) -> Sequence[tuple[Term, ...]]:
    """The permutations along which it may pay to read the other sum: one has w(k), and one has k."""

    def read(part: Stretch) -> dict[Term, None]:
        term = part.term(t.variable("place", INT), length)
        entries = [x for x in t.subterms(term) if x.name == "entry" and x.args[1].free]
        return dict.fromkeys(x.args[0] for x in entries if size(x.args[0]) == length)

    ours, theirs = read(first), read(other)
    if not (ours and theirs):
        return [(u,) for u in ours] + [(permutations.inverse(v),) for v in theirs]
    pairs = [(u, v) for u in ours for v in theirs if u != v]
    return [(u,) if _are_inverse(u, v) else (u, permutations.inverse(v)) for u, v in pairs]


def _are_inverse(u: Term, v: Term) -> bool:
    return permutations.inverse(u) == v or permutations.inverse(v) == u


def _aligned(found: list[tuple[Stretch, Term]]) -> Iterator[tuple[list[Stretch], Term]]:
    """The ways to lay some sums side by side, each with the length that they then share."""
    gaps = [t.as_number(t.minus(length, found[0][1])) for _, length in found]
    spare = [gap for gap in gaps if gap is not None]
    if len(spare) < len(found):
        yield from _in_pieces(found)
        return
    shared, first = t.plus(found[0][1], min(spare)), found[0][0]
    choices = []
    for k, ((whole, _), gap) in enumerate(zip(found, spare, strict=True)):
        skips = dict.fromkeys((0, (gap - min(spare)) // 2, gap - min(spare)))
        turns = (False, True) if k and len(found) <= _MOST_TURNED else (False,)
        orders = _orders(first, whole, shared) if k and len(skips) == 1 else []
        choices.append(
            [
                whole._replace(start=t.plus(whole.start, s), backwards=b)
                for s in skips
                for b in turns
            ]
            + [whole._replace(orders=order) for order in orders]
        )
    for chosen in product(*choices):
        yield list(chosen), shared


def _in_pieces(found: list[tuple[Stretch, Term]]) -> Iterator[tuple[list[Stretch], Term]]:
    """A sum over two objects put together, against one over each at its start and at its end."""
    for (whole, length), (part, shorter) in arrangements(found, 2):
        weights = t.summands(t.minus(length, shorter))[0]
        of_sizes = [weight for x, weight in weights.items() if x.name.startswith("size.")]
        if of_sizes and min(of_sizes) > 0:
            rest = t.minus(length, shorter)
            for skipped, other in (ZERO, shorter), (rest, ZERO):
                yield [whole._replace(start=t.plus(whole.start, skipped)), part], shorter
                if not found[2:]:  # No other sum answers to the rest.
                    yield [whole._replace(start=t.plus(whole.start, other))], rest


def _compared(
    number: Term, definitions: Definitions, witness: Witness, depth: int
) -> Iterator[Known]:
    found = _sums_in(number, definitions)
    for stretches, length in _aligned(found) if 2 <= len(found) <= _MOST_SUMS else ():
        for known in _both_ways(stretches, length, witness):
            yield known
            if depth and not any(part.backwards for part in stretches):
                k = known.step[1]
                term = t.combine((part.weight, part.term(k, length)) for part in stretches)
                yield from _compared(term, definitions, witness, depth - 1)


def compared(goal: Term, definitions: Definitions, witness: Witness) -> Iterator[Known]:
    """The combinations of sums that a goal compares, and of the sums that are their terms."""
    for atom in _comparisons(goal) if definitions else ():
        yield from _compared(t.minus(*atom.args), definitions, witness, depth=1)


def _blank(term: Term) -> Term:
    blanks = tuple(t.variable(f"part.{j}", x.sort) for j, x in enumerate(term.args))
    return Term(term.op, blanks, term.sort, term.name, term.data) if blanks else term


def _for_a_prefix(term: Term, definitions: Definitions, whole: Term, k: Term) -> Term:
    """A term with the sums in it written out, and with k in the place of a size."""
    if term == whole:
        return k
    if term.sort in t.OBJECTS:
        return term
    if term.op == "forall":
        limits = (_for_a_prefix(limit, definitions, whole, k) for limit in term.args[2:])
        return Term("forall", (*term.args[:2], *limits), BOOL)
    if term.op == "apply" and term.sort == INT:
        term = _written_out(term, definitions)
    args = [_for_a_prefix(arg, definitions, whole, k) for arg in term.args]
    if term.name.startswith("sum."):
        args[2:] = term.args[2:]
    return t.substitute(_blank(term), {f"?part.{j}": x for j, x in enumerate(args)})


def by_prefixes(goal: Term, definitions: Definitions) -> Iterator[tuple[Term, Term]]:
    """What a goal says of the sums over a permutation, said of each prefix; and the whole length."""
    premises, k = list[Term](), t.variable("prefix", INT)
    while goal.op == "=>":
        premises += t.conjuncts(goal.args[0])
        goal = goal.args[1]

    def has_sums(formula: Term) -> bool:
        return any(x.name.startswith("sum.") and k.name in x.free for x in t.subterms(formula))

    for w in t.subterms(goal, *premises) if definitions else ():
        if w.sort == PERM and w.name.startswith("$"):
            said, *given = (_for_a_prefix(x, definitions, size(w), k) for x in (goal, *premises))
            if has_sums(general := t.given(t.both(*filter(has_sums, given)), said)):
                yield t.every(k, general, ONE, t.plus(size(w), 1)), size(w)
