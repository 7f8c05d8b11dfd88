"""Which stretches of sums are worth comparing by the law of `kernel.sums`."""

from collections.abc import Iterator
from itertools import product

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import paths
from lemmacheck.proofs.kernel.kinds.kind import Witness
from lemmacheck.proofs.kernel.sums import Stretch, greatest_term
from lemmacheck.proofs.kernel.terms import INT, ONE, ZERO, Term
from lemmacheck.proofs.search.cases import Definitions, Known

_MOST_SUMS = 3


def _both_ways(stretches: list[Stretch], length: Term, witness: Witness) -> Iterator[Known]:
    for sign in 1, -1:
        signed = [part._replace(weight=sign * part.weight) for part in stretches]
        named, k = [(s.weight, s.up_to(s.start), s.backwards) for s in signed], witness()
        yield Known(("greatest", k, length, *named), greatest_term(signed, length, k))


def _whole(term: Term, definitions: Definitions, weight: int = 1) -> tuple[Stretch, Term]:
    low, stop, *outer = term.args
    ((_, partial),) = definitions[term.name.replace("sum.", "upto.")]
    return Stretch(weight, partial, tuple(outer), low), t.minus(stop, low)


def bounded(term: Term, definitions: Definitions, witness: Witness) -> Iterator[Known]:
    """Bounds on a sum, and its comparison with the same sum over each part of a path."""
    if not term.name.startswith("sum.") or term.name not in definitions:
        return
    whole, length = _whole(term, definitions)
    if not any(map(paths.stretches, whole.outer)):
        yield from _both_ways([whole], length, witness)
    for k, thing in enumerate(whole.outer):
        for part, start, slots in paths.stretches(thing):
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


def compared(goal: Term, definitions: Definitions, witness: Witness) -> Iterator[Known]:
    """The combinations of sums that a goal compares, where their lengths differ by constants."""
    for atom in t.subterms(goal) if definitions else ():
        if atom.op not in ("=", "<", "<=") or atom.args[0].sort != INT or atom.free:
            continue
        parts = t.summands(_written_out(t.minus(*atom.args), definitions))[0].items()
        found = [_whole(s, definitions, weight) for s, weight in parts if s.name.startswith("sum.")]
        gaps = [t.as_number(t.minus(length, found[0][1])) for _, length in found]
        spare = [gap for gap in gaps if gap is not None]
        if not 2 <= len(spare) == len(found) <= _MOST_SUMS:
            continue
        choices = [
            [
                whole._replace(start=t.plus(whole.start, skipped), backwards=backwards)
                for skipped in dict.fromkeys((0, (gap - min(spare)) // 2, gap - min(spare)))
                for backwards in ((False, True) if k else (False,))
            ]
            for k, ((whole, _), gap) in enumerate(zip(found, spare, strict=True))
        ]
        for chosen in product(*choices):
            yield from _both_ways(list(chosen), t.plus(found[0][1], min(spare)), witness)
